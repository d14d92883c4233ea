// Switches on the faster forms of the operations on long integers.
import { fasterDecimal } from "./decimal-text.js";
import { fasterQuotient, fasterRemainder } from "./division.js";
import { accelerateEuclid } from "./euclid.js";
import { fasterProduct } from "./multiplication.js";
import { faster } from "./operations.js";
import { systemIntegers } from "./system.js";

/** Called by whatever is about to make long numbers: a power, a factorial, or a high `Num!PREC`. */
export function accelerate(): void {
  if (faster.product) return;
  faster.product = fasterProduct;
  faster.quotient = fasterQuotient;
  faster.remainder = fasterRemainder;
  faster.decimal = fasterDecimal;
  faster.root = (n, bits) => (bits < 500_000 ? systemIntegers(bits / 300)?.root(n) : undefined);
  accelerateEuclid();
}

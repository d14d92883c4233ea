// Products and common factors of polynomials with exact coefficients, through those of integers.
import type { Value } from "../../../model/value.js";
import { convolve, polynomialGcd } from "../../../math/convolution.js";
import { normalize } from "../../../math/integer.js";
import { ratio } from "../../../math/rational.js";
import { areExact, fractionsOver, overCommonDenominator } from "../exact-lists.js";

/** The product of two lists of coefficients, if they are all integers or fractions. */
export function kroneckerProduct(x: readonly Value[], y: readonly Value[]): Value[] | undefined {
  if (!areExact(x) || !areExact(y)) return undefined;
  const [[a, p], [b, q]] = [overCommonDenominator(x), overCommonDenominator(y)];
  const first = a.map(BigInt);
  return convolve(first, x === y ? first : b.map(BigInt)).map((n) => (p * q === 1n ? normalize(n) : ratio(n, p * q)));
}

/** The monic gcd of two lists of coefficients, lowest first, if they are all integers or fractions. */
export function kroneckerGcd(x: readonly Value[], y: readonly Value[]): Value[] | undefined {
  if (!areExact(x) || !areExact(y)) return undefined;
  const common = polynomialGcd(overCommonDenominator(x)[0].map(BigInt), overCommonDenominator(y)[0].map(BigInt));
  return fractionsOver(common, common[common.length - 1]);
}

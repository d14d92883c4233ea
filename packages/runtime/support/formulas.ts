// What compiled formulas need when a product outgrows 31 bits.
import { mulmodSmall } from "../math/modular.js";

function residue(n: number, modulus: number): number {
  if (n >= 0) return n < modulus ? n + 0 : n - Math.floor(n / modulus) * modulus;
  const rest = n % modulus;
  return rest < 0 ? rest + modulus : 0;
}

/** `(a·b + addend) % modulus` for small integers, where the modulus is positive. */
export function productRemainder(a: number, b: number, addend: number, modulus: number): number {
  if (Number.isSafeInteger(a * b) && Number.isSafeInteger(a * b + addend)) return residue(a * b + addend, modulus);
  const product = mulmodSmall(residue(a, modulus), residue(b, modulus), modulus);
  const excess = product - (modulus - residue(addend, modulus));
  return excess < 0 ? excess + modulus : excess;
}

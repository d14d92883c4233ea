// Kronecker substitution: packs each polynomial into one integer, so that the engine's fast
// multiplication of integers multiplies the polynomials, and their gcd reveals that of the polynomials.
import { absBig, bitLength, gcdBig } from "./integer.js";
import { checkBits } from "./limits.js";
import { accelerate } from "./long/acceleration.js";
import { LONG_BITS, longProduct, longQuotient } from "./long/operations.js";

function widest(integers: readonly bigint[]): number {
  return bitLength(integers.reduce((all, n) => all | absBig(n), 0n));
}

function pack(integers: readonly bigint[], width: number, from = 0, to = integers.length): bigint {
  if (to - from === 1) return integers[from];
  const middle = (from + to) >> 1;
  return pack(integers, width, from, middle) + (pack(integers, width, middle, to) << BigInt(width * (middle - from)));
}

function unpack(packed: bigint, width: number, count: number, into: bigint[]): bigint[] {
  if (count === 1) into.push(packed);
  else {
    const half = count >> 1;
    const low = BigInt.asIntN(width * half, packed);
    unpack(low, width, half, into);
    unpack((packed - low) >> BigInt(width * half), width, count - half, into);
  }
  return into;
}

/** The product of two lists of integer coefficients. */
export function convolve(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  const count = a.length + b.length - 1;
  const width = widest(a) + widest(b) + bitLength(BigInt(count)) + 2;
  checkBits(width * count);
  if (width * count > 8 * LONG_BITS) accelerate();
  const packed = pack(a, width);
  return unpack(longProduct(packed, a === b ? packed : pack(b, width)), width, count, []);
}

/** The polynomial with the least coefficients whose value at `2^width` is `n`, which is not zero. */
function polynomialOf(n: bigint, width: number): bigint[] {
  const coefficients = unpack(n, width, Math.ceil(bitLength(n) / width) + 1, []);
  while (coefficients.at(-1) === 0n) coefficients.pop();
  return coefficients;
}

function primitivePart(coefficients: readonly bigint[]): bigint[] {
  const content = coefficients.reduce((common, c) => gcdBig(common, c), 0n);
  return coefficients.map((c) => c / content);
}

/**
 * The primitive gcd of two polynomials that have no zero at the top. By the theorem of Char, Geddes and Gonnet
 * ("GCDHEU", 1989), a candidate read from the gcd of two values far beyond the roots is right if it divides both.
 * The values' chance common factor divides a resultant, so a wide enough point always succeeds.
 */
export function polynomialGcd(x: readonly bigint[], y: readonly bigint[]): bigint[] {
  accelerate();
  const operands = [primitivePart(x), primitivePart(y)];
  for (let width = Math.max(...operands.map(widest)) + 16; ; width *= 2) {
    checkBits(width * Math.max(x.length, y.length));
    const values = operands.map((operand) => pack(operand, width));
    const candidate = primitivePart(polynomialOf(gcdBig(values[0], values[1]), width));
    const divides = (operand: bigint[], i: number): boolean => {
      const product = convolve(candidate, polynomialOf(longQuotient(values[i], pack(candidate, width)), width));
      return product.length === operand.length && product.every((c, k) => c === operand[k]);
    };
    if (candidate.length === 1 || operands.every(divides)) return candidate;
  }
}

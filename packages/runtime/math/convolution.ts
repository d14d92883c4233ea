// Kronecker substitution: packs each polynomial into one integer, so that the engine's fast
// multiplication of integers multiplies the polynomials.
import { absBig, bitLength } from "./integer.js";
import { checkBits } from "./limits.js";
import { accelerate } from "./long/acceleration.js";
import { LONG_BITS, longProduct } from "./long/operations.js";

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
  return unpack(longProduct(pack(a, width), pack(b, width)), width, count, []);
}

// Decimal conversion for integers of millions of digits, where it is a quarter quicker than the engine's.
import { absBig, bitLength } from "./integer.js";

const SHORTEST_NEWTON = 40_000;
const FEWEST_DIGITS = 1_000_000;
const LEAF_DIGITS = 1200;

/** About `2^(size + bits) / d`, where `d` has `size` bits, to within a few units, by Newton's method. */
function reciprocal(d: bigint, size: number, bits: number): bigint {
  const kept = Math.min(size, bits + 8);
  const top = d >> BigInt(size - kept);
  if (bits < SHORTEST_NEWTON) return (1n << BigInt(kept + bits)) / top;
  const half = (bits >> 1) + 8;
  const rough = reciprocal(top, kept, half);
  const dropped = Math.max(0, kept - half);
  const error = ((1n << BigInt(kept + half)) - top * rough) >> BigInt(dropped);
  return (rough << BigInt(bits - half)) + ((rough * error) >> BigInt(kept + 2 * half - bits - dropped));
}

/** Barrett's division, for a quotient of at most `bits` bits, given the reciprocal to that many. */
function divideBy(n: bigint, d: bigint, size: number, inverse: bigint, bits: number): [bigint, bigint] {
  const estimate = ((n >> BigInt(size - 8)) * inverse) >> BigInt(bits + 8);
  let [quotient, rest] = [estimate, n - estimate * d];
  for (; rest < 0n; rest += d) quotient--;
  for (; rest >= d; rest -= d) quotient++;
  return [quotient, rest];
}

const GUARD = 16;

function fractionBits(digits: number): number {
  return Math.ceil(digits * Math.log2(10)) + GUARD;
}

/** Bernstein's scaled remainder tree: the digits of a binary fraction, with multiplications alone. */
function fractionDigits(fraction: bigint, count: number, powerOfFive: (k: number) => bigint): string {
  const bits = fractionBits(count);
  if (count <= LEAF_DIGITS)
    return ((fraction * powerOfFive(count)) >> BigInt(bits - count)).toString().padStart(count, "0");
  const [high, low] = [count >> 1, count - (count >> 1)];
  const scaled = BigInt.asUintN(bits - high, BigInt.asUintN(bits - high, fraction) * powerOfFive(high));
  const lower = scaled >> BigInt(bits - high - fractionBits(low));
  // Moving the upper part away from the nearer digit boundary keeps its truncation from crossing that.
  const nudge = (scaled >> BigInt(bits - high - 1) === 0n ? 1n : -1n) << BigInt(GUARD - 2);
  const upper = (fraction >> BigInt(bits - fractionBits(high))) + nudge;
  return fractionDigits(upper, high, powerOfFive) + fractionDigits(lower, low, powerOfFive);
}

/** For `n ≠ 0`. One division splits it in two, and the same reciprocal turns each half into a fraction. */
export function decimalByTree(n: bigint): string {
  const half = Math.ceil((bitLength(n) * Math.log10(2)) / 2) + 1;
  const powers = new Map<number, bigint>();
  const powerOfFive = (k: number): bigint => {
    let power = powers.get(k);
    if (power === undefined) {
      const root = k < 2 ? 1n : powerOfFive(k >> 1);
      powers.set(k, (power = root * root * (k & 1 ? 5n : 1n)));
    }
    return power;
  };
  const [magnitude, divisor, shift] = [absBig(n), powerOfFive(half), BigInt(half)];
  const [size, bits] = [bitLength(divisor), fractionBits(half)];
  const inverse = reciprocal(divisor, size, bits);
  const [upper, rest] = divideBy(magnitude >> shift, divisor, size, inverse, bits);
  const halves = [upper, (rest << shift) | BigInt.asUintN(half, magnitude)].map((part) =>
    fractionDigits(((2n * part + 1n) * inverse) >> BigInt(size + half + 1), half, powerOfFive),
  );
  return (n < 0n ? "-" : "") + halves.join("").replace(/^0+/, "");
}

export function decimalText(n: bigint): string {
  return bitLength(n) * Math.log10(2) < FEWEST_DIGITS ? n.toString() : decimalByTree(n);
}

// Division of long integers by Barrett's method, with a reciprocal from Newton's iteration. See Brent and Zimmermann,
// "Modern Computer Arithmetic" (2010), sections 2.4.1 and 3.4.
import { absBig, bitLength } from "../integer.js";
import { longProduct } from "./operations.js";
import { systemIntegers } from "./system.js";

/** Below these lengths the engine divides as quickly: by a new divisor, and by one whose reciprocal is known. */
const FEWEST_BITS = 20_000;
const FEWEST_REPEATED_BITS = 7_000;
/** Beyond these the transforms are as quick as GMP. */
const MOST_SYSTEM_BITS = 150_000;
const MOST_REPEATED_SYSTEM_BITS = 30_000;
const GUARD_BITS = 32;

/** `2^(size + bits) / d` to within a few units, where `d` has `size` bits. */
function reciprocalOf(d: bigint, size: number, bits: number): bigint {
  const kept = bits + GUARD_BITS;
  const top = d << BigInt(kept - size);
  if (bits < FEWEST_REPEATED_BITS) return (1n << BigInt(kept + bits)) / top;
  const half = (bits >> 1) + GUARD_BITS;
  const estimate = reciprocalOf(top, kept, half);
  const error = ((1n << BigInt(kept + half)) - longProduct(top, estimate)) >> BigInt(half);
  return (estimate << BigInt(bits - half)) + (longProduct(estimate, error) >> BigInt(kept + half - bits));
}

/** What is known of the last divisor. Modular arithmetic divides by one number many times. */
let last = { d: 0n, size: 0, uses: 0, bits: 0, reciprocal: 0n, offset: undefined as bigint | undefined };

function remember(d: bigint): void {
  if (d !== last.d) last = { d, size: bitLength(d), uses: 0, bits: 0, reciprocal: 0n, offset: undefined };
  if (++last.uses !== 2) return;
  // A divisor such as 2^k - 1 or 2^k + 1 needs no multiplication at all.
  for (const k of [last.size, last.size - 1]) {
    const offset = (1n << BigInt(k)) - d;
    if (BigInt.asIntN(128, offset) === offset) [last.size, last.offset] = [k, offset];
  }
}

/** `n % d` for `d = 2^size - offset` and an `n` of up to twice that size, or a little more. */
function folded(n: bigint, d: bigint, size: number, offset: bigint): bigint {
  for (let high; (high = n >> BigInt(size)) > 1n || high < -1n;)
    n = BigInt.asUintN(size, n) + (offset === 1n ? high : high * offset);
  while (n < 0n) n += d;
  while (n >= d) n -= d;
  return n;
}

/** For `n ≥ d > 0`. The quotient, of `length` bits, is found in blocks. The remainder is 0 unless it is wanted. */
function barrett(n: bigint, d: bigint, length: number, wantsRest: boolean): [quotient: bigint, rest: bigint] {
  const size = last.offset === undefined ? last.size : bitLength(d);
  const blocks =
    last.uses > 1 || 3 * length < size ? Math.ceil(length / (size + 64)) : Math.ceil((1.5 * length) / size);
  const block = Math.ceil(length / blocks);
  const bits = block + GUARD_BITS;
  if (last.bits < bits) [last.bits, last.reciprocal] = [bits + 64, reciprocalOf(d, size, bits + 64)];
  const reciprocal = last.reciprocal >> BigInt(last.bits - bits);

  const divide = (part: bigint, count: number, isExact: boolean): [bigint, bigint] => {
    if (count > 1) {
      const places = block * (count >> 1);
      const [high, carried] = divide(part >> BigInt(places), count - (count >> 1), true);
      const [low, rest] = divide((carried << BigInt(places)) | BigInt.asUintN(places, part), count >> 1, isExact);
      return [(high << BigInt(places)) + low, rest];
    }
    const scaled = longProduct(part >> BigInt(size - GUARD_BITS), reciprocal) >> BigInt(bits);
    let quotient = scaled >> BigInt(GUARD_BITS);
    // The estimate is within a few units of its last guard bit, so unless it is that near an integer it is settled.
    if (!isExact && BigInt.asUintN(GUARD_BITS, scaled + 256n) > 512n) return [quotient, 0n];
    let rest = part - longProduct(quotient, d);
    for (; rest < 0n; rest += d) quotient--;
    for (; rest >= d; rest -= d) quotient++;
    return [quotient, rest];
  };
  return divide(n, blocks, wantsRest);
}

/** The quotient or the remainder of magnitudes. */
function divided(n: bigint, d: bigint, wantsRest: boolean): bigint {
  if (n < d) return wantsRest ? n : 0n;
  remember(d);
  const { size, offset, uses } = last;
  const length = bitLength(n) - size + 2;
  if (wantsRest && offset !== undefined && length < 4 * size) return folded(n, d, size, offset);
  const shorter = Math.min(size, length);
  const suitsSystem = length > 1000 && shorter < (uses > 1 ? MOST_REPEATED_SYSTEM_BITS : MOST_SYSTEM_BITS);
  const system = suitsSystem ? systemIntegers((size + length) / 500) : undefined;
  if (system) return wantsRest ? system.remainder(n, d) : system.quotient(n, d);
  const isShort = shorter < (uses > 1 || Math.max(size, length) > 3 * shorter ? FEWEST_REPEATED_BITS : FEWEST_BITS);
  return isShort ? (wantsRest ? n % d : n / d) : barrett(n, d, length, wantsRest)[Number(wantsRest)];
}

export function fasterQuotient(n: bigint, d: bigint): bigint {
  const quotient = divided(absBig(n), absBig(d), false);
  return n < 0n === d < 0n ? quotient : -quotient;
}

export function fasterRemainder(n: bigint, d: bigint): bigint {
  const rest = divided(absBig(n), absBig(d), true);
  return n < 0n ? -rest : rest;
}

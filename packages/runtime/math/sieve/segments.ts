// The primes of any range of integers.
import { bitsOf, greatest, least, minus, plus, rest } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { checkLength } from "../limits.js";
import { passesBpsw } from "../primality/bpsw.js";
import { isPrime } from "../primality/is-prime.js";
import { isqrt, log2Of } from "../roots.js";
import { listedBound, primeIndex, primesUpTo, primeTable } from "./table.js";
import { SPOKES, WheelSieve } from "./wheel.js";

/** Passes the primes of a range in order. */
export function eachPrime(from: Int, to: Int, visit: (p: Int) => void): void {
  from = greatest(from, 2);
  if (from > to) return;
  const length = Number(minus(to, from));
  if (to <= listedBound() || (to < 2 ** 24 && length > Number(to) / 8)) {
    const table = primeTable(Number(to));
    for (let i = primeIndex(Number(from) - 1); i < table.length && table[i] <= to; i++) visit(table[i]);
  } else if (length < 2000) {
    for (let n = from; n <= to; n = plus(n, 1)) if (isPrime(n)) visit(n);
  } else {
    for (const p of [2, 3, 5]) if (p >= from) visit(p);
    for (let low = minus(from, rest(from, 30)); low <= to; low = plus(low, 30 * 2 ** 26)) {
      sieveStretch(low, least(to, plus(low, 30 * 2 ** 26 - 1)), (p) => p >= from && p <= to && visit(p));
    }
  }
}

/** Where the stretch is short for its height, a shallow sieve feeds a primality test. */
function sieveStretch(low: Int, high: Int, visit: (p: Int) => void): void {
  const size = Math.floor(Number(minus(high, low)) / 30) + 1;
  const root = isqrt(high);
  const isComplete = root < Math.min(2 ** 29, 1500 * size);
  const depth = isComplete ? Number(root) : Math.min(2 ** 24, size * bitsOf(high), Number(root));
  const sieve = new WheelSieve(low, primesUpTo(depth));
  const block = new Uint8Array(Math.min(size, depth < 2 ** 17 ? 2 ** 15 : 2 ** 19));
  for (let start = 0; start < size; start += block.length) {
    const bytes = block.subarray(0, size - start);
    sieve.fill(bytes);
    for (let i = 0; i < bytes.length; i++) {
      for (let byte = bytes[i]; byte !== 0; byte &= byte - 1) {
        const n = plus(low, 30 * (start + i) + SPOKES[31 - Math.clz32(byte & -byte)]);
        if (isComplete || (n > 2 ** 64 ? passesBpsw(n) : isPrime(n))) visit(n);
      }
    }
  }
}

export function primesBetween(from: Int, to: Int): Int[] {
  if (from < to) checkLength(Number(minus(to, from)) / Math.max(1, Math.LN2 * log2Of(to)));
  const found: Int[] = [];
  eachPrime(from, to, (p) => found.push(p));
  return found;
}

// The segmented sieve of Eratosthenes, over any range of integers.
import type { Int } from "../../../numeric/integer.js";
import { bitsOf, greatest, least, minus, plus, rest, rootOf } from "../arithmetic/integers.js";
import { passesBpsw } from "../primality/bpsw.js";
import { isTabulated, primeIndex, primesUpTo, primeTable } from "./table.js";

const BLOCK = 1 << 18;

/** Passes the primes of a range in order. Where the range is short for its height, a shallow sieve feeds a test. */
export function eachPrime(from: Int, to: Int, visit: (p: Int) => void): void {
  from = greatest(from, 2);
  if (from > to) return;
  if (typeof to === "number" && (to < 2 ** 16 || isTabulated(to))) {
    const table = primeTable(to);
    for (let i = primeIndex((from as number) - 1); i < table.length && table[i] <= to; i++) visit(table[i]);
    return;
  }
  if (from === 2) visit(2);
  // Stretches grow, so that a caller who stops early has paid for little.
  for (let low = plus(from, 1 - Number(rest(from, 2))), span = 1 << 20; low <= to; span = Math.min(4 * span, 2 ** 30)) {
    const high = least(to, plus(low, span - 1));
    sieveStretch(low, Math.floor(Number(minus(high, low)) / 2) + 1, visit);
    low = plus(low, span);
  }
}

/** Sieves `count` odd numbers from `low`. */
function sieveStretch(low: Int, count: number, visit: (p: Int) => void): void {
  const root = rootOf(plus(low, 2 * count - 2), 2);
  const depth = Number(least(root, Math.min(2 ** 27, 64 + count * Math.max(64, bitsOf(low)))));
  const isComplete = depth >= root;
  const primes = primesUpTo(depth);
  const offsets = new Int32Array(primes.length);
  for (let k = 1; k < primes.length; k++) {
    const p = primes[k];
    const gap = low <= p * p ? p * p - Number(low) : p - (Number(rest(low, p)) || p);
    offsets[k] = Math.min(count, (gap & 1 ? gap + p : gap) / 2);
  }
  const block = new Uint8Array(Math.min(BLOCK, count));
  for (let start = 0; start < count; start += BLOCK) {
    const size = Math.min(BLOCK, count - start);
    crossOff(block.fill(1), size, primes, offsets);
    const base = plus(low, 2 * start);
    for (let i = 0; i < size; i++) {
      if (block[i] === 0) continue;
      const n = plus(base, 2 * i);
      if (isComplete || passesBpsw(n)) visit(n);
    }
  }
}

function crossOff(block: Uint8Array, size: number, primes: Int32Array, offsets: Int32Array): void {
  for (let k = 1; k < primes.length; k++) {
    const p = primes[k];
    let i = offsets[k];
    for (; i < size; i += p) block[i] = 0;
    offsets[k] = i - size;
  }
}

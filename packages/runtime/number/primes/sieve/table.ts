// The primes up to a bound, sieved once and kept.
import { withinReach } from "../arithmetic/integers.js";

const MAX_TABLE = 2 ** 31 - 2 ** 21;

let primes: Int32Array = /* @__PURE__ */ Int32Array.of(2, 3, 5, 7);
let sievedTo = 10;

/** Every prime up to `limit`, and perhaps more. The caller must not change the array. */
export function primeTable(limit: number): Int32Array {
  if (limit > sievedTo) extend(Math.min(MAX_TABLE, Math.max(withinReach(limit, MAX_TABLE), 2 * sievedTo, 2048)));
  return primes;
}

export function primesUpTo(limit: number): Int32Array {
  return primeTable(limit).subarray(0, primeIndex(limit));
}

/** Whether the table already reaches `n`. */
export function isTabulated(n: number): boolean {
  return n <= sievedTo;
}

/** The number of primes up to `n`, by searching the table. */
export function primeIndex(n: number): number {
  const table = primeTable(n);
  let low = 0;
  for (let high = table.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (table[middle] <= n) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Sieves odd numbers in blocks that fit the cache; index `i` stands for `2i + 1`. */
function extend(limit: number): void {
  const root = Math.floor(Math.sqrt(limit));
  if (root > sievedTo) extend(root);
  const found = new Int32Array(Math.ceil((limit / Math.log(limit)) * (1 + 1.3 / Math.log(limit))) + 8);
  found.set(primes);
  let count = primes.length;
  const block = new Uint8Array(32768);
  const end = (limit + 1) >>> 1;
  for (let start = (sievedTo + 1) >>> 1; start < end; start += block.length) {
    const size = Math.min(block.length, end - start);
    block.fill(1, 0, size);
    for (let k = 1; k < primes.length && primes[k] <= root; k++) {
      const p = primes[k];
      const square = (p * p) >>> 1;
      for (let i = square >= start ? square - start : p - 1 - ((start - square - 1) % p); i < size; i += p)
        block[i] = 0;
    }
    for (let i = 0; i < size; i++) {
      found[count] = 2 * (start + i) + 1;
      count += block[i];
    }
  }
  primes = found.subarray(0, count);
  sievedTo = limit;
}

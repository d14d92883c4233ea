// The primes up to a bound, sieved once and kept: as bits with running counts, and as a list.
import { withinReach } from "../int-arithmetic.js";
import { countOnes } from "../integer.js";
import { isqrtSmall } from "../roots.js";
import { SPOKES, WheelSieve } from "./wheel.js";

export const MOST_TABULATED = 2e9;

/** A word of the wheel covers 120 numbers. `counts` has the number of primes before each, and 2, 3 and 5. */
let words: Int32Array = /* @__PURE__ */ new Int32Array(0);
let counts: Int32Array = /* @__PURE__ */ new Int32Array(0);
/** For each remainder by 120, the bits of a word that stand for numbers up to it. */
let masks: Int32Array = /* @__PURE__ */ new Int32Array(0);
let list: Int32Array = /* @__PURE__ */ Int32Array.of(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31);
let listedTo = 36;

/** The numbers below this are in the table. */
export function tabulatedBound(): number {
  return 120 * words.length;
}

/** Makes the table reach `limit`. It at least doubles, so that many small requests cost no more than one. */
export function tabulate(limit: number): void {
  if (limit < tabulatedBound()) return;
  const wanted = Math.min(MOST_TABULATED, Math.max(withinReach(limit, MOST_TABULATED), 2 * tabulatedBound()));
  const size = Math.floor(wanted / 120) + 1;
  const root = isqrtSmall(120 * size);
  const primes = primeTable(root).filter((p) => p <= root);
  const known = words.length;
  if (size <= known) return;
  const sieve = new WheelSieve(120 * known, primes);
  const [newWords, newCounts] = [new Int32Array(size), new Int32Array(size + 1)];
  newWords.set(words);
  newCounts.set(known === 0 ? [3] : counts);
  const bytes = new Uint8Array(newWords.buffer);
  for (let at = 4 * known; at < bytes.length; at += 32768) sieve.fill(bytes.subarray(at, at + 32768));
  for (let i = known; i < size; i++) newCounts[i + 1] = newCounts[i] + countOnes(newWords[i]);
  [words, counts] = [newWords, newCounts];
  if (known > 0) return;
  masks = new Int32Array(120);
  for (let r = 1, bit = 0; r < 120; r++) masks[r] = masks[r - 1] | (SPOKES.includes(r % 30) ? 1 << bit++ : 0);
}

/** The number of primes up to `n`, which the table must reach. */
export function tabulatedCount(n: number): number {
  if (n < 5) return n < 2 ? 0 : n < 3 ? 1 : 2;
  const i = ((n | 0) / 120) | 0;
  return counts[i] + countOnes(words[i] & masks[(n | 0) - 120 * i]);
}

/** The number of primes up to `n`, which is also the index of the first prime above it. */
export function primeIndex(n: number): number {
  if (n < 2) return 0;
  tabulate(n);
  return tabulatedCount(n);
}

/** Every prime up to `limit`, and perhaps more. The caller must not change the array. */
export function primeTable(limit: number): Int32Array {
  if (limit <= listedTo) return list;
  limit = Math.max(limit, Math.min(2 * listedTo, 2 ** 28));
  tabulate(limit);
  const size = Math.floor(limit / 120) + 1;
  const found = new Int32Array(counts[size]);
  found.set([2, 3, 5]);
  for (let i = 0, count = 3; i < size; i++) {
    for (let word = words[i]; word !== 0; word &= word - 1) {
      const bit = 31 - Math.clz32(word & -word);
      found[count++] = 120 * i + 30 * (bit >> 3) + SPOKES[bit & 7];
    }
  }
  listedTo = 120 * size;
  return (list = found);
}

export function primesUpTo(limit: number): Int32Array {
  return primeTable(limit).subarray(0, primeIndex(limit));
}

/** The prime of an index counted from 0. */
export function primeAt(index: number): number {
  if (index >= list.length) primeTable(Math.ceil((index + 6) * Math.log((index + 6) * Math.log(index + 6))));
  return list[index];
}

/** The numbers up to this are in the list. */
export function listedBound(): number {
  return listedTo;
}

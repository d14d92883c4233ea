// The Mertens function M(n) = Σ μ(k), from a sieved table and the identity Σ M(n/d) = 0 over the odd d, for n >= 2.
import { withinReach } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { reportProgress } from "../progress.js";
import { isqrtSmall } from "../roots.js";
import { primesUpTo } from "../sieve/table.js";

const MOST_SIEVED = 2 ** 29;
const BLOCK = 1 << 16;

/** M stays below 2^15 in size far beyond the reach of the table. */
let table: Int16Array = /* @__PURE__ */ Int16Array.of(0, 1);
/** The divisions done for values beyond the table since it last grew. */
let workOutsideTable = 0;

/**
 * Sieves μ for a run of odd numbers; index `i` stands for `2i + 1`. Each prime adds an odd approximation of its
 * logarithm, so the low bit counts them, and a sum that falls short shows one more prime above the square root.
 */
function sieveLogs(logs: Uint8Array, start: number, primes: Int32Array): void {
  logs.fill(0);
  const firstMultiple = (d: number): number =>
    d >> 1 >= start ? (d >> 1) - start : d - 1 - ((start - (d >> 1) - 1) % d);
  for (let k = 1; k < primes.length; k++) {
    const p = primes[k];
    const log = Math.floor(2 * Math.log2(p)) | 1;
    for (let i = firstMultiple(p); i < logs.length; i += p) logs[i] += log;
    for (let i = firstMultiple(p * p); i < logs.length; i += p * p) logs[i] = 128;
  }
}

function tabulateMertens(limit: number): void {
  if (limit < table.length) return;
  const size = Math.min(MOST_SIEVED, Math.max(withinReach(limit, MOST_SIEVED), 2 * table.length, 1024)) + 2;
  const sums = new Int16Array(size + (size & 1));
  sums.set(table);
  const primes = primesUpTo(Math.max(64, isqrtSmall(sums.length)));
  const block = new Uint8Array(BLOCK);
  for (let start = table.length >> 1; 2 * start < sums.length;) {
    const logs = block.subarray(0, Math.min(start, (sums.length >> 1) - start));
    sieveLogs(logs, start, primes);
    accumulate(sums, logs, start);
    reportProgress(() => `Möbius function: sieved ${2 * start} of ${size}`);
    start += logs.length;
  }
  table = sums;
  workOutsideTable = 0;
}

/** The numbers of a run are within a factor of two, so one threshold serves them all. */
function accumulate(sums: Int16Array, logs: Uint8Array, start: number): void {
  const threshold = Math.floor(2 * Math.log2(2 * start)) - 5;
  for (let i = 0, half = start, sum = sums[2 * start - 1]; i < logs.length; i++, half++) {
    sum -= (sums[half] - sums[half - 1]) & -(half & 1);
    sums[2 * half] = sum;
    const log = logs[i];
    sum += (1 - 2 * ((log ^ ((log - threshold) >>> 31)) & 1)) & ((log >> 7) - 1);
    sums[2 * half + 1] = sum;
  }
}

/** μ(k) for any `k` up to `limit`. */
export function moebiusUpTo(limit: number): (k: number) => number {
  tabulateMertens(limit);
  const sums = table;
  return (k) => sums[k] - sums[k - 1];
}

/** The odd squarefree numbers in order, with the sign of μ, up to `listedTo`. */
let signedOdds: Int32Array = /* @__PURE__ */ new Int32Array(0);
let listedTo = 0;

function listSignedOdds(limit: number): void {
  if (limit < listedTo) return;
  listedTo = Math.min(table.length - 1, Math.max(limit + 1, 2 * listedTo));
  const found = new Int32Array(listedTo / 2 + 2).fill(2 ** 30);
  for (let m = 1, count = 0; m <= listedTo; m += 2) {
    if (table[m] !== table[m - 1]) found[count++] = m * (table[m] - table[m - 1]);
  }
  signedOdds = found;
}

// Each long loop is a function of its own: the engine optimizes a loop while it runs, and would give that up at
// every later one that it had not yet seen.

/** Σ M(v/d) over the odd `d` from `first` to `last`. */
function sumAtQuotients(sums: Int16Array, v: number, first: number, last: number): number {
  let total = 0;
  for (let d = first | 1; d <= last; d += 2) total += sums[(v / d) | 0];
  return total;
}

/** Σ μ(m) times the number of odd integers up to v/m, for `m` up to `last`. One division serves both m and 2m. */
function sumOfOddCounts(odds: Int32Array, v: number, last: number): number {
  let total = 0;
  for (let i = 0, m = 1; m <= last; m = Math.abs(odds[++i])) {
    const quotient = Math.floor(v / m);
    const atDouble = Math.floor((quotient + 2) * 0.25) * (m <= last >> 1 ? 1 : 0);
    total += ((odds[i] >> 31) | 1) * (Math.floor((quotient + 1) * 0.5) - atDouble);
  }
  return total;
}

/** Σ M(v/d) over the odd `d` above `skipped`. The small values of v/d are taken in groups. */
function oddTail(v: number, skipped: number): number {
  const split = Math.max(skipped, Math.floor(Math.sqrt(v))) | 0;
  const last = Math.floor(v / (split + 1)) | 0;
  listSignedOdds(last);
  const grouped = sumOfOddCounts(signedOdds, v, last) - table[last] * ((split + 1) >>> 1);
  return sumAtQuotients(table, v, skipped + 1, split) + grouped;
}

/** Makes the table large enough for `n`, and gives the last `k` for which n/k lies beyond it. */
function prepareFor(n: number): number {
  workOutsideTable += n / Math.sqrt(table.length);
  const balanced = Math.max(2 * Math.sqrt(n), Math.min(MOST_SIEVED, 0.3 * n ** (2 / 3)));
  tabulateMertens(Math.ceil(balanced));
  if (workOutsideTable > 8 * table.length && table.length < MOST_SIEVED / 4) tabulateMertens(table.length);
  return Math.floor(n / table.length);
}

export function mertensOf(x: Int): number {
  if (x < table.length) return table[Number(x)];
  const n = withinReach(x);
  const last = prepareFor(n);
  if (last === 0) return table[n];
  // Möbius inversion over the odd numbers removes the values beyond the table.
  let total = 0;
  for (let k = 1; k <= last; k += 2) {
    reportProgress(() => `Mertens function at ${n}: term ${k} of ${last}`);
    if (table[k] !== table[k - 1])
      total -= (table[k] - table[k - 1]) * oddTail(Math.floor(n / k), Math.floor(last / k));
  }
  return total;
}

/** M(x), for every `x` that is floor(n/m) for some m. */
export function mertensAtQuotients(n: number): (x: Int) => number {
  const last = prepareFor(n);
  const [small, large] = [table, new Int32Array(last + 1)];
  for (let k = last; k >= 1; k--) {
    reportProgress(() => `Mertens function at the quotients of ${n}: ${last - k} of ${last}`);
    let total = oddTail(Math.floor(n / k), Math.floor(last / k));
    for (let multiple = 3 * k; multiple <= last; multiple += 2 * k) total += large[multiple];
    large[k] = -total;
  }
  return (x) => (x < small.length ? small[Number(x)] : large[Math.floor(n / Number(x))]);
}

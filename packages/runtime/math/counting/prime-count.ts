// The prime-counting function, and the counts that are short sums of it.
import { bitsOf, minus, over, plus, withinReach } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { iroot, isqrt } from "../roots.js";
import { eachPrime } from "../sieve/segments.js";
import { MOST_TABULATED, primeIndex, primeTable, tabulatedBound, tabulatedCount } from "../sieve/table.js";
import { type PartialSums, sumUpTo } from "./checkpoints.js";
import { publishedPrimeCounts } from "./published.js";
import { countPrimesByLeaves } from "./special-leaves.js";

export const PRIME_COUNTS: PartialSums = {
  compute: countPrimesByLeaves,
  between(from, to) {
    let count = 0;
    eachPrime(from, to, () => count++);
    return count;
  },
  longestGap: (x) => Math.min(2e8, x ** 0.6 / 4),
  published: publishedPrimeCounts,
};

/** The work done on counts beyond the table, in sieved numbers. The table doubles whenever this would have paid for it. */
let workOutsideTable = 0;
const recentCounts: Map<Int, Int> = /* @__PURE__ */ new Map();

/** The number of primes up to `n`. */
export function primePi(n: Int): Int {
  if (n < tabulatedBound()) return tabulatedCount(Number(n));
  if (n < 2 ** 22) return primeIndex(Number(n));
  let count = recentCounts.get(n);
  if (count !== undefined) return count;
  workOutsideTable += 1e5 + 2 * Number(n) ** (2 / 3);
  if (n <= Math.min(workOutsideTable, MOST_TABULATED / 2)) {
    workOutsideTable -= Number(n);
    return primeIndex(Number(n));
  }
  count = sumUpTo(PRIME_COUNTS, n);
  if (recentCounts.size > 1e5) recentCounts.clear();
  recentCounts.set(n, count);
  return count;
}

/** The number of products `pq <= n` of primes `p < q`, where `p` is at least the prime of an index. */
export function countPrimePairs(n: Int, index: number): Int {
  const root = withinReach(isqrt(n), MOST_TABULATED);
  const [primes, end] = [primeTable(root), primeIndex(root)];
  let count: Int = 0;
  for (; index < end && (typeof n === "bigint" || n >= primes[index] * tabulatedBound()); index++)
    count = plus(count, minus(primePi(over(n, primes[index])), index + 1));
  let tabulated = 0;
  for (const size = Number(n); index < end; index++)
    tabulated += tabulatedCount((size / primes[index]) | 0) - index - 1;
  return plus(count, tabulated);
}

export function primePowerPi(n: Int): Int {
  return sumOverRoots(n, primePi);
}

/** `f(n, 1) + f(√n, 2) + f(∛n, 3) + …`, for as long as the root is at least 2. */
export function sumOverRoots(n: Int, f: (root: Int, k: number) => Int): Int {
  let total: Int = 0;
  for (let k = 1, bits = bitsOf(n); k < bits; k++) total = plus(total, f(iroot(n, k), k));
  return total;
}

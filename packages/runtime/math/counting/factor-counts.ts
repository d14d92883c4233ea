// How many numbers up to x have each number of prime factors, all at once, in about x^(2/3) steps.
//
// A number is built from its primes in ascending order. As in Lagarias, Miller and Odlyzko's "Computing π(x): the
// Meissel–Lehmer method" (1985), building stops as soon as the product m passes a bound y, for then what is left is at
// most x/y, and can be counted in a sieve. A number that ends sooner is m·q with q prime, so π(x/m) is needed for
// every m up to y. Legendre's recurrence gives those from the same sieve, read at the same points.
import type { Int } from "../integer.js";
import { reportProgress } from "../progress.js";
import { isqrtSmall } from "../roots.js";
import { primeIndex, primeTable, tabulate, tabulatedCount } from "../sieve/table.js";
import { RoughClasses } from "./rough-classes.js";
import { SMALL_PHI, smallPhi } from "./small-phi.js";

/** The sieve takes about half a byte for each number. */
const LARGEST_SIEVE = 4e8;
/** Up to this, the floor of a rounded quotient is exact, and the tables for every m fit. */
const MOST_CLASSIFIED = 4e15;
/** Below this, or for more factors than this, walking through the products for one count is quicker. */
const LEAST_CLASSIFIED = 1e9;
const MOST_FACTORS = 8;

class FactorCounter {
  readonly totals: number[] = new Array<number>(64).fill(0);
  private readonly y: number;
  private readonly primes: Int32Array;
  private readonly sieve: RoughClasses;
  /** For each m: its number of prime factors, and the index of the greatest. */
  private readonly factors: Uint8Array;
  private readonly greatest: Int32Array;
  /** For each m: the products of two primes up to x/m that have been struck out since the last prime of m. */
  private readonly pairs: Float64Array;
  /** Less `pairs`, this is how many numbers from 2 to x/m no prime has struck out so far: in the end, π(x/m). */
  private readonly survivors: Float64Array;
  /** π of the small numbers, which most of the steps ask for. */
  private readonly smallCounts: Int32Array;
  private readonly points: Int32Array;
  private readonly counts: Int32Array;

  constructor(private readonly x: number) {
    const y = (this.y = Math.ceil(x / Math.min(LARGEST_SIEVE, x ** (2 / 3) / 4)));
    const bound = Math.floor(x / y);
    tabulate(bound);
    this.primes = primeTable(Math.max(isqrtSmall(x), Math.floor(bound / 16)) + 1000);
    this.sieve = new RoughClasses(bound, this.primes, SMALL_PHI);
    [this.factors, this.greatest] = [new Uint8Array(y + 1), new Int32Array(y + 1)];
    for (let i = 0, p; (p = this.primes[i]) <= y; i++)
      for (let m = p, rest = 1; m <= y; m += p, rest++)
        [this.factors[m], this.greatest[m]] = [this.factors[rest] + 1, i];
    this.smallCounts = new Int32Array(Math.min(bound, 8 * y, 2 ** 24)).map((_, n) => tabulatedCount(n));
    [this.survivors, this.pairs] = [new Float64Array(y + 1), new Float64Array(y + 1)];
    for (let m = 1; m <= y; m++) this.survivors[m] = Number(smallPhi(Math.floor(x / m), SMALL_PHI)) + SMALL_PHI - 1;
    [this.points, this.counts] = [new Int32Array(y), new Int32Array(y)];
  }

  run(): void {
    const { x, y, primes, totals, survivors, pairs, factors, greatest } = this;
    this.addSmoothLeaves();
    for (let i = SMALL_PHI, end = primeIndex(isqrtSmall(x)); i < end; i++) {
      if (primes[i] <= y) reportProgress(() => `counting almost primes up to ${x}: sieved by ${primes[i]} of ${y}`);
      this.sieveBy(i);
    }
    for (let m = 1; m <= y; m++) {
      // A last prime that takes m beyond y without leaving the smallest primes has been counted already.
      let counted = 0;
      for (let i = greatest[m]; i < SMALL_PHI; i++) if (m * primes[i] > y) counted++;
      totals[factors[m] + 1] += survivors[m] - pairs[m] - greatest[m] - counted;
      totals[factors[m] + 2] += pairs[m];
    }
  }

  /** The sieve starts without the smallest primes, so products of those alone are followed beyond y, to the end. */
  private addSmoothLeaves(): void {
    const { x, y, primes, totals, sieve } = this;
    const leaves: number[] = [];
    const visit = (m: number, k: number, index: number): void => {
      const limit = Math.floor(x / m);
      if (m > y) totals[k]++;
      if (m > y && limit >= primes[SMALL_PHI]) leaves.push(64 * limit + k);
      for (let i = index; i < SMALL_PHI && primes[i] <= limit; i++) visit(m * primes[i], k + 1, i);
    };
    visit(1, 0, 0);
    const sorted = Float64Array.from(leaves).sort();
    const [points, counts] = [Int32Array.from(sorted, (leaf) => leaf / 64), new Int32Array(sorted.length)];
    sorted.forEach((leaf, i) => (totals[(leaf % 64) + 1] += tabulatedCount(points[i]) - SMALL_PHI));
    for (let k = 2; k <= sieve.mostFactors(SMALL_PHI); k++) {
      sieve.countUpTo(k, points, points.length, counts);
      sorted.forEach((leaf, i) => (totals[(leaf % 64) + k] += counts[i]));
    }
  }

  /** Strikes the multiples of the prime of an index from the numbers up to each x/m. */
  private sieveBy(index: number): void {
    const { x, y, survivors, pairs } = this;
    const p = this.primes[index];
    const inner = Math.floor(y / p);
    for (let m = 1; m <= inner; m++) {
      survivors[m * p] -= pairs[m * p];
      pairs[m * p] = 0;
      survivors[m] -= survivors[m * p] - index;
    }
    const share = Math.floor(x / p);
    addPairs(pairs, inner + 1, Math.min(y, Math.floor(share / p)), share, index, this.smallCounts);
    const top = Math.min(y, Math.floor(share / (p * p)));
    if (top > inner) this.addComposites(index, share, inner, top);
  }

  /** The numbers m·p·r, for `inner < m ≤ top`, where `r` is a composite that is still in the sieve. */
  private addComposites(index: number, share: number, inner: number, top: number): void {
    const { totals, sieve, survivors, factors, greatest, points, counts } = this;
    for (let m = top; m > inner; m--) points[top - m] = Math.floor(share / m);
    for (let k = 2, most = sieve.mostFactors(index); k <= most; k++) {
      sieve.countUpTo(k, points, top - inner, counts);
      for (let m = top; m > inner; m--) {
        survivors[m] -= counts[top - m];
        if (greatest[m] <= index) totals[factors[m] + 1 + k] += counts[top - m];
      }
    }
    sieve.strike(index);
  }
}

/** Adds, for each m in a range, the number of primes from that of an index up to `share / m`. */
function addPairs(
  pairs: Float64Array,
  from: number,
  to: number,
  share: number,
  index: number,
  small: Int32Array,
): void {
  let m = from;
  for (const last = Math.min(to, Math.floor(share / small.length)); m <= last; m++)
    pairs[m] += tabulatedCount((share / m) | 0) - index;
  for (; m <= to; m++) pairs[m] += small[(share / m) | 0] - index;
}

/** At index `k ≥ 1`, how many numbers up to `x` are products of `k` primes. For `10^6 ≤ x ≤ MOST_CLASSIFIED`. */
export function factorCountsUpTo(x: number): readonly number[] {
  const counter = new FactorCounter(x);
  counter.run();
  return counter.totals;
}

let latest: { x: number; totals: readonly number[] } | undefined;

/** How many numbers up to `x` are products of `k ≥ 1` primes, if this way suits or has already been taken. */
export function classifiedCount(k: number, x: Int): number | undefined {
  if (
    typeof x === "number" &&
    x >= LEAST_CLASSIFIED &&
    x <= MOST_CLASSIFIED &&
    k >= 3 &&
    k <= MOST_FACTORS &&
    latest?.x !== x
  )
    latest = { x, totals: factorCountsUpTo(x) };
  return latest?.x === x ? latest.totals[k] : undefined;
}

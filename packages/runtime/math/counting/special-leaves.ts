// π(x) by the method of Deléglise and Rivat, in about x^(2/3) steps. With a = π(y) for a y above the cube root of x,
// π(x) = φ(x, a) + a - 1 - P₂, where φ splits into ordinary leaves, which a table gives, and special leaves:
// the easy ones come from π of small numbers, and the hard ones from counting in a sieve of [1, x/y].
import { minus, over, plus, times, withinReach } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { reportProgress } from "../progress.js";
import { isqrt, isqrtSmall } from "../roots.js";
import { primesUpTo } from "../sieve/table.js";
import { CountingSieve } from "./counting-sieve.js";
import { SMALL_PHI, smallPhi } from "./small-phi.js";

/** Dividing by 17 must leave a safe integer. */
const MOST_COUNTED = 1.5e17;
const SEGMENT_WORDS = 8192;

/** For each m up to `y`: μ(m) times its least prime factor, which for 1 is taken as very large. */
function signedLeastFactors(y: number, primes: Int32Array): Int32Array {
  const table = new Int32Array(y + 1).fill(-1);
  for (let i = primes.length - 1; i >= 1; i--) {
    const p = primes[i];
    table[p] = -p;
    for (let m = 3 * p; m <= y; m += 2 * p) table[m] = table[m] === -1 ? -p : -Math.sign(table[m]) * p;
    for (let m = p * p; m <= y; m += 2 * p * p) table[m] = 0;
  }
  table[1] = 2 ** 30;
  return table;
}

class LeafCounter {
  private readonly primes: Int32Array;
  /** The squarefree numbers up to y with no small prime, and for each μ times its least prime. */
  private readonly rough: Int32Array;
  private readonly factors: Int32Array;
  /** How many of those there are up to each number. */
  private readonly roughCount: Int32Array;
  private readonly leaves: Int32Array;
  private readonly pi: Int32Array;

  constructor(
    private readonly x: Int,
    private readonly y: number,
  ) {
    this.primes = primesUpTo(y);
    const factors = (this.factors = signedLeastFactors(y, this.primes));
    const rough = new Int32Array(y >> 1);
    this.roughCount = new Int32Array(y + 1);
    let kept = 0;
    for (let m = 1; m <= y; m++) {
      if ((m & 1) === 1 && Math.abs(factors[m]) > 13) {
        factors[kept] = factors[m];
        rough[kept++] = m;
      }
      this.roughCount[m] = kept;
    }
    this.rough = rough.subarray(0, kept);
    this.leaves = new Int32Array(kept + 1);
    this.pi = new Int32Array(y + 1);
    for (let m = 2, count = 0; m <= y; m++) this.pi[m] = this.primes[count] === m ? ++count : count;
  }

  count(): Int {
    const { x, y, primes, factors } = this;
    let total: Int = primes.length - 1;
    this.rough.forEach((m, i) => (total = plus(total, times(Math.sign(factors[i]), smallPhi(over(x, m), SMALL_PHI)))));
    for (let b = Math.max(SMALL_PHI, this.pi[isqrtSmall(y)]); b < primes.length; b++) {
      total = plus(total, this.easyLeaves(b));
      reportProgress(() => `counting primes up to ${x}: easy leaves of ${b} of ${primes.length} primes`);
    }
    return plus(total, this.sievedPart());
  }

  /** Σ φ(x/pq, b) over the primes q in (p, y] with x/pq at most y, where p has index `b` and is above √y. */
  private easyLeaves(b: number): number {
    const { y, primes, pi } = this;
    const p = primes[b];
    const v = Number(over(this.x, p));
    const piOf = (n: number): number => pi[Math.min(y, Math.floor(n))];
    const first = Math.max(b + 1, piOf(v / (y + 1)));
    // Past `end`, x/pq is below p and φ is 1.
    const end = Math.max(first, piOf(v / p));
    const middle = Math.min(end, Math.max(first, piOf(isqrtSmall(v))));
    let sum = primes.length - end + (end - first) * (1 - b) + this.sumOfPi(v, first, middle);
    if (middle < end) {
      // The pairs of primes with qr <= v are counted by r, which takes fewer values than q does here.
      const [fewest, most] = [piOf(v / primes[end - 1]), piOf(v / primes[middle])];
      sum += fewest * (end - middle) + this.sumOfPi(v, fewest, most) - middle * (most - fewest);
    }
    return sum;
  }

  private sumOfPi(v: number, from: number, to: number): number {
    const { primes, pi } = this;
    let sum = 0;
    for (let i = from; i < to; i++) sum += pi[(v / primes[i]) | 0];
    return sum;
  }

  /** The hard leaves, less P₂, the number of products of two primes above y. */
  private sievedPart(): Int {
    const { x, y, primes } = this;
    const limit = Number(over(x, y));
    const sieved = this.pi[isqrtSmall(limit)];
    const sieve = new CountingSieve(Math.min(SEGMENT_WORDS, 16 * Math.ceil((limit + 1) / 1024)));
    const span = 64 * sieve.wordCount;
    const offsets = primes.slice(0, sieved).map((p) => p >> 1);
    const quotients = Float64Array.from(offsets, (_, b) => Number(over(x, primes[b])));
    const phis = new Float64Array(sieved + 1);
    const large = primesUpTo(Number(isqrt(x)));
    let total: Int = 0;
    for (let low = 0, next = large.length - 1; low <= limit; low += span) {
      reportProgress(() => `counting primes up to ${x}: sieved ${low} of ${limit}`);
      sieve.reset(low / span);
      for (let b = SMALL_PHI; b < sieved; b++) {
        total = plus(total, this.hardLeaves(sieve, b, quotients[b], low, phis[b]));
        phis[b] += sieve.total;
        offsets[b] = sieve.crossOff(offsets[b], primes[b]);
      }
      for (; next >= primes.length && over(x, large[next]) < low + span; next--) {
        const count = phis[sieved] + sieve.countTo(Number(over(x, large[next])) - low) + sieved - 1;
        total = minus(total, count - next);
      }
      phis[sieved] += sieve.total;
    }
    return total;
  }

  /** -Σ μ(m)·φ(v/m, b) over the leaves that fall in this segment, where v is x over the prime of index `b`. */
  private hardLeaves(sieve: CountingSieve, b: number, v: number, low: number, phi: number): number {
    const { y, primes, rough, roughCount, factors, pi, leaves } = this;
    const p = primes[b];
    const above = Math.min(y, Math.floor(v / (low + 64 * sieve.wordCount)));
    let count = 0;
    if (p * p > y) {
      const end = Math.max(b + 1, pi[above]);
      for (let i = pi[Math.min(y, Math.floor(v / Math.max(low, y + 1)))] - 1; i >= end; i--) {
        leaves[count++] = (Math.floor(v / primes[i]) - low) << 1;
      }
    } else {
      const end = roughCount[Math.max(above, Math.floor(y / p))];
      for (let i = roughCount[Math.min(y, Math.floor(v / low))] - 1; i >= end; i--) {
        // Whether the least prime exceeds p cannot be predicted, so the leaf is kept or dropped without a branch.
        leaves[count] = ((Math.floor(v / rough[i]) - low) << 1) | (~factors[i] >>> 31);
        count += (p - Math.abs(factors[i])) >>> 31;
      }
    }
    return sieve.sumCounts(leaves, count, phi);
  }
}

/** For `x` of at least a million. */
export function countPrimesByLeaves(x: Int): Int {
  const size = withinReach(x, MOST_COUNTED);
  const alpha = Math.max(1.5, (Math.log10(size) - 6) ** 2 / 5);
  return new LeafCounter(x, Math.ceil(alpha * Math.cbrt(size))).count();
}

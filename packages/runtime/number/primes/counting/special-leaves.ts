// π(x) by the method of Deléglise and Rivat, in about x^(2/3) steps. With a = π(y) for a y above the cube root of x,
// π(x) = φ(x, a) + a - 1 - P₂, where φ splits into ordinary leaves, which a table gives, and special leaves:
// the easy ones come from π of small numbers, and the hard ones from counting in a sieve of [1, x/y].
import type { Int } from "../../../numeric/integer.js";
import { isqrt, isqrtSmall } from "../../../numeric/roots.js";
import { minus, over, plus, times, withinReach } from "../arithmetic/integers.js";
import { primesUpTo } from "../sieve/table.js";
import { popcount } from "../sieve/wheel.js";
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

/** A stretch of the odd numbers as bits, with a count for every 512, so that crossing off and counting are both cheap. */
class CountingSieve {
  private readonly words: Int32Array;
  private readonly blockCounts: Int32Array;
  /** The odd numbers prime to 3, 5, 7, 11 and 13 repeat after 15,015 words. */
  private static pattern: Int32Array | undefined;
  total = 0;
  private word = 0;
  private before = 0;

  constructor(readonly wordCount: number) {
    this.words = new Int32Array(wordCount);
    this.blockCounts = new Int32Array(wordCount >> 4);
  }

  reset(segment: number): void {
    if (!CountingSieve.pattern) {
      const bits = (CountingSieve.pattern = new Int32Array(15015).fill(-1));
      for (const p of [3, 5, 7, 11, 13]) for (let i = p >> 1; i < 32 * 15015; i += p) bits[i >> 5] &= ~(1 << i);
    }
    const { words, blockCounts } = this;
    blockCounts.fill(0);
    for (let w = 0, phase = (segment * words.length) % 15015; w < words.length; w++, phase++) {
      if (phase === 15015) phase = 0;
      blockCounts[w >> 4] += popcount((words[w] = CountingSieve.pattern[phase]));
    }
    this.total = blockCounts.reduce((sum, count) => sum + count);
    this.word = this.before = 0;
  }

  /** Clears every `step`th bit from `i`, and gives the place to go on from in the next segment. */
  crossOff(i: number, step: number): number {
    const { words, blockCounts } = this;
    const size = 32 * words.length;
    let cleared = 0;
    for (; i < size; i = (i + step) | 0) {
      const bit = (words[i >> 5] >> i) & 1;
      words[i >> 5] ^= bit << i;
      blockCounts[i >> 9] -= bit;
      cleared = (cleared + bit) | 0;
    }
    this.total -= cleared;
    this.word = this.before = 0;
    return i - size;
  }

  /** How many survive up to an offset of at least 1. Offsets must not decrease until more are crossed off. */
  countTo(offset: number): number {
    const { words, blockCounts } = this;
    const bits = (offset + 1) >> 1;
    if (bits === 0) return 0;
    const last = (bits - 1) >> 5;
    let { word, before } = this;
    if (word >> 4 < last >> 4) {
      for (; (word & 15) !== 0; word++) before += popcount(words[word]);
      for (; word >> 4 < last >> 4; word += 16) before += blockCounts[word >> 4];
    }
    for (; word < last; word++) before += popcount(words[word]);
    this.word = word;
    this.before = before;
    return before + popcount(words[last] << (31 - ((bits - 1) & 31)));
  }
}

class LeafCounter {
  private readonly primes: Int32Array;
  private readonly factors: Int32Array;
  private readonly pi: Int32Array;

  constructor(
    private readonly x: Int,
    private readonly y: number,
  ) {
    this.primes = primesUpTo(y);
    this.factors = signedLeastFactors(y, this.primes);
    this.pi = new Int32Array(y + 1);
    for (let m = 2, count = 0; m <= y; m++) this.pi[m] = this.primes[count] === m ? ++count : count;
  }

  count(): Int {
    const { x, y, primes, factors } = this;
    let total: Int = primes.length - 1;
    for (let m = 1; m <= y; m += 2) {
      if (Math.abs(factors[m]) > 13) total = plus(total, times(Math.sign(factors[m]), smallPhi(over(x, m), SMALL_PHI)));
    }
    for (let b = Math.max(SMALL_PHI, this.pi[isqrtSmall(y)]); b < primes.length; b++) total = plus(total, this.easyLeaves(b));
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
    const { y, primes, factors, pi } = this;
    const p = primes[b];
    const above = Math.min(y, Math.floor(v / (low + 64 * sieve.wordCount)));
    let sum = 0;
    if (p * p > y) {
      const end = Math.max(b + 1, pi[above]);
      for (let i = pi[Math.min(y, Math.floor(v / Math.max(low, y + 1)))] - 1; i >= end; i--) {
        sum += phi + sieve.countTo((Math.floor(v / primes[i]) - low) | 0);
      }
      return sum;
    }
    for (let m = (Math.min(y, Math.floor(v / low)) - 1) | 1, end = Math.max(above, Math.floor(y / p)); m > end; m -= 2) {
      const factor = factors[m];
      if (Math.abs(factor) <= p) continue;
      const leaf = phi + sieve.countTo((Math.floor(v / m) - low) | 0);
      sum += factor > 0 ? -leaf : leaf;
    }
    return sum;
  }
}

/** For `x` of at least a million. */
export function countPrimesByLeaves(x: Int): Int {
  const size = withinReach(x, MOST_COUNTED);
  const alpha = Math.max(1.5, (Math.log10(size) - 6) ** 2 / 6);
  return new LeafCounter(x, Math.ceil(alpha * Math.cbrt(size))).count();
}

// Smooth numbers, whose prime factors are all at most k, and rough numbers, whose prime factors are all at least k.
import { fail } from "../../../../model/errors.js";
import type { Block } from "../../../../model/value.js";
import { truthy } from "../../../../values/coercions.js";
import { add, compareNumbers } from "../../../../math/arithmetic.js";
import { primePi } from "../../../../math/counting/prime-count.js";
import { legendrePhiOf } from "../../../../math/counting/rough-count.js";
import { smoothCountTo } from "../../../../math/counting/smooth-count.js";
import { primeFactors } from "../../../../math/factoring/factorize.js";
import { leastPrimeFactor } from "../../../../math/factoring/partial.js";
import { firstDividingPrime, trialDivide } from "../../../../math/factoring/trial-division.js";
import {
  gcdOf,
  greatest,
  least,
  magnitude,
  minus,
  over,
  plus,
  productOfAll,
  removeFactor,
  sorted,
  times,
  withinReach,
} from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { checkLength } from "../../../../math/limits.js";
import type { CountedSequence } from "../../../../math/sequences/sequence.js";
import { primeIndex, primesUpTo } from "../../../../math/sieve/table.js";
import { type Num, truncatedOf } from "../../../../math/tower.js";
import { evaluate, naturalOf, satisfies } from "../arguments.js";
import { countMembers, nextMember, nthMember, previousMember } from "./members.js";
import { nthPrime } from "./primes.js";

/** Above this, factoring is cheaper than trying every prime. */
const MOST_TRIED = 1e7;

/** The greatest divisor of `n >= 1` whose primes are all at most `bound`. */
function smoothDivisorOf(n: Int, bound: Int): Int {
  if (bound >= n) return n;
  if (bound <= (n < 2 ** 64 ? 2000 : MOST_TRIED)) return over(n, trialDivide(n, Number(bound))[1]);
  return productOfAll(primeFactors(n).filter((p) => p <= bound));
}

function isSmoothTo(n: Int, bound: Int): boolean {
  return n === 1 || (bound > 1 && smoothDivisorOf(n, bound) === n);
}

export function isRoughFrom(n: Int, bound: Int): boolean {
  if (bound <= 2 || n === 1) return true;
  if (n < bound) return false;
  if (bound > (n < 2 ** 64 ? 2000 : MOST_TRIED)) return leastPrimeFactor(n) >= bound;
  const count = primeIndex(Number(bound) - 1);
  return firstDividingPrime(n, 0, count) === count;
}

function generateSmooth(bound: Int, from: Int, to: Int, budget: number): Int[] | undefined {
  if (least(bound, to) > Math.min(budget, MOST_TRIED)) return undefined;
  const primes = primesUpTo(Number(least(bound, to)));
  const members: Int[] = [];
  const extend = (m: Int, count: number): void => {
    if (m >= from) members.push(m);
    const room = over(to, m);
    for (let i = 0; i < count && primes[i] <= room && budget-- > 0; i++) extend(times(m, primes[i]), i + 1);
  };
  extend(1, primes.length);
  return budget < 0 ? undefined : sorted(members);
}

export function smoothTo(k: Num): CountedSequence | undefined {
  const bound = naturalOf(k);
  return bound === undefined || bound < 2
    ? undefined
    : {
        has: (n) => isSmoothTo(n, bound),
        generate: (from, to, budget) => generateSmooth(bound, from, to, budget),
        count: (n) => (n <= bound ? n : smoothCountTo(n, primeIndex(withinReach(bound)) - 1)),
        effort: 0,
      };
}

export function roughFrom(k: Num): CountedSequence | undefined {
  const bound = naturalOf(k);
  return bound === undefined
    ? undefined
    : {
        has: (n) => isRoughFrom(n, bound),
        count(n) {
          if (n < bound) return 1;
          const excluded = primePi(greatest(0, minus(bound, 1)));
          return n < times(bound, bound) ? plus(minus(primePi(n), excluded), 1) : legendrePhiOf(n, Number(excluded));
        },
        effort: 0,
      };
}

/** `n` without the primes that it shares with `k`. */
function withoutCommonPrimes(n: Int, k: Int): Int {
  for (let common = gcdOf(n, k); common > 1; common = gcdOf(n, common)) n = removeFactor(n, common)[0];
  return n;
}

/**
 * Whether no prime factor of `n` is above `k`.
 * @method Number is_smooth
 */
export function isSmooth(n: Num, k: Num): boolean {
  return satisfies((m) => isSmoothTo(m, truncatedOf(k) ?? m), n);
}

/**
 * Whether no prime factor of `n` is below `k`.
 * @method Number is_rough
 */
export function isRough(n: Num, k: Num): boolean {
  return satisfies((m) => isRoughFrom(m, truncatedOf(k) ?? plus(m, 1)), n);
}

/**
 * The number of `k`-smooth numbers from `a` to `b`, or up to `a`.
 * @method Number smooth_count
 */
export function smoothCount(k: Num, a: Num, b?: Num): Int {
  return countMembers(smoothTo(k), a, b);
}

/**
 * The `n`th `k`-smooth number, counted from 1.
 * @method Number nth_smooth
 */
export function nthSmooth(n: Num, k: Num = 2): Num {
  return nthMember(smoothTo(k), n);
}

/**
 * The least `k`-smooth number above `n`.
 * @method Number next_smooth
 */
export function nextSmooth(n: Num, k: Num = 2): Num {
  return nextMember(smoothTo(k), n);
}

/**
 * The greatest `k`-smooth number below `n`, or NaN if there is none.
 * @method Number prev_smooth
 */
export function prevSmooth(n: Num, k: Num = 2): Num {
  return previousMember(smoothTo(k), n);
}

/**
 * The number of `k`-rough numbers from `a` to `b`, or up to `a`.
 * @method Number rough_count
 */
export function roughCount(k: Num, a: Num, b?: Num): Int {
  return countMembers(roughFrom(k), a, b);
}

/**
 * The `n`th `k`-rough number, counted from 1.
 * @method Number nth_rough
 */
export function nthRough(n: Num, k: Num = 2): Num {
  return nthMember(roughFrom(k), n);
}

/**
 * The least `k`-rough number above `n`.
 * @method Number next_rough
 */
export function nextRough(n: Num, k: Num = 2): Num {
  return nextMember(roughFrom(k), n);
}

/**
 * The greatest `k`-rough number below `n`, or NaN if there is none.
 * @method Number prev_rough
 */
export function prevRough(n: Num, k: Num = 2): Num {
  return previousMember(roughFrom(k), n);
}

/**
 * How many numbers from 1 to `n` are divisible by none of the first `k` primes.
 * @method Number legendre_phi
 */
export function legendrePhi(n: Num, k: Num): Int {
  return roughCount(nthPrime(add(k, 1)), n);
}

/**
 * The greatest divisor of `n` with no prime factor above `k`.
 * @method Number smooth_part
 */
export function smoothPart(k: Num, n: Num): Num {
  return compareNumbers(n, 0) === -1 ? 0 : evaluate(smoothDivisorOf, n, k);
}

/**
 * The greatest divisor of `n` with no prime factor below `k`.
 * @method Number rough_part
 */
export function roughPart(k: Num, n: Num): Num {
  return compareNumbers(n, 0) === -1 ? 0 : evaluate((m, bound) => over(m, smoothDivisorOf(m, bound - 1)), n, k);
}

/**
 * Whether every prime factor of `n` divides `k`.
 * @method Number is_smooth_over_prod
 */
export function isSmoothOverProd(n: Num, k: Num): boolean {
  return satisfies((m) => satisfies((product) => withoutCommonPrimes(m, product) === 1, k), n);
}

/**
 * The greatest divisor of `n` that is prime to `k`, with the sign of `n`.
 * @method Number make_coprime
 */
export function makeCoprime(n: Int, k: Int): Int {
  return n === 0 ? 0 : times(n < 0 ? -1 : 1, withoutCommonPrimes(magnitude(n), k));
}

/**
 * The products of the given primes up to `limit`. A block, given a product and the prime just used, can refuse it and
 * all that would be built on it.
 * @method Number smooth_numbers
 */
export function smoothNumbers(limit: Num, factors: Int[], block?: Block): Int[] {
  const to = naturalOf(limit);
  if (!to || factors.length === 0) return [];
  if (factors.some((p) => p < 2)) fail("the factors of smooth numbers must be at least 2");
  const members: Int[] = [1];
  for (const p of factors) {
    for (let i = 0, room = over(to, p); i < members.length; i++) {
      if (members[i] <= room && (!block || truthy(block(times(members[i], p), p)))) members.push(times(members[i], p));
      checkLength(members.length);
    }
  }
  return sorted(members);
}

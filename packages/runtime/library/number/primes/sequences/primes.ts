// The primes, the composites and the prime powers.
import type { Value } from "../../../../model/value.js";
import { approximatePi, estimatePlace } from "../../../../math/counting/estimates.js";
import { primePi, primePowerPi, sumOverRoots } from "../../../../math/counting/prime-count.js";
import { primePowerSumTo } from "../../../../math/counting/prime-sums.js";
import { asPrimePower } from "../../../../math/factoring/perfect-power.js";
import { NAN } from "../../../../math/float.js";
import { greatest, minus, plus } from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { checkLength } from "../../../../math/limits.js";
import { isPrime } from "../../../../math/primality/is-prime.js";
import { nextPrime, previousPrime } from "../../../../math/primality/prime-search.js";
import { sumOfPowers } from "../../../../math/sequences/power-sums.js";
import type { SummedSequence } from "../../../../math/sequences/sequence.js";
import { omegaShape, sequenceOfShape } from "../../../../math/sequences/shapes.js";
import { primesBetween } from "../../../../math/sieve/segments.js";
import { primeAt } from "../../../../math/sieve/table.js";
import type { Num } from "../../../../math/tower.js";
import { boundsOf, naturalOf } from "../arguments.js";
import {
  countMembers,
  eachMember,
  listMembers,
  memberRun,
  nextMember,
  nthMember,
  previousMember,
  sumMemberPowers,
  sumMembers,
} from "./members.js";

export const PRIMES: SummedSequence = {
  has: isPrime,
  generate: (from, to, budget) => (budget > 1e5 || to < 2 ** 64 ? primesBetween(from, to) : undefined),
  count: primePi,
  sum: (n) => primePowerSumTo(n, 1),
  estimate: (n) => estimatePlace(n, approximatePi),
  effort: 0.62,
  zeroth: 1,
};

export const COMPOSITES: SummedSequence = {
  has: (n) => n > 3 && !isPrime(n),
  generate: (from, to) => complementIn(greatest(from, 2), to, () => primesBetween(from, to)),
  count: (n) => compositePowerSumTo(n, 0),
  sum: (n) => compositePowerSumTo(n, 1),
  estimate: (n) => estimatePlace(n, (x) => x - approximatePi(x)),
  effort: 0.55,
  zeroth: 1,
};

export const PRIME_POWERS: SummedSequence = {
  has: (n) => asPrimePower(n) !== undefined,
  generate: (from, to, budget) => sequenceOfShape(omegaShape(1)).generate!(from, to, budget),
  count: primePowerPi,
  sum: (n) => sumOverRoots(n, primePowerSumTo),
  estimate: (n) => estimatePlace(n, (x) => approximatePi(x) + approximatePi(Math.sqrt(x))),
  effort: 0.6,
  zeroth: 1,
};

function compositePowerSumTo(n: Int, k: number): Int {
  return minus(minus(sumOfPowers(n, k), 1), primePowerSumTo(n, k));
}

/** The integers of a range that are not in an ascending list of some of them. */
export function complementIn(from: Int, to: Int, listExcluded: () => Int[]): Int[] {
  checkLength(Number(minus(to, from)));
  const [excluded, members] = [listExcluded(), [] as Int[]];
  for (let n = from, i = 0; n <= to; n = plus(n, 1)) {
    if (n === excluded[i]) i++;
    else members.push(n);
  }
  return members;
}

/**
 * Passes the block the primes from `a` to `b`, or up to `a`, and gives their number.
 * @method Number primes_each each_prime
 */
export function primesEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(PRIMES, a, b, block);
}

/**
 * The number of primes from `a` to `b`, or up to `a`.
 * @method Number prime_count count_primes primepi primes_count
 */
export function primeCount(a: Num, b?: Num): Int {
  return countMembers(PRIMES, a, b);
}

/**
 * The primes from `a` to `b`, or up to `a`.
 * @method Number primes
 */
export function primes(a: Num, b?: Num): Int[] {
  const bounds = boundsOf(a, b);
  return bounds ? primesBetween(...bounds) : [];
}

/**
 * The sum of the `k`th powers of the primes from `a` to `b`, or up to `a`.
 * @method Number primes_sum prime_sum sum_primes
 */
export function primesSum(a: Num, b?: Num, k: Num = 1): Num {
  return sumMemberPowers(PRIMES, primePowerSumTo, a, b, k);
}

/**
 * The `n`th prime, counted from 1.
 * @method Number nth_prime prime
 */
export function nthPrime(n: Num): Num {
  return typeof n === "number" && n > 0 && n < 2e6 ? primeAt(n - 1) : nthMember(PRIMES, n);
}

/**
 * The least prime above `n`.
 * @method Number next_prime
 */
export function primeAfter(n: Num): Num {
  const start = naturalOf(n);
  return start === undefined ? NAN : nextPrime(start);
}

/**
 * The greatest prime below `n`, or NaN if there is none.
 * @method Number prev_prime
 */
export function primeBefore(n: Num): Num {
  return previousPrime(naturalOf(n) ?? 0) ?? NAN;
}

/**
 * The first `count` primes that are at least `start`.
 * @method Number next_primes
 */
export function nextPrimes(count: Num, start: Num = 2): Int[] {
  return memberRun(PRIMES, count, start, 1);
}

/**
 * The last `count` primes that are at most `start`, in descending order.
 * @method Number prev_primes
 */
export function prevPrimes(count: Num, start: Num = 0): Int[] {
  return memberRun(PRIMES, count, start, -1);
}

/**
 * The primes from the `a`th to the `b`th, or the first `a`.
 * @method Number pn_primes
 */
export function pnPrimes(a: Num, b?: Num): Int[] {
  return primes(nthPrime(a), b === undefined ? b : nthPrime(b));
}

/**
 * The composite numbers from `a` to `b`, or up to `a`.
 * @method Number composites
 */
export function composites(a: Num, b?: Num): Int[] {
  return listMembers(COMPOSITES, a, b);
}

/**
 * Passes the block the composite numbers from `a` to `b`, or up to `a`, and gives their number.
 * @method Number composites_each each_composite
 */
export function compositesEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(COMPOSITES, a, b, block);
}

/**
 * The number of composite numbers from `a` to `b`, or up to `a`.
 * @method Number composite_count
 */
export function compositeCount(a: Num, b?: Num): Int {
  return countMembers(COMPOSITES, a, b);
}

/**
 * The `n`th composite number, counted from 1.
 * @method Number nth_composite composite
 */
export function nthComposite(n: Num): Num {
  return nthMember(COMPOSITES, n);
}

/**
 * The least composite number above `n`.
 * @method Number next_composite
 */
export function nextComposite(n: Num): Num {
  return nextMember(COMPOSITES, n);
}

/**
 * The greatest composite number below `n`, or NaN if there is none.
 * @method Number prev_composite
 */
export function prevComposite(n: Num): Num {
  return previousMember(COMPOSITES, n);
}

/**
 * The sum of the `k`th powers of the composite numbers from `a` to `b`, or up to `a`.
 * @method Number composite_sum composites_sum
 */
export function compositeSum(a: Num, b?: Num, k: Num = 1): Num {
  return sumMemberPowers(COMPOSITES, compositePowerSumTo, a, b, k);
}

/**
 * The first `count` composite numbers that are at least `start`.
 * @method Number next_composites
 */
export function nextComposites(count: Num, start: Num = 4): Int[] {
  return memberRun(COMPOSITES, count, start, 1);
}

/**
 * The last `count` composite numbers that are at most `start`, in descending order.
 * @method Number prev_composites
 */
export function prevComposites(count: Num, start: Num = 0): Int[] {
  return memberRun(COMPOSITES, count, start, -1);
}

/**
 * The prime powers from `a` to `b`, or up to `a`.
 * @method Number prime_powers
 */
export function primePowers(a: Num, b?: Num): Int[] {
  return listMembers(PRIME_POWERS, a, b);
}

/**
 * Passes the block the prime powers from `a` to `b`, or up to `a`, and gives their number.
 * @method Number prime_powers_each each_prime_power
 */
export function primePowersEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(PRIME_POWERS, a, b, block);
}

/**
 * The number of prime powers from `a` to `b`, or up to `a`.
 * @method Number prime_power_count
 */
export function primePowerCount(a: Num, b?: Num): Int {
  return countMembers(PRIME_POWERS, a, b);
}

/**
 * The sum of the prime powers from `a` to `b`, or up to `a`.
 * @method Number prime_power_sum prime_powers_sum
 */
export function primePowerSum(a: Num, b?: Num): Int {
  return sumMembers(PRIME_POWERS, a, b);
}

/**
 * The `n`th prime power, counted from 1.
 * @method Number nth_prime_power
 */
export function nthPrimePower(n: Num): Num {
  return nthMember(PRIME_POWERS, n);
}

/**
 * The least prime power above `n`.
 * @method Number next_prime_power
 */
export function nextPrimePower(n: Num): Num {
  return nextMember(PRIME_POWERS, n);
}

/**
 * The greatest prime power below `n`, or NaN if there is none.
 * @method Number prev_prime_power
 */
export function prevPrimePower(n: Num): Num {
  return previousMember(PRIME_POWERS, n);
}

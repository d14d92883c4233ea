// Numbers that no kth power of a prime divides.
import type { Value } from "../../../../model/value.js";
import { mertensOf, moebiusUpTo } from "../../../../math/counting/mertens.js";
import { hasNoPower } from "../../../../math/factoring/partial.js";
import { asPerfectPower } from "../../../../math/factoring/perfect-power.js";
import { trialDivide } from "../../../../math/factoring/trial-division.js";
import { NAN } from "../../../../math/float.js";
import { minus, over, overRoundedUp, plus, sorted, times, withinReach } from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { checkLength } from "../../../../math/limits.js";
import { ipow, iroot, log2Of } from "../../../../math/roots.js";
import { sumOfPowers } from "../../../../math/sequences/power-sums.js";
import { type SummedSequence, trivialSequence } from "../../../../math/sequences/sequence.js";
import { eachPrime } from "../../../../math/sieve/segments.js";
import type { Num } from "../../../../math/tower.js";
import { satisfies, withOrder } from "../arguments.js";
import { countMembers, eachMember, listMembers, nextMember, nthMember, previousMember, sumMembers } from "./members.js";
import { complementIn } from "./primes.js";

/** Σ μ(d)·floor(n/d^k). The large `d`, which share few quotients, are taken in groups through the Mertens function. */
function countPowerfree(n: Int, k: number): Int {
  const groups = Math.ceil(2 ** (log2Of(n) / (2 * k + 1)));
  const last = withinReach(iroot(over(n, groups), k));
  const mu = moebiusUpTo(last);
  let count: Int = times(1 - groups, mertensOf(last));
  for (let d = 1; d <= last; d++) if (mu(d) !== 0) count = plus(count, times(mu(d), over(n, ipow(d, k))));
  for (let i = 1; i < groups; i++) count = plus(count, mertensOf(iroot(over(n, i), k)));
  return count;
}

function sumPowerfree(n: Int, k: number): Int {
  const last = withinReach(iroot(n, k));
  const mu = moebiusUpTo(last);
  let sum: Int = 0;
  for (let d = 1; d <= last; d++) {
    if (mu(d) !== 0) sum = plus(sum, times(times(mu(d), ipow(d, k)), sumOfPowers(over(n, ipow(d, k)), 1)));
  }
  return sum;
}

/** The multiples of a `k`th power of a prime in a range. */
export function powerMultiples(k: number, from: Int, to: Int): Int[] {
  const multiples: Int[] = [];
  eachPrime(2, iroot(to, k), (p) => {
    const power = ipow(p, k);
    checkLength(multiples.length + Number(over(minus(to, from), power)));
    for (let m = times(overRoundedUp(from, power), power); m <= to; m = plus(m, power)) multiples.push(m);
  });
  return sorted(multiples).filter((m, i) => m !== multiples[i - 1]);
}

export function powerfreeNumbers(order: Num): SummedSequence | undefined {
  return withOrder(order, (k) =>
    k < 2
      ? trivialSequence(k === 1)
      : {
          has: (n) => hasNoPower(n, k),
          generate: (from, to, budget) =>
            iroot(to, k) > 8 * budget ? undefined : complementIn(from, to, () => powerMultiples(k, from, to)),
          count: (n) => countPowerfree(n, k),
          sum: (n) => sumPowerfree(n, k),
          effort: 0.7 / k,
          zeroth: 0,
        },
  );
}

/**
 * Whether no `k`th power of a prime divides `n`.
 * @method Number is_powerfree
 */
export function isPowerfree(n: Num, k: Num = 2): boolean {
  return satisfies(hasNoPower, n, k);
}

/**
 * The `k`-powerfree numbers from `a` to `b`, or up to `a`.
 * @method Number powerfree
 */
export function powerfree(k: Num, a: Num, b?: Num): Int[] {
  return listMembers(powerfreeNumbers(k), a, b);
}

/**
 * Passes the block the `k`-powerfree numbers from `a` to `b`, or up to `a`, and gives their number.
 * @method Number powerfree_each each_powerfree
 */
export function powerfreeEach(k: Num, a: Value, b?: Value, block?: Value): number {
  return eachMember(powerfreeNumbers(k), a, b, block);
}

/**
 * The number of `k`-powerfree numbers from `a` to `b`, or up to `a`.
 * @method Number powerfree_count
 */
export function powerfreeCount(k: Num, a: Num, b?: Num): Int {
  return countMembers(powerfreeNumbers(k), a, b);
}

/**
 * The sum of the `k`-powerfree numbers from `a` to `b`, or up to `a`.
 * @method Number powerfree_sum
 */
export function powerfreeSum(k: Num, a: Num, b?: Num): Int {
  return sumMembers(powerfreeNumbers(k), a, b);
}

/**
 * The `n`th `k`-powerfree number, counted from 1.
 * @method Number nth_powerfree
 */
export function nthPowerfree(n: Num, k: Num = 2): Num {
  return nthMember(powerfreeNumbers(k), n);
}

/**
 * The least `k`-powerfree number above `n`.
 * @method Number next_powerfree
 */
export function nextPowerfree(n: Num, k: Num = 2): Num {
  return nextMember(powerfreeNumbers(k), n);
}

/**
 * The greatest `k`-powerfree number below `n`, or NaN if there is none.
 * @method Number prev_powerfree
 */
export function prevPowerfree(n: Num, k: Num = 2): Num {
  return k === 1 ? NAN : previousMember(powerfreeNumbers(k), n);
}

/**
 * Whether no square of a prime divides `n`.
 * @method Number is_squarefree is_square_free
 */
export function isSquarefree(n: Num): boolean {
  return isPowerfree(n, 2);
}

/**
 * The squarefree numbers from `a` to `b`, or up to `a`.
 * @method Number squarefree
 */
export function squarefree(a: Num, b?: Num): Int[] {
  return listMembers(powerfreeNumbers(2), a, b);
}

/**
 * Passes the block the squarefree numbers from `a` to `b`, or up to `a`, and gives their number.
 * @method Number squarefree_each each_squarefree
 */
export function squarefreeEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(powerfreeNumbers(2), a, b, block);
}

/**
 * The number of squarefree numbers from `a` to `b`, or up to `a`.
 * @method Number squarefree_count square_free_count
 */
export function squarefreeCount(a: Num, b?: Num): Int {
  return countMembers(powerfreeNumbers(2), a, b);
}

/**
 * The sum of the squarefree numbers from `a` to `b`, or up to `a`.
 * @method Number squarefree_sum
 */
export function squarefreeSum(a: Num, b?: Num): Int {
  return sumMembers(powerfreeNumbers(2), a, b);
}

/**
 * The `n`th squarefree number, counted from 1.
 * @method Number nth_squarefree
 */
export function nthSquarefree(n: Num): Num {
  return nthMember(powerfreeNumbers(2), n);
}

/**
 * The least squarefree number above `n`.
 * @method Number next_squarefree
 */
export function nextSquarefree(n: Num): Num {
  return nextMember(powerfreeNumbers(2), n);
}

/**
 * The greatest squarefree number below `n`, or NaN if there is none.
 * @method Number prev_squarefree
 */
export function prevSquarefree(n: Num): Num {
  return previousMember(powerfreeNumbers(2), n);
}

/**
 * Whether no cube of a prime divides `n`.
 * @method Number is_cubefree
 */
export function isCubefree(n: Num): boolean {
  return isPowerfree(n, 3);
}

/**
 * The cubefree numbers from `a` to `b`, or up to `a`.
 * @method Number cubefree
 */
export function cubefree(a: Num, b?: Num): Int[] {
  return listMembers(powerfreeNumbers(3), a, b);
}

/**
 * Passes the block the cubefree numbers from `a` to `b`, or up to `a`, and gives their number.
 * @method Number cubefree_each each_cubefree
 */
export function cubefreeEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(powerfreeNumbers(3), a, b, block);
}

/**
 * The number of cubefree numbers from `a` to `b`, or up to `a`.
 * @method Number cubefree_count
 */
export function cubefreeCount(a: Num, b?: Num): Int {
  return countMembers(powerfreeNumbers(3), a, b);
}

/**
 * The sum of the cubefree numbers from `a` to `b`, or up to `a`.
 * @method Number cubefree_sum
 */
export function cubefreeSum(a: Num, b?: Num): Int {
  return sumMembers(powerfreeNumbers(3), a, b);
}

/**
 * The `n`th cubefree number, counted from 1.
 * @method Number nth_cubefree
 */
export function nthCubefree(n: Num): Num {
  return nthMember(powerfreeNumbers(3), n);
}

/**
 * The least cubefree number above `n`.
 * @method Number next_cubefree
 */
export function nextCubefree(n: Num): Num {
  return nextMember(powerfreeNumbers(3), n);
}

/**
 * The greatest cubefree number below `n`, or NaN if there is none.
 * @method Number prev_cubefree
 */
export function prevCubefree(n: Num): Num {
  return previousMember(powerfreeNumbers(3), n);
}

/**
 * Whether `n` shows no square factor when the primes up to `limit`, or up to 10^7, are tried. That is a proof if `n`
 * is below the cube of the limit.
 * @method Number is_prob_squarefree
 */
export function isProbSquarefree(n: Num, limit?: Num): boolean {
  return satisfies(
    (m, bound) => {
      const [found, left] = trialDivide(m, limit === undefined ? Math.min(bound, Number(iroot(m, 3))) : bound);
      return (
        bound > 0 && found.every(([, exponent]) => exponent === 1) && (left === 1 || asPerfectPower(left)[1] === 1)
      );
    },
    n,
    limit ?? 1e7,
  );
}

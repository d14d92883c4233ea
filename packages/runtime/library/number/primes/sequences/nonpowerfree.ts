// Numbers that the kth power of some prime divides.
import type { Value } from "../../../../model/value.js";
import { hasNoPower } from "../../../../math/factoring/partial.js";
import { minus } from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { iroot } from "../../../../math/roots.js";
import { sumOfPowers } from "../../../../math/sequences/power-sums.js";
import type { SummedSequence } from "../../../../math/sequences/sequence.js";
import type { Num } from "../../../../math/tower.js";
import { orderOf, satisfies } from "../arguments.js";
import { countMembers, eachMember, listMembers, nextMember, nthMember, previousMember, sumMembers } from "./members.js";
import { powerfreeNumbers, powerMultiples } from "./powerfree.js";

export function nonpowerfreeNumbers(order: Num): SummedSequence | undefined {
  const others = powerfreeNumbers(order);
  const k = orderOf(order)!;
  return (
    others && {
      has: (n) => !others.has(n),
      generate: (from, to, budget) => (k < 2 || iroot(to, k) > 8 * budget ? undefined : powerMultiples(k, from, to)),
      count: (n) => minus(n, others.count(n)),
      sum: (n) => minus(sumOfPowers(n, 1), others.sum(n)),
      effort: others.effort,
    }
  );
}

/**
 * Whether the `k`th power of some prime divides `n`.
 * @method Number is_nonpowerfree
 */
export function isNonpowerfree(n: Num, k: Num = 2): boolean {
  return satisfies((m, order) => !hasNoPower(m, order), n, k);
}

/**
 * The numbers that are not `k`-powerfree from `a` to `b`, or up to `a`.
 * @method Number nonpowerfree
 */
export function nonpowerfree(k: Num, a: Num, b?: Num): Int[] {
  return k === 0 ? [] : listMembers(nonpowerfreeNumbers(k), a, b);
}

/**
 * Passes the block the numbers that are not `k`-powerfree from `a` to `b`, or up to `a`, and gives their number.
 * @method Number nonpowerfree_each each_nonpowerfree
 */
export function nonpowerfreeEach(k: Num, a: Value, b?: Value, block?: Value): number {
  return eachMember(nonpowerfreeNumbers(k), a, b, block);
}

/**
 * The number of numbers that are not `k`-powerfree from `a` to `b`, or up to `a`.
 * @method Number nonpowerfree_count
 */
export function nonpowerfreeCount(k: Num, a: Num, b?: Num): Int {
  return countMembers(nonpowerfreeNumbers(k), a, b);
}

/**
 * The sum of the numbers that are not `k`-powerfree from `a` to `b`, or up to `a`.
 * @method Number nonpowerfree_sum
 */
export function nonpowerfreeSum(k: Num, a: Num, b?: Num): Int {
  return sumMembers(nonpowerfreeNumbers(k), a, b);
}

/**
 * The `n`th number that is not `k`-powerfree, counted from 1.
 * @method Number nth_nonpowerfree
 */
export function nthNonpowerfree(n: Num, k: Num = 2): Num {
  return nthMember(nonpowerfreeNumbers(k), n);
}

/**
 * The least number that is not `k`-powerfree above `n`.
 * @method Number next_nonpowerfree
 */
export function nextNonpowerfree(n: Num, k: Num = 2): Num {
  return nextMember(nonpowerfreeNumbers(k), n);
}

/**
 * The greatest number that is not `k`-powerfree below `n`, or NaN if there is none.
 * @method Number prev_nonpowerfree
 */
export function prevNonpowerfree(n: Num, k: Num = 2): Num {
  return previousMember(nonpowerfreeNumbers(k), n);
}

/**
 * Whether the square of some prime divides `n`.
 * @method Number is_nonsquarefree
 */
export function isNonsquarefree(n: Num): boolean {
  return isNonpowerfree(n, 2);
}

/**
 * The numbers that are not squarefree from `a` to `b`, or up to `a`.
 * @method Number nonsquarefree
 */
export function nonsquarefree(a: Num, b?: Num): Int[] {
  return listMembers(nonpowerfreeNumbers(2), a, b);
}

/**
 * Passes the block the numbers that are not squarefree from `a` to `b`, or up to `a`, and gives their number.
 * @method Number nonsquarefree_each each_nonsquarefree
 */
export function nonsquarefreeEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(nonpowerfreeNumbers(2), a, b, block);
}

/**
 * The number of numbers that are not squarefree from `a` to `b`, or up to `a`.
 * @method Number nonsquarefree_count
 */
export function nonsquarefreeCount(a: Num, b?: Num): Int {
  return countMembers(nonpowerfreeNumbers(2), a, b);
}

/**
 * The sum of the numbers that are not squarefree from `a` to `b`, or up to `a`.
 * @method Number nonsquarefree_sum
 */
export function nonsquarefreeSum(a: Num, b?: Num): Int {
  return sumMembers(nonpowerfreeNumbers(2), a, b);
}

/**
 * The `n`th number that is not squarefree, counted from 1.
 * @method Number nth_nonsquarefree
 */
export function nthNonsquarefree(n: Num): Num {
  return nthMember(nonpowerfreeNumbers(2), n);
}

/**
 * The least number that is not squarefree above `n`.
 * @method Number next_nonsquarefree
 */
export function nextNonsquarefree(n: Num): Num {
  return nextMember(nonpowerfreeNumbers(2), n);
}

/**
 * The greatest number that is not squarefree below `n`, or NaN if there is none.
 * @method Number prev_nonsquarefree
 */
export function prevNonsquarefree(n: Num): Num {
  return previousMember(nonpowerfreeNumbers(2), n);
}

/**
 * Whether the cube of some prime divides `n`.
 * @method Number is_noncubefree
 */
export function isNoncubefree(n: Num): boolean {
  return isNonpowerfree(n, 3);
}

/**
 * The numbers that are not cubefree from `a` to `b`, or up to `a`.
 * @method Number noncubefree
 */
export function noncubefree(a: Num, b?: Num): Int[] {
  return listMembers(nonpowerfreeNumbers(3), a, b);
}

/**
 * Passes the block the numbers that are not cubefree from `a` to `b`, or up to `a`, and gives their number.
 * @method Number noncubefree_each each_noncubefree
 */
export function noncubefreeEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(nonpowerfreeNumbers(3), a, b, block);
}

/**
 * The number of numbers that are not cubefree from `a` to `b`, or up to `a`.
 * @method Number noncubefree_count
 */
export function noncubefreeCount(a: Num, b?: Num): Int {
  return countMembers(nonpowerfreeNumbers(3), a, b);
}

/**
 * The sum of the numbers that are not cubefree from `a` to `b`, or up to `a`.
 * @method Number noncubefree_sum
 */
export function noncubefreeSum(a: Num, b?: Num): Int {
  return sumMembers(nonpowerfreeNumbers(3), a, b);
}

/**
 * The `n`th number that is not cubefree, counted from 1.
 * @method Number nth_noncubefree
 */
export function nthNoncubefree(n: Num): Num {
  return nthMember(nonpowerfreeNumbers(3), n);
}

/**
 * The least number that is not cubefree above `n`.
 * @method Number next_noncubefree
 */
export function nextNoncubefree(n: Num): Num {
  return nextMember(nonpowerfreeNumbers(3), n);
}

/**
 * The greatest number that is not cubefree below `n`, or NaN if there is none.
 * @method Number prev_noncubefree
 */
export function prevNoncubefree(n: Num): Num {
  return previousMember(nonpowerfreeNumbers(3), n);
}

// The powerfree and the powerful numbers in a range, and those that are not powerfree.
import type { Block } from "../../../../model/value.js";
import { RangeNumber } from "../../../../values/range.js";
import type { Int } from "../../../../math/integer.js";
import type { Num } from "../../../../math/tower.js";
import { nonpowerfreeNumbers } from "./nonpowerfree.js";
import { powerfreeNumbers } from "./powerfree.js";
import { powerfulNumbers } from "./powerful.js";
import { countIn, eachIn, listIn, sumIn } from "./ranges.js";

/**
 * The `k`-powerfree numbers in the range.
 * @method RangeNumber powerfree
 */
export function powerfreeInRange(range: RangeNumber, k: Num = 0): Int[] {
  return listIn(powerfreeNumbers(k), range);
}

/**
 * Passes the block the `k`-powerfree numbers in the range, and gives the range.
 * @method RangeNumber each_powerfree
 */
export function eachPowerfreeInRange(range: RangeNumber, k: Num = 0, block?: Block): RangeNumber {
  return eachIn(powerfreeNumbers(k), range, block);
}

/**
 * The number of `k`-powerfree numbers in the range.
 * @method RangeNumber powerfree_count
 */
export function powerfreeCountInRange(range: RangeNumber, k: Num = 0): Int {
  return countIn(powerfreeNumbers(k), range);
}

/**
 * The sum of the `k`-powerfree numbers in the range.
 * @method RangeNumber powerfree_sum
 */
export function powerfreeSumInRange(range: RangeNumber, k: Num = 0): Int {
  return sumIn(powerfreeNumbers(k), range);
}

/**
 * The squarefree numbers in the range.
 * @method RangeNumber squarefree
 */
export function squarefreeInRange(range: RangeNumber): Int[] {
  return listIn(powerfreeNumbers(2), range);
}

/**
 * Passes the block the squarefree numbers in the range, and gives the range.
 * @method RangeNumber each_squarefree
 */
export function eachSquarefreeInRange(range: RangeNumber, block?: Block): RangeNumber {
  return eachIn(powerfreeNumbers(2), range, block);
}

/**
 * The number of squarefree numbers in the range.
 * @method RangeNumber squarefree_count
 */
export function squarefreeCountInRange(range: RangeNumber): Int {
  return countIn(powerfreeNumbers(2), range);
}

/**
 * The sum of the squarefree numbers in the range.
 * @method RangeNumber squarefree_sum
 */
export function squarefreeSumInRange(range: RangeNumber): Int {
  return sumIn(powerfreeNumbers(2), range);
}

/**
 * The cubefree numbers in the range.
 * @method RangeNumber cubefree
 */
export function cubefreeInRange(range: RangeNumber): Int[] {
  return listIn(powerfreeNumbers(3), range);
}

/**
 * Passes the block the cubefree numbers in the range, and gives the range.
 * @method RangeNumber each_cubefree
 */
export function eachCubefreeInRange(range: RangeNumber, block?: Block): RangeNumber {
  return eachIn(powerfreeNumbers(3), range, block);
}

/**
 * The number of cubefree numbers in the range.
 * @method RangeNumber cubefree_count
 */
export function cubefreeCountInRange(range: RangeNumber): Int {
  return countIn(powerfreeNumbers(3), range);
}

/**
 * The sum of the cubefree numbers in the range.
 * @method RangeNumber cubefree_sum
 */
export function cubefreeSumInRange(range: RangeNumber): Int {
  return sumIn(powerfreeNumbers(3), range);
}

/**
 * The numbers that are not `k`-powerfree in the range.
 * @method RangeNumber nonpowerfree
 */
export function nonpowerfreeInRange(range: RangeNumber, k: Num = 0): Int[] {
  return k === 0 ? [] : listIn(nonpowerfreeNumbers(k), range);
}

/**
 * Passes the block the numbers that are not `k`-powerfree in the range, and gives the range.
 * @method RangeNumber each_nonpowerfree
 */
export function eachNonpowerfreeInRange(range: RangeNumber, k: Num = 0, block?: Block): RangeNumber {
  return eachIn(nonpowerfreeNumbers(k), range, block);
}

/**
 * The number of numbers that are not `k`-powerfree in the range.
 * @method RangeNumber nonpowerfree_count
 */
export function nonpowerfreeCountInRange(range: RangeNumber, k: Num = 0): Int {
  return countIn(nonpowerfreeNumbers(k), range);
}

/**
 * The sum of the numbers that are not `k`-powerfree in the range.
 * @method RangeNumber nonpowerfree_sum
 */
export function nonpowerfreeSumInRange(range: RangeNumber, k: Num = 0): Int {
  return sumIn(nonpowerfreeNumbers(k), range);
}

/**
 * The numbers that are not squarefree in the range.
 * @method RangeNumber nonsquarefree
 */
export function nonsquarefreeInRange(range: RangeNumber): Int[] {
  return listIn(nonpowerfreeNumbers(2), range);
}

/**
 * Passes the block the numbers that are not squarefree in the range, and gives the range.
 * @method RangeNumber each_nonsquarefree
 */
export function eachNonsquarefreeInRange(range: RangeNumber, block?: Block): RangeNumber {
  return eachIn(nonpowerfreeNumbers(2), range, block);
}

/**
 * The number of numbers that are not squarefree in the range.
 * @method RangeNumber nonsquarefree_count
 */
export function nonsquarefreeCountInRange(range: RangeNumber): Int {
  return countIn(nonpowerfreeNumbers(2), range);
}

/**
 * The sum of the numbers that are not squarefree in the range.
 * @method RangeNumber nonsquarefree_sum
 */
export function nonsquarefreeSumInRange(range: RangeNumber): Int {
  return sumIn(nonpowerfreeNumbers(2), range);
}

/**
 * The numbers that are not cubefree in the range.
 * @method RangeNumber noncubefree
 */
export function noncubefreeInRange(range: RangeNumber): Int[] {
  return listIn(nonpowerfreeNumbers(3), range);
}

/**
 * Passes the block the numbers that are not cubefree in the range, and gives the range.
 * @method RangeNumber each_noncubefree
 */
export function eachNoncubefreeInRange(range: RangeNumber, block?: Block): RangeNumber {
  return eachIn(nonpowerfreeNumbers(3), range, block);
}

/**
 * The number of numbers that are not cubefree in the range.
 * @method RangeNumber noncubefree_count
 */
export function noncubefreeCountInRange(range: RangeNumber): Int {
  return countIn(nonpowerfreeNumbers(3), range);
}

/**
 * The sum of the numbers that are not cubefree in the range.
 * @method RangeNumber noncubefree_sum
 */
export function noncubefreeSumInRange(range: RangeNumber): Int {
  return sumIn(nonpowerfreeNumbers(3), range);
}

/**
 * The `k`-powerful numbers in the range.
 * @method RangeNumber powerful
 */
export function powerfulInRange(range: RangeNumber, k: Num = 0): Int[] {
  return listIn(powerfulNumbers(k), range);
}

/**
 * Passes the block the `k`-powerful numbers in the range, and gives the range.
 * @method RangeNumber each_powerful
 */
export function eachPowerfulInRange(range: RangeNumber, k: Num = 0, block?: Block): RangeNumber {
  return eachIn(powerfulNumbers(k), range, block);
}

/**
 * The number of `k`-powerful numbers in the range.
 * @method RangeNumber powerful_count
 */
export function powerfulCountInRange(range: RangeNumber, k: Num = 0): Int {
  return countIn(powerfulNumbers(k), range);
}

/**
 * The sum of the `k`-powerful numbers in the range.
 * @method RangeNumber powerful_sum
 */
export function powerfulSumInRange(range: RangeNumber, k: Num = 0): Int {
  return sumIn(powerfulNumbers(k), range);
}

/**
 * The squarefull numbers in the range.
 * @method RangeNumber squarefull
 */
export function squarefullInRange(range: RangeNumber): Int[] {
  return listIn(powerfulNumbers(2), range);
}

/**
 * Passes the block the squarefull numbers in the range, and gives the range.
 * @method RangeNumber each_squarefull
 */
export function eachSquarefullInRange(range: RangeNumber, block?: Block): RangeNumber {
  return eachIn(powerfulNumbers(2), range, block);
}

/**
 * The number of squarefull numbers in the range.
 * @method RangeNumber squarefull_count
 */
export function squarefullCountInRange(range: RangeNumber): Int {
  return countIn(powerfulNumbers(2), range);
}

/**
 * The sum of the squarefull numbers in the range.
 * @method RangeNumber squarefull_sum
 */
export function squarefullSumInRange(range: RangeNumber): Int {
  return sumIn(powerfulNumbers(2), range);
}

/**
 * The cubefull numbers in the range.
 * @method RangeNumber cubefull
 */
export function cubefullInRange(range: RangeNumber): Int[] {
  return listIn(powerfulNumbers(3), range);
}

/**
 * Passes the block the cubefull numbers in the range, and gives the range.
 * @method RangeNumber each_cubefull
 */
export function eachCubefullInRange(range: RangeNumber, block?: Block): RangeNumber {
  return eachIn(powerfulNumbers(3), range, block);
}

/**
 * The number of cubefull numbers in the range.
 * @method RangeNumber cubefull_count
 */
export function cubefullCountInRange(range: RangeNumber): Int {
  return countIn(powerfulNumbers(3), range);
}

/**
 * The sum of the cubefull numbers in the range.
 * @method RangeNumber cubefull_sum
 */
export function cubefullSumInRange(range: RangeNumber): Int {
  return sumIn(powerfulNumbers(3), range);
}

// Methods of ranges of Numbers.
import type { Block, Value } from "../../model/value.js";
import { lcm } from "../array/reduction.js";
import { toNum } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { divideAny } from "../../values/generic.js";
import { RangeNumber } from "../../values/range.js";
import { add, divide, multiply, subtract } from "../../values/numbers/arithmetic.js";
import type { Num } from "../../math/tower.js";
import { sumBy } from "./streams.js";

/**
 * The range from one number to another by `step`; given one number `n`, from 0 to `n - 1`.
 * @method RangeNumber new call
 * @static
 */
export function newRangeNumber(from?: Num, to?: Value, step: Num = 1): RangeNumber {
  if (to === undefined) return new RangeNumber(0, subtract(from ?? 0, 1), step);
  return new RangeNumber(from ?? 0, to instanceof RangeNumber ? to.to : toNum(to), step);
}

/**
 * The sum of the elements, by formula; or of what the block gives for them.
 * @method RangeNumber sum Σ
 */
export function sum(range: RangeNumber, block?: Block): Value {
  if (block) return sumBy(range, block);
  const size = range.size();
  const ends = add(multiply(2, range.from), multiply(range.step, subtract(size, 1)));
  return size === 0 ? 0 : divide(multiply(size, ends), 2);
}

/**
 * The mean of the elements, or of what the block gives for them.
 * @method RangeNumber avg avg_by
 */
export function average(range: RangeNumber, block?: Block): Value {
  return divideAny(sum(range, block), range.size());
}

/**
 * The least common multiple of the elements, or of what the block gives for them.
 * @method RangeNumber lcm lcm_by
 */
export function leastCommonMultiple(range: RangeNumber, block?: Block): Value {
  const isFromOne = range.from === 1 && range.step === 1 && range.size() !== 0;
  return isFromOne && !block ? ask(range.to, "consecutive_lcm") : lcm(range.list(), block);
}

/**
 * The element for which the block, which compares it with a target as `<=>` does, gives 0.
 * @method RangeNumber bsearch
 */
export function search(range: RangeNumber, block: Block): Value {
  return range.step === 1 ? ask(range.from, "bsearch", range.to, block) : ask(range.list(), "bsearch", block);
}

/**
 * Like `bsearch`, but with no exact match gives the nearest element below.
 * @method RangeNumber bsearch_le
 */
export function searchAtMost(range: RangeNumber, block: Block): Value {
  return range.step === 1 ? ask(range.from, "bsearch_le", range.to, block) : ask(range.list(), "bsearch_le", block);
}

/**
 * Like `bsearch`, but with no exact match gives the nearest element above.
 * @method RangeNumber bsearch_ge
 */
export function searchAtLeast(range: RangeNumber, block: Block): Value {
  return range.step === 1 ? ask(range.from, "bsearch_ge", range.to, block) : ask(range.list(), "bsearch_ge", block);
}

/**
 * The sum of the elements, each raised to the power.
 * @method RangeNumber faulhaber_sum faulhaber
 */
export function powerSum(range: RangeNumber, exponent: Num): Value {
  if (range.step === 1) return ask(range.from, "faulhaber_range", range.to, exponent);
  return sumBy(range, (element) => ask(element, "**", exponent));
}

// Order among Numbers. A comparison with NaN gives `nil`.
import type { Value } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { builtInCompare, builtInEquals } from "../../values/compare.js";
import { compareNumbers } from "../../values/numbers/arithmetic.js";
import type { Num } from "../../math/tower.js";

/**
 * Whether the number is less than another; `nil` if either is NaN.
 * @method Number lt <
 */
export function isLess(x: Num, y: Num): boolean | undefined {
  const order = compareNumbers(x, y);
  return order === undefined ? undefined : order < 0;
}

/**
 * Whether the number is greater than another; `nil` if either is NaN.
 * @method Number gt >
 */
export function isGreater(x: Num, y: Num): boolean | undefined {
  return isLess(y, x);
}

/**
 * Whether the number is at most another; `nil` if either is NaN.
 * @method Number le <= ≤
 */
export function isAtMost(x: Num, y: Num): boolean | undefined {
  const order = compareNumbers(x, y);
  return order === undefined ? undefined : order <= 0;
}

/**
 * Whether the number is at least another; `nil` if either is NaN.
 * @method Number ge >= ≥
 */
export function isAtLeast(x: Num, y: Num): boolean | undefined {
  return isAtMost(y, x);
}

/**
 * Whether two numbers have the same value.
 * @method Number eq ==
 */
export function isEqual(x: Num, y: Value): boolean {
  return builtInEquals(x, typeof y === "string" ? toNum(y) : y);
}

/**
 * Whether two numbers differ.
 * @method Number ne != ≠
 */
export function isUnequal(x: Num, y: Value): boolean {
  return !isEqual(x, y);
}

/**
 * -1, 0 or 1 as the number is less than, equal to or greater than another; `nil` if either is NaN.
 * @method Number cmp <=>
 */
export function threeWay(x: Num, y: Value): number | undefined {
  return builtInCompare(x, typeof y === "string" ? toNum(y) : y);
}

/**
 * Whether the number lies from `low` to `high`, both included.
 * @method Number is_between
 */
export function isBetween(x: Num, low: Num, high: Num): boolean | undefined {
  return isAtMost(low, x) && isAtMost(x, high);
}

function extreme(numbers: readonly Num[], direction: number): Num | undefined {
  let best = numbers[0];
  for (let i = 1; i < numbers.length; i++) {
    const order = compareNumbers(numbers[i], best);
    if (order === undefined) return undefined;
    if (order === direction) best = numbers[i];
  }
  return best;
}

/**
 * The greatest of the numbers; `nil` if one is NaN.
 * @method Number max vecmax
 */
export function maximum(...numbers: Num[]): Num | undefined {
  return extreme(numbers, 1);
}

/**
 * The least of the numbers; `nil` if one is NaN.
 * @method Number min vecmin
 */
export function minimum(...numbers: Num[]): Num | undefined {
  return extreme(numbers, -1);
}

/**
 * 1 if two numbers are equal, else 0.
 * @method Number kronecker_delta KroneckerDelta δ
 */
export function kroneckerDelta(x: Num, y: Num): number {
  return compareNumbers(x, y) === 0 ? 1 : 0;
}

import type { Value } from "../base/value.js";
import { toNum } from "../core/coercions.js";
import type { Num } from "../numeric/tower.js";

/**
 * The Number that a value stands for.
 * @method Number new call
 * @static
 */
export function newNumber(value: Value): Num {
  return toNum(value ?? 0);
}

// The conversions that every value has. Most types replace those that they can do better.
import { FileType, DirType, RegexType } from "../../model/built-in-types.js";
import type { Value } from "../../model/value.js";
import { toNum, truthy } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { toStr } from "../../values/text.js";
import type { Num } from "../../math/tower.js";

/**
 * A value of the given type, made from this one.
 * @method Object to_type
 */
export function toType(value: Value, type: Value): Value {
  return ask(type, "new", value);
}

/**
 * The text that `say` prints for the value.
 * @method Object to_str to_s
 */
export function toText(value: Value): string {
  return toStr(value);
}

/**
 * The Number that the value stands for.
 * @method Object to_num to_n
 */
export function toNumber(value: Value): Num {
  return toNum(value);
}

/**
 * The value as an integer, truncated.
 * @method Object to_int to_i
 */
export function toInteger(value: Num): Value {
  return ask(value, "int");
}

/**
 * The value as a floating-point Number.
 * @method Object to_float to_f
 */
export function toFloat(value: Num): Value {
  return ask(value, "float");
}

/**
 * The value as an exact fraction.
 * @method Object to_rat to_r
 */
export function toRational(value: Num): Value {
  return ask(value, "rat");
}

/**
 * Whether the value is true.
 * @method Object to_bool to_b
 * @method Bool to_bool to_b is_true run
 */
export function toBoolean(value: Value): boolean {
  return truthy(value);
}

/**
 * An Array that holds the value.
 * @method Object to_array to_a
 */
export function inArray(value: Value): Value[] {
  return [value];
}

/**
 * The File that the value's text names.
 * @method Object to_file
 */
export function toFile(path: string): Value {
  return ask(FileType, "new", path);
}

/**
 * The Dir that the value's text names.
 * @method Object to_dir
 */
export function toDirectory(path: string): Value {
  return ask(DirType, "new", path);
}

/**
 * The Regex whose pattern is the value's text.
 * @method Object to_regex to_re
 */
export function toRegex(pattern: string): Value {
  return ask(RegexType, "new", pattern);
}

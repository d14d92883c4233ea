// The operators and the printing methods that every value has.
import type { Value } from "../../model/value.js";
import { truthy } from "../../values/coercions.js";
import { Instance } from "../../values/instance.js";
import { smartmatch } from "../../values/smartmatch.js";
import { builtInDump, toStr } from "../../values/text.js";
import { write } from "../../host/output.js";

/**
 * Prints the value and any others, then a newline.
 * @method Object say println
 */
export function say(...values: Value[]): boolean {
  return write(`${values.map(toStr).join("")}\n`);
}

/**
 * Prints the value and any others.
 * @method Object print
 */
export function print(...values: Value[]): boolean {
  return write(values.map(toStr).join(""));
}

/**
 * The value written as Sidef source; for an object, its class and its attributes.
 * @method Object dump
 */
export function describe(value: Value): string {
  return value instanceof Instance ? value.dumpFields() : builtInDump(value);
}

/**
 * Matches the two values, in the way that suits their types.
 * @method Object smartmatch ~~
 */
export function matches(value: Value, other: Value): Value {
  return smartmatch(value, other);
}

/**
 * Whether `~~` fails.
 * @method Object !~
 */
export function mismatches(value: Value, other: Value): boolean {
  return !truthy(smartmatch(value, other));
}

/**
 * The other value if this one is true, else this one. As a method, it evaluates both.
 * @method Object &&
 * @method Bool &
 */
export function both(value: Value, other: Value): Value {
  return truthy(value) ? other : value;
}

/**
 * This value if it is true, else the other. As a method, it evaluates both.
 * @method Object ||
 * @method Bool |
 */
export function either(value: Value, other: Value): Value {
  return truthy(value) ? value : other;
}

/**
 * This value unless it is `nil`, else the other.
 * @method Object \\
 */
export function definedOr(value: Value, other: Value): Value {
  return value ?? other;
}

/**
 * Whether exactly one of the two is true.
 * @method Object ^
 * @method Bool ^
 */
export function exactlyOne(value: boolean, other: boolean): boolean {
  return value !== other;
}

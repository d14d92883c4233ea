// Bool and Null, whose values are constants.
import type { Value } from "../../model/value.js";
import { NULL } from "../../values/null.js";

/**
 * Whether the value is true.
 * @method Bool new call
 * @static
 */
export function newBool(value: boolean): boolean {
  return value;
}

/**
 * The constant `true`.
 * @method Bool true
 * @static
 */
export function truth(): boolean {
  return true;
}

/**
 * The constant `false`.
 * @method Bool false
 * @static
 */
export function falsehood(): boolean {
  return false;
}

/**
 * The opposite truth value.
 * @method Bool not neg flip toggle is_false
 */
export function not(value: boolean): boolean {
  return !value;
}

/**
 * The constant `null`.
 * @method Null new call
 * @static
 */
export function newNull(): Value {
  return NULL;
}

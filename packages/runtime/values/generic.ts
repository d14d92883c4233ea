// Arithmetic on values of any type: Numbers directly, and everything else through its operators.
import type { Value } from "../model/value.js";
import { add, divide, multiply, negate, subtract } from "../math/arithmetic.js";
import { isNum } from "../math/tower.js";
import { ask } from "./dispatch.js";

export function addAny(a: Value, b: Value): Value {
  return isNum(a) && isNum(b) ? add(a, b) : ask(a, "+", b);
}

export function subtractAny(a: Value, b: Value): Value {
  return isNum(a) && isNum(b) ? subtract(a, b) : ask(a, "-", b);
}

export function multiplyAny(a: Value, b: Value): Value {
  return isNum(a) && isNum(b) ? multiply(a, b) : ask(a, "*", b);
}

export function divideAny(a: Value, b: Value): Value {
  return isNum(a) && isNum(b) ? divide(a, b) : ask(a, "/", b);
}

export function negateAny(a: Value): Value {
  return isNum(a) ? negate(a) : ask(a, "neg");
}

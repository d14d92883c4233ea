// Arithmetic on values of any type: Numbers directly, and everything else through its operators.
import type { Method } from "../model/type.js";
import { last, type Value } from "../model/value.js";
import { add, divide, multiply, negate, subtract } from "./numbers/arithmetic.js";
import { isNum } from "../math/tower.js";
import { ask, methodOf } from "./dispatch.js";
import { Instance } from "./instance.js";

/** A program's class may spell an operator as a word alone, `mul` for `*`, which is what the reference calls. */
function methodInstead(value: Value, operator: string, word: string): Method | undefined {
  return value instanceof Instance && !value.type.lookup(operator) ? value.type.lookup(word) : undefined;
}

export function addAny(a: Value, b: Value): Value {
  if (isNum(a) && isNum(b)) return add(a, b);
  return last((methodInstead(a, "+", "add") ?? methodOf(a, "+"))(a, b));
}

export function subtractAny(a: Value, b: Value): Value {
  if (isNum(a) && isNum(b)) return subtract(a, b);
  return last((methodInstead(a, "-", "sub") ?? methodOf(a, "-"))(a, b));
}

export function multiplyAny(a: Value, b: Value): Value {
  if (isNum(a) && isNum(b)) return multiply(a, b);
  return last((methodInstead(a, "*", "mul") ?? methodOf(a, "*"))(a, b));
}

export function divideAny(a: Value, b: Value): Value {
  if (isNum(a) && isNum(b)) return divide(a, b);
  return last((methodInstead(a, "/", "div") ?? methodOf(a, "/"))(a, b));
}

export function negateAny(a: Value): Value {
  return isNum(a) ? negate(a) : ask(a, "neg");
}

export function powerAny(a: Value, exponent: Value): Value {
  return last((methodInstead(a, "**", "pow") ?? methodOf(a, "**"))(a, exponent));
}

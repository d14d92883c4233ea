// What the algebraic types ask of their coefficients, beyond core/generic.ts. A coefficient may be of any of them.
import { ArraySubtype, type Value } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { builtInEquals } from "../../values/compare.js";
import { ask } from "../../values/dispatch.js";
import { addAny, multiplyAny } from "../../values/generic.js";
import { Instance } from "../../values/instance.js";
import { modulo } from "../../math/arithmetic.js";
import { isInt } from "../../math/integer.js";
import { Algebraic } from "../../math/numeric.js";

/** An algebraic value, a Matrix or an object of the program as it is, and anything else as a Number. */
export function coefficient(value: Value): Value {
  return value instanceof Algebraic || value instanceof ArraySubtype || value instanceof Instance
    ? value
    : toNum(value);
}

export function isZero(value: Value): boolean {
  return typeof value === "object" ? builtInEquals(value, 0) : value === 0;
}

export function squareOf(value: Value): Value {
  return multiplyAny(value, value);
}

export function sumOf(terms: readonly Value[]): Value {
  return terms.length === 0 ? 0 : terms.reduce((total, term) => addAny(total, term));
}

export function remainderOf(value: Value, modulus: Value): Value {
  return isInt(value) && isInt(modulus) ? modulo(value, modulus) : ask(value, "%", modulus);
}

/** The value without its modulus, if it has one. */
export function lifted(value: Value): Value {
  return value instanceof Algebraic ? ask(value, "lift") : value;
}

/** The value with `point` in place of x, if it has an x. */
export function evaluated(value: Value, point: Value): Value {
  return value instanceof Algebraic ? ask(value, "eval", point) : value;
}

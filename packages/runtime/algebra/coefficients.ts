// What the algebraic types ask of their coefficients, beyond core/generic.ts. A coefficient may be of any of them.
import { ArraySubtype, type Value } from "../base/value.js";
import { toNum } from "../core/coercions.js";
import { equals } from "../core/compare.js";
import { ask } from "../core/dispatch.js";
import { addAny, multiplyAny } from "../core/generic.js";
import { Instance } from "../core/instance.js";
import { modulo } from "../numeric/arithmetic.js";
import { isInt } from "../numeric/integer.js";
import { Algebraic } from "../numeric/numeric.js";

/** An algebraic value, a Matrix or an object of the program as it is, and anything else as a Number. */
export function coefficient(value: Value): Value {
  return value instanceof Algebraic || value instanceof ArraySubtype || value instanceof Instance
    ? value
    : toNum(value);
}

export function isZero(value: Value): boolean {
  return typeof value === "object" ? equals(value, 0) : value === 0;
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

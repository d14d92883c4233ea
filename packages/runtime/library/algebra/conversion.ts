// Converting algebraic values, as a whole or one coefficient at a time.
import type { Value } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import type { Num } from "../../math/tower.js";
import { evaluated, lifted } from "./coefficients.js";
import { RingElement } from "./element.js";

/**
 * The text that `say` prints.
 * @method Fraction to_s
 * @method Mod to_s
 * @method Gauss to_s
 * @method Quadratic to_s
 * @method Quaternion to_s
 * @method Polynomial to_s stringify
 * @method PolynomialMod to_s stringify
 */
export function text(x: RingElement): string {
  return x.toString();
}

/**
 * The value written as Sidef source.
 * @method Fraction dump
 * @method Mod dump
 * @method Gauss dump
 * @method Quadratic dump
 * @method Quaternion dump
 * @method Polynomial dump
 * @method PolynomialMod dump
 */
export function source(x: RingElement): string {
  return x.dump();
}

/**
 * The Number that the value stands for, which may be complex; NaN for a polynomial that is not constant.
 * @method Fraction to_n
 * @method Polynomial to_n
 * @method Gauss to_n to_c
 * @method Quadratic to_n to_c
 * @method Quaternion to_n to_c
 */
export function numeric(x: RingElement): Num {
  return toNum(x);
}

/**
 * The value with `point` in place of x in each coefficient that is a polynomial.
 * @method Mod eval
 * @method Gauss eval
 * @method Quaternion eval
 */
export function evaluate(x: RingElement, point: Value): Value {
  return x.map((c) => evaluated(c, point));
}

/**
 * The value with each coefficient that is a Mod replaced by its residue.
 * @method Fraction lift
 * @method Gauss lift
 * @method Quaternion lift
 * @method Polynomial lift
 */
export function lift(x: RingElement): Value {
  return x.map(lifted);
}

/**
 * The value with floating-point coefficients.
 * @method Gauss float
 * @method Quadratic float
 * @method Quaternion float
 * @method Polynomial float
 * @method PolynomialMod float
 */
export function withFloats(x: RingElement): Value {
  return x.map((c) => ask(c, "float"));
}

/**
 * The value with each coefficient as an exact fraction.
 * @method Polynomial rat
 * @method PolynomialMod rat
 */
export function withRationals(x: RingElement): Value {
  return x.map((c) => ask(c, "rat"));
}

/**
 * The value with each coefficient as the simplest fraction that is close to it.
 * @method Polynomial rat_approx
 * @method PolynomialMod rat_approx
 */
export function withSimpleRationals(x: RingElement): Value {
  return x.map((c) => ask(c, "rat_approx"));
}

/**
 * The value with each coefficient rounded down.
 * @method Gauss floor
 * @method Quadratic floor
 * @method Quaternion floor
 * @method Polynomial floor
 * @method PolynomialMod floor
 */
export function floor(x: RingElement): Value {
  return x.map((c) => ask(c, "floor"));
}

/**
 * The value with each coefficient rounded up.
 * @method Gauss ceil
 * @method Quadratic ceil
 * @method Quaternion ceil
 * @method Polynomial ceil
 * @method PolynomialMod ceil
 */
export function ceiling(x: RingElement): Value {
  return x.map((c) => ask(c, "ceil"));
}

/**
 * The value with each coefficient rounded to the decimal place, as for a Number.
 * @method Gauss round
 * @method Quadratic round
 * @method Quaternion round
 * @method Polynomial round
 * @method PolynomialMod round
 */
export function round(x: RingElement, place?: Value): Value {
  return x.map((c) => ask(c, "round", place));
}

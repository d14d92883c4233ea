// The arithmetic that all the algebraic types share.
import type { Value } from "../../model/value.js";
import { toInt, toNum } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { multiplyAny } from "../../values/generic.js";
import { compareNumbers } from "../../math/arithmetic.js";
import type { Int } from "../../math/integer.js";
import { repeatedProduct } from "../../math/roots.js";
import { floorOf, type Num } from "../../math/tower.js";
import { coefficient, remainderOf } from "./coefficients.js";
import { RingElement } from "./element.js";

/**
 * The sum.
 * @method Fraction add +
 * @method Mod add +
 * @method Gauss add +
 * @method Quadratic add +
 * @method Quaternion add +
 * @method Polynomial add +
 * @method PolynomialMod add +
 */
export function plus(x: RingElement, y: Value): Value {
  return x.add(coefficient(y));
}

/**
 * The difference.
 * @method Fraction sub -
 * @method Mod sub -
 * @method Gauss sub -
 * @method Quadratic sub -
 * @method Quaternion sub -
 * @method Polynomial sub -
 * @method PolynomialMod sub -
 */
export function minus(x: RingElement, y: Value): Value {
  return x.subtract(coefficient(y));
}

/**
 * The product.
 * @method Fraction mul *
 * @method Mod mul *
 * @method Gauss mul *
 * @method Quadratic mul *
 * @method Quaternion mul *
 * @method Polynomial mul *
 * @method PolynomialMod mul *
 */
export function times(x: RingElement, y: Value): Value {
  return x.multiply(coefficient(y));
}

/**
 * The quotient. Polynomials that do not divide exactly give a Fraction.
 * @method Fraction div / ÷
 * @method Mod div / ÷
 * @method Gauss div / ÷
 * @method Quadratic div / ÷
 * @method Quaternion div / ÷
 * @method Polynomial div / ÷
 * @method PolynomialMod div / ÷
 */
export function over(x: RingElement, y: Value): Value {
  return x.divide(coefficient(y));
}

/**
 * The remainder after dividing by a value of the same type; for a Number, the value with its coefficients reduced.
 * @method Fraction mod %
 * @method Mod mod %
 * @method Gauss mod %
 * @method Quadratic mod %
 * @method Quaternion mod %
 * @method Polynomial mod %
 * @method PolynomialMod mod %
 */
export function remainder(x: RingElement, y: Value): Value {
  return x.modulo(coefficient(y));
}

/**
 * The value with its sign changed.
 * @method Fraction neg
 * @method Mod neg
 * @method Gauss neg
 * @method Quadratic neg
 * @method Quaternion neg
 * @method Polynomial neg
 * @method PolynomialMod neg
 */
export function negated(x: RingElement): Value {
  return x.negate();
}

/**
 * The multiplicative inverse.
 * @method Fraction inv
 * @method Mod inv
 * @method Gauss inv
 * @method Quadratic inv
 * @method Quaternion inv
 * @method Polynomial inv
 * @method PolynomialMod inv
 */
export function inverse(x: RingElement): Value {
  return x.invert();
}

/**
 * The square.
 * @method Fraction sqr
 * @method Mod sqr
 * @method Gauss sqr
 * @method Quadratic sqr
 * @method Quaternion sqr
 * @method Polynomial sqr
 * @method PolynomialMod sqr
 */
export function square(x: RingElement): Value {
  return x.multiply(x);
}

/**
 * The value plus one.
 * @method Fraction inc ++
 * @method Mod inc ++
 * @method Gauss inc ++
 * @method Quadratic inc ++
 * @method Quaternion inc ++
 * @method Polynomial inc ++
 * @method PolynomialMod inc ++
 */
export function successor(x: RingElement): Value {
  return x.step(1);
}

/**
 * The value minus one.
 * @method Fraction dec --
 * @method Mod dec --
 * @method Gauss dec --
 * @method Quadratic dec --
 * @method Quaternion dec --
 * @method Polynomial dec --
 * @method PolynomialMod dec --
 */
export function predecessor(x: RingElement): Value {
  return x.step(-1);
}

function magnitude(n: Int): Int {
  return n < 0 ? -n : n;
}

/**
 * The value to an integer power, exactly. Any other power is taken of the Number that it stands for.
 * @method Gauss pow **
 * @method Quadratic pow **
 * @method Quaternion pow **
 * @method Polynomial pow **
 * @method PolynomialMod pow **
 */
export function power(x: RingElement, exponent: Num): Value {
  const n = floorOf(exponent);
  if (n === undefined || compareNumbers(n, exponent) !== 0) return ask(toNum(x), "**", exponent);
  if (n === 0) return x.embed(1);
  const result = repeatedProduct<Value>(x, magnitude(n), multiplyAny);
  return n < 0 ? ask(result, "inv") : result;
}

/**
 * The value to an integer power, reduced by the modulus at each step.
 * @method Fraction powmod
 * @method Gauss powmod
 * @method Quadratic powmod
 * @method Quaternion powmod
 * @method Polynomial powmod
 */
export function powerModulo(x: RingElement, exponent: Value, modulus: Value): Value {
  const n = toInt(exponent);
  if (n === 0) return x.embed(1);
  const result = repeatedProduct(x.modulo(coefficient(modulus)), magnitude(n), (a, b) =>
    remainderOf(multiplyAny(a, b), modulus),
  );
  return n < 0 ? ask(result, "invmod", modulus) : result;
}

/**
 * The value times 2 to the power `n`.
 * @method Gauss shift_left lsft <<
 * @method Quadratic shift_left lsft <<
 * @method Quaternion shift_left lsft <<
 */
export function shiftLeft(x: RingElement, n: Num): Value {
  return x.multiply(ask(2, "**", n));
}

/**
 * The value divided by 2 to the power `n`.
 * @method Gauss shift_right rsft >>
 * @method Quadratic shift_right rsft >>
 * @method Quaternion shift_right rsft >>
 */
export function shiftRight(x: RingElement, n: Num): Value {
  return x.divide(ask(2, "**", n));
}

// The gamma function and its relatives.
import { Type } from "../../../model/type.js";
import type { Value } from "../../../model/value.js";
import { toNum } from "../../../values/coercions.js";
import { type Float, NAN } from "../../../math/float.js";
import { betaOf, digammaOf, gammaOf, logGamma, signOfGamma } from "../../../math/special/gamma.js";
import { floatOf, type Num } from "../../../math/tower.js";
import { evaluateReal } from "../../../math/transcendental/evaluation.js";
import { correctlyRounded, order } from "../../../math/transcendental/working.js";
import { eulerGamma } from "../elementary/constants.js";

/**
 * The gamma function, which is `(x - 1)!` for a positive integer. `Num.gamma` is the Euler–Mascheroni constant.
 * @method Number gamma Γ
 */
export function gamma(receiver: Value): Float {
  return receiver instanceof Type ? eulerGamma() : evaluateReal(gammaOf, toNum(receiver));
}

/**
 * The logarithm of the gamma function; NaN where that is negative.
 * @method Number lngamma gamma_log
 */
export function logOfGamma(x: Num): Float {
  return evaluateReal((value) => (value.isFinite && signOfGamma(value) < 0 ? NAN : logGamma(value)), x);
}

/**
 * The logarithm of the absolute value of the gamma function.
 * @method Number lgamma gamma_abs_log
 */
export function logOfAbsoluteGamma(x: Num): Float {
  return evaluateReal(logGamma, x);
}

/**
 * The digamma function, the derivative of `lngamma`.
 * @method Number digamma Ψ
 */
export function digamma(x: Num): Float {
  return evaluateReal(digammaOf, x);
}

/**
 * Euler's beta function, `Γ(x)·Γ(y) / Γ(x + y)`.
 * @method Number beta
 */
export function beta(x: Num, y: Num): Float {
  const [a, b] = [floatOf(x), floatOf(y)];
  return a.isNaN || b.isNaN ? NAN : correctlyRounded(() => (order(a, b) < 0 ? betaOf(a, b) : betaOf(b, a)));
}

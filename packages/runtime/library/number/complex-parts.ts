// The parts, size and direction of a number in the complex plane.
import { listOf, type Values } from "../../model/value.js";
import { compareNumbers, divide, multiply, negate, signOf } from "../../values/numbers/arithmetic.js";
import { nearestDouble } from "../../values/numbers/quick.js";
import { Complex, multiplyComplex } from "../../math/complex.js";
import { absolute } from "../../math/power.js";
import type { Num, Real } from "../../math/tower.js";
import { conjugate } from "../../math/transcendental/complex-plane.js";

/**
 * The absolute value, or the distance of a complex number from zero.
 * @method Number abs
 */
export function absoluteValue(x: Num): Real {
  const nearest = nearestDouble(x);
  return (nearest >= 0 ? x : nearest < 0 ? negate(x) : absolute(x)) as Real;
}

/**
 * -1, 0 or 1, or for a complex number the point of the unit circle in its direction.
 * @method Number sign sgn
 */
export function sign(x: Num): Num {
  return x instanceof Complex && signOf(x) !== 0 ? divide(x, absolute(x)) : (signOf(x) ?? 0);
}

/**
 * Compares absolute values: -1, 0 or 1, or `nil` if either is NaN.
 * @method Number acmp
 */
export function compareAbsolute(x: Num, y: Num): number | undefined {
  return compareNumbers(absolute(x), absolute(y));
}

/**
 * The square of the absolute value.
 * @method Number norm
 */
export function norm(x: Num): Num {
  return x instanceof Complex ? multiplyComplex(x, conjugate(x)).re : multiply(x, x);
}

/**
 * The complex conjugate.
 * @method Number conj
 */
export function complexConjugate(x: Num): Num {
  return x instanceof Complex ? conjugate(x) : x;
}

/**
 * The real part.
 * @method Number real re
 */
export function realPart(x: Num): Real {
  return x instanceof Complex ? x.re : x;
}

/**
 * The imaginary part.
 * @method Number imag im imaginary
 */
export function imaginaryPart(x: Num): Real {
  return x instanceof Complex ? x.im : 0;
}

/**
 * An Array of the real and imaginary parts.
 * @method Number parts
 */
export function parts(x: Num): Real[] {
  return [realPart(x), imaginaryPart(x)];
}

/**
 * Two values: the real and imaginary parts.
 * @method Number reals
 */
export function bothParts(x: Num): Values {
  return listOf(parts(x));
}

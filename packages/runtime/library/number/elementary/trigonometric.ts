// The circular functions and their inverses, over reals and complex numbers.
import { listOf, type Values } from "../../../model/value.js";
import { add, divide, multiply } from "../../../math/arithmetic.js";
import { Complex } from "../../../math/complex.js";
import { absFloat, type Float, negateFloat } from "../../../math/float.js";
import { squareRoot } from "../../../math/power.js";
import { complexOf, floatOf, type Num } from "../../../math/tower.js";
import { acos, asin, atan, atan2, cos, sin, tan } from "../../../math/transcendental/circular.js";
import {
  complexAcos,
  complexAsin,
  complexAtan,
  complexCos,
  complexSin,
  complexTan,
  timesI,
} from "../../../math/transcendental/complex-plane.js";
import { evaluate, evaluateAtReciprocal, type Kernels, reciprocalOf } from "../../../math/transcendental/evaluation.js";
import { correctlyRounded, order } from "../../../math/transcendental/working.js";
import { roundedPi } from "./constants.js";
import { exponential, naturalLog } from "./exponential.js";

export function exceedsOne(x: Float): boolean {
  return order(absFloat(x), 1) > 0;
}

const SIN: Kernels = { real: sin, complex: complexSin };
const COS: Kernels = { real: cos, complex: complexCos };
const TAN: Kernels = { real: tan, complex: complexTan };
const ASIN: Kernels = { real: asin, complex: complexAsin, leavesReals: exceedsOne };
const ACOS: Kernels = { real: acos, complex: complexAcos, leavesReals: exceedsOne };
const ATAN: Kernels = { real: atan, complex: complexAtan };

/**
 * The sine of an angle in radians.
 * @method Number sin
 */
export function sine(x: Num): Num {
  return evaluate(SIN, x);
}

/**
 * The cosine of an angle in radians.
 * @method Number cos
 */
export function cosine(x: Num): Num {
  return evaluate(COS, x);
}

/**
 * The tangent of an angle in radians.
 * @method Number tan
 */
export function tangent(x: Num): Num {
  return evaluate(TAN, x);
}

/**
 * The cosecant, `1 / sin(x)`.
 * @method Number csc
 */
export function cosecant(x: Num): Num {
  return evaluate(reciprocalOf(SIN), x);
}

/**
 * The secant, `1 / cos(x)`.
 * @method Number sec
 */
export function secant(x: Num): Num {
  return evaluate(reciprocalOf(COS), x);
}

/**
 * The cotangent, `1 / tan(x)`.
 * @method Number cot
 */
export function cotangent(x: Num): Num {
  return evaluate(reciprocalOf(TAN), x);
}

/**
 * The angle with this sine; complex outside -1 to 1.
 * @method Number asin arcsin
 */
export function arcsine(x: Num): Num {
  return evaluate(ASIN, x);
}

/**
 * The angle with this cosine; complex outside -1 to 1.
 * @method Number acos arccos
 */
export function arccosine(x: Num): Num {
  return evaluate(ACOS, x);
}

/**
 * The angle with this tangent.
 * @method Number atan arctan
 */
export function arctangent(x: Num): Num {
  return evaluate(ATAN, x);
}

/**
 * The angle with this cosecant, `asin(1 / x)`.
 * @method Number acsc arccsc
 */
export function arccosecant(x: Num): Num {
  return evaluateAtReciprocal(ASIN, x);
}

/**
 * The angle with this secant, `acos(1 / x)`.
 * @method Number asec arcsec
 */
export function arcsecant(x: Num): Num {
  return evaluateAtReciprocal(ACOS, x);
}

/**
 * The angle with this cotangent, `atan(1 / x)`.
 * @method Number acot arccot
 */
export function arccotangent(x: Num): Num {
  return evaluateAtReciprocal(ATAN, x);
}

/**
 * Two values: the sine and the cosine.
 * @method Number sin_cos
 */
export function sineAndCosine(x: Num): Values {
  return listOf([sine(x), cosine(x)]);
}

/**
 * The angle of the point `(x, y)`, where the receiver is `y`. It is above -π and at most π.
 * @method Number atan2
 */
export function angleOfPoint(y: Num, x: Num): Num {
  if (x instanceof Complex || y instanceof Complex) {
    const length = squareRoot(add(multiply(x, x), multiply(y, y)));
    const { re, im } = complexOf(naturalLog(divide(add(timesI(complexOf(y)), x), length)));
    return new Complex(im, negateFloat(re));
  }
  const [rise, run] = [floatOf(y), floatOf(x)];
  return correctlyRounded(() => atan2(rise, run));
}

/**
 * The angle of the number in the complex plane.
 * @method Number arg angle phase
 */
export function angle(x: Num): Num {
  const { re, im } = complexOf(x);
  return angleOfPoint(im, re);
}

/**
 * `cos(x) + i·sin(x)`, the point of the unit circle at this angle.
 * @method Number cis
 */
export function unitAtAngle(x: Num): Num {
  return exponential(timesI(complexOf(x)));
}

/**
 * An angle in degrees, in radians.
 * @method Number deg2rad
 */
export function toRadians(x: Num): Num {
  return multiply(divide(roundedPi(), 180), x);
}

/**
 * An angle in radians, in degrees.
 * @method Number rad2deg
 */
export function toDegrees(x: Num): Num {
  return multiply(divide(180, roundedPi()), x);
}

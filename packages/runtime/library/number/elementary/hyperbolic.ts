// The hyperbolic functions and their inverses, over reals and complex numbers.
import type { Num } from "../../../math/tower.js";
import {
  complexAcosh,
  complexAsinh,
  complexAtanh,
  complexCosh,
  complexSinh,
  complexTanh,
} from "../../../math/transcendental/complex-plane.js";
import { evaluate, evaluateAtReciprocal, type Kernels, reciprocalOf } from "../../../math/transcendental/evaluation.js";
import { acosh, asinh, atanh, cosh, sinh, tanh } from "../../../math/transcendental/exponential.js";
import { order } from "../../../math/transcendental/working.js";
import { exceedsOne } from "./trigonometric.js";

const SINH: Kernels = { real: sinh, complex: complexSinh };
const COSH: Kernels = { real: cosh, complex: complexCosh };
const TANH: Kernels = { real: tanh, complex: complexTanh };
const ASINH: Kernels = { real: asinh, complex: complexAsinh };
const ACOSH: Kernels = { real: acosh, complex: complexAcosh, leavesReals: (x) => order(x, 1) < 0 };
const ATANH: Kernels = { real: atanh, complex: complexAtanh, leavesReals: exceedsOne };

/**
 * The hyperbolic sine.
 * @method Number sinh
 */
export function hyperbolicSine(x: Num): Num {
  return evaluate(SINH, x);
}

/**
 * The hyperbolic cosine.
 * @method Number cosh
 */
export function hyperbolicCosine(x: Num): Num {
  return evaluate(COSH, x);
}

/**
 * The hyperbolic tangent.
 * @method Number tanh
 */
export function hyperbolicTangent(x: Num): Num {
  return evaluate(TANH, x);
}

/**
 * The hyperbolic cosecant, `1 / sinh(x)`.
 * @method Number csch
 */
export function hyperbolicCosecant(x: Num): Num {
  return evaluate(reciprocalOf(SINH), x);
}

/**
 * The hyperbolic secant, `1 / cosh(x)`.
 * @method Number sech
 */
export function hyperbolicSecant(x: Num): Num {
  return evaluate(reciprocalOf(COSH), x);
}

/**
 * The hyperbolic cotangent, `1 / tanh(x)`.
 * @method Number coth
 */
export function hyperbolicCotangent(x: Num): Num {
  return evaluate(reciprocalOf(TANH), x);
}

/**
 * The inverse hyperbolic sine.
 * @method Number asinh arcsinh
 */
export function areaSine(x: Num): Num {
  return evaluate(ASINH, x);
}

/**
 * The inverse hyperbolic cosine; complex below 1.
 * @method Number acosh arccosh
 */
export function areaCosine(x: Num): Num {
  return evaluate(ACOSH, x);
}

/**
 * The inverse hyperbolic tangent; complex outside -1 to 1.
 * @method Number atanh arctanh
 */
export function areaTangent(x: Num): Num {
  return evaluate(ATANH, x);
}

/**
 * The inverse hyperbolic cosecant, `asinh(1 / x)`.
 * @method Number acsch arccsch
 */
export function areaCosecant(x: Num): Num {
  return evaluateAtReciprocal(ASINH, x);
}

/**
 * The inverse hyperbolic secant, `acosh(1 / x)`.
 * @method Number asech arcsech
 */
export function areaSecant(x: Num): Num {
  return evaluateAtReciprocal(ACOSH, x);
}

/**
 * The inverse hyperbolic cotangent, `atanh(1 / x)`.
 * @method Number acoth arccoth
 */
export function areaCotangent(x: Num): Num {
  return evaluateAtReciprocal(ATANH, x);
}

// Exponentials and logarithms. The logarithm of a negative number is complex.
import { add, divide, multiply, subtract } from "../../../math/arithmetic.js";
import { power } from "../../../math/power.js";
import { Rational } from "../../../math/rational.js";
import type { Num } from "../../../math/tower.js";
import { complexExp, complexLog } from "../../../math/transcendental/complex-plane.js";
import { type Constant, LN10, LN2, valueOf } from "../../../math/transcendental/constants.js";
import {
  approximate,
  evaluate,
  evaluateReal,
  type Inexact,
  inexactOf,
  type Kernels,
} from "../../../math/transcendental/evaluation.js";
import { exp, expNearFraction, log } from "../../../math/transcendental/exponential.js";
import { correctlyRounded } from "../../../math/transcendental/working.js";
import { floor } from "../rounding.js";

export const EXP: Kernels = { real: exp, complex: complexExp };
export const LOG: Kernels = { real: log, complex: complexLog, leavesReals: (x) => x.sign < 0 };

/**
 * `e` raised to the number; or, given an `exponent`, the number raised to that as a float.
 * @method Number exp
 */
export function exponential(x: Num, exponent?: Num): Num {
  if (exponent !== undefined) return power(inexactOf(x), inexactOf(exponent));
  return x instanceof Rational ? evaluateReal((rounded) => expNearFraction(rounded, x), x) : evaluate(EXP, x);
}

/**
 * 2 raised to the number, exactly for an integer.
 * @method Number exp2
 */
export function powerOfTwo(x: Num): Num {
  return power(2, x);
}

/**
 * 10 raised to the number, exactly for an integer.
 * @method Number exp10
 */
export function powerOfTen(x: Num): Num {
  return power(10, x);
}

/**
 * The natural logarithm.
 * @method Number ln
 */
export function naturalLog(x: Num): Num {
  return evaluate(LOG, x);
}

/**
 * The logarithm to a base, by default `e`.
 * @method Number log
 */
export function logarithm(x: Num, base?: Num): Num {
  return base === undefined ? naturalLog(x) : divide(naturalLog(x), naturalLog(base));
}

function logOver(x: Num, logOfBase: Constant): Num {
  const argument = inexactOf(x);
  return correctlyRounded(() => divide(approximate(LOG, argument), valueOf(logOfBase)) as Inexact);
}

/**
 * The logarithm to base 2.
 * @method Number log2
 */
export function binaryLog(x: Num): Num {
  return logOver(x, LN2);
}

/**
 * The logarithm to base 10.
 * @method Number log10
 */
export function decimalLog(x: Num): Num {
  return logOver(x, LN10);
}

/**
 * The leading digits of `exp(x)` in a base, as a fraction below 1. It works where `exp(x)` itself would overflow.
 * @method Number expnorm
 */
export function normalizedExponential(x: Num, base: Num = 10): Num {
  const [argument, step] = [inexactOf(x), naturalLog(base)];
  return exponential(subtract(argument, multiply(add(floor(divide(argument, step)), 1), step)));
}

// Functions defined by integrals, over the reals: a power series near zero and an asymptotic one far from it.
import {
  absFloat,
  type Float,
  FLOAT_ONE,
  FLOAT_ZERO,
  negateFloat,
  NEGATIVE_INFINITY,
  shiftFloat,
  sqrtFloat,
} from "../../../math/float.js";
import { precision } from "../../../math/precision.js";
import type { Num } from "../../../math/tower.js";
import { EULER_GAMMA, PI, valueOf } from "../../../math/transcendental/constants.js";
import { evaluateReal } from "../../../math/transcendental/evaluation.js";
import { exp, log, log1p } from "../../../math/transcendental/exponential.js";
import {
  cancelling,
  exactProduct,
  minus,
  order,
  over,
  plus,
  sumSeries,
  times,
  withExtraBits,
  withSign,
} from "../../../math/transcendental/working.js";

/** Whether `exp(-x)`, the size of an asymptotic series' smallest term, is negligible. */
export function isFar(x: Float): boolean {
  return order(x, Math.ceil(0.7 * precision.bits) + 16) > 0;
}

/** `exp(-x²) / √π`. */
function bell(square: Float): Float {
  return over(exp(negateFloat(square)), sqrtFloat(valueOf(PI)));
}

function erfOf(x: Float): Float {
  const square = exactProduct(x, x);
  if (isFar(square)) return withSign(minus(1, erfcOf(absFloat(x))), x.sign);
  const twice = shiftFloat(square, 1);
  return shiftFloat(
    times(
      bell(square),
      sumSeries(x, (term, k) => over(times(term, twice), 2 * k + 1)),
    ),
    1,
  );
}

function erfcOf(x: Float): Float {
  const square = exactProduct(x, x);
  if (x.sign < 0 || !isFar(square)) return cancelling(1, negateFloat(erfOf(x)));
  const twice = shiftFloat(square, 1);
  return times(
    bell(square),
    sumSeries(over(1, x), (term, k) => over(times(term, 1 - 2 * k), twice)),
  );
}

/**
 * The error function.
 * @method Number erf
 */
export function errorFunction(x: Num): Float {
  return evaluateReal(erfOf, x);
}

/**
 * The complementary error function, `1 - erf(x)`.
 * @method Number erfc
 */
export function complementaryErrorFunction(x: Num): Float {
  return evaluateReal(erfcOf, x);
}

function eiOf(x: Float): Float {
  if (!x.isFinite) return x.sign < 0 ? FLOAT_ZERO : x;
  if (x.isZero) return NEGATIVE_INFINITY;
  if (isFar(absFloat(x)))
    return times(
      exp(x),
      sumSeries(over(1, x), (term, k) => over(times(term, k), x)),
    );
  const series = sumSeries(x, (term, k) => over(times(times(term, x), k), (k + 1) * (k + 1)));
  return cancelling(series, valueOf(EULER_GAMMA), log(absFloat(x)));
}

/**
 * The exponential integral Ei.
 * @method Number eint Ei ei
 */
export function exponentialIntegral(x: Num): Float {
  return evaluateReal(eiOf, x);
}

/**
 * The logarithmic integral from 0, which approximates the number of primes up to `x`.
 * @method Number li Li
 */
export function logarithmicIntegral(x: Num): Float {
  return evaluateReal((value) => eiOf(withExtraBits(32, () => log(value))), x);
}

/** Euler's and Landen's identities bring the argument within a half of zero. */
function dilogOf(x: Float): Float {
  if (!x.isFinite) return NEGATIVE_INFINITY;
  const zetaTwo = (): Float => over(times(valueOf(PI), valueOf(PI)), 6);
  const halfSquare = (y: Float): Float => shiftFloat(times(y, y), -1);
  if (order(absFloat(x), 1) > 0) {
    const rest = plus(halfSquare(log(absFloat(x))), dilogOf(over(1, x)));
    return cancelling(times(zetaTwo(), x.sign > 0 ? 2 : -1), negateFloat(rest));
  }
  if (order(shiftFloat(absFloat(x), 1), 1) <= 0)
    return sumSeries(x, (term, k) => over(times(times(term, x), k * k), (k + 1) * (k + 1)));
  if (x.sign < 0) return negateFloat(plus(dilogOf(over(x, minus(x, 1))), halfSquare(log1p(negateFloat(x)))));
  const gap = minus(FLOAT_ONE, x);
  return gap.isZero ? zetaTwo() : minus(minus(zetaTwo(), times(log(x), log(gap))), dilogOf(gap));
}

/**
 * The dilogarithm; above 1, its real part.
 * @method Number li2 Li2
 */
export function dilogarithm(x: Num): Float {
  return evaluateReal(dilogOf, x);
}

// Bessel functions of integer order and the Airy function, over the reals.
import {
  absFloat,
  type Float,
  FLOAT_ONE,
  FLOAT_ZERO,
  floatOfInteger,
  floatToDouble,
  NAN,
  negateFloat,
  NEGATIVE_INFINITY,
  shiftFloat,
  sqrtFloat,
} from "../../../math/float.js";
import type { Int } from "../../../math/integer.js";
import { checkSteps } from "../../../math/limits.js";
import { precision } from "../../../math/precision.js";
import { digammaOf, gammaOf, logGamma } from "../../../math/special/gamma.js";
import { type Num, truncatedOf } from "../../../math/tower.js";
import { sinCos, sinCosPi } from "../../../math/transcendental/circular.js";
import { EULER_GAMMA, PI, valueOf } from "../../../math/transcendental/constants.js";
import { evaluateReal } from "../../../math/transcendental/evaluation.js";
import { exp, log, power } from "../../../math/transcendental/exponential.js";
import {
  afterCancelling,
  cancelling,
  exactProduct,
  exactSum,
  minus,
  order,
  over,
  plus,
  sumSeries,
  times,
  withExtraBits,
  withSign,
} from "../../../math/transcendental/working.js";
import { realPart } from "../complex-parts.js";
import { isFar } from "./integrals.js";

/**
 * An oscillating asymptotic expansion `P·cos φ - Q·sin φ` with `φ = phase - π·halfTurns`, where `P` and `Q`
 * are the alternating sums of the even and odd terms of a series whose terms grow by `ratio`.
 */
function oscillation(ratio: (k: number) => Float, phase: Float, halfTurns: Float): Float {
  const alternate = (first: Float, parity: number): Float =>
    sumSeries(first, (term, k) => negateFloat(times(term, times(ratio(2 * k - 1 + parity), ratio(2 * k + parity)))));
  const [[sin, cos], [offsetSin, offsetCos]] = [sinCos(phase), sinCosPi(halfTurns)];
  const even = times(alternate(FLOAT_ONE, 0), plus(times(cos, offsetCos), times(sin, offsetSin)));
  const odd = times(alternate(ratio(1), 1), minus(times(sin, offsetCos), times(cos, offsetSin)));
  return afterCancelling(minus(even, odd), Math.max(even.top, odd.top, 0));
}

/** Hankel's expansion. `Y` lags `J` by a quarter of a turn. */
function hankel(n: Float, x: Float, lag: 0 | 1): Float {
  checkSteps(4 * floatToDouble(over(times(n, n), x)) ** 3);
  const square = shiftFloat(exactProduct(n, n), 2);
  const ratio = (k: number): Float => over(minus(square, (2 * k - 1) ** 2), times(x, 8 * k));
  const halfTurns = shiftFloat(exactSum(shiftFloat(n, 1), 1 + 2 * lag), -2);
  return times(sqrtFloat(over(2, times(valueOf(PI), x))), oscillation(ratio, x, halfTurns));
}

function isOscillating(n: Float, x: Float): boolean {
  return order(x, plus(n, precision.bits)) > 0;
}

/** `(x/2)^n / n!`, the first term of the power series, and the rule for the rest. */
function powerSeries(n: Float, x: Float): [first: Float, next: (term: Float, k: number) => Float] {
  const half = shiftFloat(x, -1);
  const first = exp(withExtraBits(Math.max(n.top, 0) + 40, () => minus(times(n, log(half)), logGamma(plus(n, 1)))));
  const step = negateFloat(times(half, half));
  if (!first.isZero) checkSteps(4 * floatToDouble(over(times(x, x), plus(n, x))) ** 3);
  return [first, (term, k) => over(times(term, step), times(plus(n, k), k))];
}

/** For `n ≥ 0` and `x ≥ 0`. */
function firstKind(n: Float, x: Float): Float {
  if (!x.isFinite || x.isZero) return x.isZero && n.isZero ? FLOAT_ONE : FLOAT_ZERO;
  return isOscillating(n, x) ? hankel(n, x, 0) : sumSeries(...powerSeries(n, x));
}

/** For `n ≥ 0`. */
function secondKind(n: Float, x: Float): Float {
  if (x.sign <= 0 || !x.isFinite) return x.sign < 0 ? NAN : x.isZero ? NEGATIVE_INFINITY : FLOAT_ZERO;
  if (isOscillating(n, x)) return hankel(n, x, 1);
  const [first, next] = powerSeries(n, x);
  if (first.isZero) return NEGATIVE_INFINITY;
  // The terms of J, each weighted by 2·log(x/2) - ψ(k + 1) - ψ(n + k + 1).
  let weight = minus(plus(shiftFloat(log(shiftFloat(x, -1)), 1), valueOf(EULER_GAMMA)), digammaOf(plus(n, 1)));
  let [plain, top] = [first, first.top];
  let regular = times(first, weight);
  for (let k = 1; !plain.isZero && plain.top > top - precision.bits - 8; k++) {
    plain = next(plain, k);
    weight = minus(weight, plus(over(1, k), over(1, plus(n, k))));
    regular = plus(regular, times(plain, weight));
    top = Math.max(top, plain.top);
  }
  const count = floatToDouble(n);
  const step = shiftFloat(times(x, x), -2);
  const singular = n.isZero
    ? FLOAT_ZERO
    : sumSeries(
        over(1, times(first, n)),
        (term, k) => (k < count ? over(times(term, step), times(k, count - k)) : FLOAT_ZERO),
        order(shiftFloat(x, 2), n) > 0 ? count : 0,
      );
  return over(afterCancelling(minus(regular, singular), Math.max(top, singular.top)), valueOf(PI));
}

/** Negating the order changes the sign when the order is odd. */
function ofOrder(x: Num, degree: Num, kernel: (n: Float, x: Float, parity: number) => Float): Float {
  const n: Int | undefined = truncatedOf(realPart(degree));
  if (n === undefined) return NAN;
  const parity = BigInt(n) & 1n ? -1 : 1;
  return evaluateReal((value) => withSign(kernel(absFloat(floatOfInteger(n)), value, parity), n < 0 ? parity : 1), x);
}

/**
 * The Bessel function of the first kind at this number, of an integer order that is 0 by default.
 * @method Number bessel_j BesselJ
 */
export function besselJ(x: Num, degree: Num = 0): Float {
  return ofOrder(x, degree, (n, value, parity) => withSign(firstKind(n, absFloat(value)), value.sign < 0 ? parity : 1));
}

/**
 * The Bessel function of the second kind at this number, of an integer order that is 0 by default.
 * @method Number bessel_y BesselY
 */
export function besselY(x: Num, degree: Num = 0): Float {
  return ofOrder(x, degree, secondKind);
}

function airyOf(x: Float): Float {
  if (!x.isFinite || (x.sign > 0 && x.top > 32)) return FLOAT_ZERO;
  const size = absFloat(x);
  const phase = withExtraBits(2 * x.top, () => over(times(shiftFloat(size, 1), sqrtFloat(size)), 3));
  if (isFar(shiftFloat(phase, 1))) {
    const scale = sqrtFloat(times(valueOf(PI), sqrtFloat(size)));
    const ratio = (k: number): Float => over((6 * k - 5) * (1 - 6 * k), times(phase, 72 * k));
    if (x.sign < 0) return over(oscillation(ratio, phase, shiftFloat(FLOAT_ONE, -2)), scale);
    const series = sumSeries(FLOAT_ONE, (term, k) => times(term, ratio(k)));
    return over(times(exp(negateFloat(phase)), series), shiftFloat(scale, 1));
  }
  const cube = times(times(x, x), x);
  const part = (first: Float, thirds: number, offset: number): Float => {
    const series = sumSeries(first, (term, k) => over(times(term, cube), 3 * k * (3 * k + offset)));
    return over(series, times(power(floatOfInteger(3), over(thirds, 3)), gammaOf(over(thirds, 3))));
  };
  return cancelling(part(FLOAT_ONE, 2, -1), part(negateFloat(x), 1, 1));
}

/**
 * The Airy function Ai.
 * @method Number ai Ai airy
 */
export function airy(x: Num): Float {
  return evaluateReal(airyOf, x);
}

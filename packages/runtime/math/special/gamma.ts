// The gamma function and its relatives, over the reals, by Stirling's series and the reflection formula.
import {
  absFloat,
  type Float,
  FLOAT_ONE,
  FLOAT_ZERO,
  floatOfInteger,
  floatToDouble,
  INFINITY,
  NAN,
  negateFloat,
  NEGATIVE_INFINITY,
  roundTo,
  shiftFloat,
} from "../float.js";
import { precision } from "../precision.js";
import { factorialBig } from "../products.js";
import { sinCosPi } from "../transcendental/circular.js";
import { cachedConstant, type Constant, PI, valueOf } from "../transcendental/constants.js";
import { exp, log } from "../transcendental/exponential.js";
import {
  atPrecision,
  cancelling,
  exactSum,
  minus,
  order,
  over,
  plus,
  times,
  toFixed,
  withExtraBits,
  withSign,
} from "../transcendental/working.js";
import { risingProduct, stepsUp, stirlingTail } from "./stirling.js";

export const LOG_TWO_PI: Constant = /* @__PURE__ */ cachedConstant((bits) =>
  atPrecision(bits + 8, () => toFixed(log(shiftFloat(valueOf(PI), 1)), bits)),
);

/** `log Γ(x + n)` and `x·(x + 1)···(x + n - 1)`, for `x > 0`. */
function shiftedGamma(x: Float): [logGamma: Float, product: Float] {
  const steps = stepsUp(x);
  const z = plus(x, steps);
  const leading = minus(times(minus(z, shiftFloat(FLOAT_ONE, -1)), log(z)), z);
  const constant = shiftFloat(valueOf(LOG_TWO_PI), -1);
  return [plus(plus(leading, constant), stirlingTail(z, false)), risingProduct(x, steps, false)[0]];
}

function isPole(x: Float): boolean {
  return x.isInteger && x.sign <= 0;
}

/** `log |Γ(x)|`, at the working precision. */
export function logGamma(x: Float): Float {
  if (!x.isFinite || isPole(x)) return x.isNaN ? x : INFINITY;
  if (x.sign < 0)
    return cancelling(
      log(over(valueOf(PI), absFloat(sinCosPi(x)[0]))),
      negateFloat(logGamma(exactSum(1, negateFloat(x)))),
    );
  if (x.isInteger && x.top <= 7) return log(floatOfInteger(factorialBig(floatToDouble(x) - 1)));
  const [shifted, product] = shiftedGamma(x);
  return cancelling(shifted, negateFloat(log(product)));
}

export function signOfGamma(x: Float): number {
  return x.sign > 0 ? 1 : sinCosPi(x)[0].sign;
}

/** At the working precision. */
export function gammaOf(x: Float): Float {
  if (x.sign <= 0 && (x.isInteger || !x.isFinite)) return x.isZero ? INFINITY : NAN;
  if (x.sign < 0) return over(over(valueOf(PI), sinCosPi(x)[0]), gammaOf(exactSum(1, negateFloat(x))));
  if (x.top > 30) return INFINITY;
  if (x.isInteger && order(x, 8 * precision.bits) < 0)
    return roundTo(floatOfInteger(factorialBig(floatToDouble(x) - 1)));
  return withExtraBits(Math.max(x.top, Math.log2(precision.bits)) + 6, () => {
    const [shifted, product] = shiftedGamma(x);
    return over(exp(shifted), product);
  });
}

/** At the working precision. */
export function digammaOf(x: Float): Float {
  if (x.sign <= 0 && (x.isInteger || !x.isFinite)) return x.isZero ? NEGATIVE_INFINITY : NAN;
  if (!x.isFinite) return x;
  if (x.sign < 0) {
    const [sin, cos] = sinCosPi(x);
    return cancelling(digammaOf(exactSum(1, negateFloat(x))), negateFloat(times(valueOf(PI), over(cos, sin))));
  }
  const steps = stepsUp(x);
  const z = plus(x, steps);
  const shifted = minus(log(z), over(plus(stirlingTail(z, true), shiftFloat(FLOAT_ONE, -1)), z));
  return cancelling(shifted, negateFloat(risingProduct(x, steps, true)[1]));
}

/** For `low ≤ high`. Where poles of the gamma function cancel, it takes the limit. */
export function betaOf(low: Float, high: Float): Float {
  if (!high.isFinite || !low.isFinite) {
    if (!low.isFinite) return low.sign > 0 ? FLOAT_ZERO : high.sign > 0 ? NAN : FLOAT_ZERO;
    return low.sign > 0 ? FLOAT_ZERO : low.isZero || low.isInteger ? NAN : withSign(INFINITY, signOfGamma(low));
  }
  if (low.isZero || high.isZero) return INFINITY;
  const sum = exactSum(low, high);
  if (isPole(low) && high.isInteger && high.sign > 0 && sum.sign <= 0)
    return withSign(betaOf(high, exactSum(1, negateFloat(sum))), sinCosPi(high)[1].sign);
  if (isPole(low) || isPole(high)) return NAN;
  if (isPole(sum)) return FLOAT_ZERO;
  const extra = Math.max(low.top, high.top, 0) + 32;
  const size = exp(withExtraBits(extra, () => minus(plus(logGamma(low), logGamma(high)), logGamma(sum))));
  return withSign(size, signOfGamma(low) * signOfGamma(high) * signOfGamma(sum));
}

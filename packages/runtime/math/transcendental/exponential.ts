// Real exponentials, logarithms and hyperbolic functions, at the working precision.
import {
  absFloat,
  type Float,
  FLOAT_ONE,
  FLOAT_ZERO,
  floatToDouble,
  INFINITY,
  NAN,
  negateFloat,
  NEGATIVE_INFINITY,
  shiftFloat,
  sqrtFloat,
} from "../float.js";
import { longQuotient } from "../long/operations.js";
import { precision } from "../precision.js";
import type { Rational } from "../rational.js";
import { log2Of } from "../roots.js";
import { bySystem } from "./by-system.js";
import { LN2 } from "./constants.js";
import { firstGuess, fixedExp, isLong, oddSeries, scaleFor } from "./fixed-point.js";
import { fixedAtanh, fixedSeries, taylorTerms } from "./splitting.js";
import { exactSum, fromFixed, minus, over, plus, times, toFixed, withExtraBits, withSign } from "./working.js";

export function exp(x: Float): Float {
  if (x.isNaN) return NAN;
  if (x.top > 31) return x.sign > 0 ? INFINITY : FLOAT_ZERO;
  if (x.isZero) return FLOAT_ONE;
  const found = bySystem("exp", x);
  if (found) return found[0];
  const bits = scaleFor(precision.bits);
  if (isLong(bits)) return expBySquaring(x, bits + 64);
  const ln2 = LN2(bits + 40);
  let twos = Math.floor(floatToDouble(x) / Math.LN2);
  let rest = toFixed(x, bits + 40) - BigInt(twos) * ln2;
  if (rest < 0n) {
    rest += ln2;
    twos--;
  }
  return fromFixed(fixedExp(rest >> 40n, bits), bits - twos);
}

/** At a long precision this spares computing log 2, and keeps a short argument short. */
function expBySquaring(x: Float, bits: number): Float {
  const halvings = Math.max(0, x.top);
  let power = fromFixed(fixedExp(toFixed(absFloat(x), bits - halvings), bits), bits);
  for (let i = 0; i < halvings; i++) power = withExtraBits(64, () => times(power, power));
  return x.sign < 0 ? over(1, power) : power;
}

/** The exponential of a float that is the rounding of a short fraction, whose own series is much quicker. */
export function expNearFraction(x: Float, { numerator, denominator }: Rational): Float {
  const bits = precision.bits + 256;
  if (!isLong(bits) || x.top > 6 || denominator > 0xffffffffn) return exp(x);
  const count = taylorTerms(log2Of(numerator) - log2Of(denominator), bits);
  const series = (1n << BigInt(bits)) + fixedSeries(count, (k) => [numerator, denominator * k, 1n], bits);
  const roundingError = fromFixed(toFixed(x, bits) - (numerator << BigInt(bits)) / denominator, bits);
  const power = fromFixed(series, bits);
  return 2 * roundingError.top < -precision.bits ? plus(power, times(power, roundingError)) : exp(x);
}

/** `exp(x) - 1`. */
export function expm1(x: Float): Float {
  if (x.top < -precision.bits) return x;
  return minus(
    withExtraBits(-x.top, () => exp(x)),
    1,
  );
}

/** For `1 ≤ x < 2`: a guess `y`, corrected by `log(x / e^y)`, whose series is then very short. */
function fixedLog(x: bigint, bits: number): bigint {
  const guess = firstGuess(x, bits, Math.log, fixedLog);
  const power = fixedExp(guess, bits);
  return guess + 2n * oddSeries(longQuotient((x - power) << BigInt(bits), x + power), 1, bits);
}

/** For a short mantissa `m`: `log m = k · log 2 + 2 · atanh((m - 2^k) / (m + 2^k))`, with the nearest `2^k`. */
function logOfShort(mantissa: bigint, exponent: number, bits: number): Float {
  const twos = Math.round(log2Of(mantissa));
  const power = 1n << BigInt(twos);
  const whole = twos + exponent === 0 ? 0n : BigInt(twos + exponent) * LN2(bits);
  return fromFixed(whole + 2n * fixedAtanh(mantissa - power, mantissa + power, bits), bits);
}

export function log(x: Float): Float {
  if (x.sign < 0 || !x.isFinite) return x.sign < 0 ? NAN : x;
  if (x.isZero) return NEGATIVE_INFINITY;
  const { top } = x;
  const offset = top === 0 || top === 1 ? minus(x, 1) : FLOAT_ONE;
  if (offset.top < -precision.bits) return offset;
  const bits = scaleFor(precision.bits + 2 - offset.top);
  if (isLong(bits)) {
    const short = toFixed(x, 32 - top);
    const lowest = short & -short;
    if (shiftFloat(x, 32 - top).isInteger) return logOfShort(short / lowest, top - 32 + log2Of(lowest), bits + 32);
  }
  const found = bySystem("log", x);
  if (found) return found[0];
  const fraction = fixedLog(toFixed(x, bits + 1 - top), bits);
  return fromFixed(top === 1 ? fraction : fraction + BigInt(top - 1) * LN2(bits), bits);
}

/** `log(1 + x)`. */
export function log1p(x: Float): Float {
  return x.top < -precision.bits ? x : log(exactSum(x, 1));
}

/** `x^y` for `x ≥ 0`. The logarithm needs as many more bits as its multiple has before the point. */
export function power(x: Float, y: Float): Float {
  if (y.isZero) return FLOAT_ONE;
  const size = y.top + Math.log2(Math.abs(x.top) + 1);
  return exp(withExtraBits(size < 40 ? size : 40, () => times(log(x), y)));
}

export function sinh(x: Float): Float {
  const grown = expm1(absFloat(x));
  return withSign(grown.isFinite ? shiftFloat(plus(grown, over(grown, plus(grown, 1))), -1) : grown, x.sign);
}

export function cosh(x: Float): Float {
  const grown = exp(absFloat(x));
  return shiftFloat(plus(grown, over(1, grown)), -1);
}

export function tanh(x: Float): Float {
  const shrunk = expm1(shiftFloat(negateFloat(absFloat(x)), 1));
  return withSign(over(shrunk, plus(shrunk, 2)), -x.sign);
}

export function asinh(x: Float): Float {
  const size = absFloat(x);
  if (!(size.top < precision.bits)) return withSign(log(shiftFloat(size, 1)), x.sign);
  const square = times(size, size);
  return withSign(log1p(plus(size, over(square, plus(sqrtFloat(plus(square, 1)), 1)))), x.sign);
}

/** For `x ≥ 1`. */
export function acosh(x: Float): Float {
  return asinh(times(sqrtFloat(minus(x, 1)), sqrtFloat(plus(x, 1))));
}

/** For `-1 ≤ x ≤ 1`. */
export function atanh(x: Float): Float {
  const size = absFloat(x);
  return withSign(shiftFloat(log1p(over(shiftFloat(size, 1), minus(1, size))), -1), x.sign);
}

// Real circular functions and their inverses, at the working precision.
import { absFloat, type Float, FLOAT_ONE, FLOAT_ZERO, NAN, negateFloat, shiftFloat, sqrtFloat } from "../float.js";
import { absBig, bitLength } from "../integer.js";
import { longProduct, longQuotient } from "../long/operations.js";
import { precision } from "../precision.js";
import { bySystem } from "./by-system.js";
import { PI, valueOf } from "./constants.js";
import { firstGuess, fixedTurn, oddSeries, scaleFor } from "./fixed-point.js";
import { exactSum, fromFixed, minus, order, over, plus, times, toFixed, withSign } from "./working.js";

export type SineAndCosine = [sin: Float, cos: Float];

function turnedByQuarters([sin, cos]: SineAndCosine, quarters: bigint): SineAndCosine {
  const [first, second] = quarters & 1n ? [cos, negateFloat(sin)] : [sin, cos];
  return quarters & 2n ? [negateFloat(first), negateFloat(second)] : [first, second];
}

export function sinCos(x: Float): SineAndCosine {
  if (!x.isFinite) return [NAN, NAN];
  if (2 * x.top < -precision.bits) return [x, FLOAT_ONE];
  const found = bySystem("sin_cos", x);
  if (found) return [found[0], found[1]];
  const whole = Math.max(0, x.top) + 2;
  // Near a multiple of π/2 the leading bits cancel, and the reduction is done again with more.
  for (let bits = scaleFor(precision.bits + 2 - Math.min(0, x.top)); ;) {
    let rest = toFixed(x, bits + whole);
    let quarters = 0n;
    if (x.top > 0) {
      const quarter = PI(bits + whole - 1);
      quarters = (rest + BigInt(x.sign) * (quarter >> 1n)) / quarter;
      rest -= quarters * quarter;
    }
    const size = absBig(rest) >> BigInt(whole);
    const missing = precision.bits - bitLength(size);
    if (missing <= 0) {
      const [cos, sin] = fixedTurn(size, bits);
      return turnedByQuarters([fromFixed(rest < 0n ? -sin : sin, bits), fromFixed(cos, bits)], quarters);
    }
    bits = scaleFor(bits + missing);
  }
}

/** The sine and cosine of `π·x`, which are exact at the multiples of a half. */
export function sinCosPi(x: Float): SineAndCosine {
  if (!x.isFinite) return [NAN, NAN];
  if (x.exponent > 0) return [FLOAT_ZERO, FLOAT_ONE];
  const quarters = (toFixed(x, 2) + 1n) >> 1n;
  return turnedByQuarters(sinCos(times(valueOf(PI), exactSum(x, fromFixed(-quarters, 1)))), quarters);
}

export function sin(x: Float): Float {
  return sinCos(x)[0];
}

export function cos(x: Float): Float {
  return sinCos(x)[1];
}

export function tan(x: Float): Float {
  return over(...sinCos(x));
}

/** For `0 ≤ x ≤ 1`: a guess `y`, corrected by the arctangent of `tan(atan x - y)`, whose series is very short. */
function fixedAtan(x: bigint, bits: number): bigint {
  const guess = firstGuess(x, bits, Math.atan, fixedAtan);
  const [cos, sin] = fixedTurn(guess, bits);
  const shift = BigInt(bits);
  const tangent = longQuotient(longProduct(x, cos) - (sin << shift), cos + (longProduct(x, sin) >> shift));
  return guess + oddSeries(tangent, -1, bits);
}

export function atan(x: Float): Float {
  if (x.isNaN || 2 * x.top < -precision.bits) return x;
  const found = bySystem("atan", x);
  if (found) return found[0];
  const size = absFloat(x);
  if (order(size, 1) > 0) return withSign(minus(shiftFloat(valueOf(PI), -1), atan(over(1, size))), x.sign);
  const bits = scaleFor(precision.bits + 2 - x.top);
  return withSign(fromFixed(fixedAtan(toFixed(size, bits), bits), bits), x.sign);
}

/** The angle of the point `(x, y)`, above -π and up to π. */
export function atan2(y: Float, x: Float): Float {
  if (x.isNaN || y.isNaN) return NAN;
  const angle = y.isZero ? y : atan(x.isFinite || y.isFinite ? absFloat(over(y, x)) : FLOAT_ONE);
  return withSign(x.sign < 0 ? minus(valueOf(PI), angle) : angle, y.sign);
}

function otherLeg(x: Float): Float {
  return sqrtFloat(times(minus(1, x), plus(1, x)));
}

/** For `-1 ≤ x ≤ 1`. */
export function asin(x: Float): Float {
  return atan2(x, otherLeg(x));
}

/** For `-1 ≤ x ≤ 1`. */
export function acos(x: Float): Float {
  return atan2(otherLeg(x), x);
}

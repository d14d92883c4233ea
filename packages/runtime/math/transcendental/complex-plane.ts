// Complex elementary functions at the working precision, each part accurate by itself. A point on a
// branch cut belongs to the side above it, or to its right.
import { Complex } from "../complex.js";
import { absFloat, type Float, FLOAT_ZERO, INFINITY, negateFloat, shiftFloat, sqrtFloat } from "../float.js";
import { precision } from "../precision.js";
import { atan2, sinCos } from "./circular.js";
import { PI, valueOf } from "./constants.js";
import { asinh, cosh, exp, log, log1p, sinh } from "./exponential.js";
import { exactProduct, exactSum, minus, order, over, plus, times, withSign } from "./working.js";

export function conjugate(z: Complex): Complex {
  return new Complex(z.re, negateFloat(z.im));
}

/** Reflection in the diagonal. It turns each odd circular function into its hyperbolic twin. */
function mirrored(z: Complex): Complex {
  return new Complex(z.im, z.re);
}

export function timesI(z: Complex): Complex {
  return new Complex(negateFloat(z.im), z.re);
}

/** A product in which an exact zero wins over an overflow. */
function scaled(x: Float, y: Float): Float {
  return x.isZero || y.isZero ? FLOAT_ZERO : times(x, y);
}

export function polar(size: Float, [sin, cos]: readonly Float[]): Complex {
  return new Complex(scaled(size, cos), scaled(size, sin));
}

function isInfinite({ re, im }: Complex): boolean {
  return re.top === Infinity || im.top === Infinity;
}

export function modulus(z: Complex): Float {
  if (isInfinite(z)) return INFINITY;
  const top = Math.max(z.re.top, z.im.top);
  if (top === -Infinity) return FLOAT_ZERO;
  const [re, im] = [shiftFloat(z.re, -top), shiftFloat(z.im, -top)];
  return shiftFloat(sqrtFloat(plus(times(re, re), times(im, im))), top);
}

export function complexSqrt(z: Complex): Complex {
  if (z.im.top === Infinity) return new Complex(INFINITY, z.im);
  const larger = sqrtFloat(shiftFloat(plus(modulus(z), absFloat(z.re)), -1));
  const smaller = z.im.isZero ? z.im : shiftFloat(over(absFloat(z.im), larger), -1);
  return z.re.sign < 0
    ? new Complex(smaller, withSign(larger, z.im.sign))
    : new Complex(larger, withSign(smaller, z.im.sign));
}

export function complexExp(z: Complex): Complex {
  return polar(exp(z.re), sinCos(z.im));
}

/** `re² + im² - 1`, with nothing lost near the unit circle. */
function normMinusOne(z: Complex): Float {
  const [large, small] = z.re.top > z.im.top ? [z.re, z.im] : [z.im, z.re];
  return plus(exactSum(exactProduct(large, large), -1), exactProduct(small, small));
}

export function logModulus(z: Complex): Float {
  const top = Math.max(z.re.top, z.im.top);
  return top === 0 || top === 1 ? shiftFloat(log1p(normMinusOne(z)), -1) : log(modulus(z));
}

export function complexLog(z: Complex): Complex {
  return new Complex(logModulus(z), atan2(z.im, z.re));
}

export function complexSin(z: Complex): Complex {
  const [sin, cos] = sinCos(z.re);
  return new Complex(scaled(sin, cosh(z.im)), scaled(cos, sinh(z.im)));
}

export function complexCos(z: Complex): Complex {
  const [sin, cos] = sinCos(z.re);
  return new Complex(scaled(cos, cosh(z.im)), negateFloat(scaled(sin, sinh(z.im))));
}

export function complexTan(z: Complex): Complex {
  const [sin, cos] = sinCos(z.re);
  const grown = sinh(z.im);
  const size = plus(times(cos, cos), times(grown, grown));
  const im = grown.top > precision.bits ? over(z.im.sign, 1) : over(times(grown, cosh(z.im)), size);
  return new Complex(over(times(sin, cos), size), im);
}

export function complexSinh(z: Complex): Complex {
  return mirrored(complexSin(mirrored(z)));
}

export function complexCosh(z: Complex): Complex {
  return complexCos(timesI(z));
}

export function complexTanh(z: Complex): Complex {
  return mirrored(complexTan(mirrored(z)));
}

/** Kahan's formulas, from `√(1 - z)` and `√(1 + z)`: the real parts of asin and acos, and asin's imaginary part. */
function inverseSineParts(z: Complex): [asin: Float, acos: Float, height: Float] {
  if (isInfinite(z)) return [atan2(z.re, absFloat(z.im)), atan2(absFloat(z.im), z.re), withSign(INFINITY, z.im.sign)];
  const left = complexSqrt(new Complex(minus(1, z.re), absFloat(z.im)));
  const right = complexSqrt(new Complex(plus(1, z.re), absFloat(z.im)));
  return [
    atan2(z.re, plus(times(left.re, right.re), times(left.im, right.im))),
    shiftFloat(atan2(left.re, right.re), 1),
    withSign(asinh(plus(times(left.re, right.im), times(left.im, right.re))), z.im.sign),
  ];
}

export function complexAsin(z: Complex): Complex {
  const [angle, , height] = inverseSineParts(z);
  return new Complex(angle, height);
}

export function complexAcos(z: Complex): Complex {
  const [, angle, height] = inverseSineParts(z);
  return new Complex(angle, negateFloat(height));
}

export function complexAsinh(z: Complex): Complex {
  return mirrored(complexAsin(mirrored(z)));
}

export function complexAcosh(z: Complex): Complex {
  const [, angle, height] = inverseSineParts(z);
  return new Complex(absFloat(height), withSign(angle, z.im.sign));
}

export function complexAtanh(z: Complex): Complex {
  if (isInfinite(z)) return new Complex(FLOAT_ZERO, withSign(shiftFloat(valueOf(PI), -1), z.im.sign));
  const size = absFloat(z.re);
  const gap = minus(1, size);
  const stretch = over(shiftFloat(size, 2), plus(times(gap, gap), times(z.im, z.im)));
  const angle = order(size, 1) === 0 && z.im.isZero ? z.im : atan2(shiftFloat(z.im, 1), negateFloat(normMinusOne(z)));
  return new Complex(withSign(shiftFloat(log1p(stretch), -2), z.re.sign), shiftFloat(angle, -1));
}

export function complexAtan(z: Complex): Complex {
  return mirrored(complexAtanh(mirrored(z)));
}

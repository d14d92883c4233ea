// Powers, square roots and absolute values of every kind of Number.
import { absReal, divide, signOf } from "./arithmetic.js";
import { Complex, divideComplex, multiplyComplex } from "./complex.js";
import {
  absFloat,
  addFloats,
  divideFloats,
  type Float,
  FLOAT_ONE,
  FLOAT_ZERO,
  floatOfInteger,
  INFINITY,
  infinityOf,
  multiplyFloats,
  NAN,
  negateFloat,
  roundTo,
  shiftFloat,
  sqrtFloat,
} from "./float.js";
import { bitLength, type Int, isInt, normalize } from "./integer.js";
import { accelerate } from "./long/acceleration.js";
import { precision } from "./precision.js";
import { type Exact, Rational, reducedRatio } from "./rational.js";
import { ipow, repeatedProduct } from "./roots.js";
import { complexOf, exactIntegerOf, floatOf, isExact, type Num, type Real } from "./tower.js";
import { atan2, sinCos, sinCosPi } from "./transcendental/circular.js";
import { complexSqrt, logModulus, modulus, polar } from "./transcendental/complex-plane.js";
import { exp, power as realPower } from "./transcendental/exponential.js";
import { correctlyRounded, exactProduct, minus, order, plus, times, withExtraBits } from "./transcendental/working.js";

function exactPower(x: Exact, n: Int): Num {
  if (n < 0) return divide(1, exactPower(x, -n));
  if (n > 100) accelerate();
  if (!(x instanceof Rational)) return ipow(x, n);
  return reducedRatio(BigInt(ipow(normalize(x.numerator), n)), BigInt(ipow(normalize(x.denominator), n)));
}

/** Powers this short are cheaper to form exactly and round once than to approximate. */
function isShort(size: number, n: Int): boolean {
  return size * Math.abs(Number(n)) <= 4 * precision.bits + 1024;
}

function integerPower(x: Float, n: Int): Float {
  const count = n < 0 ? -n : n;
  if (isShort(x.size, n)) {
    const exact = repeatedProduct(x, count, (a, b) => multiplyFloats(a, b, Infinity));
    return n < 0 ? divideFloats(FLOAT_ONE, exact) : roundTo(exact);
  }
  return correctlyRounded(() =>
    withExtraBits(bitLength(BigInt(n)), () => repeatedProduct(n < 0 ? divideFloats(FLOAT_ONE, x) : x, count, times)),
  );
}

function floatPower(x: Float, y: Float): Float | Complex {
  if (order(x, 1) === 0) return FLOAT_ONE;
  if (!y.isFinite) return !y.isNaN && order(x, -1) === 0 ? FLOAT_ONE : realPower(absFloat(x), y);
  if (y.isInteger)
    return y.top > 4096 ? floatPower(absFloat(x), infinityOf(y.sign)) : integerPower(x, exactIntegerOf(y) as Int);
  if (x.sign < 0) return complexPower(complexOf(x), complexOf(y));
  if (y.top === 0 && order(shiftFloat(y, 1), 1) === 0) return sqrtFloat(x);
  return correctlyRounded(() => realPower(x, y), y);
}

/** The angle of `z` as a multiple of π, if `z` lies on an axis or a diagonal. */
function simpleAngle({ re, im }: Complex): Float | undefined {
  if (!re.isZero && !im.isZero && order(absFloat(re), absFloat(im)) !== 0) return undefined;
  return shiftFloat(floatOfInteger(Math.round((4 * Math.atan2(im.sign, re.sign)) / Math.PI)), -2);
}

function complexPower(z: Complex, w: Complex): Complex {
  if (z.re.isZero && z.im.isZero) {
    if (w.re.sign > 0) return z;
    return new Complex(w.re.sign < 0 ? INFINITY : NAN, NAN);
  }
  const n = w.re.top < 32 ? exactIntegerOf(w) : undefined;
  if (n !== undefined && isShort(2 * Math.max(z.re.size, z.im.size), n)) {
    const wide = 8 * precision.bits + 2048;
    const exact = repeatedProduct(z, n < 0 ? -n : n, (a, b) => multiplyComplex(a, b, wide));
    return n < 0 ? divideComplex(complexOf(1), exact) : new Complex(roundTo(exact.re), roundTo(exact.im));
  }
  const halfTurns = w.im.isZero ? simpleAngle(z) : undefined;
  const size = Math.max(w.re.top, w.im.top) + 32;
  return correctlyRounded(() =>
    withExtraBits(size < 2 ** 20 ? size : 0, () => {
      const [stretch, angle] = [logModulus(z), atan2(z.im, z.re)];
      const length = exp(minus(times(stretch, w.re), times(angle, w.im)));
      if (halfTurns) return polar(length, sinCosPi(exactProduct(halfTurns, w.re)));
      return polar(length, sinCos(plus(times(angle, w.re), times(stretch, w.im))));
    }),
  );
}

/** `x ** y`. It is exact for an exact base and an integer exponent, and complex where no real value exists. */
export function power(x: Num, y: Num): Num {
  if (isInt(y) && isExact(x)) return exactPower(x, y);
  if (signOf(y) === 0) return x instanceof Complex || y instanceof Complex ? complexOf(1) : FLOAT_ONE;
  if (x instanceof Complex || y instanceof Complex)
    return complexPower(complexOf(x), isInt(y) ? new Complex(floatOfInteger(y), FLOAT_ZERO) : complexOf(y));
  return isInt(y) ? integerPower(floatOf(x), y) : floatPower(floatOf(x), floatOf(y));
}

/** The principal square root, as a float. */
export function squareRoot(x: Num): Float | Complex {
  if (x instanceof Complex) return correctlyRounded(() => complexSqrt(x));
  const real = floatOf(x);
  return real.sign < 0 ? new Complex(FLOAT_ZERO, sqrtFloat(negateFloat(real))) : sqrtFloat(real);
}

export function absolute(x: Num): Real {
  if (!(x instanceof Complex)) return absReal(x);
  const { re, im } = x;
  // Unless a part is extreme, the sum of the squares is cheap to form exactly.
  if (Math.abs(re.top) + Math.abs(im.top) > 1000 || re.isNaN || im.isNaN) return correctlyRounded(() => modulus(x));
  return sqrtFloat(addFloats(exactProduct(re, re), exactProduct(im, im), 2 * (re.size + im.size) + 2048));
}

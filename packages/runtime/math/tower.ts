// The kinds of Number, and conversions between them.
import { Complex } from "./complex.js";
import { Float, FLOAT_ZERO, floatToDouble, NAN, floatOfInteger, roundRatio, roundTo } from "./float.js";
import { bitLength, floorDivide, type Int, normalize } from "./integer.js";
import { Numeric } from "./numeric.js";
import { precision } from "./precision.js";
import { type Exact, Rational, reducedRatio } from "./rational.js";

export type Real = Exact | Float;
export type Num = Real | Complex;

export function isNum(value: unknown): value is Num {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Numeric;
}

export function isExact(x: Num): x is Exact {
  return typeof x !== "object" || x instanceof Rational;
}

/** A complex number with an imaginary part has no real value, and gives NaN. */
export function realOf(x: Num): Real {
  return x instanceof Complex ? (x.im.sign === 0 && !x.im.isNaN ? x.re : NAN) : x;
}

export function floatOf(x: Num, bits: number = precision.bits): Float {
  const real = realOf(x);
  if (real instanceof Float) return real;
  return typeof real === "object"
    ? roundRatio(real.numerator, real.denominator, 0, bits)
    : roundTo(floatOfInteger(real), bits);
}

export function complexOf(x: Num): Complex {
  return x instanceof Complex ? x : new Complex(floatOf(x), FLOAT_ZERO);
}

export function doubleOf(x: Num): number {
  return typeof x === "object" ? floatToDouble(floatOf(x, 53)) : Number(x);
}

/** The nearest integer not above `x`, or `undefined` when `x` is not a finite real. */
export function floorOf(x: Num): Int | undefined {
  const real = realOf(x);
  if (typeof real !== "object") return real;
  if (real instanceof Rational) return normalize(floorDivide(real.numerator, real.denominator));
  return real.isFinite ? normalize(real.mantissa << BigInt(real.exponent)) : undefined;
}

/** The integer part of `x`, or `undefined` when `x` is not a finite real. */
export function truncatedOf(x: Num): Int | undefined {
  const real = realOf(x);
  if (typeof real !== "object") return real;
  if (real instanceof Rational) return normalize(real.numerator / real.denominator);
  if (!real.isFinite) return undefined;
  const shift = BigInt(real.exponent);
  return normalize(real.mantissa < 0n ? -(-real.mantissa << shift) : real.mantissa << shift);
}

/** The value of `x` if that is an integer, however it is stored. */
export function exactIntegerOf(x: Num): Int | undefined {
  const real = realOf(x);
  if (typeof real !== "object") return real;
  return real instanceof Float && real.isInteger ? floorOf(real) : undefined;
}

/** The fraction that `x` equals, or `undefined` when `x` is not a finite real. */
export function exactOf(x: Num): Exact | undefined {
  const real = realOf(x);
  if (!(real instanceof Float)) return real;
  if (!real.isFinite || real.isInteger) return floorOf(real);
  const twos = bitLength(real.mantissa & -real.mantissa) - 1;
  return reducedRatio(real.mantissa >> BigInt(twos), 1n << BigInt(-real.exponent - twos));
}

/** The exponent of the larger part. */
export function magnitudeOf(x: Num): number {
  const { re, im } = complexOf(x);
  return Math.max(re.top, im.top);
}

// What kind of number a value is.
import { modulo, signOf, compareNumbers } from "../../values/numbers/arithmetic.js";
import { Complex } from "../../math/complex.js";
import { Float } from "../../math/float.js";
import { exactIntegerOf, floatOf, isExact, type Num, realOf } from "../../math/tower.js";

/**
 * Whether the value is an integer, however it is stored.
 * @method Number is_int
 */
export function isInteger(x: Num): boolean {
  return exactIntegerOf(x) !== undefined;
}

/**
 * Whether the number is stored exactly, as an integer or a fraction.
 * @method Number is_rat
 */
export function isRational(x: Num): boolean {
  return isExact(x);
}

/**
 * Whether the number is stored as a float, real or complex.
 * @method Number is_float
 */
export function isFloat(x: Num): boolean {
  return !isExact(x);
}

/**
 * Whether the number is finite and has no imaginary part.
 * @method Number is_real
 */
export function isReal(x: Num): boolean {
  const real = realOf(x);
  return !(real instanceof Float) || real.isFinite;
}

/**
 * Whether the number has an imaginary part and no real part.
 * @method Number is_imag
 */
export function isImaginary(x: Num): boolean {
  return x instanceof Complex && signOf(x.re) === 0 && signOf(x.im) !== 0;
}

/**
 * Whether the real and imaginary parts are both nonzero.
 * @method Number is_complex
 */
export function isComplex(x: Num): boolean {
  return x instanceof Complex && signOf(x.re) !== 0 && signOf(x.im) !== 0;
}

/**
 * Whether the number is NaN.
 * @method Number is_nan
 */
export function isNotANumber(x: Num): boolean {
  return x instanceof Complex ? x.re.isNaN || x.im.isNaN : x instanceof Float && x.isNaN;
}

/**
 * Whether the number is positive infinity.
 * @method Number is_inf
 */
export function isInfinity(x: Num): boolean {
  return !isExact(x) && !floatOf(x).isFinite && floatOf(x).sign > 0;
}

/**
 * Whether the number is negative infinity.
 * @method Number is_ninf
 */
export function isNegativeInfinity(x: Num): boolean {
  return !isExact(x) && !floatOf(x).isFinite && floatOf(x).sign < 0;
}

/**
 * Whether the number is 0.
 * @method Number is_zero
 */
export function isZero(x: Num): boolean {
  return signOf(x) === 0;
}

/**
 * Whether the number is 1.
 * @method Number is_one
 */
export function isOne(x: Num): boolean {
  return compareNumbers(x, 1) === 0;
}

/**
 * Whether the number is -1.
 * @method Number is_mone
 */
export function isMinusOne(x: Num): boolean {
  return compareNumbers(x, -1) === 0;
}

/**
 * Whether the number is above zero; `nil` for NaN.
 * @method Number is_positive is_pos
 */
export function isPositive(x: Num): boolean | undefined {
  const sign = signOf(x);
  return sign === undefined ? undefined : sign > 0;
}

/**
 * Whether the number is below zero; `nil` for NaN.
 * @method Number is_negative is_neg
 */
export function isNegative(x: Num): boolean | undefined {
  const sign = signOf(x);
  return sign === undefined ? undefined : sign < 0;
}

function parityOf(x: Num): number | undefined {
  const n = exactIntegerOf(x);
  return typeof n === "bigint" ? Number(n & 1n) : n && n & 1;
}

/**
 * Whether the number is an even integer.
 * @method Number is_even
 */
export function isEven(x: Num): boolean {
  return parityOf(x) === 0;
}

/**
 * Whether the number is an odd integer.
 * @method Number is_odd
 */
export function isOdd(x: Num): boolean {
  return parityOf(x) === 1;
}

/**
 * Whether dividing by `divisor` leaves no remainder. Nothing is divisible by zero.
 * @method Number is_div %% is_divisible is_divisible_by
 */
export function isDivisible(x: Num, divisor: Num): boolean {
  return signOf(modulo(x, divisor)) === 0;
}

/**
 * Whether the number divides `multiple` with no remainder.
 * @method Number divides
 */
export function divides(x: Num, multiple: Num): boolean {
  return isDivisible(multiple, x);
}

// Powers, roots and logarithms that stay within the integers.
import type { Values } from "../../../model/value.js";
import { add, signOf } from "../../../math/arithmetic.js";
import { INFINITY, NAN, NEGATIVE_INFINITY } from "../../../math/float.js";
import { absBig, type Int, isInt, normalize, sqrtRemainder } from "../../../math/integer.js";
import { exactSqrt, ilog, ipow, iroot, isqrt } from "../../../math/roots.js";
import { exactIntegerOf, type Num, truncatedOf } from "../../../math/tower.js";
import { holdsOfIntegers, onIntegers, pairOnIntegers } from "../arguments.js";
import { naturalLog } from "../elementary/exponential.js";
import { truncate } from "../rounding.js";

/**
 * The integer part raised to an integer power, rounded down when the exponent is negative.
 * @method Number ipow powint
 */
export function integerPower(x: Num, exponent: Num): Num {
  const [base, n] = [truncatedOf(x), truncatedOf(exponent)];
  if (base === undefined || n === undefined) return NAN;
  if (n >= 0) return ipow(base, n);
  if (base === 0) return INFINITY;
  return base === 1 ? 1 : base < 0 && ipow(-1, -n) === -1 ? -1 : base === -1 ? 1 : 0;
}

/**
 * 2 raised to the integer part; 0 if that is negative.
 * @method Number ipow2
 */
export function integerPowerOfTwo(n: Num): Num {
  return integerPower(2, n);
}

/**
 * 10 raised to the integer part; 0 if that is negative.
 * @method Number ipow10
 */
export function integerPowerOfTen(n: Num): Num {
  return integerPower(10, n);
}

/**
 * The square root, rounded down; NaN for a negative number.
 * @method Number isqrt sqrtint
 */
export function integerSqrt(x: Num): Num {
  const n = truncatedOf(x);
  return n === undefined || n < 0 ? NAN : isqrt(n);
}

/**
 * Two values: the integer square root, and what is left over.
 * @method Number isqrtrem
 */
export function integerSqrtAndRest(x: Num): Values {
  return pairOnIntegers([x], (n) => (n < 0n ? undefined : sqrtRemainder(n)));
}

/**
 * The root of a degree, rounded towards zero; NaN for an even root of a negative number.
 * @method Number iroot rootint
 */
export function integerRoot(x: Num, degree: Num): Num {
  const [n, k] = [truncatedOf(x), truncatedOf(degree)];
  if (n === undefined || k === undefined) return NAN;
  if (k === 0) return n === 0 ? 0 : n === 1 || n === -1 ? 1 : INFINITY;
  if (k < 0) return n === 0 ? INFINITY : n === 1 ? 1 : n < 0 ? NAN : 0;
  if (n >= 0) return iroot(n, Number(k));
  return ipow(-1, k) === 1 ? NAN : -iroot(-n, Number(k));
}

/**
 * The cube root, rounded towards zero.
 * @method Number icbrt cbrtint
 */
export function integerCubeRoot(x: Num): Num {
  return integerRoot(x, 3);
}

/**
 * The root of a degree, rounded up.
 * @method Number iroot_ceil
 */
export function ceilingRoot(x: Num, degree: Num): Num {
  const root = integerRoot(x, degree);
  return signOf(x) === -1 || integerPower(root, degree) === exactIntegerOf(x) ? root : add(root, 1);
}

/**
 * Two values: the integer root of a degree, and what is left over.
 * @method Number irootrem
 */
export function integerRootAndRest(x: Num, degree: Num): Values {
  return pairOnIntegers([x, degree], (n, k) => {
    const root = integerRoot(normalize(n), normalize(k));
    if (k === 0n) return [root, n - 1n];
    if (root === NAN) return undefined;
    return [root, k > 0n ? n - BigInt(ipow(root as Int, k)) : n > 1n ? NEGATIVE_INFINITY : 0];
  });
}

/**
 * The logarithm to a base, by default `e`, rounded down to an integer.
 * @method Number ilog logint
 */
export function integerLog(x: Num, base?: Num): Num {
  if (base === undefined) return truncate(naturalLog(x));
  const [n, b] = [truncatedOf(x), truncatedOf(base)];
  return n === undefined || b === undefined || n < 1 || b < 2 ? NAN : ilog(n, b);
}

/**
 * The logarithm to base 2, rounded down to an integer.
 * @method Number ilog2
 */
export function integerLog2(x: Num): Num {
  return integerLog(x, 2);
}

/**
 * The logarithm to base 10, rounded down to an integer.
 * @method Number ilog10
 */
export function integerLog10(x: Num): Num {
  return integerLog(x, 10);
}

/**
 * Whether the number is the square of an integer.
 * @method Number is_square is_perfect_square is_sqr
 */
export function isSquare(x: Num): boolean {
  const n = exactIntegerOf(x);
  return n !== undefined && exactSqrt(n) !== undefined;
}

/**
 * Whether the number is the cube of an integer.
 * @method Number is_cube
 */
export function isCube(x: Num): boolean {
  const root = integerCubeRoot(x);
  return isInt(root) && ipow(root, 3) === exactIntegerOf(x);
}

/**
 * Whether the number is `base` raised to an integer that is not negative.
 * @method Number is_power_of
 */
export function isPowerOf(x: Num, base: Num = 0): boolean {
  return holdsOfIntegers([x, base], (n, b) => n === 1n || (n > 0n && b > 1n && b ** BigInt(ilog(absBig(n), b)) === n));
}

/**
 * The least power of `base` above the number.
 * @method Number next_pow next_power
 */
export function nextPower(x: Num, base: Num): Num {
  return onIntegers([x, base], (n, b) => (n < 1n ? 1 : b < 2n ? undefined : ipow(normalize(b), ilog(n, b) + 1)));
}

/**
 * The greatest power of `base` below the number.
 * @method Number prev_pow prev_power
 */
export function previousPower(x: Num, base: Num): Num {
  return onIntegers([x, base], (n, b) => (n < 2n || b < 2n ? undefined : ipow(normalize(b), ilog(n - 1n, b))));
}

import { fail } from "../base/errors.js";
import type { Value } from "../base/value.js";
import { toNum } from "../core/coercions.js";
import { dump, toStr } from "../core/text.js";
import { divide, multiply, negate, signOf } from "../numeric/arithmetic.js";
import { Complex } from "../numeric/complex.js";
import { NAN, sqrtFloat } from "../numeric/float.js";
import { gcdBig, absBig } from "../numeric/integer.js";
import { Algebraic } from "../numeric/numeric.js";
import { factorialBig } from "../numeric/products.js";
import { ipow, iroot } from "../numeric/roots.js";
import { denominatorOf, numeratorOf } from "../numeric/rational.js";
import { floatOf, isExact, type Num } from "../numeric/tower.js";
import { onIndex, onIntegers } from "./arguments.js";

/**
 * The number raised to a power.
 * @method Number pow **
 */
export function raised(x: Num, exponent: Value): Value {
  if (exponent instanceof Algebraic) return exponent.reflected("**", x);
  const y = toNum(exponent);
  if (typeof y === "object" || !isExact(x)) return fail("only exact powers are supported");
  const size = y < 0 ? -y : y;
  const [top, bottom] = [
    ipow(onIntegers([], () => numeratorOf(x)) as number, size),
    ipow(onIntegers([], () => denominatorOf(x)) as number, size),
  ];
  return y < 0 ? divide(bottom, top) : divide(top, bottom);
}

/**
 * The absolute value.
 * @method Number abs
 */
export function absolute(x: Num): Num {
  return signOf(x) === -1 ? negate(x) : x;
}

/**
 * The sign.
 * @method Number sign sgn
 */
export function sign(x: Num): Num {
  return signOf(x) ?? NAN;
}

/**
 * The square.
 * @method Number sqr square
 */
export function square(x: Num): Num {
  return multiply(x, x);
}

/**
 * The square root.
 * @method Number sqrt
 */
export function squareRoot(x: Num): Num {
  return signOf(x) === -1 ? new Complex(floatOf(0), sqrtFloat(floatOf(negate(x)))) : sqrtFloat(floatOf(x));
}

/**
 * The integer square root.
 * @method Number isqrt sqrtint
 */
export function integerSqrt(x: Num): Num {
  return integerRoot(x, 2);
}

/**
 * The integer root.
 * @method Number iroot rootint
 */
export function integerRoot(x: Num, k: number): Num {
  return onIntegers([x], (n) => (n < 0n || k < 1 ? undefined : iroot(n, k)));
}

/**
 * The greatest common divisor.
 * @method Number gcd
 */
export function gcd(...numbers: Num[]): Num {
  return onIntegers(numbers, (...all) => all.reduce((a, b) => gcdBig(a, b), 0n));
}

/**
 * The least common multiple.
 * @method Number lcm
 */
export function lcm(...numbers: Num[]): Num {
  return onIntegers(numbers, (...all) => all.reduce((a, b) => a && absBig((a / gcdBig(a, b)) * b), 1n));
}

/**
 * The factorial.
 * @method Number factorial ! fac
 */
export function factorial(n: Num): Num {
  return onIndex(n, factorialBig);
}

/**
 * The number in decimal.
 * @method Number to_str to_s
 */
export function toText(x: Num): string {
  return toStr(x);
}

/**
 * The number as source text.
 * @method Number dump pretty stringify
 */
export function dumpNumber(x: Num): string {
  return dump(x);
}

/**
 * The character with this code point.
 * @method Number chr
 */
export function character(code: number): string {
  return String.fromCodePoint(code < 0 || code > 0x10ffff ? 0xfffd : code);
}

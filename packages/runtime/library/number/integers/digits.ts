// The digits of an integer, in base 10 unless another is given. Its sign is ignored.
import { add, multiply } from "../../../math/arithmetic.js";
import { absBig, floorModulo, type Int, isInt, normalize } from "../../../math/integer.js";
import { decimalText } from "../../../math/long/operations.js";
import { digitsOf, fromDigits } from "../../../math/radix.js";
import { ilog, ipow, log2Of } from "../../../math/roots.js";
import { exactIntegerOf, type Num, truncatedOf } from "../../../math/tower.js";
import { onIntegers, orNaN } from "../arguments.js";

/** Applies `compute` to the integer parts, if there are any and the base is at least 2. */
function inBase<T>(x: Num, base: Num, compute: (n: Int, base: Int) => T): T | undefined {
  const [n, radix] = [truncatedOf(x), truncatedOf(base)];
  return n === undefined || radix === undefined || radix < 2 ? undefined : compute(n, radix);
}

/**
 * The digits, lowest first.
 * @method Number digits
 */
export function digits(x: Num, base: Num = 10): Int[] {
  return inBase(x, base, (n, radix) => (n === 0 ? [0] : digitsOf(n, radix))) ?? [];
}

/**
 * The binary digits, highest first.
 * @method Number bits
 */
export function bits(x: Num): Int[] {
  return digits(x, 2).reverse();
}

function digitCount(n: Int, base: Int): number {
  return n === 0 ? 1 : ilog(n < 0 ? -n : n, base) + 1;
}

/**
 * How many digits the integer part has; `nil` if there is none.
 * @method Number length len size
 */
export function length(x: Num, base: Num = 10): number | undefined {
  return truncatedOf(x) === undefined ? undefined : (inBase(x, base, digitCount) ?? (x === 0 ? 1 : 0));
}

/**
 * The digit at a position, counted from 0 at the lowest, or from -1 at the highest.
 * @method Number digit
 */
export function digitAt(x: Num, position: number, base: Num = 10): Int | undefined {
  return inBase(x, base, (n, radix) => {
    const count = digitCount(n, radix);
    const index = position < 0 ? position + count : position;
    if (n === 0 || index >= count) return 0;
    return index < 0 ? undefined : normalize((absBig(BigInt(n)) / BigInt(ipow(radix, index))) % BigInt(radix));
  });
}

/**
 * The number that has these digits, lowest first, in the base that is the receiver.
 * @method Number digits2num from_digits
 */
export function numberOfDigits(base: Num, places: Num[]): Num {
  if (places.length > 12 && isInt(base) && places.every(isInt)) return normalize(fromDigits(places, base));
  return places.reduceRight((higher, digit) => add(multiply(higher, base), digit), 0);
}

/**
 * The sum of the digits.
 * @method Number sumdigits digits_sum sum_digits
 */
export function digitSum(x: Num, base: Num = 10): Num | undefined {
  return inBase(x, base, (n, radix) => {
    if (typeof n === "number" || radix !== 10) return digitsOf(n, radix).reduce<Num>(add, 0);
    const text = decimalText(absBig(n));
    let sum = 0;
    for (let i = 0; i < text.length; i++) sum += text.charCodeAt(i) - 48;
    return sum;
  });
}

/**
 * The single digit that is left by adding the digits again and again.
 * @method Number digital_root
 */
export function digitalRoot(x: Num, base: Num = 10): Num {
  return onIntegers([x, base], (n, radix) => (radix < 2n ? undefined : n && floorModulo(n - 1n, radix - 1n) + 1n));
}

/**
 * The integer with its digits in reverse order, and its sign kept.
 * @method Number reverse flip
 */
export function reversed(x: Num, base: Num = 10): Num {
  return orNaN(
    inBase(x, base, (n, radix) => multiply(numberOfDigits(radix, digitsOf(n, radix).reverse()), n < 0 ? -1 : 1)),
  );
}

/**
 * The integer with its highest `count` digits moved to the low end. A negative count goes the other way.
 * @method Number rotate
 */
export function rotated(x: Num, count: bigint, base: Num = 10): Num {
  const places = digits(x, base);
  const split = Number(floorModulo(-count, BigInt(places.length || 1)));
  return numberOfDigits(base, [...places.slice(split), ...places.slice(0, split)]);
}

/**
 * Whether the number is an integer, not negative, whose digits read the same both ways.
 * @method Number is_palindrome is_palindromic
 */
export function isPalindrome(x: Num, base: Num = 10): boolean {
  const n = exactIntegerOf(x);
  const places = n === undefined || n < 0 ? [] : digits(n, base);
  return places.length > 0 && places.every((digit, i) => digit === places[places.length - 1 - i]);
}

/**
 * The least palindrome above the number.
 * @method Number next_palindrome
 */
export function nextPalindrome(x: Num, base: Num = 10): Num {
  const next = inBase(x, base, (n, radix) => {
    if (n < 0) return undefined;
    const mirrored = (model: Num): Num => {
      const places = digits(model, radix);
      return numberOfDigits(
        radix,
        places.map((_, i) => places[Math.max(i, places.length - 1 - i)]),
      );
    };
    const start = add(n, 1) as Int;
    const candidate = mirrored(start) as Int;
    return candidate >= start ? candidate : mirrored(add(start, ipow(radix, digitCount(start, radix) >> 1)));
  });
  return orNaN(next);
}

/**
 * Whether every digit of the base appears.
 * @method Number is_pandigital
 */
export function isPandigital(x: Num, base: Num = 10): boolean {
  return inBase(x, base, (n, radix) => radix <= log2Of(n) + 2 && new Set(digitsOf(n, radix)).size === radix) ?? false;
}

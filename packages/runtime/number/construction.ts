// Making Numbers, and turning one kind into another.
import { fail } from "../base/errors.js";
import type { Value } from "../base/value.js";
import { toNum } from "../core/coercions.js";
import { toStr } from "../core/text.js";
import { add, divide, multiply } from "../numeric/arithmetic.js";
import { Complex } from "../numeric/complex.js";
import { FLOAT_ZERO, NAN, roundRatio, roundTo } from "../numeric/float.js";
import { parseInteger } from "../numeric/radix.js";
import { floatOf, type Num } from "../numeric/tower.js";
import { orNaN } from "./arguments.js";

export function checkBase(base: number): void {
  if (base < 2 || base > 62) fail(`the base must be from 2 to 62, but is ${base}`);
}

function parseInBase(text: string, base: number): Num {
  const parts = text.split("/");
  if (parts.length === 2) {
    const [top, bottom] = parts.map((part) => parseInteger(part, base));
    return bottom ? divide(orNaN(top), orNaN(bottom)) : NAN;
  }
  const point = text.indexOf(".");
  const digits = parseInteger(text.replace(".", ""), base);
  if (point < 0 || digits === undefined) return orNaN(digits);
  return roundRatio(digits, BigInt(base) ** BigInt(text.length - point - 1));
}

/**
 * The Number that a value stands for. Given a `base` from 2 to 62, its text is read in that base.
 * @method Number new call
 * @static
 */
export function newNumber(value: Value, base?: number): Num {
  if (base === undefined) return toNum(value ?? 0);
  checkBase(base);
  const text = toStr(value ?? 0).trim();
  const parts = /^\((\S+) (\S+)\)$/.exec(text);
  if (parts) return newComplex(parseInBase(parts[1], base), parseInBase(parts[2], base));
  return parseInBase(text.replace(/\s/g, ""), base);
}

/**
 * The complex float `re + im·i`.
 * @method Complex new call
 * @static
 */
export function newComplex(re: Num = 0, im: Num = 0): Num {
  if (re instanceof Complex || im instanceof Complex) return add(re, multiply(im, new Complex(FLOAT_ZERO, floatOf(1))));
  return new Complex(roundTo(floatOf(re)), roundTo(floatOf(im)));
}

/**
 * The complex float with this real part and the given imaginary part.
 * @method Number pair : complex
 */
export function withImaginaryPart(re: Num, im: Num = 0): Num {
  return newComplex(re, im);
}

/**
 * The number as a float. An exact number is rounded to the current precision.
 * @method Number float f to_f to_float
 */
export function toFloat(x: Num): Num {
  return x instanceof Complex ? x : floatOf(x);
}

/**
 * The number itself. Types built on numbers answer this with the number that they stand for.
 * @method Number to_num to_n lift eval numify
 */
export function itself(x: Num): Num {
  return x;
}

/**
 * The Number that `value` stands for. It lets generic code make a number of the same type as another.
 * @method Number with_value
 */
export function withValue(_x: Num, value: Num): Num {
  return value;
}

/**
 * Gives its argument, so that a number can stand where a block is expected.
 * @method Number run
 */
export function run(_x: Num, value: Value): Value {
  return value;
}

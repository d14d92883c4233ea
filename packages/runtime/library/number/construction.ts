// Making Numbers, and turning one kind into another.
import type { Value } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { toStr } from "../../values/text.js";
import { HardwareFloat, hardwareResult } from "../../values/numbers/hardware-float.js";
import { nearestDouble } from "../../values/numbers/quick.js";
import { add, multiply } from "../../math/arithmetic.js";
import { Complex } from "../../math/complex.js";
import { FLOAT_ZERO, roundTo } from "../../math/float.js";
import { parseInBase } from "../../math/parse-in-base.js";
import { floatOf, type Num } from "../../math/tower.js";

/**
 * The Number that a value stands for. Given a `base` from 2 to 62, its text is read in that base.
 * @method Number new call
 * @static
 */
export function newNumber(value: Value, base?: number): Num {
  return base === undefined ? toNum(value ?? 0) : parseInBase(toStr(value ?? 0), base);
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
  if (x instanceof HardwareFloat || x instanceof Complex) return x;
  return hardwareResult(nearestDouble(x), x === 0) ?? floatOf(x);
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

// Math's functions of a list of numbers, and of intervals.
import { MathType } from "../../../model/built-in-types.js";
import { type Block, last, type Value } from "../../../model/value.js";
import { max, min } from "../../array/extremes.js";
import { average, binarySplit, gcd, lcm, product, sum } from "../../array/reduction.js";
import { ask } from "../../../values/dispatch.js";
import { divideAny } from "../../../values/generic.js";
import { RangeNumber } from "../../../values/range.js";
import { add, divide, multiply, subtract } from "../../../values/numbers/arithmetic.js";
import { NAN } from "../../../math/float.js";
import { isInt } from "../../../math/integer.js";
import type { Num } from "../../../math/tower.js";

/**
 * The Math type itself, which holds no state.
 * @method Math new
 * @static
 */
export function newMath(): Value {
  return MathType;
}

/**
 * The sum of the arguments.
 * @method Math sum
 * @static
 */
export function sumOfAll(...values: Value[]): Value {
  return sum(values);
}

/**
 * The product of the arguments.
 * @method Math prod product
 * @static
 */
export function productOfAll(...values: Value[]): Value {
  return product(values);
}

/**
 * The greatest common divisor of the arguments.
 * @method Math gcd
 * @static
 */
export function gcdOfAll(...values: Value[]): Value {
  return gcd(values);
}

/**
 * The least common multiple of the arguments.
 * @method Math lcm
 * @static
 */
export function lcmOfAll(...values: Value[]): Value {
  return lcm(values);
}

/**
 * The greatest of the arguments.
 * @method Math max
 * @static
 */
export function greatest(...values: Value[]): Value {
  return max(values);
}

/**
 * The least of the arguments.
 * @method Math min
 * @static
 */
export function least(...values: Value[]): Value {
  return min(values);
}

/**
 * The sum of the arguments, divided by their number.
 * @method Math arithmetic_mean avg
 * @static
 */
export function arithmeticMean(...values: Value[]): Value {
  return average(values);
}

/**
 * The `n`th root of the product of `n` arguments.
 * @method Math geometric_mean
 * @static
 */
export function geometricMean(...values: Value[]): Value {
  return ask(product(values), "root", values.length);
}

/**
 * The inverse of the mean of the inverses of the arguments.
 * @method Math harmonic_mean
 * @static
 */
export function harmonicMean(...values: Value[]): Value {
  return divideAny(
    values.length,
    sum(values, (value) => divideAny(1, value)),
  );
}

/**
 * Combines neighbouring values with the block, then neighbouring results, and so on.
 * @method Math binsplit
 * @static
 */
export function combineAll(block: Block, ...values: Value[]): Value {
  return binarySplit(values, block);
}

/**
 * `start` multiplied by the `exponent`th power of `base`, by repeated squaring, where the block multiplies.
 * @method Math binary_exp
 * @static
 */
export function powerWith(start: Value, base: Value, exponent: Num, block: Block): Value {
  if (!isInt(exponent) || exponent < 0) return NAN;
  const bits = [...exponent.toString(2)].reverse();
  return bits.reduce((result: Value, bit, i) => {
    if (i > 0) base = last(block(base, base));
    return bit === "1" ? last(block(base, result)) : result;
  }, start);
}

/**
 * The sum of the progression from one number to another, by formula.
 * @method Math range_sum
 * @static
 */
export function progressionSum(from: Num, to: Num, step: Num = 1): Num {
  return divide(multiply(add(from, to), add(divide(subtract(to, from), step), 1)), 2);
}

/**
 * The range that goes from one number to another in `count` equal steps.
 * @method Math range_map
 * @static
 */
export function evenSteps(count: Num, from: Num, to: Num): RangeNumber {
  return new RangeNumber(from, to, divide(subtract(to, from), count));
}

/**
 * The number that lies in the second interval where the value lies in the first.
 * @method Math map
 * @static
 */
export function rescale(value: Num, low: Num, high: Num, newLow: Num, newHigh: Num): Num {
  return add(divide(multiply(subtract(value, low), subtract(newHigh, newLow)), subtract(high, low)), newLow);
}

/**
 * How far the value has come from one number towards another, in percent.
 * @method Math num2percent
 * @static
 */
export function percentage(value: Num, from: Num, to: Num): Num {
  const remaining = ask(divide(subtract(to, value), subtract(to, from)), "abs") as Num;
  return multiply(subtract(1, remaining), 100);
}

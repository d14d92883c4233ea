// Rounding to integers and to decimal places, and comparing rounded values.
import { compareNumbers, divide, multiply, negate, truncatedOf } from "../../values/numbers/arithmetic.js";
import { HardwareFloat, hardwareResult } from "../../values/numbers/hardware-float.js";
import { nearestEvenSmall, roundSmall, SmallFraction } from "../../values/numbers/small-fraction.js";
import { Complex } from "../../math/complex.js";
import { Float, NAN } from "../../math/float.js";
import { floorDivide, type Int } from "../../math/integer.js";
import { precision } from "../../math/precision.js";
import { denominatorOf, type Exact, numeratorOf } from "../../math/rational.js";
import { ipow } from "../../math/roots.js";
import { floatOf, floorOf, isExact, type Num, type Real } from "../../math/tower.js";
import { orNaN } from "./arguments.js";
import { toFloat } from "./construction.js";

/** A float stays a float, and a complex number is rounded part by part. */
function roundParts(x: Num, round: (part: Real) => Num): Num {
  if (x instanceof Complex) {
    const [re, im] = [floatOf(roundParts(x.re, round)), floatOf(roundParts(x.im, round))];
    return im.sign === 0 && !im.isNaN ? re : new Complex(re, im);
  }
  return x instanceof Float ? (x.isFinite ? floatOf(round(x)) : x) : round(x);
}

/**
 * The greatest integer that is not above the number.
 * @method Number floor
 */
export function floor(x: Num): Num {
  if (typeof x !== "object") return x;
  if (x instanceof SmallFraction) return Math.floor(x.n / x.d);
  return (x instanceof HardwareFloat && hardwareResult(Math.floor(x.value), true)) || floorOfParts(x);
}

function floorOfParts(x: Num): Num {
  return roundParts(x, (part) => (part instanceof Float && part.exponent >= 0 ? part : (floorOf(part) ?? NAN)));
}

/**
 * The least integer that is not below the number.
 * @method Number ceil ceiling
 */
export function ceiling(x: Num): Num {
  return negate(floor(negate(x)));
}

/**
 * The integer part, dropping any fraction.
 * @method Number int to_i to_int trunc
 */
export function truncate(x: Num): Num {
  return truncatedOf(x) ?? NAN;
}

function nearestEven(x: Exact): Num {
  if (typeof x !== "object") return x;
  if (x instanceof SmallFraction) return nearestEvenSmall(x.n, x.d);
  const [top, bottom] = [2n * numeratorOf(x) + denominatorOf(x), 2n * denominatorOf(x)];
  const rounded = floorDivide(top, bottom);
  return orNaN(rounded & 1n && rounded * bottom === top ? rounded - 1n : rounded);
}

function nearestAway(x: Float): Num {
  const quick = x instanceof HardwareFloat && hardwareResult(Math.sign(x.value) * Math.round(Math.abs(x.value)), true);
  if (quick) return quick;
  if (x.exponent >= 0) return x;
  if (x.sign < 0) return negate(nearestAway(floatOf(negate(x))));
  return floatOf(orNaN(((x.mantissa >> BigInt(-x.exponent - 1)) + 1n) >> 1n));
}

/**
 * The nearest multiple of `10 ** decimalPlace`, so -2 keeps two decimals. An exact tie goes to the even
 * neighbour, and a float's tie away from zero.
 * @method Number round roundf
 */
export function round(x: Num, decimalPlace: Num = 0): Num {
  const place = truncatedOf(decimalPlace);
  if (place === undefined) return NAN;
  if (typeof x !== "object" && place <= 0) return x;
  const quick = x instanceof SmallFraction && typeof place === "number" ? roundSmall(x, -place) : undefined;
  return quick ?? roundToPlace(x, place);
}

function roundToPlace(x: Num, place: Int): Num {
  const scale = ipow(10, place < 0 ? -place : place);
  const toUnits = place < 0 ? multiply : divide;
  const back = place < 0 ? divide : multiply;
  return roundParts(x, (part) =>
    part instanceof Float
      ? back(nearestAway(floatOf(toUnits(part, toFloat(scale)))), toFloat(scale))
      : back(nearestEven(toUnits(part, scale) as Exact), scale),
  );
}

/** Compares after rounding to a decimal place, by default the last but one that is printed. */
function compareRounded(x: Num, y: Num, place: Num = 1 - (precision.bits >> 2)): number | undefined {
  const [a, b] = isExact(x) && isExact(y) ? [x, y] : [toFloat(x), toFloat(y)];
  return compareNumbers(round(a, place), round(b, place));
}

function holds(order: number | undefined, accepted: readonly number[]): boolean | undefined {
  return order === undefined ? undefined : accepted.includes(order);
}

/**
 * -1, 0 or 1, comparing two numbers rounded to a decimal `place`, by default the last but one that is printed.
 * @method Number approx_cmp <~>
 */
export function approximateOrder(x: Num, y: Num, place?: Num): number | undefined {
  return compareRounded(x, y, place);
}

/**
 * Whether two numbers are equal once rounded to a decimal `place`.
 * @method Number approx_eq =~= ≅
 */
export function isApproximatelyEqual(x: Num, y: Num, place?: Num): boolean {
  return compareRounded(x, y, place) === 0;
}

/**
 * Whether two numbers differ once rounded to a decimal `place`.
 * @method Number approx_ne
 */
export function isApproximatelyUnequal(x: Num, y: Num, place?: Num): boolean {
  return compareRounded(x, y, place) !== 0;
}

/**
 * Whether the number is less than another once both are rounded to a decimal `place`.
 * @method Number approx_lt
 */
export function isApproximatelyLess(x: Num, y: Num, place?: Num): boolean | undefined {
  return holds(compareRounded(x, y, place), [-1]);
}

/**
 * Whether the number is at most another once both are rounded to a decimal `place`.
 * @method Number approx_le
 */
export function isApproximatelyAtMost(x: Num, y: Num, place?: Num): boolean | undefined {
  return holds(compareRounded(x, y, place), [-1, 0]);
}

/**
 * Whether the number is greater than another once both are rounded to a decimal `place`.
 * @method Number approx_gt
 */
export function isApproximatelyGreater(x: Num, y: Num, place?: Num): boolean | undefined {
  return holds(compareRounded(x, y, place), [1]);
}

/**
 * Whether the number is at least another once both are rounded to a decimal `place`.
 * @method Number approx_ge
 */
export function isApproximatelyAtLeast(x: Num, y: Num, place?: Num): boolean | undefined {
  return holds(compareRounded(x, y, place), [0, 1]);
}

// The operations of `math/arithmetic.ts`, with the same results, computed in doubles where the operands allow.
import {
  add as addLong,
  compareNumbers as compareLong,
  divide as divideLong,
  modulo as moduloLong,
  multiply as multiplyLong,
  negate as negateLong,
  signOf as signOfLong,
  subtract as subtractLong,
} from "../../math/arithmetic.js";
import { Float } from "../../math/float.js";
import { parseNumber as parseAnyNumber } from "../../math/parse.js";
import { Rational } from "../../math/rational.js";
import type { Int } from "../../math/integer.js";
import { type Num, truncatedOf as truncateLong } from "../../math/tower.js";
import { HardwareFloat, hardwareFloatOf, hardwareResult } from "./hardware-float.js";
import { nearestDouble, quickDifference, quickOrder, quickProduct, quickQuotient, quickSum } from "./quick.js";
import {
  addCancelling,
  multiplyCancelling,
  parseSmallDecimal,
  type SmallExact,
  SmallFraction,
  smallFractionOf,
} from "./small-fraction.js";

/** The same Number, held in doubles if it can be. */
export function compact(x: Num): Num {
  if (typeof x !== "object") return x;
  return (x instanceof Float ? hardwareFloatOf(x) : x instanceof Rational ? smallFractionOf(x) : x) ?? x;
}

function isSmallExact(x: Num): x is SmallExact {
  return typeof x === "number" || x instanceof SmallFraction;
}

const topOf = (x: SmallExact): number => (typeof x === "number" ? x : x.reduced().n);
const bottomOf = (x: SmallExact): number => (typeof x === "number" ? 1 : x.reduced().d);

/**
 * What is left when an operation's quick form has declined: the operands may not have been compact, or may need
 * cancelling, or else are too large for doubles.
 */
function patiently(
  x: Num,
  y: Num,
  quick: (x: Num, y: Num) => Num | undefined,
  cancelling: (a: number, b: number, c: number, d: number) => Num | undefined,
  anyway: (x: Num, y: Num) => Num,
): Num {
  const left = compact(x);
  const right = compact(y);
  const result =
    isSmallExact(left) && isSmallExact(right)
      ? cancelling(topOf(left), bottomOf(left), topOf(right), bottomOf(right))
      : quick(left, right);
  return result ?? compact(anyway(x, y));
}

const subtractCancelling: typeof addCancelling = (a, b, c, d) => addCancelling(a, b, -c, d);
const divideCancelling: typeof addCancelling = (a, b, c, d) => multiplyCancelling(a, b, d, c);

export function add(x: Num, y: Num): Num {
  if (typeof x !== "object" && typeof y !== "object") return addLong(x, y);
  return quickSum(x, y) ?? patiently(x, y, quickSum, addCancelling, addLong);
}

export function subtract(x: Num, y: Num): Num {
  if (typeof x !== "object" && typeof y !== "object") return subtractLong(x, y);
  return quickDifference(x, y) ?? patiently(x, y, quickDifference, subtractCancelling, subtractLong);
}

export function multiply(x: Num, y: Num): Num {
  if (typeof x !== "object" && typeof y !== "object") return multiplyLong(x, y);
  return quickProduct(x, y) ?? patiently(x, y, quickProduct, multiplyCancelling, multiplyLong);
}

export function divide(x: Num, y: Num): Num {
  return quickQuotient(x, y) ?? patiently(x, y, quickQuotient, divideCancelling, divideLong);
}

/** `x - y·floor(x / y)`, which has the sign of `y`. A fraction modulo an integer is a residue instead. */
export function modulo(x: Num, y: Num): Num {
  if (typeof y !== "object" && !(x instanceof HardwareFloat)) return moduloLong(x, y);
  const quotient = quickQuotient(x, y);
  const whole = Math.floor(nearestDouble(quotient));
  const times =
    quotient instanceof HardwareFloat ? hardwareResult(whole, true) : quotient === undefined ? undefined : whole;
  return times === undefined ? moduloLong(x, y) : subtract(x, multiply(y, times));
}

/** The integer part of `x`, or `undefined` when `x` is not a finite real. */
export function truncatedOf(x: Num): Int | undefined {
  const whole = Math.trunc(nearestDouble(x));
  return Number.isSafeInteger(whole) ? whole + 0 : truncateLong(x);
}

export function negate(x: Num): Num {
  if (x instanceof SmallFraction) return new SmallFraction(-x.n, x.d);
  return x instanceof HardwareFloat ? new HardwareFloat(-x.value) : negateLong(x);
}

/** -1, 0 or 1; `undefined` if either is NaN. */
export function compareNumbers(x: Num, y: Num): number | undefined {
  return quickOrder(x, y) ?? compareLong(x, y);
}

export function signOf(x: Num): number | undefined {
  return quickOrder(x, 0) ?? signOfLong(x);
}

/** The Number that a string spells. Decimals are exact, the empty string is 0, and nonsense is NaN. */
export function parseNumber(spelling: string): Num {
  return parseSmallDecimal(spelling) ?? compact(parseAnyNumber(spelling));
}

// Correct rounding by Ziv's strategy, and the float arithmetic that formulas are written in.
//
// A kernel computes at the working precision, which is `precision.bits` while it runs, and is right to
// within a few hundred units in the last place. `correctlyRounded` raises that precision until the
// rounding is certain. A formula whose terms can cancel adds them with `cancelling`, which reports the loss.
import { Complex } from "../complex.js";
import {
  addFloats,
  compareFloats,
  divideFloats,
  Float,
  FLOAT_ZERO,
  floatOfInteger,
  multiplyFloats,
  negateFloat,
  roundTo,
} from "../float.js";
import { absBig, type Int } from "../integer.js";
import { precision, Rounding } from "../precision.js";

type Operand = Float | Int;

function asFloat(x: Operand): Float {
  return typeof x === "object" ? x : floatOfInteger(x);
}

export function plus(x: Operand, y: Operand): Float {
  return addFloats(asFloat(x), asFloat(y));
}

export function minus(x: Operand, y: Operand): Float {
  return addFloats(asFloat(x), negateFloat(asFloat(y)));
}

export function times(x: Operand, y: Operand): Float {
  return multiplyFloats(asFloat(x), asFloat(y));
}

export function over(x: Operand, y: Operand): Float {
  return divideFloats(asFloat(x), asFloat(y));
}

/** `x + y` with no rounding, unless one is so much the smaller that it cannot matter. */
export function exactSum(x: Operand, y: Operand): Float {
  const [a, b] = [asFloat(x), asFloat(y)];
  return addFloats(a, b, a.size + b.size + 2 * precision.bits);
}

export function exactProduct(x: Operand, y: Operand): Float {
  return multiplyFloats(asFloat(x), asFloat(y), Infinity);
}

/** The sign of `x - y`; NaN if they are unordered. */
export function order(x: Operand, y: Operand): number {
  return compareFloats(asFloat(x), asFloat(y)) ?? NaN;
}

export function withSign(x: Float, sign: number): Float {
  return sign < 0 ? negateFloat(x) : x;
}

/** `floor(x · 2^bits)`. */
export function toFixed(x: Float, bits: number): bigint {
  return x.mantissa << BigInt(x.exponent + bits);
}

export function fromFixed(n: bigint, bits: number): Float {
  return n === 0n ? FLOAT_ZERO : new Float(n, -bits);
}

export function atPrecision<T>(bits: number, compute: () => T): T {
  const outer = precision.bits;
  precision.bits = bits;
  try {
    return compute();
  } finally {
    precision.bits = outer;
  }
}

/** Runs a step that needs more bits than the working precision. */
export function withExtraBits<T>(extra: number, compute: () => T): T {
  return atPrecision(precision.bits + (extra > 0 && extra < Infinity ? Math.ceil(extra) : 0), compute);
}

let lostBits = 0;

/** Reports that `result` came from terms as large as `2^top`, and so has fewer good bits than they had. */
export function afterCancelling(result: Float, top: number): Float {
  if (result.isFinite && top > result.top) lostBits += Math.min(top - result.top, precision.bits);
  return result;
}

/** The sum of approximate terms that may be of opposite signs. */
export function cancelling(...terms: Operand[]): Float {
  const floats = terms.map(asFloat);
  return afterCancelling(floats.reduce(plus), Math.max(...floats.map((term) => term.top)));
}

/** Adds terms, each made from the one before, until they no longer matter. It runs for at least `least` terms. */
export function sumSeries(first: Float, next: (term: Float, k: number) => Float, least = 0): Float {
  let [sum, term, top] = [first, first, first.top];
  for (let k = 1; term.isTrue() && term.isFinite && (k <= least || term.top > top - precision.bits); k++) {
    term = next(term, k);
    sum = plus(sum, term);
    top = Math.max(top, term.top);
  }
  return afterCancelling(sum, top);
}

const GUARD_BITS = 28;
/** What a kernel's own rounding errors may spoil. */
const SPOILED_BITS = 12;

/** Whether every value that agrees with `x` in its first `good` bits rounds as `x` does. */
function isSettled(x: Float, good: number, bits: number): boolean {
  if (good < bits + 4) return false;
  if (!x.isFinite || x.isZero) return true;
  const doubtful = good - bits - 1;
  return BigInt.asUintN(doubtful, (absBig(x.mantissa) >> BigInt(x.size - good)) + 1n) > 1n;
}

export function eachPart<T extends Float | Complex>(x: T, change: (part: Float) => Float): T {
  return (x instanceof Complex ? new Complex(change(x.re), change(x.im)) : change(x)) as T;
}

/**
 * The value that `approximate` converges to, rounded once. A value that stays on a rounding boundary at
 * twice the precision, and at three times the exponent of a tiny or huge `argument`, is taken to be exact.
 */
export function correctlyRounded<T extends Float | Complex>(approximate: () => T, argument?: Float): T {
  const { bits, rounding } = precision;
  const outerLoss = lostBits;
  const isDelicate = rounding !== Rounding.nearest && argument?.isFinite && !argument.isZero;
  const conclusive = 2 * bits + 32 + (isDelicate ? Math.min(3 * Math.abs(argument.top), 20_000) : 0);
  let result: T;
  try {
    precision.rounding = Rounding.nearest;
    for (let working = bits + GUARD_BITS; ; working += Math.max(lostBits, working >> 1)) {
      precision.bits = working;
      lostBits = 0;
      result = approximate();
      const good = working - lostBits - SPOILED_BITS - (32 - Math.clz32(working >> 9));
      const parts = result instanceof Complex ? [result.re, result.im] : [result as Float];
      if (parts.every((part) => isSettled(part, good, bits))) break;
      if (good >= conclusive) result = eachPart(result, (part) => roundTo(part, good - 2));
      if (good >= conclusive || (working > 8 * conclusive && parts.some((part) => part.isZero))) break;
      if (working > 8 * conclusive + 2 ** 20) break;
    }
  } finally {
    precision.bits = bits;
    precision.rounding = rounding;
    lostBits = outerLoss;
  }
  return eachPart(result, (part) => roundTo(part));
}

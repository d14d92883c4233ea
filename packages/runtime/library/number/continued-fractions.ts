// Continued fractions, of any number and of square roots.
import { untilBreak } from "../../model/jumps.js";
import { type Value } from "../../model/value.js";
import { toBlock } from "../../values/coercions.js";
import { add, divide, multiply, signOf, subtract } from "../../math/arithmetic.js";
import { Complex } from "../../math/complex.js";
import { NAN } from "../../math/float.js";
import { type Int, normalize, sqrtBig } from "../../math/integer.js";
import { checkLength } from "../../math/limits.js";
import { precision } from "../../math/precision.js";
import { isqrt } from "../../math/roots.js";
import { isExact, magnitudeOf, type Num, truncatedOf } from "../../math/tower.js";
import { integerSqrt } from "./integers/powers.js";
import { floor, round } from "./rounding.js";

/**
 * The terms of the continued fraction, at most `count` of them; by default a quarter of `Num!PREC`.
 * @method Number as_cfrac cfrac
 */
export function continuedFraction(x: Num, count: number = precision.bits >> 2): Num[] {
  if (typeof x !== "object") return [x];
  const terms: Num[] = [];
  while (terms.length < count) {
    const term = x instanceof Complex ? round(x) : floor(x);
    terms.push(truncatedOf(term) ?? term);
    const rest = subtract(x, term);
    // A float's expansion ends where only rounding errors are left.
    if (isExact(rest) ? rest === 0 : !(magnitudeOf(rest) > magnitudeOf(x) - (precision.bits >> 1))) break;
    x = divide(1, rest);
  }
  return terms;
}

/**
 * The fractions that the first 1, 2, ... `count` terms of the continued fraction give.
 * @method Number convergents
 */
export function convergents(x: Num, count?: number): Num[] {
  let [p0, q0, p1, q1]: Num[] = [0, 1, 1, 0];
  return continuedFraction(x, count).map((term) => {
    [p0, q0, p1, q1] = [p1, q1, add(multiply(p1, term), p0), add(multiply(q1, term), q0)];
    return divide(p1, q1);
  });
}

/** Visits the terms in one period of the continued fraction of `√n`, and counts them. */
function walkPeriod(x: Num, limit: number, visit?: (term: Int) => void): number {
  const n = truncatedOf(x);
  let count = 0;
  if (n === undefined || n < 0) return count;
  if (typeof n === "number") {
    const root = isqrt(n) as number;
    for (let p = root, q = n - root * root, last = 0; q !== 0 && last !== 1 && count < limit; count++) {
      const term = Math.floor((root + p) / q);
      visit?.(term);
      p = term * q - p;
      last = q;
      q = (n - p * p) / q;
    }
    return count;
  }
  const root = sqrtBig(n);
  for (let p = root, q = n - root * root, last = 0n; q !== 0n && last !== 1n && count < limit; count++) {
    const term = (root + p) / q;
    visit?.(normalize(term));
    p = term * q - p;
    last = q;
    q = (n - p * p) / q;
  }
  return count;
}

/**
 * The repeating terms of the continued fraction of the square root, at most `limit` of them.
 * @method Number sqrt_cfrac_period
 */
export function sqrtPeriod(n: Num, limit: number = Infinity): Int[] {
  const terms: Int[] = [];
  walkPeriod(n, limit, (term) => checkLength(terms.push(term)));
  return terms;
}

/**
 * The continued fraction of the square root: its integer part, then one period or at most `limit` terms.
 * @method Number sqrt_cfrac
 */
export function sqrtContinuedFraction(n: Num, limit?: number): Num[] {
  return [integerSqrt(n), ...sqrtPeriod(n, limit)];
}

/**
 * Runs the block on each term of `sqrt_cfrac_period`, and gives how many there were.
 * @method Number sqrt_cfrac_period_each
 */
export function eachOfSqrtPeriod(n: Num, block: Value, limit: number = Infinity): number {
  let count = 0;
  untilBreak(() => walkPeriod(n, limit, (term) => (count++, toBlock(block)(term))));
  return count;
}

/**
 * The length of the period of the continued fraction of the square root.
 * @method Number sqrt_cfrac_period_len
 */
export function sqrtPeriodLength(n: Num): Num {
  return signOf(integerSqrt(n)) === undefined ? NAN : walkPeriod(n, Infinity);
}

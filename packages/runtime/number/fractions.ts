// Numbers as fractions, continued fractions and Farey sequences.
import { untilBreak } from "../base/jumps.js";
import { listOf, type Value, type Values } from "../base/value.js";
import { toBlock } from "../core/coercions.js";
import { add, divide, multiply, signOf, subtract } from "../numeric/arithmetic.js";
import { Complex } from "../numeric/complex.js";
import { NAN } from "../numeric/float.js";
import { absBig, floorDivide, floorModulo, type Int, normalize, sqrtBig } from "../numeric/integer.js";
import { checkBits, checkLength } from "../numeric/limits.js";
import { invmodBig } from "../numeric/modular.js";
import { precision } from "../numeric/precision.js";
import { denominatorOf, type Exact, numeratorOf, ratio, Rational, reducedRatio } from "../numeric/rational.js";
import { ipow, isqrt, log2Of } from "../numeric/roots.js";
import { exactOf, floatOf, isExact, type Num, truncatedOf } from "../numeric/tower.js";
import { indexOf, integersOf, onIntegers, orNaN } from "./arguments.js";
import { magnitudeOf } from "./elementary/powers.js";
import { integerSqrt } from "./integers/powers.js";
import { floor, round } from "./rounding.js";

/**
 * The exact value as an integer or a fraction; NaN if it is not a finite real.
 * @method Number rat to_r to_rat
 */
export function toRational(x: Num): Num {
  return exactOf(x) ?? NAN;
}

/**
 * The numerator in lowest terms.
 * @method Number numerator nu
 */
export function numerator(x: Num): Num {
  const exact = toRational(x);
  return exact instanceof Rational ? normalize(exact.numerator) : exact;
}

/**
 * The denominator in lowest terms, which is positive.
 * @method Number denominator de
 */
export function denominator(x: Num): Num {
  const exact = exactOf(x);
  return exact === undefined ? NAN : normalize(denominatorOf(exact));
}

/**
 * Two values: the numerator and the denominator.
 * @method Number nude
 */
export function numeratorAndDenominator(x: Num): Values {
  return listOf([numerator(x), denominator(x)]);
}

/** The last convergent within the limit, or the semiconvergent after it if that is nearer. */
function nearestFraction(top: bigint, bottom: bigint, limit: bigint): Exact {
  let [p0, q0, p1, q1] = [1n, 0n, top / bottom, 1n];
  for (let [a, b] = [bottom, top % bottom]; b !== 0n; [a, b] = [b, a % b]) {
    const [term, most] = [a / b, (limit - q0) / q1];
    if (term > most) {
      const [p, q] = [most * p1 + p0, most * q1 + q0];
      const isNearer = most > 0n && absBig(p * bottom - top * q) * q1 < absBig(p1 * bottom - top * q1) * q;
      return isNearer ? reducedRatio(p, q) : reducedRatio(p1, q1);
    }
    [p0, q0, p1, q1] = [p1, q1, term * p1 + p0, term * q1 + q0];
  }
  return reducedRatio(p1, q1);
}

/**
 * The nearest fraction whose denominator is at most `largest`; by default that has half as many digits as
 * the number has decimals.
 * @method Number rat_approx best_rational_approx
 */
export function approximateRational(x: Num, largest?: Num): Num {
  const value = floatOf(x);
  const exact = exactOf(value);
  if (exact === undefined) return NAN;
  const text = largest === undefined ? value.toString() : "";
  return onIntegers([largest ?? ipow(10, (text.length - text.indexOf(".")) >> 1)], (limit) =>
    multiply(nearestFraction(absBig(numeratorOf(exact)), denominatorOf(exact), limit), value.sign),
  );
}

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

/**
 * The denominators of unit fractions that add up to the number, each as large a fraction as fits.
 * @method Number egypt_greedy
 */
export function egyptianFraction(x: Num): Int[] | undefined {
  let rest = exactOf(x);
  if (rest === undefined) return undefined;
  const denominators: Int[] = [];
  checkLength(Number(truncatedOf(rest)));
  while (rest !== 0) {
    const [top, bottom]: bigint[] = [numeratorOf(rest), denominatorOf(rest)];
    checkBits(4 * log2Of(bottom));
    const next = top === 1n || top === -1n ? bottom * top : floorDivide(bottom, top) + 1n;
    if (next === 0n) return undefined;
    denominators.push(normalize(next));
    rest = subtract(rest, ratio(1n, next)) as Exact;
  }
  return denominators;
}

/**
 * The fractions from 0 to 1 with denominators up to `n`, in order.
 * @method Number farey
 */
export function fareySequence(order: Num): Exact[] | undefined {
  const n = indexOf(order);
  if (n === undefined) return undefined;
  checkLength(n * n);
  const fractions: Exact[] = [0];
  for (let [a, b, c, d] = [0, 1, 1, n]; c <= d;) {
    fractions.push(reducedRatio(BigInt(c), BigInt(d)));
    const k = Math.floor((n + b) / d);
    [a, b, c, d] = [c, d, k * c - a, k * d - b];
  }
  return fractions;
}

/**
 * Two values: the fractions just before and after `fraction` in the Farey sequence of this order.
 * @method Number farey_neighbors
 */
export function fareyNeighbors(n: Num, fraction: Num = NAN): Values {
  const [exact, [order] = []] = [exactOf(fraction), integersOf(n)];
  if (order === undefined || !(exact instanceof Rational) || floor(exact) !== 0) return listOf([undefined, undefined]);
  const { numerator: p, denominator: q } = exact;
  const inverse = invmodBig(p, q) as bigint;
  // A neighbour a/b has p·b - q·a = ±1, with b as large as the order allows.
  const neighbor = (side: bigint): Num => {
    const b = order - floorModulo(order - side * inverse, q);
    return divide(orNaN((p * b - side) / q), orNaN(b));
  };
  return listOf([neighbor(1n), neighbor(-1n)]);
}

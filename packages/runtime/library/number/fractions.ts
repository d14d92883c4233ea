// Numbers as fractions: their parts, their approximations and their neighbours.
import { listOf, type Values } from "../../model/value.js";
import { divide, multiply, subtract } from "../../math/arithmetic.js";
import { NAN } from "../../math/float.js";
import { absBig, floorDivide, floorModulo, type Int, normalize } from "../../math/integer.js";
import { checkBits, checkLength } from "../../math/limits.js";
import { invmodBig } from "../../math/modular.js";
import { denominatorOf, type Exact, numeratorOf, ratio, Rational, reducedRatio } from "../../math/rational.js";
import { ipow, log2Of } from "../../math/roots.js";
import { exactOf, floatOf, type Num, truncatedOf } from "../../math/tower.js";
import { indexOf, integersOf, onIntegers, orNaN } from "./arguments.js";
import { floor } from "./rounding.js";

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

// Arithmetic on the terms of sparse polynomials.
import type { Value } from "../../../model/value.js";
import { addAny, multiplyAny, negateAny, subtractAny } from "../../../values/generic.js";
import { add, subtract } from "../../../math/arithmetic.js";
import { type Int, isInt, normalize } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import { isZero } from "../coefficients.js";
import { kroneckerGcd, kroneckerProduct } from "./kronecker.js";

export type Term = readonly [exponent: Int, coefficient: Value];

/** From the highest exponent down, with no zero coefficient. */
export type Terms = readonly Term[];

export function sortedTerms(terms: Iterable<Term>): Terms {
  return [...terms].filter(([, c]) => !isZero(c)).sort(([a], [b]) => (a < b ? 1 : -1));
}

/** From coefficients that start with that of `x^lowest`. */
export function termsOfList(coefficients: readonly Value[], lowest = 0): Terms {
  const terms: Term[] = [];
  for (let i = coefficients.length - 1; i >= 0; i--) {
    if (coefficients[i] !== undefined && !isZero(coefficients[i])) terms.push([lowest + i, coefficients[i]]);
  }
  return terms;
}

export function mapTerms(terms: Terms, convert: (coefficient: Value) => Value): Terms {
  return terms.map(([exponent, c]): Term => [exponent, convert(c)]).filter(([, c]) => !isZero(c));
}

export function addTerms(x: Terms, y: Terms): Terms {
  const sum: Term[] = [];
  let [i, j] = [0, 0];
  while (i < x.length && j < y.length) {
    if (x[i][0] !== y[j][0]) sum.push(x[i][0] > y[j][0] ? x[i++] : y[j++]);
    else {
      const term: Term = [x[i][0], addAny(x[i++][1], y[j++][1])];
      if (!isZero(term[1])) sum.push(term);
    }
  }
  return sum.concat(x.slice(i), y.slice(j));
}

/** The coefficients from the lowest term up, if the terms are close enough together to be worth listing. */
function denseList(terms: Terms): Value[] | undefined {
  const [highest, lowest] = [terms[0][0], terms[terms.length - 1][0]];
  if (highest > 2 ** 50 || lowest < -(2 ** 50) || Number(highest) - Number(lowest) > 8 * terms.length) return undefined;
  const list = new Array<Value>(Number(highest) - Number(lowest) + 1).fill(0);
  for (const [exponent, c] of terms) list[Number(exponent) - Number(lowest)] = c;
  return list;
}

/** Below this many terms in the shorter factor, the schoolbook product is faster. */
const KRONECKER_THRESHOLD = 12;

export function multiplyTerms(x: Terms, y: Terms): Terms {
  if (x.length === 0 || y.length === 0) return [];
  const [a, b] = Math.min(x.length, y.length) < KRONECKER_THRESHOLD ? [] : [denseList(x), denseList(y)];
  const dense = a && b && kroneckerProduct(a, x === y ? a : b);
  if (dense) return termsOfList(dense, Number(x[x.length - 1][0]) + Number(y[y.length - 1][0]));
  const product = new Map<Int, Value>();
  for (const [i, c] of x) {
    for (const [j, d] of y) {
      const exponent = add(i, j) as Int;
      const [earlier, term] = [product.get(exponent), multiplyAny(c, d)];
      product.set(exponent, earlier === undefined ? term : addAny(earlier, term));
    }
  }
  return sortedTerms(product);
}

/** The monic gcd of two polynomials other than zero, if they are dense, exact and have no negative exponent. */
export function exactGcd(x: Terms, y: Terms): Terms | undefined {
  const lowest = Math.min(Number(x[x.length - 1][0]), Number(y[y.length - 1][0]));
  const [a, b] = [denseList(x), denseList(y)];
  const common = lowest >= 0 && a && b && kroneckerGcd(a, b);
  return common ? termsOfList(common, lowest) : undefined;
}

/** The highest exponent in the table, which is below `above`. In a dense polynomial it is close by. */
function highestExponent(table: Map<Int, Value>, above: Int): Int | undefined {
  for (let gap = 1; gap <= table.size && typeof above === "number"; gap++)
    if (table.has(above - gap)) return above - gap;
  let highest: Int | undefined;
  for (const exponent of table.keys()) if (highest === undefined || exponent > highest) highest = exponent;
  return highest;
}

type Division = [quotient: Terms, rest: Terms];

/** Long division of integer coefficients in a list. It gives up at the first fraction. */
function divideIntegerTerms(x: Terms, y: Terms, ratio: (coefficient: Value) => Value): Division | undefined {
  const areIntegers = (terms: Terms): boolean => terms.every(([exponent, c]) => exponent >= 0 && isInt(c));
  if (x.length === 0 || x[0][0] < y[0][0] || x[0][0] > 8 * x.length || !areIntegers(x) || !areIntegers(y))
    return undefined;
  const rest = new Array<bigint>(Number(x[0][0]) + 1).fill(0n);
  for (const [exponent, c] of x) rest[Number(exponent)] = BigInt(c as Int);
  const [exponents, coefficients] = [y.map(([exponent]) => Number(exponent)), y.map(([, c]) => BigInt(c as Int))];
  const quotient: Term[] = [];
  for (let shift = rest.length - 1 - exponents[0]; shift >= 0; shift--) {
    const lead = rest[shift + exponents[0]];
    const factor = lead === 0n ? 0 : ratio(normalize(lead));
    if (!isInt(factor)) return undefined;
    if (factor === 0) continue;
    quotient.push([shift, factor]);
    for (let i = 1, big = BigInt(factor); i < exponents.length; i++)
      rest[shift + exponents[i]] -= big * coefficients[i];
  }
  return [quotient, termsOfList(rest.slice(0, exponents[0]).map(normalize))];
}

/** Long division. `ratio` divides a coefficient by the divisor's leading one. */
export function divideTerms(x: Terms, y: Terms, ratio: (coefficient: Value) => Value): Division {
  const dense = divideIntegerTerms(x, y, ratio);
  if (dense) return dense;
  const [[degree], ...lower] = y;
  const rest = new Map<Int, Value>(x);
  const quotient: Term[] = [];
  for (let top = x.at(0)?.[0]; top !== undefined && top >= degree; top = highestExponent(rest, top)) {
    const [shift, factor] = [subtract(top, degree) as Int, ratio(rest.get(top))];
    rest.delete(top);
    if (isZero(factor)) continue;
    checkLength(8 * quotient.push([shift, factor]));
    for (const [exponent, c] of lower) {
      const place = add(exponent, shift) as Int;
      const [earlier, term] = [rest.get(place), multiplyAny(factor, c)];
      rest.set(place, earlier === undefined ? negateAny(term) : subtractAny(earlier, term));
    }
  }
  return [quotient, sortedTerms(rest)];
}

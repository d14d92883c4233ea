// Math's linear recurrences and endless sequences.
import { type Block, last, type Value } from "../../../model/value.js";
import { findRecurrence } from "../../array/numbers.js";
import { min } from "../../array/extremes.js";
import { toBlock, truthy } from "../../../values/coercions.js";
import { builtInEquals } from "../../../values/compare.js";
import { multiplyAny } from "../../../values/generic.js";
import { checkedLength } from "../../../values/iteration.js";
import { Enumerator } from "../../lazy/enumerator.js";
import { subtract } from "../../../math/arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { repeatedProduct } from "../../../math/roots.js";
import { doubleOf, type Num } from "../../../math/tower.js";
import { remainderOf, sumOf } from "../coefficients.js";
import { tabulate } from "../linear/matrix.js";
import { interpolate } from "../polynomial/construction.js";
import { Polynomial } from "../polynomial/polynomial.js";
import { termsOfList } from "../polynomial/terms.js";

/**
 * Fiduccia's algorithm: the coefficients of `x^n`, modulo the characteristic polynomial, weigh the first
 * terms to give term `n`. `reduce` keeps coefficients small.
 */
function recurrenceTerms(
  kernel: Value[],
  initial: Value[],
  from: Int,
  count: number,
  reduce: (c: Value) => Value,
): Value[] {
  const x = new Polynomial([[1, 1]]);
  const characteristic = new Polynomial(termsOfList([...kernel.map((c) => multiplyAny(c, -1)).reverse(), 1]));
  const times = (a: Polynomial, b: Polynomial): Polynomial => a.multiply(b).modulo(characteristic).map(reduce);
  // x divides the characteristic polynomial less its constant term, which yields the inverse of x.
  const base = from < 0 ? x.embed(characteristic.divideWithRest(x)[0].divide(kernel.at(-1))) : x;
  let weights = times(x.embed(1), from === 0 ? x.embed(1) : repeatedProduct(base, from < 0 ? -from : from, times));
  return Array.from({ length: checkedLength(count) }, (_, i) => {
    if (i > 0) weights = times(weights, x);
    return reduce(sumOf(weights.terms.map(([exponent, c]) => multiplyAny(c, initial[Number(exponent)] ?? 0))));
  });
}

/**
 * Term `from` of the recurrence `a(n) = kernel[0]*a(n-1) + kernel[1]*a(n-2)...` that starts with `initial`; given `to`, an Array of the terms up to there.
 * @method Math linear_recurrence linear_rec
 * @static
 */
export function linearRecurrence(kernel: Value[], initial: Value[], from: Int, to?: Int): Value {
  const terms = recurrenceTerms(kernel, initial, from, doubleOf(subtract(to ?? from, from)) + 1, (c) => c);
  return to === undefined ? terms[0] : terms;
}

/**
 * Term `n` of a `linear_recurrence`, modulo `modulus`.
 * @method Math linear_recurrence_mod linear_recmod
 * @static
 */
export function linearRecurrenceModulo(kernel: Value[], initial: Value[], n: Int, modulus: Num): Value {
  return recurrenceTerms(kernel, initial, n, 1, (c) => remainderOf(c, modulus))[0];
}

/**
 * The companion matrix, which moves a column of consecutive terms of the recurrence one place on.
 * @method Math linear_recurrence_matrix
 * @static
 */
export function companionMatrix(kernel: Value[]): Value {
  const end = kernel.length - 1;
  return tabulate(kernel.length, kernel.length, (i, j) => (i === end ? kernel[end - j] : Number(j === i + 1)));
}

/**
 * The kernel of the shortest linear recurrence that gives the terms.
 * @method Math solve_rec_seq find_linear_recurrence
 * @static
 */
export function solveRecurrence(terms: Num[]): Value[] {
  return findRecurrence(terms);
}

/**
 * The polynomial of least degree whose values at `offset`, `offset + 1`... are the terms.
 * @method Math solve_seq
 * @static
 */
export function solveSequence(terms: Num[], offset?: Num): Value {
  return interpolate(terms, offset);
}

/**
 * An Enumerator of the products of the given primes, in ascending order from 1.
 * @method Math smooth_numbers
 * @static
 */
export function smoothNumbers(...primes: Num[]): Enumerator {
  return new Enumerator((callback) => {
    // Dijkstra's method: each prime follows the sequence so far, at the place of its next multiple.
    const found: Value[] = [];
    const places = primes.map(() => 0);
    const multiples: Value[] = [...primes];
    for (let n: Value = 1; n !== undefined; n = min(multiples)) {
      found.push(n);
      toBlock(callback)(n);
      for (let i = 0; i < primes.length; i++)
        if (builtInEquals(multiples[i], n) && found.length > 1)
          multiples[i] = multiplyAny(found[++places[i]], primes[i]);
    }
    return undefined;
  });
}

/**
 * An Enumerator of the first arguments, and then of what the last, a block, gives for the Array of terms so far and the position from 1.
 * @method Math seq
 * @static
 */
export function sequence(...args: Value[]): Enumerator {
  const next = toBlock(args.pop());
  return new Enumerator((callback) => {
    const emit = toBlock(callback);
    for (const term of args) emit(term);
    const terms = args.length > 0 ? [...args] : [0];
    for (let position = args.length + 1; ; position++) {
      const term = last(next(terms, position));
      terms.push(term);
      emit(term);
    }
  });
}

/**
 * An Enumerator that starts at `initial` and goes on by the block `next`, for as long as `condition` is true or is `nil`.
 * @method Math for
 * @static
 */
export function stepping(initial: Value, condition: Block | undefined, next: Block): Enumerator {
  return new Enumerator((callback) => {
    for (let term = initial; !condition || truthy(condition(term)); term = last(next(term))) toBlock(callback)(term);
    return undefined;
  });
}

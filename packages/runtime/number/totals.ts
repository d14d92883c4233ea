// Sums and products of many numbers, combined as balanced trees.
import type { Value } from "../base/value.js";
import { toNum } from "../core/coercions.js";
import { ask } from "../core/dispatch.js";
import { add, compareNumbers, multiply } from "../numeric/arithmetic.js";
import { Algebraic } from "../numeric/numeric.js";
import type { Num } from "../numeric/tower.js";

function balanced(terms: readonly Num[], from: number, to: number, combine: (a: Num, b: Num) => Num): Num {
  if (to - from === 1) return terms[from];
  const middle = (from + to + 1) >>> 1;
  return combine(balanced(terms, from, middle, combine), balanced(terms, middle, to, combine));
}

export function sumOfNumbers(terms: readonly Num[]): Num {
  return terms.length === 0 ? 0 : balanced(terms, 0, terms.length, add);
}

export function productOfNumbers(factors: readonly Num[]): Num {
  return factors.length === 0 ? 1 : balanced(factors, 0, factors.length, multiply);
}

function total(values: Value[], ofNumbers: (numbers: Num[]) => Num, combine: (a: Value, b: Value) => Value): Value {
  const plain = values.filter((value) => !(value instanceof Algebraic)).map(toNum);
  return values.filter((value) => value instanceof Algebraic).reduce(combine, ofNumbers(plain));
}

/**
 * The sum of the receiver and all the arguments.
 * @method Number sum vecsum Σ
 */
export function sum(...terms: Value[]): Value {
  return total(terms, sumOfNumbers, (a, b) => ask(a, "+", b));
}

/**
 * The product of the receiver and all the arguments.
 * @method Number prod vecprod Π
 */
export function product(...factors: Value[]): Value {
  return total(factors, productOfNumbers, (a, b) => ask(a, "*", b));
}

/**
 * 1 if two numbers are equal, else 0.
 * @method Number kronecker_delta KroneckerDelta δ
 */
export function kroneckerDelta(x: Num, y: Num): number {
  return compareNumbers(x, y) === 0 ? 1 : 0;
}

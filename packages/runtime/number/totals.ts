// Sums and products of many numbers, combined as balanced trees.
import type { Value } from "../base/value.js";
import { toNum } from "../core/coercions.js";
import { ask } from "../core/dispatch.js";
import { add, compareNumbers, multiply } from "../numeric/arithmetic.js";
import { isInt } from "../numeric/integer.js";
import { Algebraic } from "../numeric/numeric.js";
import type { Num } from "../numeric/tower.js";

/** Combines the first two of a queue until one is left. Floats round as in the reference in this order. */
function balanced(terms: readonly Num[], identity: Num, combine: (a: Num, b: Num) => Num): Num {
  const queue = [...terms];
  for (let i = 0; i + 1 < queue.length; i += 2) {
    queue.push(combine(queue[i], queue[i + 1]));
    queue[i] = queue[i + 1] = identity;
  }
  return queue.pop() ?? identity;
}

export function sumOfNumbers(terms: readonly Num[]): Num {
  return add(
    terms.filter(isInt).reduce<Num>(add, 0),
    balanced(
      terms.filter((term) => !isInt(term)),
      0,
      add,
    ),
  );
}

export function productOfNumbers(factors: readonly Num[]): Num {
  return balanced(factors, 1, multiply);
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

// How the number-theory methods read their arguments. Outside its domain a method gives NaN, false or nothing.
import { NAN } from "../../../math/float.js";
import { greatest, MAX_WORD, minus } from "../../../math/int-arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { exactIntegerOf, type Num, truncatedOf } from "../../../math/tower.js";
import { indexOf } from "../arguments.js";

/** The integer part of `x`, unless that is negative. */
export function naturalOf(x: Num): Int | undefined {
  const n = typeof x === "object" ? truncatedOf(x) : x;
  return n === undefined || n < 0 ? undefined : n;
}

/** An order or an exponent: a natural number that fits in 64 bits. */
export function orderOf(x: Num): number | undefined {
  const k = typeof x === "number" && x >= 0 ? x : indexOf(x);
  return k === undefined ? k : Math.min(k, MAX_WORD);
}

export function withOrder<T>(k: Num, use: (k: number) => T): T | undefined {
  const order = orderOf(k);
  return order === undefined ? undefined : use(order);
}

/** Whether `x` is a positive integer that passes a test, for which `k` is an order. */
export function satisfies(test: (n: Int, k: number) => boolean, x: Num, k: Num = 0): boolean {
  const n = exactIntegerOf(x);
  const order = orderOf(k);
  return n !== undefined && n > 0 && order !== undefined && test(n, order);
}

/** The value of an arithmetic function with an order `k`. It is 0 at 0, and NaN below. */
export function evaluate(f: (n: Int, k: number) => Num, x: Num, k: Num = 1): Num {
  const n = naturalOf(x);
  const order = orderOf(k);
  return n === undefined || order === undefined ? NAN : n === 0 ? 0 : f(n, order);
}

/** The value of a summatory function with an order `k`. It is 0 below 1. */
export function summed(f: (n: Int, k: number) => Num, x: Num, k: Num = 1): Num {
  return evaluate(f, greatest(truncatedOf(x) ?? 0, 0), k);
}

/** A list that belongs to a positive integer; other numbers have an empty one. */
export function listFor<T>(x: Num, make: (n: Int) => T[]): T[] {
  const n = naturalOf(x);
  return n ? make(n) : [];
}

/** The positive integers from `a` to `b`, or up to `a` when there is no `b`, unless there are none. */
export function boundsOf(a: Num, b?: Num): [from: Int, to: Int] | undefined {
  const [from, to] = b === undefined ? [1, truncatedOf(a)] : [truncatedOf(a), truncatedOf(b)];
  return from === undefined || to === undefined || to < 1 || from > to ? undefined : [greatest(from, 1), to];
}

/** The sum of a function over a range, from its partial sums. */
export function summedBetween(partialSum: (n: Int) => Int, a: Num, b?: Num): Int {
  const [from, to] = boundsOf(a, b) ?? [1, 0];
  return to === 0 ? 0 : minus(partialSum(to), from === 1 ? 0 : partialSum(minus(from, 1)));
}

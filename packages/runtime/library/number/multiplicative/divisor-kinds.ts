// A kind of divisor is described by the exponents that it allows. Its list, its count and its sums follow.
import { subtract } from "../../../math/arithmetic.js";
import { type Factorization, factorize } from "../../../math/factoring/factorize.js";
import { NAN } from "../../../math/float.js";
import { over, plus, sorted, times } from "../../../math/int-arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import type { Num } from "../../../math/tower.js";
import { listFor, naturalOf, withOrder } from "../primes/arguments.js";
import { multiplicative, sigmaLocal } from "./functions.js";

/** Whether a divisor may have a prime `i` times, when the number has it `e` times. */
export type DivisorKind = (i: number, e: number) => boolean;

export const ANY: DivisorKind = () => true;
const NONE: DivisorKind = () => false;
export const UNITARY: DivisorKind = (i, e) => i === 0 || i === e;
export const BIUNITARY: DivisorKind = (i, e) => 2 * i !== e;
export const INFINITARY: DivisorKind = (i, e) => (i & e) === i;
export const EXPONENTIAL: DivisorKind = (i, e) => i > 0 && e % i === 0;

/** A kind that depends on an order: there is none for an order outside the domain, and no divisor for the order 0. */
function ofOrder(order: Num, allows: (i: number, k: number) => boolean): DivisorKind | undefined {
  return withOrder(order, (k) => (k === 0 ? NONE : (i: number) => i === 0 || allows(i, k)));
}

export function powerKind(order: Num): DivisorKind | undefined {
  return ofOrder(order, (i, k) => i % k === 0);
}

export function powerfreeKind(order: Num): DivisorKind | undefined {
  return ofOrder(order, (i, k) => i < k);
}

export function powerfulKind(order: Num): DivisorKind | undefined {
  return ofOrder(order, (i, k) => i >= k);
}

export function unitary(kind: DivisorKind | undefined): DivisorKind | undefined {
  return kind === undefined || kind === NONE ? kind : (i, e) => UNITARY(i, e) && kind(i, e);
}

/** The divisors of a kind, up to `limit`, in ascending order. */
export function divisorsOf(pairs: Factorization, kind: DivisorKind = ANY, limit?: Int): Int[] {
  if (limit === undefined && pairs.length > 8)
    checkLength(pairs.reduce((count, [, e]) => count * Number(localSum(kind, 1, e)), 1));
  let found: Int[] = [1];
  for (const [p, e] of pairs) {
    const extended: Int[] = [];
    for (let i = 0, power: Int = 1; i <= e && !(limit !== undefined && power > limit); i++, power = times(power, p)) {
      if (!kind(i, e)) continue;
      const room = limit === undefined ? Infinity : over(limit, power);
      checkLength(extended.length);
      for (const divisor of found) if (divisor <= room) extended.push(times(divisor, power));
    }
    found = extended;
  }
  return sorted(found);
}

/** The sum of `q^i` over the exponents that a kind allows, by Horner's rule. */
export function localSum(kind: DivisorKind, q: Int, e: number): Int {
  let sum: Int = 0;
  for (let i = e; i >= 0; i--) sum = plus(times(sum, q), kind(i, e) ? 1 : 0);
  return sum;
}

export function listDivisors(kind: DivisorKind | undefined, x: Num): Int[] {
  return kind === undefined || kind === NONE ? [] : listFor(x, (n) => divisorsOf(factorize(n), kind));
}

/** The sum of the `k`th powers of the divisors of a kind. */
export function sumDivisors(kind: DivisorKind | undefined, x: Num, k: Num): Num {
  if (kind === undefined || kind === NONE) return kind && (k !== 0 || naturalOf(x) !== undefined) ? 0 : NAN;
  return multiplicative((q, e) => localSum(kind, q, e), x, k);
}

export function listOtherDivisors(kind: DivisorKind, x: Num): Int[] {
  const excluded = new Set(listDivisors(kind, x));
  return listDivisors(ANY, x).filter((divisor) => !excluded.has(divisor));
}

export function sumOtherDivisors(kind: DivisorKind, x: Num, k: Num): Num {
  return subtract(multiplicative(sigmaLocal, x, k), sumDivisors(kind, x, k));
}

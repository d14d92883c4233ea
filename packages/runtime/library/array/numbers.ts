// Reading an array of Numbers as digits, as a continued fraction, or as the terms of a recurrence.
import type { Value } from "../../model/value.js";
import { truthy } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { addAny, divideAny } from "../../values/generic.js";
import { add, divide, multiply, negate, signOf, subtract } from "../../values/numbers/arithmetic.js";
import type { Num } from "../../math/tower.js";

/**
 * The number that has these digits in the base (10 by default), least significant first.
 * @method Array digits2num from_digits
 */
export function fromDigits(digits: Value[], base: Num = 10): Value {
  return ask(base, "digits2num", digits);
}

/**
 * The value of the continued fraction that has these terms.
 * @method Array cfrac2num from_continued_fraction
 */
export function fromContinuedFraction(terms: Value[]): Value {
  return terms.length === 0 ? undefined : terms.reduceRight((tail, term) => addAny(divideAny(1, tail), term));
}

/**
 * Whether every element is a prime.
 * @method Array all_prime
 */
export function allPrime(array: Num[]): boolean {
  return array.every((n) => truthy(ask(n, "is_prime")));
}

/**
 * Whether every element is a composite number.
 * @method Array all_composite
 */
export function allComposite(array: Num[]): boolean {
  return array.every((n) => truthy(ask(n, "is_composite")));
}

/**
 * The coefficients of the shortest linear recurrence that gives these terms, by the Berlekamp–Massey algorithm.
 * @method Array solve_rec_seq find_linear_recurrence
 */
export function findRecurrence(sequence: Num[]): Value[] {
  const terms = sequence.map((term) => (typeof term === "object" ? (ask(term, "rat") as Num) : term));
  let connection: Num[] = [1];
  let length = 0;
  let fallback = { connection, discrepancy: 1 as Num, position: -1 };
  for (const position of terms.keys()) {
    let discrepancy: Num = 0;
    for (let j = 0; j <= length; j++) discrepancy = add(discrepancy, multiply(connection[j] ?? 0, terms[position - j]));
    if (signOf(discrepancy) === 0) continue;
    const corrected = [...connection];
    const scale = divide(discrepancy, fallback.discrepancy);
    const gap = position - fallback.position;
    fallback.connection.forEach((c, j) => (corrected[j + gap] = subtract(corrected[j + gap] ?? 0, multiply(scale, c))));
    if (2 * length <= position) {
      length = position + 1 - length;
      fallback = { connection, discrepancy, position };
    }
    connection = Array.from(corrected, (c) => c ?? 0);
  }
  return Array.from({ length }, (_, j) => negate(connection[j + 1] ?? 0));
}

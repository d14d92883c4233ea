// Making polynomials.
import { fail } from "../../../model/errors.js";
import type { Value } from "../../../model/value.js";
import { differences } from "../../array/reduction.js";
import { toInt } from "../../../values/coercions.js";
import { ask } from "../../../values/dispatch.js";
import { divideAny, subtractAny } from "../../../values/generic.js";
import { NAN } from "../../../math/float.js";
import type { Int } from "../../../math/integer.js";
import type { Num } from "../../../math/tower.js";
import { coefficient, isZero } from "../coefficients.js";
import { constructOrEvaluate } from "../element.js";
import { readTerms, splitQuotient } from "./notation.js";
import { constantTerms, Polynomial, PolynomialMod } from "./polynomial.js";
import { sortedTerms, type Term } from "./terms.js";

function fromPairs(pairs: readonly (readonly Value[])[]): Polynomial {
  const terms = new Map<Int, Value>(pairs.map(([exponent, c]): Term => [toInt(exponent), coefficient(c ?? 0)]));
  return new Polynomial(sortedTerms(terms));
}

function fromText(text: string): Value {
  const [top, bottom] = splitQuotient(text) ?? [];
  if (top !== undefined) return divideAny(fromText(top), fromText(bottom));
  return new Polynomial(readTerms(text) ?? constantTerms(NAN));
}

function polynomialOf(...args: Value[]): Value {
  if (args.length !== 1)
    return fromPairs(args.flatMap((exponent, i) => (i % 2 === 0 ? [[exponent, args[i + 1]]] : [])));
  const [value] = args;
  if (typeof value === "string") return fromText(value);
  if (Array.isArray(value)) return fromPairs(value.map((c, i) => (Array.isArray(c) ? c : [value.length - 1 - i, c])));
  return value instanceof Polynomial ? new Polynomial(value.terms) : fromPairs([[value, 1]]);
}

function polynomialModOf(...args: Value[]): Value {
  const last = args.pop() ?? fail("PolynomialMod needs a modulus", "write PolynomialMod(coefficients, modulus)");
  const modulus = Array.isArray(last) ? polynomialOf(last) : coefficient(last);
  const polynomial = polynomialOf(...args);
  return polynomial instanceof Polynomial
    ? new PolynomialMod(polynomial.terms, modulus)
    : ask(polynomial, "%", modulus);
}

/**
 * A polynomial: from an Array of coefficients, highest first; from exponents and coefficients in turn; from text; or `x^n` from a Number. Called on a polynomial, the same as `eval`.
 * @method Polynomial new call
 */
export function newPolynomial(receiver: Value, ...args: Value[]): Value {
  return constructOrEvaluate(receiver, args, polynomialOf);
}

/**
 * A polynomial, given as for `Polynomial`, reduced by the last argument: a Number or a polynomial. Called on one, the same as `eval`.
 * @method PolynomialMod new call
 */
export function newPolynomialMod(receiver: Value, ...args: Value[]): Value {
  return constructOrEvaluate(receiver, args, polynomialModOf);
}

/**
 * The constant polynomial of the same ring.
 * @method Polynomial with_value
 * @method PolynomialMod with_value
 */
export function withValue(x: Polynomial, value: Value): Polynomial {
  return x.embed(coefficient(value));
}

/**
 * The value as a Polynomial: a constant for a Number, and without the modulus for a PolynomialMod.
 * @method Number to_poly
 * @method Polynomial to_poly
 * @method PolynomialMod to_poly lift
 */
export function toPolynomial(value: Value): Polynomial {
  return new Polynomial(value instanceof Polynomial ? value.terms : constantTerms(coefficient(value)));
}

/**
 * The polynomial of least degree whose values at `offset`, `offset + 1`... are the elements, by Newton's forward differences.
 * @method Array solve_seq
 */
export function interpolate(values: Num[], offset: Num = 0): Polynomial {
  const leading: Value[] = [];
  let row = values.map((value): Value => (typeof value === "object" ? ask(value, "rat") : value));
  for (; !row.every(isZero); row = differences(row)) leading.push(row[0]);
  const x = fromPairs([[1, 1]]);
  return leading.reduceRight<Polynomial>(
    (tail, difference, k) =>
      tail
        .multiply(x.add(subtractAny(0 - k, offset)))
        .map((c) => divideAny(c, k + 1))
        .add(difference),
    x.embed(0),
  );
}

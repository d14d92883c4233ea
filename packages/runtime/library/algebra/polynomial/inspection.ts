// Reading a polynomial's terms and its values.
import type { Value } from "../../../model/value.js";
import { max } from "../../array/extremes.js";
import { gcd } from "../../array/reduction.js";
import { truthy } from "../../../values/coercions.js";
import { ask } from "../../../values/dispatch.js";
import { addAny, multiplyAny } from "../../../values/generic.js";
import { toStr } from "../../../values/text.js";
import { subtract } from "../../../math/arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { coefficient, evaluated, lifted, remainderOf } from "../coefficients.js";
import { modOf } from "../mod.js";
import { Polynomial, PolynomialMod } from "./polynomial.js";
import { sortedTerms, type Term } from "./terms.js";

function coefficientsOf(x: Polynomial): Value[] {
  return x.terms.map(([, c]) => c);
}

/**
 * The highest exponent; 0 for the zero polynomial.
 * @method Polynomial degree deg
 */
export function degree(x: Polynomial): Int {
  return x.terms.at(0)?.[0] ?? 0;
}

/**
 * The exponents that have a term, in ascending order.
 * @method Polynomial exponents
 */
export function exponents(x: Polynomial): Value[] {
  return x.terms.map(([exponent]) => exponent).reverse();
}

/**
 * The coefficient of x to the given power.
 * @method Polynomial coeff coefficient
 */
export function coefficientAt(x: Polynomial, exponent: Int): Value {
  return x.terms.find((term) => term[0] === exponent)?.[1] ?? 0;
}

/**
 * `[exponent, coefficient]` for each term, in ascending order.
 * @method Polynomial coeffs coefficients
 */
export function listTerms(x: Polynomial): Value[] {
  return x.terms.map((term) => [...term]).reverse();
}

/**
 * The constant term.
 * @method Polynomial real re
 */
export function constantTerm(x: Polynomial): Value {
  return coefficientAt(x, 0);
}

/**
 * The norm of the constant term.
 * @method Polynomial norm
 */
export function norm(x: Polynomial): Value {
  return ask(constantTerm(x), "norm");
}

/**
 * The coefficient of the highest power.
 * @method Polynomial leading_coefficient leading_coeff
 */
export function leadingCoefficient(x: Polynomial): Value {
  return x.terms.at(0)?.[1] ?? 0;
}

/**
 * The term with the highest power, as a polynomial.
 * @method Polynomial leading_term
 */
export function leadingTerm(x: Polynomial): Polynomial {
  return new Polynomial(x.terms.slice(0, 1));
}

/**
 * The highest power of x, as a polynomial.
 * @method Polynomial leading_monomial
 */
export function leadingMonomial(x: Polynomial): Polynomial {
  return leadingTerm(x).map(() => 1);
}

/**
 * The greatest absolute value of a coefficient.
 * @method Polynomial height
 */
export function height(x: Polynomial): Value {
  return max(coefficientsOf(x).map((c) => ask(c, "abs"))) ?? 0;
}

/**
 * The greatest common divisor of the coefficients.
 * @method Polynomial content cont
 */
export function content(x: Polynomial): Value {
  return gcd(coefficientsOf(x));
}

/**
 * The sign of the leading coefficient.
 * @method Polynomial sgn
 */
export function sign(x: Polynomial): Value {
  return ask(leadingCoefficient(x), "sgn");
}

/**
 * The polynomial times the sign of its leading coefficient.
 * @method Polynomial abs
 * @method PolynomialMod abs
 */
export function absolute(x: Polynomial): Polynomial {
  return x.multiply(sign(x));
}

/**
 * Whether the polynomial is a real constant.
 * @method Polynomial is_real
 */
export function isReal(x: Polynomial): boolean {
  return x.constant() !== undefined && truthy(ask(x.constant(), "is_real"));
}

/**
 * Whether a coefficient is NaN.
 * @method Polynomial is_nan
 */
export function hasUndefined(x: Polynomial): boolean {
  return coefficientsOf(x).some((c) => truthy(ask(c, "is_nan")));
}

/**
 * Whether a coefficient is infinity.
 * @method Polynomial is_inf
 */
export function hasInfinity(x: Polynomial): boolean {
  return coefficientsOf(x).some((c) => truthy(ask(c, "is_inf")));
}

/**
 * Whether a coefficient is minus infinity.
 * @method Polynomial is_ninf
 */
export function hasMinusInfinity(x: Polynomial): boolean {
  return coefficientsOf(x).some((c) => truthy(ask(c, "is_ninf")));
}

/**
 * The text of the polynomial, with each coefficient in its `pretty` form.
 * @method Polynomial pretty
 * @method PolynomialMod pretty
 */
export function pretty(x: Polynomial): string {
  return x.write((c) => toStr(ask(c, "pretty")));
}

/**
 * The modulus.
 * @method PolynomialMod modulus
 */
export function modulusOf(x: PolynomialMod): Value {
  return x.modulus;
}

/**
 * The derivative.
 * @method Polynomial derivative
 * @method PolynomialMod derivative
 */
export function derivative(x: Polynomial): Polynomial {
  return x.withTerms(
    sortedTerms(x.terms.map(([exponent, c]): Term => [subtract(exponent, 1) as Int, multiplyAny(c, exponent)])),
  );
}

/**
 * The value at the point, by Horner's rule. The point may be of any numeric type, or a Matrix.
 * @method Polynomial eval
 */
export function evaluate(x: Polynomial, given: Value): Value {
  const point = Array.isArray(given) ? given : coefficient(given);
  const raised = (exponent: Value): Value => (exponent === 1 ? point : ask(point, "**", exponent));
  const one = typeof point === "object" ? raised(0) : 1;
  let total: Value;
  for (const [i, [exponent, c]] of x.terms.entries()) {
    const term = multiplyAny(one, evaluated(c, point));
    const gap = subtract(exponent, x.terms[i + 1]?.[0] ?? 0);
    total = total === undefined ? term : addAny(total, term);
    if (gap !== 0) total = multiplyAny(total, raised(gap));
  }
  return total ?? 0;
}

/**
 * The value at the point, reduced by the modulus.
 * @method PolynomialMod eval
 */
export function evaluateModulo(x: PolynomialMod, point: Value): Value {
  return remainderOf(lifted(evaluate(x, modOf(coefficient(point), x.modulus))), x.modulus);
}

// Dividing polynomials, and their common factors.
import { List, type Value, type Values } from "../../../model/value.js";
import { ask } from "../../../values/dispatch.js";
import { divideAny, multiplyAny } from "../../../values/generic.js";
import { Product } from "../../../values/totals.js";
import { checkLength } from "../../../math/limits.js";
import { coefficient } from "../coefficients.js";
import { absolute, content, derivative, hasUndefined, leadingCoefficient } from "./inspection.js";
import { extendedGcd, Polynomial, PolynomialMod } from "./polynomial.js";
import { exactGcd } from "./terms.js";

/**
 * The quotient and the remainder, as two values.
 * @method Polynomial divmod
 * @method PolynomialMod divmod
 */
export function divideWithRemainder(x: Polynomial, y: Value): Values {
  return new List(x.divideWithRest(coefficient(y)));
}

/**
 * The quotient, without the remainder.
 * @method Polynomial idiv // idiv_ceil idiv_floor idiv_round idiv_trunc
 * @method PolynomialMod idiv // idiv_ceil idiv_floor idiv_round idiv_trunc
 */
export function wholeQuotient(x: Polynomial, y: Value): Polynomial {
  return x.divideWithRest(coefficient(y))[0];
}

/**
 * The polynomial divided by its leading coefficient, if that has an inverse.
 * @method Polynomial normalize_to_monic
 * @method PolynomialMod normalize_to_monic
 */
export function monic(x: Polynomial): Polynomial {
  if (x.terms.length === 0 || leadingCoefficient(x) === 1) return x;
  const scaled = wholeQuotient(x, leadingCoefficient(x));
  return hasUndefined(scaled) ? x : scaled;
}

/**
 * The polynomial divided by the greatest common divisor of its coefficients.
 * @method Polynomial primitive_part prim_part primpart
 */
export function primitivePart(x: Polynomial): Value {
  return x.terms.length === 0 ? x : x.divide(content(x));
}

/**
 * The last remainder other than zero in Euclid's algorithm.
 * @method PolynomialMod gcd
 */
export function lastRemainder(x: Polynomial, operand: Value): Polynomial {
  for (let y = x.embed(coefficient(operand)); y.terms.length > 0;) [x, y] = [y, x.divideWithRest(y)[1]];
  return x;
}

/**
 * The greatest common divisor, with a leading coefficient of one. With zero, it is the other operand.
 * @method Polynomial gcd
 * @method PolynomialMod monic_gcd
 */
export function gcd(x: Polynomial, operand: Value): Polynomial {
  let y = x.embed(coefficient(operand));
  if (!(x instanceof PolynomialMod) && (x.terms.length === 0 || y.terms.length === 0)) return x.add(y);
  const exact = x instanceof PolynomialMod ? undefined : exactGcd(x.terms, y.terms);
  if (exact) return x.withTerms(exact);
  // Monic remainders keep the fractions in the coefficients small.
  while (y.terms.length > 0) [x, y] = [y, monic(x.divideWithRest(y)[1])];
  return monic(x);
}

/** What the method `gcd` gives for the type of `x`, with a Number as a constant polynomial. */
function commonFactor(x: Polynomial, y: Value): Polynomial {
  return x instanceof PolynomialMod ? lastRemainder(x, y) : gcd(x, y);
}

/**
 * The least common multiple.
 * @method Polynomial lcm
 * @method PolynomialMod lcm
 */
export function lcm(x: Polynomial, y: Value): Value {
  return absolute(x.multiply(coefficient(y))).divide(commonFactor(x, y));
}

/**
 * Five values: the greatest common divisor `g`; `u` and `v` with `u*x + v*y == g`; and `x/g` and `y/g`.
 * @method Polynomial gcdext
 * @method PolynomialMod gcdext
 */
export function bezout(x: Polynomial, y: Value): Values {
  const [g, u, v, ...cofactors] = extendedGcd(x, x.embed(coefficient(y)));
  if (x instanceof PolynomialMod || g.terms.length === 0) return new List([g, u, v, ...cofactors]);
  const scale = leadingCoefficient(g);
  return new List([
    ...[g, u, v].map((part) => divideAny(part, scale)),
    ...cofactors.map((part) => multiplyAny(part, scale)),
  ]);
}

/**
 * The inverse of the polynomial reduced by the modulus.
 * @method Polynomial invmod
 */
export function inverseModulo(x: Polynomial, modulus: Value): Value {
  return x.modulo(coefficient(modulus)).invert();
}

/**
 * Whether no factor is repeated.
 * @method Polynomial is_squarefree
 */
export function isSquarefree(x: Polynomial): boolean {
  return x.terms.length > 0 && gcd(x, derivative(x)).constant() !== undefined;
}

/**
 * The polynomial with each repeated factor taken once.
 * @method Polynomial squarefree_part
 */
export function squarefreePart(x: Polynomial): Polynomial {
  return wholeQuotient(x, commonFactor(x, derivative(x)));
}

/**
 * The binomial coefficient of the polynomial over `k`.
 * @method Polynomial binomial
 * @method PolynomialMod binomial
 */
export function binomial(x: Polynomial, k: number): Value {
  checkLength(k * k);
  const falling = new Product();
  falling.include(x.embed(Number(k >= 0)));
  for (let i = 0; i < k; i++) falling.include(x.subtract(i));
  return divideAny(falling.result(), ask(Math.max(k, 0), "factorial"));
}

// Dividing polynomials, and their common factors.
import { List, type Value, type Values } from "../../base/value.js";
import { ask } from "../../core/dispatch.js";
import { divideAny, multiplyAny } from "../../core/generic.js";
import { Product } from "../../core/totals.js";
import { NAN } from "../../numeric/float.js";
import { checkLength } from "../../numeric/limits.js";
import { isNum } from "../../numeric/tower.js";
import { powerModulo } from "../arithmetic.js";
import { coefficient, isZero } from "../coefficients.js";
import { toPolynomial } from "./construction.js";
import { absolute, content, derivative, hasUndefined, leadingCoefficient } from "./inspection.js";
import { constantTerms, extendedGcd, Polynomial, PolynomialMod } from "./polynomial.js";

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
  if (x.terms.length === 0) return x;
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

/** The last remainder other than zero in Euclid's algorithm. */
function lastRemainder(x: Polynomial, operand: Value): Polynomial {
  for (let y = x.embed(coefficient(operand)); y.terms.length > 0;) [x, y] = [y, x.divideWithRest(y)[1]];
  return x;
}

/**
 * The greatest common divisor, with a leading coefficient of one. With zero, it is the other operand.
 * @method Polynomial gcd
 */
export function gcd(x: Polynomial, operand: Value): Polynomial {
  let y = x.embed(coefficient(operand));
  if (!(x instanceof PolynomialMod) && (x.terms.length === 0 || y.terms.length === 0)) return x.add(y);
  // Monic remainders keep the fractions in the coefficients small.
  while (y.terms.length > 0) [x, y] = [y, monic(x.divideWithRest(y)[1])];
  return monic(x);
}

/**
 * The last remainder other than zero in Euclid's algorithm. As for `%`, a Number becomes the modulus.
 * @method PolynomialMod gcd
 */
export function modularGcd(x: PolynomialMod, y: Value): Polynomial {
  return isNum(y) && !isZero(y) ? x.modulo(y) : lastRemainder(x, y);
}

/**
 * What `gcd` gives, divided by its leading coefficient if that has an inverse.
 * @method PolynomialMod monic_gcd
 */
export function monicGcd(x: PolynomialMod, y: Value): Polynomial {
  return isNum(y) ? monic(modularGcd(x, y)) : gcd(x, y);
}

/**
 * The value to an integer power, reduced by the modulus at each step. A polynomial modulus of its own reduces it too.
 * @method PolynomialMod powmod
 */
export function modularPower(x: PolynomialMod, exponent: Value, modulus: Value): Value {
  if (!isNum(modulus) || !(x.modulus instanceof Polynomial)) return powerModulo(x, exponent, modulus);
  return powerModulo(x.modulo(modulus), exponent, new PolynomialMod(x.modulus.terms, modulus));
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

/**
 * The polynomial that satisfies all the congruences, by the Chinese remainder theorem; NaN if they conflict.
 * @method PolynomialMod chinese
 */
export function chinese(first: PolynomialMod, ...others: PolynomialMod[]): PolynomialMod {
  const combined = others.reduce((known, next) => {
    const common = ask(known.modulus, "gcd", next.modulus);
    const [own, growth] = [divideAny(known.modulus, common), divideAny(next.modulus, common)];
    const modulus = multiplyAny(known.modulus, growth);
    const gap = toPolynomial(next).add(toPolynomial(known).negate());
    if (new PolynomialMod(gap.terms, common).terms.length > 0) return new PolynomialMod(constantTerms(NAN), modulus);
    const ring = new PolynomialMod([], growth);
    const inverse = growth instanceof Polynomial ? ring.embed(own).invert() : ask(own, "invmod", growth);
    const step = toPolynomial(ring.embed(wholeQuotient(gap, common)).multiply(inverse));
    return new PolynomialMod(step.multiply(known.modulus).add(toPolynomial(known)).terms, modulus);
  }, first);
  return combined.withTerms(combined.terms);
}

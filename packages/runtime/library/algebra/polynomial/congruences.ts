// The methods of PolynomialMod that change its modulus.
import { type Value } from "../../../model/value.js";
import { ask } from "../../../values/dispatch.js";
import { divideAny, multiplyAny } from "../../../values/generic.js";
import { NAN } from "../../../math/float.js";
import { isNum } from "../../../math/tower.js";
import { powerModulo } from "../arithmetic.js";
import { toPolynomial } from "./construction.js";
import { wholeQuotient } from "./division.js";
import { constantTerms, Polynomial, PolynomialMod } from "./polynomial.js";

/**
 * The value to an integer power, reduced by the modulus at each step. A polynomial modulus of its own reduces it too.
 * @method PolynomialMod powmod
 */
export function modularPower(x: PolynomialMod, exponent: Value, modulus: Value): Value {
  if (!isNum(modulus) || !(x.modulus instanceof Polynomial)) return powerModulo(x, exponent, modulus);
  return powerModulo(x.modulo(modulus), exponent, new PolynomialMod(x.modulus.terms, modulus));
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

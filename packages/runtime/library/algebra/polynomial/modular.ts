// Factors and roots of polynomials modulo an integer.
import { fail } from "../../../model/errors.js";
import type { Value } from "../../../model/value.js";
import { toBig, toInt, truthy } from "../../../values/coercions.js";
import { ask } from "../../../values/dispatch.js";
import { absBig, floorModulo, type Int, normalize } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import { invmodBig } from "../../../math/modular.js";
import { type Dense, PrimeField } from "../../../math/residues/prime-field.js";
import { sort } from "../../array/ordering.js";
import { lifted, remainderOf } from "../coefficients.js";
import { solveCongruences } from "../congruences.js";
import { degree, leadingCoefficient } from "./inspection.js";
import { Polynomial, PolynomialMod } from "./polynomial.js";
import { termsOfList } from "./terms.js";

function denseModulo(x: Polynomial, modulus: Int): Dense {
  checkLength(Number(degree(x)));
  const list = new Array<bigint>(Math.max(Number(degree(x)) + 1, 0)).fill(0n);
  for (const [exponent, c] of x.terms) {
    if (exponent < 0) fail("the polynomial must have no negative exponent");
    list[Number(exponent)] = toBig(remainderOf(lifted(c), modulus));
  }
  return list;
}

/**
 * `[factor, exponent]` for the leading coefficient and then for each monic irreducible factor. The modulus must be a prime.
 * @method PolynomialMod factor_exp
 */
export function factorsWithExponents(x: PolynomialMod): Value[][] {
  if (!truthy(ask(x.modulus, "is_prime"))) fail("cannot factor a polynomial unless its modulus is a prime");
  const field = new PrimeField(toBig(x.modulus));
  const factors = field.factor(field.reduce(denseModulo(x, toInt(x.modulus))));
  const listed = factors.map(([factor, exponent]) => [x.withTerms(termsOfList(factor.map(normalize))), exponent]);
  return [[leadingCoefficient(x), 1], ...(sort(listed) as Value[][])];
}

/**
 * The leading coefficient and then the monic irreducible factors, with repeats, as for `factor_exp`.
 * @method PolynomialMod factor
 */
export function factors(x: PolynomialMod): Value[] {
  return factorsWithExponents(x).flatMap(([factor, exponent]) => new Array<Value>(exponent as number).fill(factor));
}

function valueAt(f: Dense, point: bigint, modulus: bigint): bigint {
  return f.reduceRight((total, c) => floorModulo(total * point + c, modulus), 0n);
}

function allBelow(limit: bigint): bigint[] {
  checkLength(Number(limit));
  return Array.from({ length: Number(limit) }, (_, i) => BigInt(i));
}

/** Hensel lifting: a simple root has one successor modulo the next power, and a multiple root has all or none. */
function rootsModuloPrimePower(f: Dense, p: bigint, exponent: number): bigint[] {
  const field = new PrimeField(p);
  const reduced = field.reduce(f);
  let roots = reduced.length === 0 ? allBelow(p) : field.factor(reduced, 1).map(([[c]]) => (p - c) % p);
  const slope = f.slice(1).map((c, i) => c * BigInt(i + 1));
  for (let k = 1, power = p; k < exponent; k++, power *= p) {
    roots = roots.flatMap((root) => {
      const [error, inverse] = [valueAt(f, root, power * p) / power, invmodBig(valueAt(slope, root, p), p)];
      const steps = inverse === undefined ? (error === 0n ? allBelow(p) : []) : [floorModulo(-error * inverse, p)];
      return steps.map((step) => root + step * power);
    });
    checkLength(roots.length);
  }
  return roots;
}

/**
 * Every residue at which the polynomial is zero modulo the integer, in ascending order.
 * @method Polynomial roots_mod
 */
export function rootsModulo(x: Polynomial, given: bigint): Value[] {
  const modulus = normalize(absBig(given));
  if (modulus === 0) return [];
  const f = denseModulo(x, modulus);
  let [roots, covered]: [Int[], bigint] = [[0], 1n];
  for (const [p, exponent] of ask(modulus, "factor_exp") as [Int, number][]) {
    const [local, power] = [rootsModuloPrimePower(f, BigInt(p), exponent), BigInt(p) ** BigInt(exponent)];
    checkLength(roots.length * local.length);
    roots = roots.flatMap((known) =>
      local.map(
        (root) =>
          solveCongruences([
            [known, covered],
            [root, power],
          ])[0] as Int,
      ),
    );
    covered *= power;
  }
  return sort(roots);
}

// Gaussian numbers `a + b·i`, with exact coordinates.
import { GaussType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { runLengths } from "../array/grouping.js";
import { sort } from "../array/ordering.js";
import { toNum } from "../../values/coercions.js";
import { builtInCompare, builtInEquals } from "../../values/compare.js";
import { ask } from "../../values/dispatch.js";
import { addAny, multiplyAny, negateAny, subtractAny } from "../../values/generic.js";
import { toStr } from "../../values/text.js";
import { add, modulo, multiply } from "../../math/arithmetic.js";
import { Complex } from "../../math/complex.js";
import { FLOAT_ZERO, NAN } from "../../math/float.js";
import { type Int, isInt } from "../../math/integer.js";
import { floatOf } from "../../math/tower.js";
import { fail } from "../../model/errors.js";
import { coefficient, isZero } from "./coefficients.js";
import { constructOrEvaluate, optionalCoefficient } from "./element.js";
import { euclid, Extension } from "./extension.js";

export class Gauss extends Extension {
  get type(): Type {
    return GaussType;
  }

  withCoordinates(coordinates: readonly Value[]): Gauss {
    return new Gauss(coordinates);
  }

  protected product([a, b]: readonly Value[], [c, d]: readonly Value[]): Value[] {
    return [subtractAny(multiplyAny(a, c), multiplyAny(b, d)), addAny(multiplyAny(a, d), multiplyAny(b, c))];
  }

  override toNumeric(): Value {
    const [re, im] = this.coordinates.map(toNum);
    return add(re, multiply(im, new Complex(FLOAT_ZERO, floatOf(1))));
  }
}

/**
 * The number `a + b·i`. Called on a Gauss, the same as `eval`.
 * @method Gauss new call
 */
export function newGauss(receiver: Value, ...args: Value[]): Value {
  return constructOrEvaluate(
    receiver,
    args,
    (a, b) => new Gauss([optionalCoefficient(a, 0), optionalCoefficient(b, 0)]),
  );
}

/**
 * The value times i; on the type, i itself.
 * @method Gauss i
 */
export function timesI(x: Value): Gauss {
  return new Gauss(x instanceof Gauss ? [negateAny(x.coordinates[1]), x.coordinates[0]] : [0, 1]);
}

/**
 * The value as a sum of its real and imaginary parts.
 * @method Gauss stringify pretty
 */
export function pretty(x: Gauss): string {
  const [a, b] = x.coordinates;
  const real = toStr(ask(a, "stringify"));
  if (isZero(b)) return real;
  if (builtInEquals(b, -1)) return isZero(a) ? "-1i" : `${real} - 1i`;
  const imaginary = builtInEquals(b, 1) ? "1i" : `(${toStr(ask(b, "stringify"))})*1i`;
  return isZero(a) ? imaginary : `${real} + ${imaginary}`;
}

/**
 * The absolute value, rounded down.
 * @method Gauss iabs
 */
export function integerAbsolute(x: Gauss): Value {
  return ask(x.norm(), "isqrt");
}

/**
 * Whether the imaginary part is zero.
 * @method Gauss is_real
 */
export function isReal(x: Gauss): boolean {
  return isZero(x.coordinates[1]);
}

/**
 * Whether the real part is zero and the imaginary part is not.
 * @method Gauss is_imag
 */
export function isImaginary(x: Gauss): boolean {
  return isZero(x.coordinates[0]) && !isReal(x);
}

/**
 * Whether dividing by the operand leaves no remainder.
 * @method Gauss is_divisible is_div
 */
export function isDivisible(x: Gauss, y: Value): boolean {
  return x.modulo(coefficient(y)).equals(0);
}

/**
 * Whether this is a Gaussian prime.
 * @method Gauss is_prime
 */
export function isPrime(x: Gauss): Value {
  return ask(x.coordinates[0], "is_gaussian_prime", x.coordinates[1]);
}

/**
 * A greatest common divisor, which is unique up to a unit.
 * @method Gauss gcd
 */
export function gcd(x: Gauss, operand: Value): Value {
  const y = x.isPeer(operand) ? operand : x.embed(coefficient(operand));
  return (builtInCompare(x.norm(), y.norm()) === 1 ? euclid(y, x) : euclid(x, y)) ?? x.map(() => NAN);
}

/** The Gaussian primes that divide a rational prime, each in the first quadrant. */
function primesAbove(p: Int): Gauss[] {
  if (p === 2) return [new Gauss([1, 1])];
  if (modulo(p, 4) === 3) return [new Gauss([p, 0])];
  const [[a, b]] = ask(p, "sum_of_squares") as Value[][];
  return [new Gauss([a, b]), new Gauss([b, a])];
}

/**
 * The Gaussian primes whose product this is, sorted, with a unit among them if one is needed.
 * @method Gauss factor factors
 */
export function factors(x: Gauss): Value[] {
  if (!x.coordinates.every(isInt)) fail(`cannot factor ${x.dump()}`, "both parts must be integers");
  if (x.equals(0)) return [x];
  const found: Value[] = [];
  let rest: Extension = x;
  for (const [p] of ask(x.norm(), "factor_exp") as Int[][]) {
    for (const prime of primesAbove(p)) {
      for (let next = rest.divide(prime); next.coordinates.every(isInt); next = rest.divide(prime)) {
        found.push(prime);
        rest = next;
      }
    }
  }
  return sort(rest.equals(1) ? found : [...found, rest]);
}

/**
 * `[factor, exponent]` for each distinct one of `factors`.
 * @method Gauss factor_exp
 */
export function factorsWithExponents(x: Gauss): Value[] {
  return runLengths(factors(x));
}

/**
 * Every Gaussian integer that divides this one, including the multiples by units.
 * @method Gauss divisors
 */
export function divisors(x: Gauss): Value[] {
  let found: Extension[] = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ].map((unit) => new Gauss(unit));
  for (const [prime, exponent] of factorsWithExponents(x) as [Gauss, number][]) {
    let layer = found;
    for (let k = 0; k < exponent && prime.norm() !== 1; k++)
      found = found.concat((layer = layer.map((divisor) => divisor.multiply(prime))));
  }
  return found;
}

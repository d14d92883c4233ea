// Numbers `a + b·t`, where t is a root of `t² = p + q·t`. With `q = 0`, t is the square root of p.
import { QuadraticType } from "../../model/built-in-types.js";
import { fail } from "../../model/errors.js";
import type { Type } from "../../model/type.js";
import { List, type Value, type Values } from "../../model/value.js";
import { toNum, truthy } from "../../values/coercions.js";
import { builtInEquals } from "../../values/compare.js";
import { ask } from "../../values/dispatch.js";
import { addAny, multiplyAny, negateAny, subtractAny } from "../../values/generic.js";
import { toStr } from "../../values/text.js";
import { add, divide, multiply } from "../../math/arithmetic.js";
import { isInt } from "../../math/integer.js";
import type { Num } from "../../math/tower.js";
import { coefficient, evaluated, isZero, lifted, squareOf } from "./coefficients.js";
import { constructOrEvaluate, optionalCoefficient } from "./element.js";
import { euclid, Extension } from "./extension.js";

export class Quadratic extends Extension {
  constructor(
    coordinates: readonly Value[],
    readonly p: Value,
    readonly q: Value,
  ) {
    super(coordinates);
  }

  get type(): Type {
    return QuadraticType;
  }

  withCoordinates(coordinates: readonly Value[]): Quadratic {
    return new Quadratic(coordinates, this.p, this.q);
  }

  override isPeer(value: Value): value is Extension {
    return value instanceof Quadratic && builtInEquals(value.p, this.p) && builtInEquals(value.q, this.q);
  }

  override parts(): Value[] {
    return [...this.coordinates, this.p, this.q];
  }

  override field(key: string): Value {
    return this.parts()["abpq".indexOf(key)];
  }

  /** `value + factor·q`. */
  private plusQ(value: Value, factor: Value): Value {
    return this.q === 0 ? value : addAny(value, multiplyAny(factor, this.q));
  }

  protected product([a, b]: readonly Value[], [c, d]: readonly Value[]): Value[] {
    const bd = multiplyAny(b, d);
    return [
      addAny(multiplyAny(a, c), multiplyAny(bd, this.p)),
      this.plusQ(addAny(multiplyAny(a, d), multiplyAny(b, c)), bd),
    ];
  }

  override conjugate(): Quadratic {
    const [a, b] = this.coordinates;
    return this.withCoordinates([this.plusQ(a, b), negateAny(b)]);
  }

  override norm(): Value {
    const [a, b] = this.coordinates;
    return subtractAny(multiplyAny(a, this.plusQ(a, b)), multiplyAny(squareOf(b), this.p));
  }

  override wholeQuotient(y: Value): Extension {
    return this.divide(y).map((c) => ask(c, "round"));
  }

  override toNumeric(): Value {
    const [a, b, p, q] = this.parts().map(toNum);
    const root = toNum(ask(add(multiply(q, q), multiply(4, p)), "sqrt"));
    return add(a, multiply(b, divide(add(q, root), 2)));
  }
}

function quadraticOf(...[a, b, p, q]: Value[]): Quadratic {
  return new Quadratic(
    [optionalCoefficient(a, 0), optionalCoefficient(b, 0)],
    optionalCoefficient(p, 1),
    optionalCoefficient(q, 0),
  );
}

/**
 * The number `a + b·t`, where `t² = p + q·t`; `p` is 1 and `q` is 0 by default. Called on a Quadratic, the same as `eval`.
 * @method Quadratic new call
 */
export function newQuadratic(receiver: Value, ...args: Value[]): Value {
  return constructOrEvaluate(receiver, args, quadraticOf);
}

/**
 * The exact square root, as a Quadratic.
 * @method Number sqrtQ
 */
export function exactSquareRoot(x: Value): Quadratic {
  return quadraticOf(0, 1, x);
}

/**
 * The two exact solutions of `a·x² + b·x + c = 0`, as Quadratics, where this number is `a`.
 * @method Number quadratic_formulaQ solve_quadraticQ
 */
export function solveQuadratic(a: Num, b: Num = 0, c: Num = 0): Values {
  const root = exactSquareRoot(add(multiply(b, b), multiply(-4, multiply(a, c))));
  return new List([root, root.conjugate()].map((signed) => signed.subtract(b).divide(multiply(2, a))));
}

/**
 * The constant `p` of `t² = p + q·t`.
 * @method Quadratic p w
 */
export function constantP(x: Quadratic): Value {
  return x.p;
}

/**
 * The constant `q` of `t² = p + q·t`.
 * @method Quadratic q
 */
export function constantQ(x: Quadratic): Value {
  return x.q;
}

/**
 * The value with `point` in place of x in each part that is a polynomial.
 * @method Quadratic eval
 */
export function evaluate(x: Quadratic, point: Value): Value {
  return quadraticOf(...x.parts().map((part) => evaluated(part, point)));
}

/**
 * The value with each part that is a Mod replaced by its residue.
 * @method Quadratic lift
 */
export function lift(x: Quadratic): Value {
  return quadraticOf(...x.parts().map(lifted));
}

/**
 * The text `a + b*sqrt(p)`, if `q` is zero.
 * @method Quadratic stringify pretty
 */
export function pretty(x: Quadratic): string {
  if (!isZero(x.q)) return x.dump();
  const [a, b] = x.coordinates;
  const show = (part: Value): string => toStr(ask(part, "stringify"));
  const isNegative = truthy(ask(b, "is_neg"));
  return isZero(b)
    ? show(a)
    : `${show(a)} ${isNegative ? "-" : "+"} ${show(isNegative ? negateAny(b) : b)}*sqrt(${show(x.p)})`;
}

/**
 * The sum of the value and its conjugate.
 * @method Quadratic trace
 */
export function trace(x: Quadratic): Value {
  return x.add(x.conjugate()).coordinates[0];
}

/**
 * The quotient with each coordinate rounded to the nearest integer.
 * @method Quadratic idiv
 */
export function wholeQuotient(x: Quadratic, y: Value): Value {
  return x.wholeQuotient(coefficient(y));
}

/**
 * The quotient that `idiv` gives and the remainder, as two values.
 * @method Quadratic divmod
 */
export function divideWithRemainder(x: Quadratic, y: Value): Values {
  const quotient = x.wholeQuotient(coefficient(y));
  return new List([quotient, x.subtract(quotient.multiply(coefficient(y)))]);
}

/**
 * Whether `b` is zero.
 * @method Quadratic is_int
 */
export function isScalar(x: Quadratic): boolean {
  return isZero(x.coordinates[1]);
}

/**
 * Whether the norm is 1 or -1.
 * @method Quadratic is_unit
 */
export function isUnit(x: Extension): boolean {
  return builtInEquals(ask(x.norm(), "abs"), 1);
}

/**
 * Whether the two differ by a factor that is a unit.
 * @method Quadratic is_associate
 */
export function isAssociate(x: Quadratic, y: Value): boolean {
  if (isZero(x) || isZero(y)) return builtInEquals(x, y);
  const ratio = x.divide(coefficient(y));
  return isUnit(ratio) && (ratio.coordinates.every(isInt) || isInt(trace(ratio as Quadratic)));
}

/**
 * Whether the absolute value of the norm is a prime.
 * @method Quadratic is_prime
 */
export function hasPrimeNorm(x: Quadratic): Value {
  return ask(ask(x.norm(), "abs"), "is_prime");
}

/**
 * A greatest common divisor, in a ring where Euclid's algorithm works.
 * @method Quadratic gcd
 */
export function gcd(x: Quadratic, y: Value): Value {
  return (
    euclid(x, x.isPeer(y) ? y : x.embed(coefficient(y))) ??
    fail("Euclid's algorithm does not end for these numbers", "their ring may have no greatest common divisors")
  );
}

/**
 * A least common multiple.
 * @method Quadratic lcm
 */
export function lcm(x: Quadratic, y: Value): Value {
  return isZero(x) || isZero(y) ? x.embed(0) : x.multiply(coefficient(y)).divide(gcd(x, y));
}

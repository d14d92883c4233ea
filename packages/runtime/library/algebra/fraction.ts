// A numerator and a denominator of any type, which are never reduced.
import { FractionType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import { List, spread, type Value, type Values } from "../../model/value.js";
import { toNum, truthy } from "../../values/coercions.js";
import { builtInCompare, builtInEquals } from "../../values/compare.js";
import { ask, send } from "../../values/dispatch.js";
import { addAny, divideAny, multiplyAny, negateAny, powerAny } from "../../values/generic.js";
import { dump, toStr } from "../../values/text.js";
import { divide, negate, signOf } from "../../math/arithmetic.js";
import { Algebraic } from "../../math/numeric.js";
import { isNum, type Num } from "../../math/tower.js";
import { looksLikeNumber } from "../string/numbers.js";
import { coefficient, evaluated, isZero } from "./coefficients.js";
import { constructOrEvaluate, RingElement } from "./element.js";
import { modOf } from "./mod.js";

export class Fraction extends RingElement {
  constructor(
    readonly top: Value,
    readonly bottom: Value,
  ) {
    super();
  }

  get type(): Type {
    return FractionType;
  }

  dump(): string {
    return `Fraction(${dump(this.top)}, ${dump(this.bottom)})`;
  }

  override field(key: string): Value {
    return key === "a" ? this.top : key === "b" ? this.bottom : undefined;
  }

  override toNumeric(): Value {
    return divide(toNum(this.top), toNum(this.bottom));
  }

  embed(value: Value): Fraction {
    return new Fraction(value, 1);
  }

  map(convert: (coefficient: Value) => Value): Fraction {
    return new Fraction(convert(this.top), convert(this.bottom));
  }

  override negate(): Fraction {
    return new Fraction(negateAny(this.top), this.bottom);
  }

  override invert(): Fraction {
    return new Fraction(this.bottom, this.top);
  }

  add(y: Value): Fraction {
    if (!(y instanceof Fraction)) return new Fraction(addAny(this.top, multiplyAny(y, this.bottom)), this.bottom);
    return new Fraction(addAny(...crossProducts(this, y)), multiplyAny(this.bottom, y.bottom));
  }

  multiply(y: Value): Fraction {
    if (!(y instanceof Fraction)) return new Fraction(multiplyAny(this.top, y), this.bottom);
    return new Fraction(multiplyAny(this.top, y.top), multiplyAny(this.bottom, y.bottom));
  }

  divide(y: Value): Fraction {
    return y instanceof Fraction ? this.multiply(y.invert()) : new Fraction(this.top, multiplyAny(this.bottom, y));
  }

  modulo(y: Value): Value {
    return y instanceof Fraction
      ? this.subtract(y.multiply(floor(this.divide(y))))
      : this.map((part) => modOf(part, y));
  }

  override equals(other: Value): boolean {
    // Equal parts settle it even where their products do not commute.
    if (other instanceof Fraction && builtInEquals(this.top, other.top) && builtInEquals(this.bottom, other.bottom))
      return true;
    return (isNum(other) || other instanceof Algebraic) && builtInEquals(...crossProducts(this, other));
  }

  override compare(other: Value): number | undefined {
    const order = builtInCompare(...crossProducts(this, other));
    const bottoms = multiplyAny(this.bottom, other instanceof Fraction ? other.bottom : 1);
    return order && isNum(bottoms) && signOf(bottoms) === -1 ? -order : order;
  }
}

/** A String that spells a number is that Number, and any other object stays what it is. */
function partOf(value: Value): Value {
  return typeof value === "boolean" || (typeof value === "string" && looksLikeNumber(value)) ? toNum(value) : value;
}

/** The two numerators over a common denominator. */
function crossProducts(x: Fraction, y: Value): [Value, Value] {
  if (!(y instanceof Fraction)) return [x.top, multiplyAny(x.bottom, coefficient(y ?? 0))];
  return [multiplyAny(x.top, y.bottom), multiplyAny(x.bottom, y.top)];
}

/**
 * The fraction with the given numerator (0 by default) and denominator (1).
 * @method Fraction with_value
 * @static
 */
export function fractionOf(top: Value, bottom: Value): Fraction {
  return new Fraction(partOf(top ?? 0), partOf(bottom ?? 1));
}

/**
 * The fraction with the given numerator (0 by default) and denominator (1). Called on a fraction, the same as `eval`.
 * @method Fraction new call
 */
export function newFraction(receiver: Value, ...args: Value[]): Value {
  return constructOrEvaluate(receiver, args, fractionOf);
}

/**
 * The quotient of the two parts, with `point` in place of x in each.
 * @method Fraction eval
 */
export function evaluate(x: Fraction, point: Value): Value {
  return divideAny(evaluated(x.top, point), evaluated(x.bottom, point));
}

/**
 * The numerator.
 * @method Fraction nu num numerator
 */
export function numerator(x: Fraction): Value {
  return x.top;
}

/**
 * The denominator.
 * @method Fraction de den denominator
 */
export function denominator(x: Fraction): Value {
  return x.bottom;
}

/**
 * The numerator and the denominator, as two values.
 * @method Fraction nude
 */
export function bothParts(x: Fraction): Values {
  return new List(parts(x));
}

/**
 * An Array of the numerator and the denominator.
 * @method Fraction parts
 */
export function parts(x: Fraction): Value[] {
  return [x.top, x.bottom];
}

/**
 * The whole part, the numerator that is left, and the denominator, in an Array.
 * @method Fraction as_mixed
 */
export function mixed(x: Fraction): Value[] {
  return [...spread(send(x.top, "divmod", x.bottom)), x.bottom];
}

/**
 * The text `(numerator)/(denominator)`.
 * @method Fraction stringify pretty
 */
export function pretty(x: Fraction): string {
  return parts(x)
    .map((part) => `(${toStr(ask(part, "stringify"))})`)
    .join("/");
}

/**
 * Whether either part is NaN, or both are zero.
 * @method Fraction is_nan
 */
export function isUndefined(x: Fraction): boolean {
  return parts(x).every(isZero) || parts(x).some((part) => truthy(ask(part, "is_nan")));
}

/**
 * Whether both parts are real, and not both zero.
 * @method Fraction is_real
 */
export function isReal(x: Fraction): boolean {
  return !parts(x).every(isZero) && parts(x).every((part) => truthy(ask(part, "is_real")));
}

/**
 * Whether the numerator is less than the denominator.
 * @method Fraction is_proper
 */
export function isProper(x: Fraction): boolean {
  return builtInCompare(x.top, x.bottom) === -1;
}

/**
 * Whether the numerator is not less than the denominator.
 * @method Fraction is_improper
 */
export function isImproper(x: Fraction): boolean {
  return !isProper(x);
}

/**
 * The fraction with both parts raised to the power.
 * @method Fraction pow **
 */
export function power(x: Fraction, exponent: Num): Fraction {
  return signOf(exponent) === -1 ? power(x.invert(), negate(exponent)) : x.map((part) => powerAny(part, exponent));
}

/**
 * The inverse, with both parts reduced by the modulus.
 * @method Fraction invmod
 */
export function inverseModulo(x: Fraction, modulus: Value): Value {
  return x.invert().modulo(coefficient(modulus));
}

/**
 * The fraction with its numerator shifted left by `n` bits.
 * @method Fraction lsft <<
 */
export function shiftLeft(x: Fraction, n: Num): Fraction {
  return new Fraction(ask(x.top, "<<", n), x.bottom);
}

/**
 * The fraction with its denominator shifted left by `n` bits.
 * @method Fraction rsft >>
 */
export function shiftRight(x: Fraction, n: Num): Fraction {
  return new Fraction(x.top, ask(x.bottom, "<<", n));
}

/** Polynomials that do not divide exactly give their quotient, whichever way the rounding goes. */
function rounded(x: Fraction, round: (quotient: Value) => Value): Value {
  const quotient = divideAny(x.top, x.bottom);
  if (!(quotient instanceof Fraction)) return round(quotient);
  if (x.top instanceof Fraction || x.bottom instanceof Fraction) return rounded(quotient, round);
  return ask(quotient.top, "idiv", quotient.bottom);
}

/**
 * The quotient rounded down.
 * @method Fraction floor
 */
export function floor(x: Fraction): Value {
  return rounded(x, (quotient) => ask(quotient, "floor"));
}

/**
 * The quotient rounded up.
 * @method Fraction ceil
 */
export function ceiling(x: Fraction): Value {
  return rounded(x, (quotient) => ask(quotient, "ceil"));
}

/**
 * The quotient rounded to the nearest integer.
 * @method Fraction round
 */
export function round(x: Fraction): Value {
  return rounded(x, (quotient) => ask(quotient, "round"));
}

/**
 * The quotient rounded towards zero.
 * @method Fraction trunc
 */
export function truncate(x: Fraction): Value {
  return rounded(x, (quotient) => ask(quotient, "trunc"));
}

/**
 * The bitwise AND of the two numerators over a common denominator.
 * @method Fraction and &
 */
export function bitwiseAnd(x: Fraction, y: Value): Value {
  const [a, b] = crossProducts(x, y);
  return ask(a, "&", b);
}

/**
 * The bitwise OR of the two numerators over a common denominator.
 * @method Fraction or |
 */
export function bitwiseOr(x: Fraction, y: Value): Value {
  const [a, b] = crossProducts(x, y);
  return ask(a, "|", b);
}

/**
 * The bitwise XOR of the two numerators over a common denominator.
 * @method Fraction xor ^
 */
export function bitwiseXor(x: Fraction, y: Value): Value {
  const [a, b] = crossProducts(x, y);
  return ask(a, "^", b);
}

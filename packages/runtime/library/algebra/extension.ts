// What Gauss, Quadratic and Quaternion share: a list of coordinates, a conjugate and a norm.
import { List, type Value, type Values } from "../../model/value.js";
import { truthy } from "../../values/coercions.js";
import { builtInCompare, builtInEquals } from "../../values/compare.js";
import { ask } from "../../values/dispatch.js";
import { addAny, divideAny, multiplyAny, negateAny, subtractAny } from "../../values/generic.js";
import { dump } from "../../values/text.js";
import { Algebraic } from "../../math/numeric.js";
import { isNum } from "../../math/tower.js";
import { coefficient, isZero, remainderOf, squareOf, sumOf } from "./coefficients.js";
import { RingElement } from "./element.js";

export abstract class Extension extends RingElement {
  /** The first coordinate is the part that lies in the ring of coefficients. */
  constructor(readonly coordinates: readonly Value[]) {
    super();
  }

  abstract withCoordinates(coordinates: readonly Value[]): Extension;

  /** The coordinates of the product of two elements of this ring. */
  protected abstract product(x: readonly Value[], y: readonly Value[]): Value[];

  isPeer(value: Value): value is Extension {
    return value instanceof Extension && value.constructor === this.constructor;
  }

  /** The arguments that would construct it. */
  parts(): Value[] {
    return [...this.coordinates];
  }

  conjugate(): Extension {
    return this.withCoordinates(this.coordinates.map((c, i) => (i === 0 ? c : negateAny(c))));
  }

  /** The product with the conjugate. */
  norm(): Value {
    return sumOf(this.coordinates.map(squareOf));
  }

  dump(): string {
    return `${this.type.name}(${this.parts().map(dump).join(", ")})`;
  }

  /** Only the first coordinate counts. */
  override isTrue(): boolean {
    return truthy(this.coordinates[0]);
  }

  override field(key: string): Value {
    return this.coordinates["abcd".indexOf(key)];
  }

  embed(value: Value): Extension {
    return this.withCoordinates(this.coordinates.map((_, i) => (i === 0 ? value : 0)));
  }

  map(convert: (coefficient: Value) => Value): Extension {
    return this.withCoordinates(this.coordinates.map((c) => convert(c)));
  }

  /** Combines matching coordinates. A coefficient meets only the first. */
  zip(y: Value, combine: (a: Value, b: Value) => Value): Extension {
    const other = this.isPeer(y) ? y.coordinates : [y];
    return this.withCoordinates(this.coordinates.map((c, i) => (i < other.length ? combine(c, other[i]) : c)));
  }

  add(y: Value): Extension {
    return this.zip(y, addAny);
  }

  override subtract(y: Value): Extension {
    return this.zip(y, subtractAny);
  }

  multiply(y: Value): Extension {
    return this.isPeer(y)
      ? this.withCoordinates(this.product(this.coordinates, y.coordinates))
      : this.map((c) => multiplyAny(c, y));
  }

  divide(y: Value): Extension {
    const [dividend, divisor] = this.isPeer(y) ? [this.multiply(y.conjugate()), y.norm()] : [this, y];
    return dividend.map((c) => divideAny(c, divisor));
  }

  override invert(): Extension {
    const norm = this.norm();
    return this.conjugate().map((c) => divideAny(c, norm));
  }

  /** The quotient that `%` leaves a remainder of. */
  wholeQuotient(y: Value): Extension {
    return this.divide(y).map((c) => ask(c, "floor"));
  }

  modulo(y: Value): Extension {
    return isNum(y) ? this.map((c) => remainderOf(c, y)) : this.subtract(multiplyAny(y, this.wholeQuotient(y)));
  }

  override equals(other: Value): boolean {
    if (this.isPeer(other)) return this.coordinates.every((c, i) => builtInEquals(c, other.coordinates[i]));
    const [scalar, ...rest] = this.coordinates;
    return (isNum(other) || other instanceof Algebraic) && rest.every(isZero) && builtInEquals(scalar, other);
  }

  override compare(other: Value): number | undefined {
    const theirs = other instanceof Extension && other.type === this.type ? other.parts() : this.embed(other).parts();
    return this.parts().reduce<number | undefined>(
      (order, c, i) => (order === 0 ? builtInCompare(c, theirs[i]) : order),
      0,
    );
  }
}

/**
 * The first coordinate.
 * @method Gauss a re real
 * @method Quadratic a re real
 * @method Quaternion a re real
 */
export function firstCoordinate(x: Extension): Value {
  return x.coordinates[0];
}

/**
 * The second coordinate.
 * @method Gauss b im imag
 * @method Quadratic b im imag
 * @method Quaternion b
 */
export function secondCoordinate(x: Extension): Value {
  return x.coordinates[1];
}

/**
 * The coordinates, as separate values.
 * @method Gauss reals
 * @method Quadratic reals
 * @method Quaternion reals
 */
export function coordinates(x: Extension): Values {
  return new List(x.coordinates);
}

/**
 * An Array of the arguments that would construct the value.
 * @method Gauss parts
 * @method Quadratic parts
 * @method Quaternion parts
 */
export function parts(x: Extension): Value[] {
  return x.parts();
}

/**
 * Another element of the same ring, with the given coordinates.
 * @method Gauss with_value
 * @method Quadratic with_value
 * @method Quaternion with_value
 */
export function withValue(x: Extension, ...given: Value[]): Value {
  return x.withCoordinates(x.coordinates.map((_, i) => coefficient(given[i] ?? 0)));
}

/**
 * The conjugate.
 * @method Gauss conj
 * @method Quadratic conj
 * @method Quaternion conj
 */
export function conjugate(x: Extension): Value {
  return x.conjugate();
}

/**
 * The product of the value and its conjugate.
 * @method Gauss norm
 * @method Quadratic norm
 * @method Quaternion norm
 */
export function norm(x: Extension): Value {
  return x.norm();
}

/**
 * The square root of the norm.
 * @method Gauss abs
 * @method Quadratic abs
 * @method Quaternion abs
 */
export function absolute(x: Extension): Value {
  return ask(x.norm(), "sqrt");
}

/**
 * The value divided by its absolute value.
 * @method Gauss sgn
 * @method Quaternion sgn
 */
export function direction(x: Extension): Value {
  return x.divide(absolute(x));
}

/**
 * The inverse modulo a Number.
 * @method Gauss invmod
 * @method Quadratic invmod
 * @method Quaternion invmod
 */
export function inverseModulo(x: Extension, modulus: Value): Value {
  const reduced = x.modulo(coefficient(modulus));
  const scale = ask(reduced.norm(), "invmod", modulus);
  return reduced.conjugate().map((c) => remainderOf(multiplyAny(c, scale), modulus));
}

/**
 * The greatest common divisor of the two norms.
 * @method Gauss gcd_norm
 */
export function gcdOfNorms(x: Extension, y: Value): Value {
  return ask(x.norm(), "gcd", ask(y, "norm"));
}

/**
 * Whether the two norms have no common factor.
 * @method Gauss is_coprime
 * @method Quadratic is_coprime
 * @method Quaternion is_coprime
 */
export function hasCoprimeNorm(x: Extension, y: Value): boolean {
  return builtInEquals(gcdOfNorms(x, y), 1);
}

/**
 * The bitwise AND of matching coordinates.
 * @method Gauss and &
 * @method Quadratic and &
 * @method Quaternion and &
 */
export function bitwiseAnd(x: Extension, y: Value): Value {
  return x.zip(y, (a, b) => ask(a, "&", b));
}

/**
 * The bitwise OR of matching coordinates.
 * @method Gauss or |
 * @method Quadratic or |
 * @method Quaternion or |
 */
export function bitwiseOr(x: Extension, y: Value): Value {
  return x.zip(y, (a, b) => ask(a, "|", b));
}

/**
 * The bitwise XOR of matching coordinates.
 * @method Gauss xor ^
 * @method Quadratic xor ^
 * @method Quaternion xor ^
 */
export function bitwiseXor(x: Extension, y: Value): Value {
  return x.zip(y, (a, b) => ask(a, "^", b));
}

/** Euclid's algorithm with quotients rounded to the nearest. It ends early if a remainder fails to shrink. */
export function euclid(x: Extension, y: Extension): Extension | undefined {
  const size = (z: Extension): Value => ask(z.norm(), "abs");
  for (let stalls = 0; !y.equals(0);) {
    const rest = x.subtract(
      x
        .divide(y)
        .map((c) => ask(c, "round"))
        .multiply(y),
    );
    if (builtInCompare(size(rest), size(y)) !== -1 && ++stalls > 1000) return undefined;
    [x, y] = [y, rest];
  }
  return x;
}

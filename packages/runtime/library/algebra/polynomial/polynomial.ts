// Polynomials in one variable, with coefficients of any numeric type, and optionally a modulus.
import { PolynomialModType, PolynomialType } from "../../../model/built-in-types.js";
import type { Type } from "../../../model/type.js";
import type { Value } from "../../../model/value.js";
import { toNum, truthy } from "../../../values/coercions.js";
import { builtInCompare, builtInEquals } from "../../../values/compare.js";
import { ask } from "../../../values/dispatch.js";
import { divideAny, multiplyAny, negateAny } from "../../../values/generic.js";
import { keyOf } from "../../../values/hash.js";
import { dump, toStr } from "../../../values/text.js";
import { INFINITY, NAN } from "../../../math/float.js";
import type { Int } from "../../../math/integer.js";
import { Algebraic } from "../../../math/numeric.js";
import { isNum } from "../../../math/tower.js";
import { isZero, lifted, remainderOf } from "../coefficients.js";
import { RingElement } from "../element.js";
import { Fraction } from "../fraction.js";
import { modOf } from "../mod.js";
import { writeTerms } from "./notation.js";
import { addTerms, divideTerms, mapTerms, multiplyTerms, type Term, type Terms } from "./terms.js";

export function constantTerms(value: Value): Terms {
  return isZero(value) ? [] : [[0, value]];
}

function dumpTerms(terms: Terms): string {
  return terms
    .map(([exponent, c]) => `${exponent} => ${dump(c)}`)
    .reverse()
    .join(", ");
}

export class Polynomial extends RingElement {
  constructor(readonly terms: Terms) {
    super();
  }

  get type(): Type {
    return PolynomialType;
  }

  dump(): string {
    return `Polynomial(${dumpTerms(this.terms)})`;
  }

  write(show: (coefficient: Value) => string): string {
    return writeTerms(this.terms, show);
  }

  override toString(): string {
    return this.write(toStr);
  }

  /** Only the constant term counts. */
  override isTrue(): boolean {
    return truthy(this.field("0"));
  }

  override field(key: string): Value {
    return this.terms.find(([exponent]) => keyOf(exponent) === keyOf(key))?.[1];
  }

  /** The value of a constant polynomial. */
  constant(): Value {
    return this.terms.length === 0
      ? 0
      : this.terms.length === 1 && this.terms[0][0] === 0
        ? this.terms[0][1]
        : undefined;
  }

  override toNumeric(): Value {
    return toNum(this.constant() ?? NAN);
  }

  /** A polynomial of the same ring. */
  withTerms(terms: Terms): Polynomial {
    return new Polynomial(terms);
  }

  embed(value: Value): Polynomial {
    return this.withTerms(value instanceof Polynomial ? value.terms : constantTerms(value));
  }

  map(convert: (coefficient: Value) => Value): Polynomial {
    return this.withTerms(mapTerms(this.terms, convert));
  }

  /** Of two operands, the one with a modulus decides the ring of the result. */
  protected ringWith(y: Value): Polynomial {
    return y instanceof PolynomialMod ? y : this;
  }

  add(y: Value): Polynomial {
    return this.ringWith(y).withTerms(addTerms(this.terms, y instanceof Polynomial ? y.terms : constantTerms(y)));
  }

  multiply(y: Value): Polynomial {
    return y instanceof Polynomial
      ? this.ringWith(y).withTerms(multiplyTerms(this.terms, y.terms))
      : this.withTerms(mapTerms(this.terms, (c) => multiplyAny(c, y)));
  }

  /** A function that divides coefficients by the given one. */
  protected dividerBy(divisor: Value): (coefficient: Value) => Value {
    return divisor === 1 ? (c) => c : (c) => divideAny(c, divisor);
  }

  divideWithRest(operand: Value): [quotient: Polynomial, rest: Polynomial] {
    const ring = this.ringWith(operand);
    const y = ring.embed(operand);
    if (y.terms.length === 0) return [ring.embed(this.terms.length && INFINITY), ring.embed(0)];
    const [quotient, rest] = divideTerms(this.terms, y.terms, ring.dividerBy(y.terms[0][1]));
    // A leading coefficient with no inverse leaves nothing meaningful.
    if (quotient.some(([, c]) => !builtInEquals(c, c))) return [ring.embed(NAN), ring.embed(0)];
    return [ring.withTerms(quotient), quotient.length === 0 && ring === this ? this : ring.withTerms(rest)];
  }

  divide(y: Value): Value {
    if (!(y instanceof Polynomial))
      return isZero(y) ? this.embed(INFINITY) : this.withTerms(mapTerms(this.terms, this.dividerBy(y)));
    const [quotient, rest] = this.divideWithRest(y);
    return rest.terms.length === 0 ? quotient : new Fraction(this.withTerms(this.terms), y);
  }

  modulo(y: Value): Polynomial {
    return y instanceof Polynomial ? this.divideWithRest(y)[1] : this.map((c) => modOf(c, y));
  }

  override equals(other: Value): boolean {
    if (other instanceof Fraction) return other.equals(this);
    if (!isNum(other) && !(other instanceof Algebraic)) return false;
    const ring = this.ringWith(other);
    const [mine, theirs] = [ring === this ? this.terms : ring.embed(this).terms, ring.embed(other).terms];
    return (
      mine.length === theirs.length &&
      mine.every(([exponent, c], i) => exponent === theirs[i][0] && builtInEquals(c, theirs[i][1]))
    );
  }

  /** By the number of terms, and then term by term from the top. Only a constant has an order with a Number. */
  override compare(other: Value): number | undefined {
    if (!(other instanceof Polynomial))
      return this.constant() === undefined ? undefined : builtInCompare(this.constant(), other);
    return (
      builtInCompare(this.terms.length, other.terms.length) || builtInCompare(this.terms.flat(), other.terms.flat())
    );
  }
}

const NONE: ReadonlySet<Int> = /* @__PURE__ */ new Set();

/** The modulus is a Number, which reduces the coefficients, or a Polynomial, which reduces the whole. */
export class PolynomialMod extends Polynomial {
  constructor(
    terms: Terms,
    readonly modulus: Value,
    /** The exponents whose coefficients arithmetic has reduced, which a Polynomial modulus makes constant polynomials. */
    private readonly computed: ReadonlySet<Int> | "all" = NONE,
  ) {
    const reduced = modulus instanceof Polynomial ? new Polynomial(terms).modulo(modulus).terms : terms;
    super(mapTerms(reduced, (c) => lifted(modulus instanceof Polynomial ? c : remainderOf(lifted(c), modulus))));
  }

  override get type(): Type {
    return PolynomialModType;
  }

  private isNested(exponent: Int): boolean {
    return this.modulus instanceof Polynomial && (this.computed === "all" || this.computed.has(exponent));
  }

  override dump(): string {
    const terms = this.terms.map(([exponent, c]): Term => [
      exponent,
      this.isNested(exponent) ? new Polynomial(constantTerms(c)) : c,
    ]);
    return `PolynomialMod(${dumpTerms(terms) || 0}, ${toStr(this.modulus)})`;
  }

  override write(show: (coefficient: Value) => string): string {
    return `${super.write(show)} (mod ${toStr(this.modulus)})`;
  }

  override withTerms(terms: Terms): PolynomialMod {
    return new PolynomialMod(terms, this.modulus, "all");
  }

  override embed(value: Value): PolynomialMod {
    return new PolynomialMod(value instanceof Polynomial ? value.terms : constantTerms(value), this.modulus);
  }

  override map(convert: (coefficient: Value) => Value): PolynomialMod {
    return new PolynomialMod(mapTerms(this.terms, convert), this.modulus);
  }

  /** Only the terms that meet another are computed. The rest stay as they were held. */
  override add(operand: Value): Polynomial {
    if (!(this.modulus instanceof Polynomial)) return super.add(operand);
    const y = operand instanceof PolynomialMod ? operand : this.embed(operand);
    const mine = new Map(this.terms);
    const computed = [
      ...this.terms.filter(([exponent]) => this.isNested(exponent)),
      ...y.terms.filter(([exponent]) => mine.has(exponent) || y.isNested(exponent)),
    ];
    return new PolynomialMod(
      addTerms(this.terms, y.terms),
      this.modulus,
      new Set(computed.map(([exponent]) => exponent)),
    );
  }

  override step(by: 1 | -1): Polynomial {
    return new PolynomialMod(addTerms(this.terms, constantTerms(by)), this.modulus, this.computed);
  }

  override negate(): Polynomial {
    return new PolynomialMod(mapTerms(this.terms, negateAny), this.modulus, this.computed);
  }

  protected override ringWith(): Polynomial {
    return this;
  }

  protected override dividerBy(divisor: Value): (coefficient: Value) => Value {
    const { modulus } = this;
    if (modulus instanceof Polynomial) return super.dividerBy(divisor);
    const inverse = ask(remainderOf(lifted(divisor), modulus), "invmod", modulus);
    return (c) => remainderOf(multiplyAny(c, inverse), modulus);
  }

  override modulo(y: Value): Polynomial {
    const isSameRing = y instanceof PolynomialMod && builtInEquals(y.modulus, this.modulus);
    return isSameRing ? this.divideWithRest(y)[1] : new PolynomialMod(this.terms, y);
  }

  override invert(): Value {
    if (!(this.modulus instanceof Polynomial)) return new Fraction(1, this);
    const [gcd, cofactor] = extendedGcd(new Polynomial(this.terms), this.modulus);
    return this.embed(gcd.constant() === undefined ? NAN : divideAny(cofactor, gcd.constant()));
  }

  override equals(other: Value): boolean {
    return (!(other instanceof PolynomialMod) || builtInEquals(other.modulus, this.modulus)) && super.equals(other);
  }

  override compare(other: Value): number | undefined {
    if (other instanceof PolynomialMod) return builtInCompare(this.modulus, other.modulus) || super.compare(other);
    // Reduced by a polynomial, a Number is a polynomial too, and so has an order.
    const isPolynomial = other instanceof Polynomial || this.modulus instanceof Polynomial;
    return super.compare(isPolynomial ? this.embed(other) : this.embed(other).constant());
  }
}

/** A greatest common divisor `g`, then `u` and `v` with `u·x + v·y = g`, then `x / g` and `y / g`. */
export function extendedGcd(x: Polynomial, y: Polynomial): [Polynomial, Value, Value, Value, Value] {
  let previous: [Polynomial, Value, Value] = [x, 1, 0];
  let current: [Polynomial, Value, Value] = [y, 0, 1];
  let sign = 1;
  for (; current[0].terms.length > 0; sign = -sign) {
    const [quotient, rest] = previous[0].divideWithRest(current[0]);
    const next = (i: number): Value => quotient.multiply(current[i]).multiply(-1).add(quotient.embed(previous[i]));
    [previous, current] = [current, [rest, next(1), next(2)]];
  }
  return [...previous, multiplyAny(current[2], sign), multiplyAny(current[1], -sign)];
}

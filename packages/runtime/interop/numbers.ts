// Numbers crossing between JavaScript and Sidef. A fractional `number` is the decimal that it spells: 0.1 is a tenth.
import { fail } from "../model/errors.js";
import { Complex } from "../math/complex.js";
import { Float, FLOAT_ZERO, infinityOf } from "../math/float.js";
import { bitLength } from "../math/integer.js";
import { parseNumber } from "../math/parse.js";
import { type Exact, ratio, Rational } from "../math/rational.js";
import { compareNumbers } from "../math/arithmetic.js";
import { doubleOf, type Num } from "../math/tower.js";
import { withoutFields } from "../values/numbers/fieldless.js";
import { SmallFraction, smallFractionOf } from "../values/numbers/small-fraction.js";
import { INSPECT } from "./boundary.js";

/** A Number that no JavaScript `number` or `bigint` can hold exactly, such as 1/3. Sidef takes it back unchanged. */
export interface ExactNumber {
  /** The nearest `number`. */
  valueOf(): number;
  /** Its decimal expansion, as `say` prints it. */
  toString(): string;
  /** Its exact spelling, such as "1/3". */
  toJSON(): string;
}

/** A double of 16 or 17 digits. Finding those takes far longer than copying it, so that waits until it is used. */
class LongDecimal extends /* @__PURE__ */ withoutFields<Rational>(Rational) {
  private spelled: Rational | undefined;

  constructor(readonly double: number) {
    super();
  }

  protected override inBigints(): Rational {
    return (this.spelled ??= parseNumber(`${this.double}`) as Rational);
  }

  override get numerator(): bigint {
    return this.inBigints().numerator;
  }

  override get denominator(): bigint {
    return this.inBigints().denominator;
  }

  override hasDenominatorAbove(bound: bigint): boolean {
    return this.denominator > bound;
  }

  override plus(term: Exact): Exact {
    return this.inBigints().plus(term);
  }
}

/** A decimal whose digits spell less than this is the shortest spelling of its nearest double. */
const FIFTEEN_DIGITS = 1e15;

export function fromDouble(double: number): Num {
  if (Number.isSafeInteger(double)) return double + 0;
  if (!Number.isFinite(double)) return infinityOf(double);
  if (Number.isInteger(double)) return parseNumber(`${double}`);
  for (let scale = 10; scale <= FIFTEEN_DIGITS; scale *= 10) {
    const digits = Math.floor(double * scale + 0.5);
    if (Math.abs(digits) >= FIFTEEN_DIGITS) break;
    if (digits / scale === double) return new SmallFraction(digits, scale);
  }
  return new LongDecimal(double);
}

/** A short cut, on either boundary, for the commonest fractions: cents, and doubles that are going back. NaN otherwise. */
export function quickDouble(value: unknown): number {
  if (value instanceof SmallFraction)
    return (value.d === 100 || value.d === 10) && Math.abs(value.n) < FIFTEEN_DIGITS ? value.n / value.d : NaN;
  return value instanceof LongDecimal ? value.double : NaN;
}

/** The `number` that converts back to the same value, if there is one. */
export function exactDouble(number: Exclude<Num, number | bigint>): number | undefined {
  if (number instanceof LongDecimal) return number.double;
  const small = number instanceof Rational ? smallFractionOf(number) : undefined;
  if (small) {
    const { n, d } = Number.isInteger(FIFTEEN_DIGITS / small.d) ? small : small.reduced();
    for (let scale = 10; scale <= FIFTEEN_DIGITS; scale *= 10)
      if (Number.isInteger(scale / d) && Math.abs(n) * (scale / d) < FIFTEEN_DIGITS) return n / d;
    // The denominator of a decimal has no other prime factors than 2 and 5.
    if (d % 2 !== 0 && d % 5 !== 0) return undefined;
  }
  const double = doubleOf(number);
  if (!Number.isFinite(double)) return number instanceof Float && !number.isFinite ? double : undefined;
  return compareNumbers(parseNumber(`${double}`), number) === 0 ? double : undefined;
}

/** The nearest `number`. */
export function plainNumber(number: Num): number {
  if (number instanceof LongDecimal) return number.double;
  if (number instanceof Complex && !number.im.isZero)
    fail(`the complex number ${number.dump()} has no plain value`, "give its `re` and `im` apart");
  const small = number instanceof Rational ? smallFractionOf(number) : undefined;
  return small ? small.n / small.d : doubleOf(number);
}

/**
 * An exact number as data, the same for equal values. It is all that `structuredClone` keeps, and all that another copy
 * of the runtime can read. The terms are `bigint`s so that no JSON text can be taken for one.
 */
type Parts =
  | { sidef: "Rational"; numerator: bigint; denominator: bigint }
  | { sidef: "Float"; mantissa: bigint; exponent: number }
  | { sidef: "Complex"; re: Parts; im: Parts };

function partsOf(number: Exclude<Num, number | bigint>): Parts {
  if (number instanceof Complex) return { sidef: "Complex", re: partsOf(number.re), im: partsOf(number.im) };
  if (number instanceof Rational)
    return { sidef: "Rational", numerator: number.numerator, denominator: number.denominator };
  const { mantissa, exponent } = number.isZero ? FLOAT_ZERO : number;
  const twos = mantissa && bitLength(mantissa & -mantissa) - 1;
  return { sidef: "Float", mantissa: mantissa >> BigInt(twos), exponent: exponent + Number(twos) };
}

/** The Number that an object describes, if it is an `ExactNumber` or a copy of one. */
export function numberDescribedBy(object: unknown): Num | undefined {
  const parts = object as Parts | undefined;
  switch (parts?.sidef) {
    case "Rational":
      return typeof parts.numerator === "bigint" && typeof parts.denominator === "bigint" && parts.denominator > 0n
        ? ratio(parts.numerator, parts.denominator)
        : undefined;
    case "Float":
      return typeof parts.mantissa === "bigint" && typeof parts.exponent === "number"
        ? new Float(parts.mantissa, Math.trunc(parts.exponent))
        : undefined;
    case "Complex": {
      const [re, im] = [numberDescribedBy(parts.re), numberDescribedBy(parts.im)];
      return re instanceof Float && im instanceof Float ? new Complex(re, im) : undefined;
    }
    default:
      return undefined;
  }
}

/** What JavaScript holds for a Number that no `number` spells. */
export class SidefNumber implements ExactNumber {
  readonly #number: Exclude<Num, number | bigint>;

  constructor(number: Exclude<Num, number | bigint>) {
    this.#number = number;
    Object.freeze(Object.assign(this, partsOf(number)));
  }

  /** A test runner that shows a difference, or a framework that watches an object, may call a method on a copy. */
  static numberIn(object: object): Num | undefined {
    return #number in object ? object.#number : Object.hasOwn(object, "sidef") ? numberDescribedBy(object) : undefined;
  }

  valueOf(): number {
    return doubleOf(SidefNumber.numberIn(this) ?? 0);
  }

  toString(): string {
    return String(SidefNumber.numberIn(this));
  }

  toJSON(): string {
    const number = SidefNumber.numberIn(this);
    return typeof number === "object" ? number.dump() : String(number);
  }

  [INSPECT](): string {
    return this.toJSON();
  }
}

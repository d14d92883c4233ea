// Exact fractions whose terms are safe integers, computed in doubles.
//
// A sum or product of safe integers is exact whenever it is itself safe, so each operation checks the size of its
// terms and gives `undefined` if one is too large. The caller then uses the `bigint` arithmetic of `math/`.
import { gcdSmall } from "../../math/integer.js";
import { precision } from "../../math/precision.js";
import { type Exact, Rational } from "../../math/rational.js";
import { withoutFields } from "./fieldless.js";

const SAFE = Number.MAX_SAFE_INTEGER;
const SAFE_BIG = 9007199254740991n;
/** A decimal of up to this many digits is the shortest spelling of its nearest double. */
const DOUBLE_DIGITS = 15;

/**
 * `n / d`, which is not an integer, with `d` positive. The terms may share a factor: `0.25 + 0.25` is held as 2/4.
 * It is cancelled only when the terms are read, or when they would otherwise outgrow a double.
 */
export class SmallFraction extends /* @__PURE__ */ withoutFields<Rational>(Rational) {
  // These start as `undefined`, which keeps the engine from boxing every term once one has outgrown 32 bits.
  n: number;
  d: number;
  private isReduced = false;

  constructor(n: number, d: number) {
    super();
    this.n = n;
    this.d = d;
  }

  reduced(): this {
    if (this.isReduced) return this;
    const common = gcdSmall(this.n, this.d);
    this.n /= common;
    this.d /= common;
    this.isReduced = true;
    return this;
  }

  override get numerator(): bigint {
    return BigInt(this.reduced().n);
  }

  override get denominator(): bigint {
    return BigInt(this.reduced().d);
  }

  protected override inBigints(): Rational {
    return new Rational(this.numerator, this.denominator);
  }

  override hasDenominatorAbove(bound: bigint): boolean {
    return this.denominator > bound;
  }

  override plus(term: Exact): Exact {
    return this.inBigints().plus(term);
  }

  override toString(): string {
    const value = this.n / this.d;
    // Smaller numbers are printed with an exponent.
    if (precision.bits >= 4 * DOUBLE_DIGITS && precision.rounding === 0 && Math.abs(value) >= 1e-3) {
      const { d } = this.reduced();
      for (let scale = 10; scale <= 1e15 && Math.abs(value) * scale < 1e15; scale *= 10)
        if (Number.isInteger(scale / d)) return `${value}`;
    }
    return super.toString();
  }
}

export type SmallExact = number | SmallFraction;

/**
 * `n / d` for safe integers, with `d` positive. A quotient that is not an integer is at least `1/d` from one, which is
 * more than the rounding error of a number below `2^53 / d`. So testing, or flooring, the rounded quotient is exact.
 */
export function smallRatio(n: number, d: number): SmallExact {
  const quotient = n / d;
  return Math.floor(quotient) === quotient ? quotient + 0 : new SmallFraction(n, d);
}

/** The same value in doubles, if its terms fit. */
export function smallFractionOf(x: Rational): SmallFraction | undefined {
  if (x instanceof SmallFraction) return x;
  if (x.hasDenominatorAbove(SAFE_BIG)) return undefined;
  const n = Number(x.numerator);
  return Math.abs(n) <= SAFE ? new SmallFraction(n, Number(x.denominator)) : undefined;
}

function sumOver(left: number, right: number, d: number): SmallExact | undefined {
  return Math.abs(left) + Math.abs(right) <= SAFE && d <= SAFE ? smallRatio(left + right, d) : undefined;
}

/** `a/b + c/d`. Between decimals one denominator usually divides the other, and then serves for both. */
export function addSmall(a: number, b: number, c: number, d: number): SmallExact | undefined {
  if (b !== d) {
    const factor = b > d ? b / d : d / b;
    if (Math.floor(factor) !== factor) return sumOver(a * d, c * b, b * d);
    if (b > d) c *= factor;
    else {
      a *= factor;
      b = d;
    }
  }
  return sumOver(a, c, b);
}

/** `a/b + c/d` over the least common denominator. */
export function addCancelling(a: number, b: number, c: number, d: number): SmallExact | undefined {
  const common = gcdSmall(b, d);
  return sumOver(a * (d / common), c * (b / common), b * (d / common));
}

/** `a/b · c/d`, with `b` positive and `d` of either sign. */
export function multiplySmall(a: number, b: number, c: number, d: number): SmallExact | undefined {
  const top = d < 0 ? -a * c : a * c;
  const bottom = Math.abs(b * d);
  return Math.abs(top) <= SAFE && bottom <= SAFE && d !== 0 ? smallRatio(top, bottom) : undefined;
}

/** `a/b · c/d`, cancelling across first. */
export function multiplyCancelling(a: number, b: number, c: number, d: number): SmallExact | undefined {
  if (d === 0) return undefined;
  const left = gcdSmall(a, d);
  const right = gcdSmall(c, b);
  return multiplySmall(a / left, b / right, c / right, d / left);
}

/** The sign of `a/b - c/d`. Rounding keeps order, so products that differ once rounded settle it. */
export function compareSmall(a: number, b: number, c: number, d: number): number | undefined {
  const left = a * d;
  const right = c * b;
  return left < right ? -1 : left > right ? 1 : Math.abs(left) <= SAFE ? 0 : undefined;
}

/** The integer nearest to `n / d`; a tie goes to the even one. */
export function nearestEvenSmall(n: number, d: number): number {
  const size = Math.abs(n);
  const whole = Math.floor(size / d);
  const excess = 2 * (size - whole * d) - d;
  const rounded = excess > 0 || (excess === 0 && whole % 2 === 1) ? whole + 1 : whole;
  return n < 0 ? 0 - rounded : rounded;
}

/** The fraction rounded to so many decimals; a tie goes to the even neighbour. */
export function roundSmall({ n, d }: SmallFraction, decimals: number): SmallExact | undefined {
  if (decimals < 0 || decimals > DOUBLE_DIGITS) return undefined;
  let scale = 1;
  for (let count = 0; count < decimals; count++) scale *= 10;
  return Math.abs(n * scale) <= SAFE ? smallRatio(nearestEvenSmall(n * scale, d), scale) : undefined;
}

/** The value of plain decimal text such as `-12.50`, if it has few enough digits. */
export function parseSmallDecimal(text: string): SmallExact | undefined {
  if (text.length > DOUBLE_DIGITS) return undefined;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let n = 0;
  /** Zero until the point is passed. */
  let d = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      n = n * 10 + digit;
      d *= 10;
    } else if (text[at] === "." && d === 0 && at < text.length - 1) d = 1;
    else return undefined;
  }
  return text.length === start ? undefined : smallRatio(start ? -n : n, d || 1);
}

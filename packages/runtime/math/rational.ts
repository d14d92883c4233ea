import { formatFloat } from "./decimal.js";
import { roundRatio } from "./float.js";
import { bitLength, gcdBig, type Int, normalize } from "./integer.js";
import { longProduct, longQuotient } from "./long/operations.js";
import { Numeric } from "./numeric.js";
import { precision } from "./precision.js";

/** A denominator above this is long enough that adding to it is worth putting off. */
const LONG = /* @__PURE__ */ BigInt.asUintN(4096, -1n);
/** Terms are put off until their sum's denominator is this fraction of the length of the main one. */
const DEFERRED_SHARE = 1 / 3;

/**
 * A fraction in lowest terms, with a denominator above 1. Make one with `ratio`.
 *
 * Adding short terms one by one to a long fraction takes quadratic time, so they are gathered in a sum of their
 * own, and joined when that has grown or the value is read. Its shorter denominator cannot cancel the long one.
 */
export class Rational extends Numeric {
  declare private top: bigint;
  declare private bottom: bigint;
  declare private deferred: Exact;
  /** The length of `bottom` in bits, or 0 until that is needed. */
  declare private size: number;

  constructor(numerator: bigint, denominator: bigint) {
    super();
    this.top = numerator;
    this.bottom = denominator;
    this.deferred = 0;
    this.size = 0;
  }

  get numerator(): bigint {
    return this.settled().top;
  }

  get denominator(): bigint {
    return this.settled().bottom;
  }

  private settled(): this {
    if (this.deferred === 0) return this;
    const sum = addRatios(this.top, this.bottom, numeratorOf(this.deferred), denominatorOf(this.deferred)) as Rational;
    [this.top, this.bottom, this.deferred, this.size] = [sum.top, sum.bottom, 0, 0];
    return this;
  }

  private get length(): number {
    return (this.size ||= bitLength(this.bottom));
  }

  /** For a short `bound`. Unlike reading the denominator, it does not join the terms that were put off. */
  hasDenominatorAbove(bound: bigint): boolean {
    return this.bottom > bound;
  }

  /** A subclass that holds its terms in another form converts itself. */
  protected inBigints(): Rational {
    return this;
  }

  plus(addend: Exact): Exact {
    const term = addend instanceof Rational ? addend.inBigints() : addend;
    if (term instanceof Rational && term.bottom > this.bottom) return term.plus(this);
    if (this.bottom < LONG) return addRatios(this.numerator, this.denominator, numeratorOf(term), denominatorOf(term));
    const deferred = addExact(this.deferred, term);
    if (deferred instanceof Rational && deferred.length > DEFERRED_SHARE * this.length)
      return addRatios(this.top, this.bottom, deferred.numerator, deferred.denominator);
    const sum = new Rational(this.top, this.bottom);
    sum.deferred = deferred;
    sum.size = this.size;
    return sum;
  }

  dump(): string {
    return `${this.numerator}/${this.denominator}`;
  }

  /**
   * A decimal expansion. The digits before the point, bar one, do not count against the precision. As in the
   * reference, they are estimated from the length in bits, and the value passes through a slightly longer float.
   */
  override toString(): string {
    const whole = Math.floor(bitLength(this.numerator / this.denominator) * Math.log10(2));
    const bits = Math.floor((whole + precision.bits / 4) * Math.log2(10)) + 10;
    const { mantissa, exponent } = roundRatio(this.numerator, this.denominator, 0, bits);
    return formatFloat(mantissa, exponent, Math.max(1, whole + (precision.bits >> 2)));
  }
}

export type Exact = Int | Rational;

/** For terms that are already coprime, with a positive denominator. */
export function reducedRatio(numerator: bigint, denominator: bigint): Exact {
  return denominator === 1n ? normalize(numerator) : new Rational(numerator, denominator);
}

/** The denominator must not be zero. */
export function ratio(numerator: bigint, denominator: bigint): Exact {
  const divisor = denominator < 0n ? -gcdBig(numerator, denominator) : gcdBig(numerator, denominator);
  return reducedRatio(longQuotient(numerator, divisor), longQuotient(denominator, divisor));
}

export function numeratorOf(x: Exact): bigint {
  return typeof x === "object" ? x.numerator : BigInt(x);
}

export function denominatorOf(x: Exact): bigint {
  return typeof x === "object" ? x.denominator : 1n;
}

/** `a/b + c/d` by Henrici's method, which keeps the operands of each gcd small. */
export function addRatios(a: bigint, b: bigint, c: bigint, d: bigint): Exact {
  const common = gcdBig(b, d);
  if (common === 1n) return reducedRatio(longProduct(a, d) + longProduct(c, b), longProduct(b, d));
  const rest = longQuotient(b, common);
  const top = longProduct(a, longQuotient(d, common)) + longProduct(c, rest);
  const divisor = gcdBig(top, common);
  return top === 0n
    ? 0
    : reducedRatio(divisor === 1n ? top : longQuotient(top, divisor), longProduct(rest, longQuotient(d, divisor)));
}

export function addExact(x: Exact, y: Exact): Exact {
  if (x === 0) return y;
  return x instanceof Rational ? x.plus(y) : y instanceof Rational ? y.plus(x) : normalize(BigInt(x) + BigInt(y));
}

/** `a/b · c/d`, cancelling across before multiplying. */
export function multiplyRatios(a: bigint, b: bigint, c: bigint, d: bigint): Exact {
  const [left, right] = [gcdBig(a, d), gcdBig(c, b)];
  if (left !== 1n) [a, d] = [longQuotient(a, left), longQuotient(d, left)];
  if (right !== 1n) [c, b] = [longQuotient(c, right), longQuotient(b, right)];
  return reducedRatio(longProduct(a, c), longProduct(b, d));
}

import { formatRatio } from "./decimal.js";
import { absBig, gcdBig, type Int, normalize } from "./integer.js";
import { Numeric } from "./numeric.js";
import { precision } from "./precision.js";

/** A fraction in lowest terms, with a denominator above 1. Make one with `ratio`. */
export class Rational extends Numeric {
  declare readonly numerator: bigint;
  declare readonly denominator: bigint;

  constructor(numerator: bigint, denominator: bigint) {
    super();
    this.numerator = numerator;
    this.denominator = denominator;
  }

  dump(): string {
    return `${this.numerator}/${this.denominator}`;
  }

  /** A decimal expansion; the digits before the point, bar one, do not count against the precision. */
  override toString(): string {
    const whole = absBig(this.numerator / this.denominator).toString().length - 1;
    return formatRatio(this.numerator, this.denominator, whole + (precision.bits >> 2));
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
  return reducedRatio(numerator / divisor, denominator / divisor);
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
  if (common === 1n) return reducedRatio(a * d + c * b, b * d);
  const rest = b / common;
  const top = a * (d / common) + c * rest;
  const divisor = gcdBig(top, common);
  return top === 0n ? 0 : reducedRatio(divisor === 1n ? top : top / divisor, rest * (d / divisor));
}

/** `a/b · c/d`, cancelling across before multiplying. */
export function multiplyRatios(a: bigint, b: bigint, c: bigint, d: bigint): Exact {
  const [left, right] = [gcdBig(a, d), gcdBig(c, b)];
  return reducedRatio((a / left) * (c / right), (b / right) * (d / left));
}

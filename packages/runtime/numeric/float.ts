import { formatFloat } from "./decimal.js";
import { absBig, bitLength, sqrtBig } from "./integer.js";
import { Numeric } from "./numeric.js";
import { precision, Rounding } from "./precision.js";

/** `mantissa · 2^exponent`. The exponent is `Infinity` for the infinities and `NaN` for NaN. */
export class Float extends Numeric {
  declare readonly mantissa: bigint;
  declare readonly exponent: number;

  constructor(mantissa: bigint, exponent: number) {
    super();
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  get isFinite(): boolean {
    return this.exponent < Infinity;
  }

  get isNaN(): boolean {
    return Number.isNaN(this.exponent);
  }

  get isInteger(): boolean {
    return (
      this.isFinite &&
      (this.exponent >= 0 || BigInt.asUintN(-this.exponent, this.mantissa < 0n ? -this.mantissa : this.mantissa) === 0n)
    );
  }

  get sign(): number {
    return this.mantissa > 0n ? 1 : this.mantissa < 0n ? -1 : 0;
  }

  override isTrue(): boolean {
    return this.mantissa !== 0n;
  }

  dump(): string {
    if (this.isFinite) return formatFloat(this.mantissa, this.exponent, precision.bits >> 2);
    return this.isNaN ? "NaN" : this.sign < 0 ? "-Inf" : "Inf";
  }
}

export const FLOAT_ZERO: Float = /* @__PURE__ */ new Float(0n, 0);
export const INFINITY: Float = /* @__PURE__ */ new Float(1n, Infinity);
export const NEGATIVE_INFINITY: Float = /* @__PURE__ */ new Float(-1n, Infinity);
export const NAN: Float = /* @__PURE__ */ new Float(0n, NaN);

/** The infinity of that sign, or NaN for zero. */
export function infinityOf(sign: number): Float {
  return sign > 0 ? INFINITY : sign < 0 ? NEGATIVE_INFINITY : NAN;
}

/** `mantissa · 2^exponent`, rounded to `bits` in the current mode. */
export function roundFloat(mantissa: bigint, exponent: number, bits: number = precision.bits): Float {
  if (mantissa === 0n) return FLOAT_ZERO;
  const excess = bitLength(mantissa) - bits;
  if (excess <= 0) return new Float(mantissa, exponent);
  const shift = BigInt(excess);
  const floor = mantissa >> shift;
  const rest = mantissa - (floor << shift);
  return new Float(rest !== 0n && roundsUp(floor, rest, shift) ? floor + 1n : floor, exponent + excess);
}

function roundsUp(floor: bigint, rest: bigint, shift: bigint): boolean {
  switch (precision.rounding) {
    case Rounding.towardZero:
      return floor < 0n;
    case Rounding.up:
      return true;
    case Rounding.down:
      return false;
    case Rounding.awayFromZero:
      return floor >= 0n;
  }
  const half = 1n << (shift - 1n);
  return rest > half || (rest === half && (floor & 1n) === 1n);
}

/** `numerator / denominator · 2^exponent`, rounded once. */
export function roundRatio(numerator: bigint, denominator: bigint, exponent = 0, bits: number = precision.bits): Float {
  const shift = Math.max(0, bits + 2 + bitLength(denominator) - bitLength(numerator));
  const scaled = absBig(numerator) << BigInt(shift);
  const quotient = scaled / absBig(denominator);
  // A sticky last bit records that something was left over.
  const sticky = (quotient << 1n) | (quotient * absBig(denominator) === scaled ? 0n : 1n);
  return roundFloat(numerator < 0n !== denominator < 0n ? -sticky : sticky, exponent - shift - 1, bits);
}

export function negateFloat(x: Float): Float {
  return new Float(-x.mantissa, x.exponent);
}

export function addFloats(x: Float, y: Float, bits: number = precision.bits): Float {
  if (!x.isFinite || !y.isFinite) {
    return x.isFinite ? y : y.isFinite ? x : x.sign === y.sign ? x : NAN;
  }
  if (x.mantissa === 0n) return roundFloat(y.mantissa, y.exponent, bits);
  if (y.mantissa === 0n) return roundFloat(x.mantissa, x.exponent, bits);
  if (x.exponent < y.exponent) [x, y] = [y, x];
  const gap = x.exponent - y.exponent;
  if (gap > 2 * bits + 8 && gap > bits + 4 + bitLength(y.mantissa)) {
    // `y` is too small to do more than tip the rounding.
    return roundFloat((x.mantissa << BigInt(bits + 3)) + BigInt(y.sign), x.exponent - bits - 3, bits);
  }
  return roundFloat((x.mantissa << BigInt(gap)) + y.mantissa, y.exponent, bits);
}

export function multiplyFloats(x: Float, y: Float, bits: number = precision.bits): Float {
  if (!x.isFinite || !y.isFinite) return infinityOf(x.sign * y.sign);
  return roundFloat(x.mantissa * y.mantissa, x.exponent + y.exponent, bits);
}

export function divideFloats(x: Float, y: Float, bits: number = precision.bits): Float {
  if (!y.isFinite) return x.isFinite && !y.isNaN ? FLOAT_ZERO : NAN;
  if (!x.isFinite || y.mantissa === 0n) return infinityOf(x.sign * (y.sign || 1));
  return roundRatio(x.mantissa, y.mantissa, x.exponent - y.exponent, bits);
}

export function sqrtFloat(x: Float, bits: number = precision.bits): Float {
  if (x.sign < 0) return NAN;
  if (!x.isFinite || x.sign === 0) return x;
  let shift = Math.max(0, 2 * bits + 4 - bitLength(x.mantissa));
  shift += (x.exponent - shift) & 1;
  const scaled = x.mantissa << BigInt(shift);
  const root = sqrtBig(scaled);
  return roundFloat((root << 1n) | (root * root === scaled ? 0n : 1n), (x.exponent - shift) / 2 - 1, bits);
}

/** The sign of `x - y`, or `undefined` if either is NaN. */
export function compareFloats(x: Float, y: Float): number | undefined {
  if (x.isNaN || y.isNaN) return undefined;
  if (!x.isFinite && !y.isFinite) return Math.sign(x.sign - y.sign);
  return addFloats(x, negateFloat(y), 2).sign;
}

/** The exact value of a JavaScript double. */
export function floatOfDouble(x: number): Float {
  if (!Number.isFinite(x)) return infinityOf(x);
  let exponent = 0;
  for (; !Number.isInteger(x); exponent -= 32) x *= 2 ** 32;
  return new Float(BigInt(x), exponent);
}

export function floatToDouble(x: Float): number {
  if (!x.isFinite) return x.sign * Infinity;
  const { mantissa, exponent } = roundFloat(x.mantissa, x.exponent, 53);
  const half = Math.trunc(exponent / 2);
  return Number(mantissa) * 2 ** half * 2 ** (exponent - half);
}

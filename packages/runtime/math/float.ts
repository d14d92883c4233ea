import { formatFloat } from "./decimal.js";
import { absBig, bitLength, type Int, sqrtRemainder } from "./integer.js";
import { LONG_BITS, longProduct, longQuotient } from "./long/operations.js";
import { Numeric } from "./numeric.js";
import { precision, Rounding, roundsAway } from "./precision.js";

/** `mantissa · 2^exponent`. The exponent is `Infinity` for the infinities and `NaN` for NaN. Zero has no sign. */
export class Float extends Numeric {
  declare readonly mantissa: bigint;
  declare readonly exponent: number;
  /** The mantissa's length in bits. Each operation works it out from its operands', as measuring is slow. */
  declare readonly size: number;

  constructor(mantissa: bigint, exponent: number, size: number = bitLength(mantissa)) {
    super();
    this.mantissa = mantissa;
    this.exponent = exponent;
    this.size = size;
  }

  get isFinite(): boolean {
    return this.exponent < Infinity;
  }

  get isNaN(): boolean {
    return Number.isNaN(this.exponent);
  }

  get isZero(): boolean {
    return this.size === 0 && !this.isNaN;
  }

  get isInteger(): boolean {
    if (!(this.exponent < 0) || this.size === 0) return this.isFinite;
    return BigInt.asUintN(-this.exponent, absBig(this.mantissa)) === 0n;
  }

  get sign(): number {
    return this.size === 0 ? 0 : this.mantissa < 0n ? -1 : 1;
  }

  /** The least `k` with `|x| < 2^k`. */
  get top(): number {
    return this.isZero ? -Infinity : this.exponent + this.size;
  }

  override isTrue(): boolean {
    return this.size !== 0;
  }

  dump(): string {
    if (this.isFinite) return formatFloat(this.mantissa, this.exponent, Math.max(1, precision.bits >> 2));
    return this.isNaN ? "NaN" : this.sign < 0 ? "-Inf" : "Inf";
  }
}

export const FLOAT_ZERO: Float = /* @__PURE__ */ new Float(0n, 0, 0);
export const FLOAT_ONE: Float = /* @__PURE__ */ new Float(1n, 0, 1);
export const INFINITY: Float = /* @__PURE__ */ new Float(1n, Infinity, 1);
export const NEGATIVE_INFINITY: Float = /* @__PURE__ */ new Float(-1n, Infinity, 1);
export const NAN: Float = /* @__PURE__ */ new Float(0n, NaN, 0);

/** The exponent range of MPFR. Beyond it a float overflows to infinity or underflows to zero. */
const LARGEST_TOP = 2 ** 30 - 1;

/** The infinity of that sign, or NaN for zero. */
export function infinityOf(sign: number): Float {
  return sign > 0 ? INFINITY : sign < 0 ? NEGATIVE_INFINITY : NAN;
}

const TABULATED = 2048;
const counts: bigint[] = [];
const powers: bigint[] = [];
const negatedPowers: bigint[] = [];

function tabulate(last: number): void {
  for (let k = counts.length; k <= last; k++) {
    counts.push(BigInt(k));
    powers.push(1n << counts[k]);
    negatedPowers.push(-powers[k]);
  }
}

function shiftCount(k: number): bigint {
  return k < counts.length ? counts[k] : BigInt(k);
}

/** Whether `|n| ≥ 2^k`. Comparing with a stored power allocates nothing. */
function reaches(n: bigint, k: number): boolean {
  if (k >= TABULATED) return absBig(n) >> BigInt(k) !== 0n;
  if (k >= counts.length) tabulate(k);
  return n < 0n ? n <= negatedPowers[k] : n >= powers[k];
}

/** The length of a nonzero `n`, known to be at most `most` bits and likely to be close to that. */
function sizeAtMost(n: bigint, most: number): number {
  for (let size = most; size > most - 4; size--) if (reaches(n, size - 1)) return size;
  return bitLength(n);
}

function inRange(mantissa: bigint, exponent: number, size: number): Float {
  if (Math.abs(exponent + size) <= LARGEST_TOP) return new Float(mantissa, exponent, size);
  return exponent < 0 ? FLOAT_ZERO : mantissa < 0n ? NEGATIVE_INFINITY : INFINITY;
}

function roundSized(mantissa: bigint, exponent: number, size: number, bits: number): Float {
  const excess = size - bits;
  if (excess <= 0) return inRange(mantissa, exponent, size);
  const shift = shiftCount(excess);
  let rounded: bigint;
  if (precision.rounding === Rounding.nearest) {
    const raised = mantissa + (excess <= powers.length ? powers[excess - 1] : 1n << (shift - 1n));
    rounded = raised >> shift;
    if (rounded << shift === raised) rounded &= -2n;
  } else {
    rounded = mantissa >> shift;
    if (rounded << shift !== mantissa && roundsAway(mantissa < 0n) !== mantissa < 0n) rounded++;
  }
  return reaches(rounded, bits)
    ? inRange(rounded >> 1n, exponent + excess + 1, bits)
    : inRange(rounded, exponent + excess, bits);
}

/** `mantissa · 2^exponent`, rounded to `bits` in the current mode. */
export function roundFloat(mantissa: bigint, exponent: number, bits: number = precision.bits): Float {
  return mantissa === 0n ? FLOAT_ZERO : roundSized(mantissa, exponent, bitLength(mantissa), bits);
}

export function roundTo(x: Float, bits: number = precision.bits): Float {
  return x.size === 0 || !x.isFinite ? x : roundSized(x.mantissa, x.exponent, x.size, bits);
}

/** The integer exactly, however long it is. */
export function floatOfInteger(n: Int): Float {
  return typeof n === "number" && (n | 0) === n
    ? new Float(BigInt(n), 0, 32 - Math.clz32(Math.abs(n)))
    : new Float(BigInt(n), 0);
}

/** `numerator / denominator · 2^exponent`, rounded once. */
export function roundRatio(numerator: bigint, denominator: bigint, exponent = 0, bits: number = precision.bits): Float {
  return divideFloats(new Float(numerator, exponent), new Float(denominator, 0), bits);
}

export function negateFloat(x: Float): Float {
  return new Float(-x.mantissa, x.exponent, x.size);
}

export function absFloat(x: Float): Float {
  return x.mantissa < 0n ? negateFloat(x) : x;
}

/** `x · 2^places`, exactly. */
export function shiftFloat(x: Float, places: number): Float {
  return x.size === 0 ? x : new Float(x.mantissa, x.exponent + places, x.size);
}

export function floorFloat(x: Float): Float {
  return x.exponent < 0 ? roundFloat(x.mantissa >> BigInt(-x.exponent), 0) : x;
}

export function addFloats(x: Float, y: Float, bits: number = precision.bits): Float {
  if (!x.isFinite || !y.isFinite) return x.isFinite ? y : y.isFinite ? x : x.sign === y.sign ? x : NAN;
  if (x.size === 0 || y.size === 0) return roundTo(x.size === 0 ? y : x, bits);
  if (x.exponent < y.exponent) return addFloats(y, x, bits);
  const gap = x.exponent - y.exponent;
  if (gap > bits + 4 + y.size) {
    // `y` is too small to do more than tip the rounding.
    return roundFloat((x.mantissa << BigInt(bits + 3)) + BigInt(y.sign), x.exponent - bits - 3, bits);
  }
  const sum = (gap === 0 ? x.mantissa : x.mantissa << shiftCount(gap)) + y.mantissa;
  if (sum === 0n) return FLOAT_ZERO;
  return roundSized(sum, y.exponent, sizeAtMost(sum, Math.max(x.size + gap, y.size) + 1), bits);
}

export function multiplyFloats(x: Float, y: Float, bits: number = precision.bits): Float {
  if (!x.isFinite || !y.isFinite) return infinityOf(x.sign * y.sign);
  if (x.size === 0 || y.size === 0) return FLOAT_ZERO;
  const size = x.size + y.size;
  const product = size > LONG_BITS ? longProduct(x.mantissa, y.mantissa) : x.mantissa * y.mantissa;
  return roundSized(product, x.exponent + y.exponent, reaches(product, size - 1) ? size : size - 1, bits);
}

export function divideFloats(x: Float, y: Float, bits: number = precision.bits): Float {
  if (!y.isFinite) return x.isFinite && !y.isNaN ? FLOAT_ZERO : NAN;
  if (!x.isFinite || y.size === 0) return infinityOf(x.sign * (y.sign || 1));
  if (x.size === 0) return FLOAT_ZERO;
  const shift = Math.max(0, bits + 18 + y.size - x.size);
  const scaled = x.mantissa << shiftCount(shift);
  let quotient = y.size > LONG_BITS ? longQuotient(scaled, y.mantissa) : scaled / y.mantissa;
  // The remainder matters only when the spare bits are all zero. A sticky last bit then records it.
  if ((quotient & 0xffffn) === 0n && longProduct(quotient, y.mantissa) !== scaled) quotient += quotient < 0n ? -1n : 1n;
  const size = x.size + shift - y.size;
  return roundSized(quotient, x.exponent - y.exponent - shift, reaches(quotient, size) ? size + 1 : size, bits);
}

export function sqrtFloat(x: Float, bits: number = precision.bits): Float {
  if (x.sign < 0) return NAN;
  if (!x.isFinite || x.size === 0) return x;
  let shift = Math.max(0, 2 * bits + 6 - x.size);
  shift += (x.exponent - shift) & 1;
  const [root, rest] = sqrtRemainder(x.mantissa << shiftCount(shift), x.size + shift);
  return roundSized(rest === 0n ? root : root | 1n, (x.exponent - shift) / 2, Math.ceil((x.size + shift) / 2), bits);
}

/** The sign of `x - y`, or `undefined` if either is NaN. */
export function compareFloats(x: Float, y: Float): number | undefined {
  if (x.isNaN || y.isNaN) return undefined;
  const { sign } = x;
  if (sign !== y.sign) return sign < y.sign ? -1 : 1;
  if (x.top !== y.top) return x.top > y.top ? sign : -sign;
  if (sign === 0 || !x.isFinite) return 0;
  const a = x.size < y.size ? x.mantissa << shiftCount(y.size - x.size) : x.mantissa;
  const b = y.size < x.size ? y.mantissa << shiftCount(x.size - y.size) : y.mantissa;
  return a < b ? -1 : a > b ? 1 : 0;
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
  const { mantissa, exponent } = roundTo(x, 53);
  const half = Math.trunc(exponent / 2);
  return Number(mantissa) * 2 ** half * 2 ** (exponent - half);
}

// The exponential, sine and cosine of `0 ≤ x < 1`, on integers scaled by `2^bits`.
//
// Short precisions look the leading bits of `x` up in tables that fill as they are used; middling ones
// use rectangular splitting; long ones use the bit-burst algorithm.
import { sqrtBig } from "../integer.js";
import { longProduct } from "../long/operations.js";
import { log2Of } from "../roots.js";
import { cosineAndSine } from "./rectangular.js";
import { fixedSeries, taylorTerms } from "./splitting.js";

const LONGEST_TABULATED = 768;
const SHORTEST_SPLIT = 6000;

/** The scale to work at for this many good bits. Nearby precisions share one, and so share tables. */
export function scaleFor(bits: number): number {
  return Math.ceil((bits + 4) / 64) * 64 - 1;
}

/** A cosine and a sine. */
export type Turn = readonly [cos: bigint, sin: bigint];

/** What the exponential and the circular functions have in common: adding arguments multiplies values. */
interface Exponential<T> {
  multiply(a: T, b: T, shift: bigint): T;
  /** By rectangular splitting. */
  direct(x: bigint, bits: number): T;
  /** By Horner's rule, from the coefficients `1 / k!`. */
  taylor(x: bigint, coefficients: readonly bigint[], shift: bigint): T;
  /** For the argument `p / 2^places`, by binary splitting. */
  burst(p: bigint, places: number, bits: number): T;
  /** The precision from which bursts are quicker, by measurement. */
  readonly shortestBurst: number;
  readonly tables: Map<number, { coefficients: bigint[]; coarse: T[]; fine: T[] }>;
}

function horner(x: bigint, coefficients: readonly bigint[], from: number, step: number, shift: bigint): bigint {
  let k = coefficients.length - 1;
  k -= (k - from) % step;
  let sum = coefficients[k];
  while ((k -= step) >= 0) sum = ((sum * x) >> shift) + coefficients[k];
  return sum;
}

function inverseFactorials(log2x: number, bits: number): bigint[] {
  const coefficients = [1n << BigInt(bits)];
  for (let k = 1, count = taylorTerms(log2x, bits); k < count || k < 2; k++)
    coefficients.push(coefficients[k - 1] / BigInt(k));
  return coefficients;
}

const REAL: Exponential<bigint> = {
  multiply: (a, b, shift) => longProduct(a, b) >> shift,
  direct: (x, bits) => cosineAndSine(x, 1, bits).reduce((cosh, sinh) => cosh + sinh),
  taylor: (x, coefficients, shift) => horner(x, coefficients, 0, 1, shift),
  burst: (p, places, bits) =>
    (1n << BigInt(bits)) + fixedSeries(taylorTerms(log2Of(p) - places, bits), (k) => [p, k, 1n], bits, places),
  shortestBurst: 35_000,
  tables: /* @__PURE__ */ new Map(),
};

const CIRCULAR: Exponential<Turn> = {
  multiply([a, b], [c, d], shift) {
    const shared = longProduct(a, c + d);
    return [(shared - longProduct(a + b, d)) >> shift, (shared + longProduct(b - a, c)) >> shift];
  },
  direct: (x, bits) => cosineAndSine(x, -1, bits),
  taylor(x, coefficients, shift) {
    const square = -((x * x) >> shift);
    return [horner(square, coefficients, 0, 2, shift), (horner(square, coefficients, 1, 2, shift) * x) >> shift];
  },
  burst(p, places, bits) {
    const [count, square, one] = [
      (taylorTerms(log2Of(p) - places, bits) >> 1) + 1,
      -longProduct(p, p),
      1n << BigInt(bits),
    ];
    const tail = fixedSeries(count, (k) => [square, 2n * k * (2n * k + 1n), 1n], bits, 2 * places);
    const sin = longProduct(one + tail, p) >> BigInt(places);
    return [sqrtBig((one << BigInt(bits)) - longProduct(sin, sin)), sin];
  },
  shortestBurst: 90_000,
  tables: /* @__PURE__ */ new Map(),
};

function byTables<T>(kind: Exponential<T>, x: bigint, bits: number): T {
  let tables = kind.tables.get(bits);
  if (!tables) {
    tables = { coefficients: inverseFactorials(-18, bits), coarse: new Array<T>(512), fine: new Array<T>(512) };
    kind.tables.set(bits, tables);
  }
  const shift = BigInt(bits);
  const leading = Number(x >> (shift - 18n));
  const coarse = (tables.coarse[leading >> 9] ??= kind.direct(BigInt(leading >> 9) << (shift - 9n), bits));
  const fine = (tables.fine[leading & 511] ??= kind.direct(BigInt(leading & 511) << (shift - 18n), bits));
  const rest = kind.taylor(BigInt.asUintN(bits - 18, x), tables.coefficients, shift);
  return kind.multiply(kind.multiply(coarse, fine, shift), rest, shift);
}

/** Splits `x` into runs of bits that double in length, so that the longer a run, the shorter its series. */
function byBursts<T>(kind: Exponential<T>, x: bigint, bits: number): T {
  const shift = BigInt(bits);
  let value: T | undefined;
  for (let places = 16; x !== 0n; places = Math.min(2 * places, bits)) {
    const run = x >> BigInt(bits - places);
    if (run === 0n) continue;
    x = BigInt.asUintN(bits - places, x);
    const factor = kind.burst(run, places, bits);
    value = value === undefined ? factor : kind.multiply(value, factor, shift);
  }
  return value ?? kind.taylor(0n, [1n << shift, 0n], shift);
}

function evaluate<T>(kind: Exponential<T>, x: bigint, bits: number): T {
  if (bits <= LONGEST_TABULATED) return byTables(kind, x, bits);
  const isShort = isLong(bits) && BigInt.asUintN(bits - 128, x) === 0n;
  return isShort || bits >= kind.shortestBurst ? byBursts(kind, x, bits) : kind.direct(x, bits);
}

/** Whether a series of small fractions, summed by binary splitting, beats the general method. */
export function isLong(bits: number): boolean {
  return bits >= SHORTEST_SPLIT;
}

export function fixedExp(x: bigint, bits: number): bigint {
  return evaluate(REAL, x, bits);
}

export function fixedTurn(x: bigint, bits: number): Turn {
  return evaluate(CIRCULAR, x, bits);
}

/** `t - t³/3 + t⁵/5 …` (the arctangent) or, with a positive `sign`, `t + t³/3 …` (its hyperbolic twin). */
export function oddSeries(t: bigint, sign: 1 | -1, bits: number): bigint {
  const shift = BigInt(bits);
  const square = BigInt(sign) * (longProduct(t, t) >> shift);
  let sum = t;
  for (let k = 3n; t > 1n || t < -1n; k += 2n) sum += (t = longProduct(t, square) >> shift) / k;
  return sum;
}

/** A first guess for an inverse function: a double's worth, or else an eighth of the bits from `refine`. */
export function firstGuess(
  x: bigint,
  bits: number,
  ofDouble: (x: number) => number,
  refine: (x: bigint, bits: number) => bigint,
): bigint {
  if (bits <= LONGEST_TABULATED)
    return BigInt(Math.floor(ofDouble(Number(x) / 2 ** bits) * 2 ** 52)) << BigInt(bits - 52);
  const short = scaleFor(bits >> 3);
  const guess = refine(x >> BigInt(bits - short), short) << BigInt(bits - short);
  return guess < 0n ? 0n : guess;
}

// Bernoulli and Euler numbers. The first come from triangular recurrences, a run of later ones from `bernoulli-runs.ts`,
// and a single large one from an Euler product, computed to just enough bits to round to an integer.
import { addFloats, divideFloats, FLOAT_ONE, floatOfInteger, multiplyFloats, roundTo, shiftFloat } from "../float.js";
import { bitLength } from "../integer.js";
import { accelerate } from "../long/acceleration.js";
import { power } from "../power.js";
import { isPrime } from "../primality/is-prime.js";
import { factorialBig } from "../products.js";
import { type Exact, ratio, Rational } from "../rational.js";
import { repeatedProduct } from "../roots.js";
import { floatOf } from "../tower.js";
import { PI, valueOf } from "../transcendental/constants.js";
import { atPrecision, over, times, toFixed, withSign } from "../transcendental/working.js";
import { bernoulliRun, eulerRun, LEAST_IN_RUN } from "./bernoulli-runs.js";

/** Brent and Harvey's recurrence: the secant numbers (1, 1, 5, 61...) for offset 0, the tangent numbers for 1. */
function zigzagTable(count: number, offset: number): bigint[] {
  const table = [1n];
  for (let k = 1; k < count; k++) table.push(table[k - 1] * BigInt(k));
  const factors = Array.from({ length: count + 2 }, (_, k) => BigInt(k));
  for (let k = 1; k < count; k++)
    for (let j = k; j < count; j++) table[j] = factors[j - k] * table[j - 1] + factors[j - k + 1 + offset] * table[j];
  return table;
}

const zigzags: bigint[][] = [[], []];

/** For an index of at most `LEAST_IN_RUN / 2`. */
function zigzagNumber(index: number, offset: 0 | 1): bigint {
  if (index >= zigzags[offset].length) zigzags[offset] = zigzagTable(Math.max(16, 2 * index), offset);
  return zigzags[offset][index];
}

/** The terms beyond this index would fill the memory. */
const MOST_KEPT = 10_000;

/** The integer `scale · 2^twos · L(s) / π^s`, where `L` is the Dirichlet series of a character. */
function fromEulerProduct(scale: bigint, twos: number, s: number, character: (p: number) => number): bigint {
  const bits = Math.ceil(bitLength(scale) + twos - s * Math.log2(Math.PI)) + 64;
  return atPrecision(bits, () => {
    let inverse = FLOAT_ONE;
    for (let p = 2; s * Math.log2(p) < bits - 16; p++) {
      if (!isPrime(p) || character(p) === 0) continue;
      const short = Math.ceil(bits - s * Math.log2(p)) + 16;
      const divisor = repeatedProduct(floatOfInteger(p), s, (a, b) => multiplyFloats(a, b, short + 32));
      const term = divideFloats(roundTo(inverse, short), divisor, short);
      inverse = addFloats(inverse, withSign(term, -character(p)));
    }
    const value = shiftFloat(over(scale, times(inverse, floatOf(power(valueOf(PI), s)))), twos);
    return (toFixed(value, 1) + 1n) >> 1n;
  });
}

/** For an even `n ≥ 2`. */
function singleBernoulli(n: number): Exact {
  const sign = n % 4 === 0 ? -1n : 1n;
  if (n < LEAST_IN_RUN) {
    const fourPower = 1n << BigInt(n);
    return ratio(sign * BigInt(n) * zigzagNumber(n / 2 - 1, 1), fourPower * (fourPower - 1n));
  }
  const scale = factorialBig(n);
  // By the von Staudt–Clausen theorem.
  let denominator = 1n;
  for (let d = 1; d <= n; d++) if (n % d === 0 && isPrime(d + 1)) denominator *= BigInt(d + 1);
  return new Rational(sign * fromEulerProduct(scale * denominator, 1 - n, n, () => 1), denominator);
}

function singleEuler(n: number): bigint {
  const size =
    n < LEAST_IN_RUN
      ? zigzagNumber(n / 2, 0)
      : fromEulerProduct(factorialBig(n), n + 2, n + 1, (p) => (p === 2 ? 0 : 2 - (p % 4)));
  return n % 4 === 0 ? size : -size;
}

/** One of the two sequences, at even indices. */
interface EvenTerms<T> {
  /** At half the index. */
  readonly kept: T[];
  single(n: number): T;
  run(top: number, low: number): Iterable<[n: number, value: T]>;
}

/** Each even index from `top` down to 2, with its term. */
function* termsDown<T>({ kept, single, run }: EvenTerms<T>, top: number): Generator<[n: number, value: T]> {
  let low = LEAST_IN_RUN;
  while (low <= top && kept[low / 2] !== undefined) low += 2;
  if (low <= top) {
    accelerate();
    for (const [n, value] of run(top, low)) yield [n, n <= MOST_KEPT ? (kept[n / 2] = value) : value];
  }
  for (let n = Math.min(top, low - 2); n >= 2; n -= 2) yield [n, (kept[n / 2] ??= single(n))];
}

/** A loop that asks for one term after another is given a run ahead of it. */
function termAt<T>(terms: EvenTerms<T>, n: number): T {
  const { kept, single, run } = terms;
  if (n > MOST_KEPT) return single(n);
  if (kept[n / 2] === undefined && n >= LEAST_IN_RUN && kept[n / 2 - 1] !== undefined && kept[n / 2 - 2] !== undefined)
    for (const [index, value] of run(n + 2 * Math.ceil(n / 16), n)) kept[index / 2] = value;
  return (kept[n / 2] ??= single(n));
}

const BERNOULLI: EvenTerms<Exact> = { kept: [], single: singleBernoulli, run: bernoulliRun };
const EULER: EvenTerms<bigint> = { kept: [], single: singleEuler, run: eulerRun };

/** `B(n)`, with `B(1) = -1/2`. */
export function bernoulliNumber(n: number): Exact {
  return n === 0 ? 1 : n === 1 ? ratio(-1n, 2n) : n % 2 === 1 ? 0 : termAt(BERNOULLI, n);
}

/** `E(n)`: 1, 0, -1, 0, 5... */
export function eulerNumber(n: number): bigint {
  return n % 2 === 1 ? 0n : termAt(EULER, n);
}

export function bernoulliNumbersDown(top: number): Iterable<[n: number, value: Exact]> {
  return termsDown(BERNOULLI, top);
}

function firstTerms<T>(count: number, terms: EvenTerms<T>, termOf: (n: number) => T): T[] {
  const evens = new Map(termsDown(terms, 2 * Math.floor((count - 1) / 2)));
  return Array.from({ length: count }, (_, n) => evens.get(n) ?? termOf(n));
}

export function firstBernoulliNumbers(count: number): Exact[] {
  return firstTerms(count, BERNOULLI, bernoulliNumber);
}

export function firstEulerNumbers(count: number): bigint[] {
  return firstTerms(count, EULER, eulerNumber);
}

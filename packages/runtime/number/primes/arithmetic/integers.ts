// Exact arithmetic on `Int`, which stays in doubles for as long as they are exact.
import { fail } from "../../../base/errors.js";
import { bitLength, gcdBig, gcdSmall, type Int, normalize, sqrtBig } from "../../../numeric/integer.js";

export const MAX_WORD = 9007199254740991;

export function plus(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a + b) <= MAX_WORD) return a + b;
  return normalize(BigInt(a) + BigInt(b));
}

export function minus(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a - b) <= MAX_WORD) return a - b;
  return normalize(BigInt(a) - BigInt(b));
}

export function times(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a * b) <= MAX_WORD) return a * b + 0;
  return normalize(BigInt(a) * BigInt(b));
}

/** The floor of `a / b`, where neither is negative or the division is exact. */
export function over(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" ? Math.floor(a / b) + 0 : normalize(BigInt(a) / BigInt(b));
}

export function overRoundedUp(a: Int, b: Int): Int {
  return over(plus(a, minus(b, 1)), b);
}

/** The remainder, for `a >= 0` and `b > 0`. Division is several times as fast as `%` on doubles. */
export function rest(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" ? a - Math.floor(a / b) * b : normalize(BigInt(a) % BigInt(b));
}

export function magnitude(n: Int): Int {
  return n < 0 ? -n : n;
}

export function least(a: Int, b: Int): Int {
  return a < b ? a : b;
}

export function greatest(a: Int, b: Int): Int {
  return a > b ? a : b;
}

export function ascending(a: Int, b: Int): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function bitsOf(n: Int): number {
  return typeof n === "number" && n < 2 ** 32 && n >= 0 ? 32 - Math.clz32(n) : bitLength(BigInt(n));
}

/** The natural logarithm, also past the range of doubles. */
export function logOf(n: Int): number {
  const shift = typeof n === "number" ? 0 : Math.max(0, bitLength(n) - 64);
  return shift === 0 ? Math.log(Number(n)) : Math.log(Number(BigInt(n) >> BigInt(shift))) + shift * Math.LN2;
}

export function raise(base: Int, exponent: number): Int {
  if (exponent <= 1) return exponent === 1 ? base : 1;
  if (typeof base === "number") {
    if (Math.abs(base) <= 1) return base < 0 && exponent % 2 === 0 ? 1 : base;
    let power = base;
    for (let i = 1; i < exponent && Math.abs(power) <= MAX_WORD; i++) power *= base;
    if (Math.abs(power) <= MAX_WORD) return power;
  }
  if (logOf(magnitude(base)) * exponent > 2 ** 30 * Math.LN2) fail("the result is too large to hold");
  return BigInt(base) ** BigInt(exponent);
}

/** The floor of the `k`th root of `n >= 0`. */
export function rootOf(n: Int, k: number): Int {
  if (k === 1 || n < 2) return n;
  if (k === 2 && n < 2 ** 52) return Math.floor(Math.sqrt(n as number));
  if (k === 2) return normalize(sqrtBig(BigInt(n)));
  const log = logOf(n) / k;
  if (log < 0.69) return 1;
  if (log < 28) {
    const root = Math.floor(Math.exp(log) * (1 + 1e-13));
    return root === Math.floor(Math.exp(log) * (1 - 1e-13)) || raise(root, k) <= n ? root : root - 1;
  }
  // Newton's iteration descends to the root from the root of the leading digits.
  const [big, order, shift] = [BigInt(n), BigInt(k), BigInt(Math.floor(log / Math.LN2 / 2))];
  let root = (BigInt(rootOf(normalize(big >> (shift * order)), k)) + 1n) << shift;
  for (;;) {
    const next = ((order - 1n) * root + big / root ** (order - 1n)) / order;
    if (next >= root) return normalize(root);
    root = next;
  }
}

export function isSquare(n: Int): boolean {
  if (typeof n === "number") return n >= 0 && Math.round(Math.sqrt(n)) ** 2 === n;
  if (n < 0n || ((0x02030213 >>> Number(n & 31n)) & 1) === 0) return false;
  return sqrtBig(n) ** 2n === n;
}

export function gcdOf(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" ? gcdSmall(a, b) : normalize(gcdBig(BigInt(a), BigInt(b)));
}

export function lcmOf(a: Int, b: Int): Int {
  return times(over(a, gcdOf(a, b)), b);
}

export function sumOf(terms: Iterable<Int>): Int {
  let sum: Int = 0;
  for (const term of terms) sum = plus(sum, term);
  return sum;
}

/** Multiplies halves, so that large operands are of equal size. */
export function productOf(factors: ArrayLike<Int>, from = 0, to: number = factors.length): Int {
  if (to - from > 8)
    return times(productOf(factors, from, (from + to) >>> 1), productOf(factors, (from + to) >>> 1, to));
  let product: Int = 1;
  for (let i = from; i < to; i++) product = times(product, factors[i]);
  return product;
}

/** Sorts in place, through a typed array when that is exact and faster. */
export function sorted(values: Int[]): Int[] {
  if (values.length < 24 || values.some((value) => typeof value !== "number")) return values.sort(ascending);
  const words = new Float64Array(values as number[]).sort();
  for (let i = 0; i < words.length; i++) values[i] = Math.floor(words[i]);
  return values;
}

/** The most elements that a generated list may have. */
export const MAX_LIST = 1e8;

export function checkListSize(size: Int): void {
  if (size > MAX_LIST) fail("the list is too large to hold", "count the numbers, or pass each to a block");
}

/** `n` as a `number`, for an algorithm whose time or memory grows with `n`. */
export function withinReach(n: Int, limit: number = MAX_WORD): number {
  return n <= limit ? Number(n) : fail("the argument is too large for this computation");
}

// Exact arithmetic on `Int`, which stays in doubles for as long as they are exact.
import { fail } from "../model/errors.js";
import { ascending, bitLength, gcdBig, gcdSmall, type Int, normalize } from "./integer.js";
import { longProduct, longQuotient, longRemainder } from "./long/operations.js";
import { trailingZeros } from "./modular.js";
import { productOf } from "./products.js";
import { exactSqrt, iroot } from "./roots.js";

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
  return normalize(longProduct(BigInt(a), BigInt(b)));
}

/** The floor of `a / b`, where neither is negative or the division is exact. */
export function over(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number"
    ? Math.floor(a / b) + 0
    : normalize(longQuotient(BigInt(a), BigInt(b)));
}

export function overRoundedUp(a: Int, b: Int): Int {
  return over(plus(a, minus(b, 1)), b);
}

/** The remainder, for `a >= 0` and `b > 0`. Division is several times as fast as `%` on doubles. */
export function rest(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number"
    ? a - Math.floor(a / b) * b
    : normalize(longRemainder(BigInt(a), BigInt(b)));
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

export function bitsOf(n: Int): number {
  return typeof n === "number" && n < 2 ** 32 && n >= 0 ? 32 - Math.clz32(n) : bitLength(BigInt(n));
}

export function isSquare(n: Int): boolean {
  return exactSqrt(n) !== undefined;
}

export function isOdd(n: Int): boolean {
  return typeof n === "number" ? (n & 1) === 1 : (n & 1n) === 1n;
}

export function divides(d: Int, n: Int): boolean {
  return rest(n, d) === 0;
}

/** `n = odd · 2^twos`, for `n > 0`. */
export function splitTwos(n: Int): [odd: Int, twos: number] {
  const twos = trailingZeros(n);
  return [typeof n === "number" ? n / 2 ** twos : normalize(n >> BigInt(twos)), twos];
}

/** `n = cofactor · d^exponent`, for `n > 0` and `d > 1`. Dividing by squares keeps a high power cheap. */
export function removeFactor(n: Int, d: Int): [cofactor: Int, exponent: number] {
  if (!divides(d, n)) return [n, 0];
  const [cofactor, pairs] = removeFactor(over(n, d), times(d, d));
  return divides(d, cofactor) ? [over(cofactor, d), 2 * pairs + 2] : [cofactor, 2 * pairs + 1];
}

/** The least integer whose `k`th power is at least `n >= 1`. */
export function rootRoundedUp(n: Int, k: number): Int {
  return k === 1 ? n : plus(iroot(minus(n, 1), k), 1);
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

export function productOfAll(factors: readonly Int[]): Int {
  return factors.length > 8 ? normalize(productOf(factors)) : factors.reduce(times, 1);
}

/** Sorts in place, through a typed array when that is exact and faster. */
export function sorted(values: Int[]): Int[] {
  if (values.length < 24 || values.some((value) => typeof value !== "number")) return values.sort(ascending);
  const words = new Float64Array(values as number[]).sort();
  for (let i = 0; i < words.length; i++) values[i] = words[i] === (words[i] | 0) ? words[i] | 0 : words[i];
  return values;
}

/** `n` as a `number`, for an algorithm whose time or memory grows with `n`. */
export function withinReach(n: Int, limit: number = MAX_WORD): number {
  return n <= limit ? Number(n) : fail("the argument is too large for this computation");
}

// Residues modulo a word, in doubles, and modulo any integer.
import { type Int, normalize } from "../../../numeric/integer.js";

/** `a·b mod n` for `a, b < n < 2^53`. Dekker's splitting gives the low halves of `a·b` and of `q·n` exactly. */
export function mulWord(a: number, b: number, n: number): number {
  const product = a * b;
  const q = Math.floor(product / n);
  if (product < 9007199254740992) return product - q * n;
  if (n > 2 ** 50) return Number((BigInt(a) * BigInt(b)) % BigInt(n));
  const multiple = q * n;
  const r = product - multiple + (roundingError(a, b, product) - roundingError(q, n, multiple));
  return r < 0 ? r + n : r >= n ? r - n : r;
}

function roundingError(a: number, b: number, product: number): number {
  const aHigh = a * 134217729 - (a * 134217729 - a);
  const bHigh = b * 134217729 - (b * 134217729 - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

export function powWord(base: number, exponent: number, n: number): number {
  let result = 1 % n;
  for (; exponent > 0; base = mulWord(base, base, n)) {
    const half = Math.floor(exponent / 2);
    if (exponent !== 2 * half) result = mulWord(result, base, n);
    exponent = half;
  }
  return result;
}

/** The least non-negative residue of `a`. */
export function reduce(a: Int, n: Int): Int {
  if (typeof a === "number" && typeof n === "number") return a >= 0 ? (a < n ? a : a % n) : (n + (a % n)) % n;
  const r = BigInt(a) % BigInt(n);
  return normalize(r < 0n ? r + BigInt(n) : r);
}

export function mulMod(a: Int, b: Int, n: Int): Int {
  return typeof n === "number" ? mulWord(a as number, b as number, n) : normalize((BigInt(a) * BigInt(b)) % n);
}

export function powMod(base: Int, exponent: Int, n: Int): Int {
  if (typeof n === "number" && typeof exponent === "number") return powWord(reduce(base, n) as number, exponent, n);
  const [b, modulus] = [BigInt(reduce(base, n)), BigInt(n)];
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === "1") result = (result * b) % modulus;
  }
  return normalize(result);
}

/** The Jacobi symbol, for odd positive `n`. */
export function jacobi(a: Int, n: Int): number {
  let sign = 1;
  let [x, y] = [BigInt(reduce(a, n)), BigInt(n)];
  while (x !== 0n) {
    for (; (x & 1n) === 0n; x >>= 1n) if ((y & 7n) === 3n || (y & 7n) === 5n) sign = -sign;
    if ((x & y & 2n) !== 0n) sign = -sign;
    [x, y] = [y % x, x];
  }
  return y === 1n ? sign : 0;
}

/** `n = odd · 2^twos`, for `n > 0`. */
export function splitTwos(n: Int): [odd: Int, twos: number] {
  let twos = 0;
  if (typeof n === "number") {
    for (; (n & 1) === 0; twos++) n /= 2;
    return [n, twos];
  }
  twos = (n & -n).toString(2).length - 1;
  return [normalize(n >> BigInt(twos)), twos];
}

// Integer powers, roots and logarithms.
import { bitLength, type Int, normalize, sqrtBig } from "./integer.js";
import { checkBits } from "./limits.js";

/** The binary logarithm of `|n|`, as a double. */
export function log2Of(n: Int): number {
  const size = Math.abs(Number(n));
  if (size < Infinity) return Math.log2(size);
  const dropped = bitLength(n as bigint) - 64;
  return Math.log2(Math.abs(Number((n as bigint) >> BigInt(dropped)))) + dropped;
}

/** For an exponent that is not negative. */
export function ipow(base: Int, exponent: Int): Int {
  if (exponent === 0 || base === 1) return 1;
  if (base === 0) return 0;
  if (base === -1) return (typeof exponent === "number" ? exponent & 1 : exponent & 1n) ? -1 : 1;
  if (typeof base === "number" && exponent <= 53) {
    let result = base;
    for (let i = 1; i < exponent; i++) result *= base;
    if (Number.isSafeInteger(result)) return result;
  }
  checkBits(log2Of(base) * Number(exponent));
  return normalize(base === 2 ? 1n << BigInt(exponent) : BigInt(base) ** BigInt(exponent));
}

/** The floor of the square root of a safe integer `n ≥ 0`. */
export function isqrtSmall(n: number): number {
  const root = Math.floor(Math.sqrt(n));
  return root * root > n ? root - 1 : root;
}

/** The floor of the square root of `n ≥ 0`. */
export function isqrt(n: Int): Int {
  return typeof n === "number" ? isqrtSmall(n) : normalize(sqrtBig(n));
}

/** The floor of the `k`th root of `n ≥ 0`, by Newton's method from the root of the upper half. */
export function rootBig(n: bigint, k: number): bigint {
  if (k === 1 || n < 2n) return n;
  if (k === 2) return sqrtBig(n);
  const bits = bitLength(n);
  if (k >= bits) return 1n;
  const degree = BigInt(k);
  const shift = Math.floor(bits / k / 2);
  let root =
    shift < 16
      ? BigInt(Math.floor(2 ** (log2Of(n) / k) * (1 + 1e-12))) + 1n
      : (rootBig(n >> BigInt(shift * k), k) + 1n) << BigInt(shift);
  for (let power = root ** (degree - 1n); power * root > n; power = root ** (degree - 1n))
    root = ((degree - 1n) * root + n / power) / degree;
  return root;
}

/** The floor of the `k`th root of `n ≥ 0`, for `k ≥ 1`. */
export function iroot(n: Int, k: number): Int {
  if (typeof n !== "number") return normalize(rootBig(n, k));
  if (k === 1 || n < 2) return n;
  if (k === 2) return isqrtSmall(n);
  if (k > 53) return 1;
  const root = Math.round(n ** (1 / k));
  return ipow(root, k) > n ? root - 1 : root;
}

/** The square root of `n` if it is an integer. Most other numbers are refused by their residues. */
export function exactSqrt(n: Int): Int | undefined {
  if (n < 0) return undefined;
  if (typeof n === "number") {
    const root = Math.round(Math.sqrt(n));
    return root * root === n ? root : undefined;
  }
  // Bit r of each mask is set when r is a square modulo 32, 9, 5, 7, 11, 13 and 17.
  const r = Number(n % 24504480n);
  const possible =
    (0x2030213 >> (r % 32)) &
    (0x93 >> (r % 9)) &
    (0x13 >> (r % 5)) &
    (0x17 >> (r % 7)) &
    (0x23b >> (r % 11)) &
    (0x161b >> (r % 13)) &
    (0x1a317 >> (r % 17));
  if ((possible & 1) === 0) return undefined;
  const root = sqrtBig(n);
  return root * root === n ? normalize(root) : undefined;
}

/** The largest `k` with `base^k ≤ n`, for `n ≥ 1` and `base ≥ 2`. */
export function ilog(n: Int, base: Int): number {
  const estimate = log2Of(n) / log2Of(base);
  const nearest = Math.round(estimate);
  if (Math.abs(estimate - nearest) > 1e-12 * estimate) return Math.floor(estimate);
  return ipow(base, nearest) > n ? nearest - 1 : nearest;
}

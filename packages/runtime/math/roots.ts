// Integer powers, roots and logarithms.
import {
  addFloats,
  divideFloats,
  type Float,
  floatOfDouble,
  floatOfInteger,
  multiplyFloats,
  negateFloat,
  roundTo,
  shiftFloat,
} from "./float.js";
import { bitLength, type Int, normalize, sqrtBig } from "./integer.js";
import { checkBits } from "./limits.js";
import { longPower, longProduct } from "./long/operations.js";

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
  if (base === 2) return normalize(1n << BigInt(exponent));
  // The twos of the base are a shift, which is far cheaper than multiplying by them.
  const twos = typeof base === "number" && exponent > 64 ? 31 - Math.clz32(base & -base) : 0;
  if (twos <= 0) return normalize(longPower(BigInt(base), Number(exponent)));
  return longPower(BigInt(Number(base) / 2 ** twos), Number(exponent)) << (BigInt(twos) * BigInt(exponent));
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

/** `x^n` for `n ≥ 1`, by repeated squaring with any multiplication. */
export function repeatedProduct<T>(x: T, n: Int, multiply: (a: T, b: T) => T): T {
  const digits = n.toString(2);
  let result = x;
  for (let i = 1; i < digits.length; i++) {
    result = multiply(result, result);
    if (digits[i] === "1") result = multiply(result, x);
  }
  return result;
}

/** Newton's method in floats no longer than the root, which for a high degree is far shorter than `n`. */
function approximateRoot(n: Float, k: number, log2Root: number, bits: number): Float {
  const [twos, degree] = [Math.floor(log2Root), floatOfInteger(k)];
  let root = shiftFloat(floatOfDouble(2 ** (log2Root - twos)), twos);
  // Each step doubles the good bits, less the length of the degree.
  const lengths = [bits];
  while (lengths[0] > 50 - Math.log2(log2Root) && lengths[0] > degree.size + 8)
    lengths.unshift(((lengths[0] + degree.size) >> 1) + 2);
  for (const good of lengths.slice(1)) {
    const length = good + 8;
    const power = repeatedProduct(root, k, (a, b) => multiplyFloats(a, b, length));
    const excess = divideFloats(addFloats(roundTo(n, length), negateFloat(power), length), power, (length >> 1) + 32);
    root = addFloats(root, multiplyFloats(root, divideFloats(excess, degree, length), length), length);
  }
  return root;
}

/** The floor of the `k`th root of `n ≥ 0`. A power is formed only if the root is very near an integer. */
export function rootBig(n: bigint, k: number): bigint {
  if (k === 1 || n < 2n) return n;
  if (k === 2) return sqrtBig(n);
  const log2Root = log2Of(n) / k;
  let nearest: bigint;
  if (log2Root < 38) {
    const estimate = 2 ** log2Root;
    if (estimate < 1.5 || Math.abs(estimate - Math.round(estimate)) > 1e-13 * estimate)
      return BigInt(Math.floor(estimate));
    nearest = BigInt(Math.round(estimate));
  } else {
    const { mantissa, exponent } = approximateRoot(floatOfInteger(n), k, log2Root, Math.ceil(log2Root) + 32);
    const scaled = (mantissa << BigInt(exponent + 20)) + 1n;
    nearest = scaled >> 20n;
    if ((scaled & 0xfffffn) > 1n) return nearest;
  }
  return longPower(nearest, k) > n ? nearest - 1n : nearest;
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
  return longProduct(root, root) === n ? normalize(root) : undefined;
}

/** The largest `k` with `base^k ≤ n`, for `n ≥ 1` and `base ≥ 2`. */
export function ilog(n: Int, base: Int): number {
  const estimate = log2Of(n) / log2Of(base);
  const nearest = Math.round(estimate);
  if (Math.abs(estimate - nearest) > 1e-12 * estimate) return Math.floor(estimate);
  return ipow(base, nearest) > n ? nearest - 1 : nearest;
}

// Modular kernels. Every modulus is positive, and every result lies in 0 ≤ r < m.
import { bitLength, floorModulo, type Int, normalize, reduceEuclid } from "./integer.js";
import { machines } from "./kernel/machine.js";
import { fitsKernel, raiseInRing, ringModulo } from "./kernel/ring.js";
import { faster, longProduct, longRemainder } from "./long/operations.js";
import { isSafeForSystem, systemIntegers } from "./long/system.js";

/** Below this, the product of two residues is exact in a double. */
const HALF_WORD = 94906266;
/** Below this, a quotient estimated with doubles is off by at most one. */
const DEKKER_LIMIT = 2 ** 51;
/** Only to estimate the time of a power. */
const LONG_MODULUS = 1e200;
/** Below this, it does not pay to ask whether the operands are long. */
const SHORT_MODULUS = /* @__PURE__ */ BigInt.asUintN(1024, -1n);
const LARGEST_SAFE = 9007199254740991n;
const LARGEST_WORD = 0xffffffffffffffffn;
const SPLITTER = 2 ** 27 + 1;

/** `a·b - fl(a·b)`, exactly, by Dekker's splitting. */
function productError(a: number, b: number, product: number): number {
  const wideA = SPLITTER * a;
  const wideB = SPLITTER * b;
  const highA = wideA - (wideA - a);
  const highB = wideB - (wideB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
}

/** For residues `0 ≤ a, b < m`. */
export function mulmodSmall(a: number, b: number, m: number): number {
  const product = a * b;
  if (m < HALF_WORD) {
    const rest = product - Math.floor(product / m) * m;
    return rest < 0 ? rest + m : rest;
  }
  if (m >= DEKKER_LIMIT) return Number((BigInt(a) * BigInt(b)) % BigInt(m));
  const quotient = Math.floor(product / m);
  const multiple = quotient * m;
  const rest = product - multiple + (productError(a, b, product) - productError(quotient, m, multiple));
  return rest < 0 ? rest + m : rest >= m ? rest - m : rest;
}

/** For a residue `0 ≤ base < m` and an exponent that is not negative. */
function powmodSmall(base: number, exponent: number, m: number): number {
  let result = 1 % m;
  while (exponent > 0) {
    if (exponent & 1) result = mulmodSmall(result, base, m);
    exponent = Math.floor(exponent / 2);
    if (exponent > 0) base = mulmodSmall(base, base, m);
  }
  return result;
}

/** Sliding-window exponentiation, for an exponent that is not negative. */
export function powmodBig(base: bigint, exponent: bigint, m: bigint): bigint {
  if (exponent === 0n) return 1n % m;
  const machine =
    m <= LARGEST_WORD && exponent <= LARGEST_WORD && m > 1n && (m & 1n) === 1n ? machines()?.(2) : undefined;
  if (machine) return BigInt.asUintN(64, machine.raiseWord(floorModulo(base << 64n, m), exponent, m));
  const steps = Math.min(Number(exponent), 2 ** 1000);
  const system = steps > 2 ** 16 ? systemIntegers(Math.log2(steps) * (m > LONG_MODULUS ? 2 : 0.04)) : undefined;
  if (system && isSafeForSystem(m)) return system.modularPower(floorModulo(base, m), exponent, m);
  if (exponent > 65537n && (m & 1n) === 1n && fitsKernel(m)) {
    const ring = ringModulo(m);
    raiseInRing(ring, base, exponent);
    return ring.get(0);
  }
  base = floorModulo(base, m);
  const digits = exponent.toString(2);
  const { length } = digits;
  const width = length < 24 || base < 4294967296n ? 1 : length < 96 ? 3 : length < 320 ? 4 : length < 1024 ? 5 : 6;
  const times = (a: bigint, b: bigint): bigint => longRemainder(longProduct(a, b), m);
  const oddPowers = [base];
  const square = width > 1 ? times(base, base) : 0n;
  for (let i = 1; i < 1 << (width - 1); i++) oddPowers.push(times(oddPowers[i - 1], square));
  let result = 1n;
  for (let start = 0; start < length;) {
    let end = start + 1;
    if (digits[start] === "0") result = times(result, result);
    else if (width === 1) result = times(longProduct(result, result), base);
    else {
      end = Math.min(start + width, length);
      while (digits[end - 1] === "0") end--;
      let window = 0;
      for (let i = start; i < end; i++) {
        window = 2 * window + (digits[i] === "1" ? 1 : 0);
        result = times(result, result);
      }
      result = times(result, oddPowers[window >> 1]);
    }
    start = end;
  }
  return result;
}

/** The least residue of any integer. */
export function residue(a: Int, m: Int): Int {
  if (typeof m === "bigint" && (typeof a === "bigint" ? a < m && a >= 0n : a >= 0 && m > LARGEST_SAFE))
    return typeof a === "bigint" ? normalize(a) : a;
  if (typeof a !== "number" || typeof m !== "number") return normalize(floorModulo(BigInt(a), BigInt(m)));
  const rest = a % m;
  return rest < 0 ? rest + m : rest + 0;
}

export function mulmod(a: Int, b: Int, m: Int): Int {
  if (typeof m === "number") return mulmodSmall(residue(a, m) as number, residue(b, m) as number, m);
  const [x, y] = [typeof a === "bigint" ? a : BigInt(a), typeof b === "bigint" ? b : BigInt(b)];
  const rest = m < SHORT_MODULUS ? (x * y) % m : longRemainder(longProduct(x, y), m);
  return normalize(rest < 0n ? rest + m : rest);
}

/** For an exponent that is not negative. */
export function powmod(base: Int, exponent: Int, m: Int): Int {
  return typeof m === "number" && typeof exponent === "number" && m < DEKKER_LIMIT
    ? powmodSmall(residue(base, m) as number, exponent, m)
    : normalize(powmodBig(BigInt(base), BigInt(exponent), BigInt(m)));
}

/** For a residue `0 ≤ a < m`; `undefined` when it shares a factor with `m`. */
export function invmodSmall(a: number, m: number): number | undefined {
  let [x, y, u, v] = [m, a, 0, 1];
  while (y !== 0) {
    const quotient = Math.floor(x / y);
    const rest = x - quotient * y;
    const next = u - quotient * v;
    x = y;
    y = rest;
    u = v;
    v = next;
  }
  return x !== 1 ? undefined : u < 0 ? u + m : u + 0;
}

/** `[g, u]` with `g = gcd(a, m)` and `u·a ≡ g (mod m)`, for `0 ≤ a ≤ m`. */
export function gcdCofactor(a: bigint, m: bigint): [gcd: bigint, cofactor: bigint] {
  const found = faster.cofactor?.(a, m);
  if (found) return found;
  const [divisor, , , cofactor] = reduceEuclid(m, a, 0, 1);
  return [divisor, cofactor];
}

export function invmodBig(a: bigint, m: bigint): bigint | undefined {
  const [divisor, cofactor] = gcdCofactor(floorModulo(a, m), m);
  return divisor === 1n ? floorModulo(cofactor, m) : undefined;
}

export function invmod(a: Int, m: Int): Int | undefined {
  if (typeof m === "number") return invmodSmall(residue(a, m) as number, m);
  const inverse = invmodBig(BigInt(a), m);
  return inverse === undefined ? undefined : normalize(inverse);
}

/** How many times 2 divides a nonzero integer. */
export function trailingZeros(n: Int): number {
  if (typeof n === "bigint") return bitLength(n & -n) - 1;
  const low = n | 0;
  return low === 0 ? 32 + trailingZeros(n / 2 ** 32) : 31 - Math.clz32(low & -low);
}

/** The Jacobi symbol, for `0 ≤ a` and an odd `n > 0`. */
export function jacobiSmall(a: number, n: number): number {
  let sign = 1;
  for (a %= n; a !== 0;) {
    while ((a & 1) === 0) {
      a /= 2;
      if ((n & 7) === 3 || (n & 7) === 5) sign = -sign;
    }
    if ((a & n & 3) === 3) sign = -sign;
    const rest = n % a;
    n = a;
    a = rest;
  }
  return n === 1 ? sign : 0;
}

function lowBits(n: Int): number {
  return typeof n === "number" ? n & 7 : Number(n & 7n);
}

/** The Kronecker symbol `(a | n)`, for any integers. It extends the Jacobi and Legendre symbols. */
export function kronecker(a: Int, n: Int): number {
  if (typeof a === "bigint") a = normalize(a);
  if (typeof n === "bigint") n = normalize(n);
  if (n === 0) return a === 1 || a === -1 ? 1 : 0;
  let sign = n < 0 && a < 0 ? -1 : 1;
  if (n < 0) n = -n;
  const system = typeof n === "bigint" && typeof a === "bigint" && n & 1n ? systemIntegers(30) : undefined;
  if (system && isSafeForSystem(n as bigint))
    return sign * system.jacobi(floorModulo(a as bigint, n as bigint), n as bigint) + 0;
  for (;;) {
    const low = lowBits(a);
    if ((lowBits(n) & 1) === 0) {
      if ((low & 1) === 0) return 0;
      const twos = trailingZeros(n);
      n = typeof n === "number" ? n / 2 ** twos : normalize(n >> BigInt(twos));
      if (twos & 1 && (low === 3 || low === 5)) sign = -sign;
    }
    const rest = a > 0 && a < n ? a : residue(a, n);
    if (typeof n === "number") return sign * jacobiSmall(rest as number, n) + 0;
    if (rest === 0) return 0;
    // Reciprocity looks at the odd part of the numerator; its twos are dealt with in the next round.
    const oddPart = BigInt(rest) >> BigInt(trailingZeros(rest));
    if ((lowBits(oddPart) & lowBits(n) & 3) === 3) sign = -sign;
    [a, n] = [n, rest];
  }
}

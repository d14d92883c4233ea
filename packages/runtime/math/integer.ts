import { faster, longProduct, longQuotient, longRemainder, type Reduction } from "./long/operations.js";

/** An integer in its one canonical form: a `number` while that is exact, else a `bigint`. */
export type Int = number | bigint;

const MAX_SAFE = 9007199254740991n;
const MIN_SAFE = -9007199254740991n;

export function normalize(n: bigint): Int {
  return n <= MAX_SAFE && n >= MIN_SAFE ? Number(n) : n;
}

export function isInt(value: unknown): value is Int {
  return typeof value === "number" || typeof value === "bigint";
}

export function absBig(n: bigint): bigint {
  return n < 0n ? -n : n;
}

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The number of binary digits of `|n|`; zero has none. */
export function bitLength(n: bigint): number {
  const size = Math.abs(Number(n));
  if (size < 2 ** 32) return 32 - Math.clz32(size);
  if (size === Infinity) return hugeBitLength(absBig(n));
  view.setFloat64(0, size);
  const high = view.getUint32(0);
  const bits = (high >>> 20) - 1022;
  // Rounding to a double can carry into the next power of two.
  return (high & 0xfffff) === 0 && view.getUint32(4) === 0 && absBig(n) >> BigInt(bits - 1) === 0n ? bits - 1 : bits;
}

/** A shift costs only as much as what it leaves, so the search comes down from above. */
function hugeBitLength(n: bigint): number {
  let dropped = 0;
  for (let step = BigInt.asUintN(8192, n) === n ? 4096 : 2 ** 29; step >= 512; step >>= 1) {
    const top = n >> BigInt(step);
    if (top === 0n) continue;
    n = top;
    dropped += step;
  }
  return dropped + bitLength(n);
}

/** The remainders come from division, since `%` is slow on integers beyond 31 bits. */
export function gcdSmall(a: number, b: number): number {
  a = Math.abs(a);
  b = Math.abs(b);
  while (b !== 0) {
    const rest = a - Math.floor(a / b) * b;
    a = b;
    b = rest;
  }
  return a;
}

type Matrix = readonly [bigint, bigint, bigint, bigint];

/** Lehmer's step: the Euclidean steps that the leading 53 bits of `a` and `b` call for. */
function leadingSteps(a: bigint, b: bigint, size: number, removable: number): Matrix {
  const shift = BigInt(size - 53);
  const floor = 2 ** (53 - Math.min(removable, 26));
  let [x, y, p, q, r, s] = [Number(a >> shift), Number(b >> shift), 1, 0, 0, 1];
  while (y >= floor) {
    const quotient = Math.floor(x / y);
    const nextY = x - quotient * y;
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    x = y;
    p = r;
    q = s;
    y = nextY;
    r = nextR;
    s = nextS;
  }
  return [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}

/** Removing more bits than this at once is worth a recursive call. */
const HALF_GCD_THRESHOLD = 400;

function dot(a: bigint, b: bigint, c: bigint, d: bigint): bigint {
  return longProduct(a, b) + longProduct(c, d);
}

/** Some steps of Euclid's algorithm. They may overshoot, or be none. */
function someSteps(a: bigint, b: bigint, target: number, columns: 0 | 1 | 2): Reduction {
  const size = bitLength(a);
  const whole = size > 128 ? faster.reduce?.(a, b, size, target, columns) : undefined;
  if (whole) return whole;
  const removable = Math.min(size - target, size >> 2);
  const shift = BigInt(size - 2 * removable - 16);
  const [e, f, g, h] =
    removable > HALF_GCD_THRESHOLD
      ? reduceEuclid(a >> shift, b >> shift, removable + 16, 2).slice(2)
      : leadingSteps(a, b, size, size - target);
  return g === 0n ? [a, b, 1n, 0n, 0n, 1n] : [dot(e, a, f, b), dot(g, a, h, b), e, f, g, h];
}

/**
 * Runs Euclid's algorithm on `a ≥ b ≥ 0` until `b < 2^target`. The steps are found from the leading bits,
 * recursively (the half-GCD). A wrong last quotient only flips a sign or the order, which is put right, and
 * any unimodular matrix keeps the gcd. `columns` says how many columns of the matrix are wanted.
 */
export function reduceEuclid(a: bigint, b: bigint, target: number, columns: 0 | 1 | 2): Reduction {
  let [p, q, r, s] = [1n, 0n, 0n, 1n];
  for (const limit = 1n << BigInt(target); b >= limit;) {
    // To follow earlier steps, even one column needs the whole matrix of the later ones.
    let [x, y, e, f, g, h] = someSteps(a, b, target, columns === 1 && q !== 0n ? 2 : columns);
    if (x < 0n) [x, e, f] = [-x, -e, -f];
    if (y < 0n) [y, g, h] = [-y, -g, -h];
    if (x < y) [x, y, e, f, g, h] = [y, x, g, h, e, f];
    if (y >= b) {
      const quotient = longQuotient(a, b);
      [x, y, e, f, g, h] = [b, a - longProduct(quotient, b), 0n, 1n, 1n, -quotient];
    }
    [a, b] = [x, y];
    if (columns > 0) [q, s] = [dot(e, q, f, s), dot(g, q, h, s)];
    if (columns > 1) [p, r] = [dot(e, p, f, r), dot(g, p, h, r)];
  }
  return [a, b, p, q, r, s];
}

/** Below this, plain divisions beat Lehmer's bookkeeping. */
const LEHMER_THRESHOLD = 0xffffffffffffffffffffffffn;

export function gcdBig(a: bigint, b: bigint): bigint {
  a = absBig(a);
  b = absBig(b);
  if (a < b) [a, b] = [b, a];
  if (b === 1n) return b;
  if (b > LEHMER_THRESHOLD) {
    const divisor = faster.gcd?.(a, b);
    if (divisor !== undefined) return divisor;
    [a, b] = reduceEuclid(b, longRemainder(a, b), 52, 0);
  }
  while (b > MAX_SAFE) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return b === 0n ? a : BigInt(gcdSmall(Number(b), Number(a % b)));
}

/** The quotient rounded towards minus infinity. */
export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = longQuotient(a, b);
  return a < 0n !== b < 0n && longProduct(quotient, b) !== a ? quotient - 1n : quotient;
}

/** The remainder that has the sign of `b`. */
export function floorModulo(a: bigint, b: bigint): bigint {
  const rest = longRemainder(a, b);
  return rest !== 0n && rest < 0n !== b < 0n ? rest + b : rest;
}

/** The floor of the square root and what is left over, by Zimmermann's Karatsuba square root. */
export function sqrtRemainder(n: bigint, bits: number = bitLength(n)): [root: bigint, rest: bigint] {
  const found = bits > 1000 ? faster.root?.(n, bits) : undefined;
  if (found) return found;
  let root: bigint;
  let rest: bigint;
  if (bits <= 104) {
    root = BigInt(Math.ceil(Math.sqrt(Number(n))));
    rest = n - root * root;
  } else {
    const quarter = (bits >> 2) - 1;
    const shift = BigInt(quarter);
    const [highRoot, highRest] = sqrtRemainder(n >> (shift + shift), bits - 2 * quarter);
    const top = (highRest << shift) | BigInt.asUintN(quarter, n >> shift);
    const twice = highRoot << 1n;
    const low = longQuotient(top, twice);
    root = (highRoot << shift) + low;
    rest = ((top - longProduct(low, twice)) << shift) + BigInt.asUintN(quarter, n) - longProduct(low, low);
  }
  while (rest < 0n) rest += 2n * --root + 1n;
  return [root, rest];
}

export function sqrtBig(n: bigint, bits: number = bitLength(n)): bigint {
  if (bits < 4096) return sqrtRemainder(n, bits)[0];
  const found = faster.root?.(n, bits);
  if (found) return found[0];
  // With spare bits in the last quotient its remainder, which costs two more products, is almost never needed.
  const quarter = (bits >> 2) - 32;
  const shift = BigInt(quarter);
  const [highRoot, highRest] = sqrtRemainder(n >> (shift + shift), bits - 2 * quarter);
  const low = longQuotient((highRest << (shift + 15n)) | BigInt.asUintN(quarter + 15, n >> (shift - 15n)), highRoot);
  return ((low + 2n) & 0xffffn) > 3n ? (highRoot << shift) + (low >> 16n) : sqrtRemainder(n, bits)[0];
}

export function ascending(a: Int, b: Int): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function countOnes(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

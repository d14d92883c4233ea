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

/** The number of binary digits of `|n|`; zero has none. */
export function bitLength(n: bigint): number {
  const size = Math.abs(Number(n));
  if (size < 2 ** 32) return 32 - Math.clz32(size);
  if (size === Infinity) {
    const hex = absBig(n).toString(16);
    return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
  }
  // Rounding to a double can carry into the next power of two, so the estimate is checked.
  const bits = Math.round(Math.log2(size));
  return absBig(n) >> BigInt(bits) === 0n ? bits : bits + 1;
}

export function gcdSmall(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return Math.abs(a);
}

export function gcdBig(a: bigint, b: bigint): bigint {
  a = absBig(a);
  b = absBig(b);
  while (b > MAX_SAFE) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return b === 0n ? a : BigInt(gcdSmall(Number(b), Number(a % b)));
}

/** The quotient rounded towards minus infinity. */
export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

/** The remainder that has the sign of `b`. */
export function floorModulo(a: bigint, b: bigint): bigint {
  const rest = a % b;
  return rest !== 0n && rest < 0n !== b < 0n ? rest + b : rest;
}

/** The floor of the square root: one Newton step from the root of the upper half. */
export function sqrtBig(n: bigint, bits: number = bitLength(n)): bigint {
  if (bits <= 52) return BigInt(Math.floor(Math.sqrt(Number(n))));
  const shift = (bits >> 2) - 1;
  const guess = (sqrtBig(n >> BigInt(2 * shift), bits - 2 * shift) + 1n) << BigInt(shift);
  let root = (guess + n / guess) >> 1n;
  while (root * root > n) root--;
  return root;
}

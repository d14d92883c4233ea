// Operations on integers that may be thousands of digits long.
//
// Each is the engine's own, until something faster is put in `faster`. Only the methods that make long numbers do
// that (see `acceleration.ts`), so a program that has none of them carries none of that code.

/** `[a', b', p, q, r, s]` with `a' = p·a + q·b ≥ b' = r·a + s·b ≥ 0`. The matrix is unimodular. */
export type Reduction = [bigint, bigint, bigint, bigint, bigint, bigint];

/** Replacements that give the same results. Those that may give `undefined` then leave the work to the caller. */
export interface Faster {
  product?(a: bigint, b: bigint): bigint;
  quotient?(n: bigint, d: bigint): bigint;
  remainder?(n: bigint, d: bigint): bigint;
  decimal?(n: bigint): string | undefined;
  root?(n: bigint, bits: number): [root: bigint, rest: bigint] | undefined;
  gcd?(a: bigint, b: bigint): bigint | undefined;
  cofactor?(a: bigint, m: bigint): [gcd: bigint, cofactor: bigint] | undefined;
  reduce?(a: bigint, b: bigint, size: number, target: number, columns: 0 | 1 | 2): Reduction | undefined;
}

export const faster: Faster = {};

/** Nothing beats the engine on operands shorter than this. */
export const LONG_BITS = 3000;
const LONG = /* @__PURE__ */ BigInt.asUintN(3000, -1n);
const NEGATIVE_LONG = /* @__PURE__ */ (() => -LONG)();

function isLong(n: bigint): boolean {
  return n > LONG || n < NEGATIVE_LONG;
}

export function longProduct(a: bigint, b: bigint): bigint {
  return faster.product && isLong(b) && isLong(a) ? faster.product(a, b) : a * b;
}

/** `n / d`, rounded towards zero. */
export function longQuotient(n: bigint, d: bigint): bigint {
  return faster.quotient && isLong(d) ? faster.quotient(n, d) : n / d;
}

/** `n % d`, which has the sign of `n`. */
export function longRemainder(n: bigint, d: bigint): bigint {
  return faster.remainder && isLong(d) ? faster.remainder(n, d) : n % d;
}

export function decimalText(n: bigint): string {
  return (faster.decimal && isLong(n) ? faster.decimal(n) : undefined) ?? n.toString();
}

/** `base ** exponent`, for an exponent that is not negative. */
export function longPower(base: bigint, exponent: number): bigint {
  if (!faster.product || exponent < 2 || Math.log2(Math.abs(Number(base))) * exponent < 1000)
    return base ** BigInt(exponent);
  const half = longPower(base, Math.floor(exponent / 2));
  const square = longProduct(half, half);
  return exponent % 2 === 0 ? square : longProduct(square, base);
}

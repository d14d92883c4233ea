// Arithmetic modulo an odd 64-bit word.

/** The inverse of an odd number modulo 2^64, by Newton's iteration. */
@inline export function inverseOf(n: u64): u64 {
  let inverse = (3 * n) ^ 2;
  inverse *= 2 - n * inverse;
  inverse *= 2 - n * inverse;
  inverse *= 2 - n * inverse;
  return inverse * (2 - n * inverse);
}

@inline function highProduct(a: u64, b: u64): u64 {
  const a0 = a & 0xffffffff, a1 = a >> 32, b0 = b & 0xffffffff, b1 = b >> 32;
  const middle = a1 * b0 + ((a0 * b0) >> 32);
  return a1 * b1 + (middle >> 32) + ((a0 * b1 + (middle & 0xffffffff)) >> 32);
}

@inline export function subtract(a: u64, b: u64, n: u64): u64 {
  return a - b + select<u64>(n, 0, a < b);
}

@inline export function add(a: u64, b: u64, n: u64): u64 {
  return subtract(a, n - b, n);
}

/** `a·b / 2^64 mod n`. */
@inline export function multiplyWide(a: u64, b: u64, n: u64, inverse: u64): u64 {
  return subtract(highProduct(a, b), highProduct(a * b * inverse, n), n);
}

/** `a·b / R mod n`, where R is 2^32 for a modulus that fits in 32 bits, and otherwise 2^64. */
@inline export function multiply(a: u64, b: u64, n: u64, inverse: u64): u64 {
  if (n >> 32 != 0) return multiplyWide(a, b, n, inverse);
  const low = a * b;
  return subtract(low >> 32, (((low * inverse) & 0xffffffff) * n) >> 32, n);
}

export function gcdWithOdd(a: u64, odd: u64): u64 {
  while (a != 0) {
    a >>= ctz(a);
    const smaller = min(a, odd);
    a = max(a, odd) - smaller;
    odd = smaller;
  }
  return odd;
}

// Arbitraries and plain reference algorithms for the numeric property tests.
import { createHash } from "node:crypto";
import fc from "fast-check";

export function holds(arbitraries, check, numRuns = 150) {
  const property = fc.property(...arbitraries, (...values) => void check(...values));
  fc.assert(property, { seed: 2718, numRuns });
}

export const abs = (n) => (n < 0n ? -n : n);

/** Integers near the sizes where a representation or an algorithm changes, and others of those lengths. */
export const edgy = fc
  .tuple(fc.constantFrom(0n, 26n, 27n, 31n, 32n, 51n, 52n, 53n, 64n, 100n), fc.boolean())
  .chain(([bits, isNegative]) =>
    fc
      .oneof(fc.bigInt((1n << bits) - 9n, (1n << bits) + 9n), fc.noBias(fc.bigInt(0n, 1n << bits)))
      .map((n) => (isNegative ? -n : n)),
  );

export const positive = edgy.map((n) => abs(n) || 1n);

/** Positive integers of any length up to `most` bits. */
export const long = (most) => fc.noBias(fc.bigInt(1n, BigInt(most)).chain((bits) => fc.bigInt(1n, 1n << bits)));

/** An integer of exactly so many bits, with no pattern in them. */
export function scrambled(bits, seed) {
  const hash = createHash("shake128", { outputLength: Math.ceil(bits / 8) }).update(`${seed}`);
  return BigInt.asUintN(bits, BigInt(`0x${hash.digest("hex")}`)) | (1n << BigInt(bits - 1));
}

export function naiveGcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export function naivePowmod(base, exponent, m) {
  let result = 1n % m;
  for (base = ((base % m) + m) % m; exponent > 0n; exponent >>= 1n, base = (base * base) % m)
    if (exponent & 1n) result = (result * base) % m;
  return result;
}

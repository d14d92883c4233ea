// Slow definitions to check the fast algorithms against, and the settings that the property tests share.
import fc from "fast-check";

export function check(numRuns, ...property) {
  const body = property.pop();
  fc.assert(
    fc.property(...property, (...values) => void body(...values)),
    { seed: 1729, numRuns },
  );
}

export const between = (min, max) => fc.integer({ min, max });
export const canonical = (n) => (Math.abs(Number(n)) <= Number.MAX_SAFE_INTEGER ? Number(n) : BigInt(n));
export const upTo = (n, from = 1) => Array.from({ length: Math.max(0, n - from + 1) }, (_, i) => from + i);
export const total = (terms) => canonical(terms.reduce((sum, term) => sum + BigInt(term), 0n));

/** Integers on each side of the sizes at which the representation or the algorithm changes. */
export const nearBoundaries = fc
  .tuple(fc.constantFrom(31n, 32n, 53n, 63n, 64n, 83n), fc.bigInt(-3000n, 3000n))
  .map(([bits, offset]) => canonical((1n << bits) + offset));

/** Pairs of a prime and its exponent. */
export function naiveFactors(n) {
  const pairs = [];
  for (let p = 2; n > 1; p = p * p > n ? n : p + 1) {
    let exponent = 0;
    for (; n % p === 0; n /= p) exponent++;
    if (exponent > 0) pairs.push([p, exponent]);
  }
  return pairs;
}

export const naiveIsPrime = (n) => n > 1 && naiveFactors(n)[0][0] === n;

export function naivePower(base, exponent, modulus) {
  let result = 1n;
  for (const digit of exponent.toString(2)) result = (result * result * (digit === "1" ? base : 1n)) % modulus;
  return result;
}

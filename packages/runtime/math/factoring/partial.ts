// Questions about the factors of a number that can often be answered without finding them all.
import { bitsOf, gcdOf, isOdd, removeFactor, sorted } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { isPrime } from "../primality/is-prime.js";
import { log2Of } from "../roots.js";
import { primeAt } from "../sieve/table.js";
import {
  factorBySize,
  type Factorization,
  factorize,
  factorWord,
  primeFactors,
  remembered,
  splitComposite,
  withRepeats,
} from "./factorize.js";
import { firstDividingPrime, trialDivide } from "./trial-division.js";

/**
 * Factors `n >= 1` only as far as a question needs. After each step `judge` sees the primes found so far, what is
 * left, and a bound that its prime factors exceed. The first answer is the result, and there must be one when 1 is left.
 */
export function decideByFactoring<T>(
  n: Int,
  judge: (found: Factorization, left: Int, bound: number) => T | undefined,
): T {
  if (n < 2 ** 64) return judge(factorize(n), 1, 1)!;
  const found: Factorization = [];
  let [left, bound]: [Int, number] = [n, 1];
  const divideUpTo = (deeper: number): void => {
    const [pairs, cofactor] = trialDivide(left, deeper, bound);
    found.push(...pairs);
    [left, bound] = [cofactor, deeper];
  };
  for (let parts = [n], verdict; ;) {
    if (bound < (left < 2 ** 128 ? 4096 : 65000)) divideUpTo(bound === 1 ? 100 : bound === 100 ? 4096 : 65000);
    else if (isPrime(parts[0])) {
      const [cofactor, exponent] = removeFactor(left, parts[0]);
      found.push([parts[0], exponent]);
      left = cofactor;
    } else {
      // Deeper trial division is worth while if finding nothing would settle the question, and costs less than a split.
      const affordable = 2 ** Math.min(28, 12 + bitsOf(parts[0]) / 12);
      let deeper = 2 * bound;
      while (deeper <= affordable && judge(found, left, deeper) === undefined) deeper *= 2;
      if (deeper <= affordable) divideUpTo(Math.min(deeper, 16 * bound));
      else {
        const [part, ...others] = parts;
        parts = sorted([...others, ...(factorWord(part) ?? remembered.get(part) ?? splitComposite(part, n))]);
        continue;
      }
    }
    if ((verdict = judge(found, left, bound)) !== undefined) return verdict;
    parts = sorted(parts.map((part) => gcdOf(part, left)).filter((part) => part > 1));
  }
}

/** The least prime factor of `n`, or 1 for 1. A small one is found without factoring the rest. */
export function leastPrimeFactor(n: Int): Int {
  if (n < 2 ** 64) return n > 1 && !isOdd(n) ? 2 : (primeFactors(n)[0] ?? 1);
  for (let count = 0, size = bitsOf(n); count < Math.min(size ** 3 / 200, 6e6);) {
    const [from, to] = [count, (count = 500 + 12 * count)];
    const index = firstDividingPrime(n, from, to);
    if (index < to) return primeAt(index);
    if (from === 0 && isPrime(n)) return n;
  }
  return primeFactors(n)[0];
}

const MOST_DIVIDED_BITS = 24;

/**
 * Parts of `n >= 1` in ascending order, among which are all its primes of up to so many bits: for certain up to
 * `MOST_DIVIDED_BITS`, and most likely beyond.
 */
export function factorUpToBits(n: Int, bits: number): Int[] {
  const split = (part: Int): Int[] => {
    if (part === 1) return [];
    if (part < 2 ** Math.max(64, Math.min(2.5 * bits, 200))) return primeFactors(part);
    const factor = bits <= MOST_DIVIDED_BITS || isPrime(part) ? undefined : factorBySize(BigInt(part), 0, bits + 12);
    if (factor === undefined) return [part];
    // A curve finds a prime once, however often it divides.
    const [cofactor, exponent] = removeFactor(part, factor);
    return [...withRepeats(split(factor).map((p) => [p, exponent])), ...split(cofactor)];
  };
  const [pairs, cofactor] = trialDivide(n, bits > MOST_DIVIDED_BITS ? 65536 : 2 ** Math.max(16, bits));
  return sorted([...withRepeats(pairs), ...split(cofactor)]);
}

export function hasNoPower(n: Int, k: number): boolean {
  return (
    k > 0 &&
    decideByFactoring(n, (found, left, bound) => {
      if (found.some(([, exponent]) => exponent >= k)) return false;
      return left === 1 || log2Of(left) < k * Math.log2(bound) ? true : undefined;
    })
  );
}

// Division by the primes up to a bound.
import type { Int } from "../../../numeric/integer.js";
import { kernel, writeWords } from "../../../numeric/kernel/kernel.js";
import { isqrt } from "../../../numeric/roots.js";
import { bitsOf, divides, isOdd, productOfAll, removeFactor, rest } from "../arithmetic/integers.js";
import { primeAt, primeIndex, primeTable } from "../sieve/table.js";
import type { Factorization } from "./factorize.js";

/** The kernel knows the primes below 2^16, which it reads in pairs, and takes integers of up to 1,024 words. */
const KERNEL_PRIMES = 6540;

/** The index of the first prime that divides `n >= 1`, from index `from` and before `to`; else `to`. */
export function firstDividingPrime(n: Int, from: number, to: number): number {
  if (from === 0 && to > 0 && !isOdd(n)) return 0;
  from = Math.max(from, 1);
  const machine = typeof n === "bigint" && from < KERNEL_PRIMES ? kernel() : undefined;
  const halfWords = machine ? Math.ceil(bitsOf(n) / 32) : 0;
  if (machine && halfWords <= 2048) {
    const end = Math.min(to, KERNEL_PRIMES);
    writeWords(machine, n as bigint, Math.ceil(halfWords / 2));
    from = machine.findSmallFactor(halfWords, from, end);
    if (from < end) return from;
    from = end;
  }
  if (from >= to) return to;
  const primes = primeTable(primeAt(to - 1));
  // A long number is first reduced by a product of many primes.
  const batch = typeof n === "number" ? to : Math.max(2, bitsOf(n) >> 8);
  for (; from < to; from += batch) {
    const end = Math.min(to, from + batch);
    const reduced = typeof n === "number" ? n : rest(n, productOfAll([...primes.subarray(from, end)]));
    for (let i = from; i < end; i++) if (divides(primes[i], reduced)) return i;
  }
  return to;
}

/** Divides the primes up to `bound` out of `n >= 1`. Gives those found with their exponents, and what is left. */
export function trialDivide(n: Int, bound: number): [found: Factorization, cofactor: Int] {
  const found: Factorization = [];
  // The reach grows in steps, so that a number which is soon used up needs no long table.
  for (let i = 0, reach = 0; reach < bound && reach * reach < n; ) {
    reach = Math.min(bound, Math.max(4096, 16 * reach), Number(isqrt(n)) + 1);
    for (const end = primeIndex(reach); n !== 1 && (i = firstDividingPrime(n, i, end)) < end; i++) {
      const [cofactor, exponent] = removeFactor(n, primeAt(i));
      found.push([primeAt(i), exponent]);
      n = cofactor;
    }
  }
  return n > 1 && n <= bound ? [[...found, [n, 1]], 1] : [found, n];
}

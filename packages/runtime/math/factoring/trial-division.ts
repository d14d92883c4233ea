// Division by the primes up to a bound.
import { bitsOf, divides, isOdd, productOfAll, removeFactor, rest } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { type Kernel, kernel } from "../kernel/kernel.js";
import { writeWords } from "../long/words.js";
import { isqrt } from "../roots.js";
import { primeAt, primeIndex, primeTable } from "../sieve/table.js";
import type { Factorization } from "./factorize.js";

/** The kernel knows the primes below 2^16, which it reads in fours, and takes integers of up to 1,024 words. */
const KERNEL_PRIMES = 6536;

function searchInKernel(machine: Kernel, halfWords: number, from: number, to: number): number {
  while (from < to) {
    const isKnown = from < KERNEL_PRIMES;
    const end = Math.min(to, isKnown ? KERNEL_PRIMES : from + machine.queue.length);
    if (!isKnown) machine.queue.set(primeTable(primeAt(to - 1)).subarray(from, end));
    const index = isKnown
      ? machine.findSmallFactor(halfWords, from, end)
      : from + machine.findQueuedFactor(halfWords, end - from);
    if (index < end) return index;
    from = end;
  }
  return to;
}

/** The index of the first prime that divides `n >= 1`, from index `from` and before `to`; else `to`. */
export function firstDividingPrime(n: Int, from: number, to: number): number {
  if (from === 0 && to > 0 && !isOdd(n)) return 0;
  from = Math.max(from, 1);
  const machine = typeof n === "bigint" ? kernel() : undefined;
  const halfWords = machine ? Math.ceil(bitsOf(n) / 32) : 0;
  if (machine && halfWords <= 2048) {
    writeWords(machine.words, 0, Math.ceil(halfWords / 2), n as bigint);
    return searchInKernel(machine, halfWords, from, to);
  }
  if (from >= to) return to;
  const primes = primeTable(primeAt(to - 1));
  // A long number is first reduced by a product of many primes.
  const batch = typeof n === "number" ? to : Math.min(256, 2 + (bitsOf(n) >> 8));
  for (; from < to; from += batch) {
    const end = Math.min(to, from + batch);
    const reduced = typeof n === "number" ? n : rest(n, productOfAll([...primes.subarray(from, end)]));
    for (let i = from; i < end; i++) if (divides(primes[i], reduced)) return i;
  }
  return to;
}

/** Records the exponents of some primes in `n`, and gives the rest. Those that divide are taken out together. */
function divideOut(n: Int, primes: number[], found: Factorization): Int {
  const dividing = (candidates: number[]): number[] => {
    const reduced = rest(n, productOfAll(candidates));
    return candidates.filter((p) => divides(p, reduced));
  };
  const exponents = new Map<number, number>();
  for (let left = dividing(primes); left.length > 0; left = dividing(left)) {
    const [cofactor, exponent] = removeFactor(n, productOfAll(left));
    for (const p of left) exponents.set(p, (exponents.get(p) ?? 0) + exponent);
    n = cofactor;
  }
  found.push(...exponents);
  return n;
}

/** Divides out of `n >= 1` the primes up to `bound`, past those `tried`. Gives them with their exponents, and what is left. */
export function trialDivide(n: Int, bound: number, tried = 1): [found: Factorization, cofactor: Int] {
  const found: Factorization = [];
  // The reach grows in steps, so that a number which is soon used up needs no long table.
  for (let i = primeIndex(tried), reach = tried; reach < bound && reach * reach < n;) {
    reach = Math.min(bound, Math.max(4096, 16 * reach), Number(isqrt(n)) + 1);
    for (const end = primeIndex(reach); n !== 1 && (i = firstDividingPrime(n, i, end)) < end;) {
      const count = n < Number.MAX_VALUE ? 1 : Math.min(end - i, 128);
      n = divideOut(n, count === 1 ? [primeAt(i)] : [...primeTable(reach).subarray(i, i + count)], found);
      i += count;
    }
  }
  return n > 1 && n <= bound ? [[...found, [n, 1]], 1] : [found, n];
}

// Complete factorization: trial division, then whichever method suits the size of what is left.
import type { Int } from "../../../numeric/integer.js";
import { kernel } from "../../../numeric/kernel/kernel.js";
import { bitsOf, gcdOf, isOdd, over, removeFactor, sorted } from "../arithmetic/integers.js";
import { isPrime } from "../primality/is-prime.js";
import { primeAt } from "../sieve/table.js";
import { rhoFactor } from "./classical.js";
import { asPerfectPower } from "./perfect-power.js";
import { firstFound, refine } from "./proper-factor.js";
import { MOST_SIEVE_BITS, quadraticSieveFactor } from "./quadratic-sieve.js";
import { ellipticCurveFactor } from "./smooth-order.js";
import { algebraicCandidates, splitSpecialForm } from "./special-forms.js";
import { firstDividingPrime, trialDivide } from "./trial-division.js";

/** Primes in ascending order, each with its exponent. */
export type Factorization = [prime: Int, exponent: number][];

/** For a factor of so many bits: the first bound of the elliptic curve method, and about how many curves find it. */
const CURVE_SCHEDULE: readonly (readonly [bits: number, bound: number, curves: number])[] = [
  [20, 40, 1],
  [26, 85, 2],
  [32, 165, 5],
  [38, 350, 9],
  [44, 800, 14],
  [50, 2000, 24],
  [58, 5000, 45],
  [66, 11000, 90],
  [74, 25000, 160],
  [83, 50000, 300],
  [100, 250000, 700],
  [116, 1000000, 1800],
  [133, 3000000, 5000],
];

/** Runs the curves meant for factors of more than `fromBits` and up to `toBits`. */
export function factorBySize(n: bigint, fromBits: number, toBits: number): Int | undefined {
  return firstFound(CURVE_SCHEDULE, ([bits, bound, curves]) =>
    bits > fromBits && bits <= toBits ? ellipticCurveFactor(n, bound, curves) : undefined,
  );
}

let lastForm: { origin: Int; effort: number; candidates: Int[] } | undefined;

/** Splits `n` by the algebraic factors of the number being factored, which are found once for all its parts. */
function algebraicParts(n: Int, origin: Int, effort: number): Int[] | undefined {
  if (lastForm?.origin !== origin || lastForm.effort < effort) {
    const candidates = bitsOf(origin) <= 20000 ? [...algebraicCandidates(BigInt(origin), effort)] : [];
    lastForm = { origin, effort, candidates };
  }
  const parts = refine([n], lastForm.candidates);
  return parts.length > 1 ? parts : undefined;
}

/** Two or more proper factors whose product is `n`, a composite with no small factor, which divides `origin`. */
function splitComposite(n: Int, origin: Int): Int[] {
  const [root, exponent] = asPerfectPower(n);
  if (exponent > 1) return new Array<Int>(exponent).fill(root);
  const [big, bits] = [BigInt(n), bitsOf(n)];
  // The commonest forms cost less to look for than the first curves do.
  const early = bits > 64 ? algebraicParts(n, origin, 0) : undefined;
  if (early) return early;
  let factor = bits <= 64 ? rhoFactor(big, Infinity) : factorBySize(big, 0, bits <= 96 ? 50 : 38);
  const late = factor === undefined && bits > 136 ? algebraicParts(n, origin, bits > 190 ? 4 : 1) : undefined;
  if (late) return late;
  if (factor === undefined && bits > 156) {
    const parts = splitSpecialForm(big, bits > 190 ? 4 : 1);
    if (parts.length > 1) return parts;
  }
  // The curves get a fraction of the time that the sieve would take.
  if (bits > 96) factor ??= factorBySize(big, 38, bits > MOST_SIEVE_BITS ? Infinity : 0.36 * bits - 8);
  factor ??= bits > MOST_SIEVE_BITS ? ellipticCurveFactor(big, 1e7, Infinity)! : quadraticSieveFactor(big);
  return [factor, over(n, factor)];
}

/** The prime factors of `1 <= n < 2^64`, if the kernel is there. */
function factorInKernel(n: Int): Int[] | undefined {
  const machine = kernel();
  if (!machine) return undefined;
  const count = typeof n === "number" ? machine.factorDouble(n) : machine.factorWord(n);
  const { halves, words } = machine;
  const found: Int[] = [];
  for (let i = 0; i < count; i++) {
    const high = halves[2 * i + 1];
    found.push(high === 0 ? halves[2 * i] : high < 2 ** 21 ? high * 2 ** 32 + halves[2 * i] : words[i]);
  }
  return found;
}

function factorSmall(n: number): number[] {
  const found: number[] = [];
  for (let d = 2; d * d <= n; d += d === 2 ? 1 : 2) for (; n % d === 0; n = (n / d) | 0) found.push(d);
  if (n > 1) found.push(n);
  return found;
}

function factorWord(n: Int): Int[] | undefined {
  return n < 1024 ? factorSmall(Number(n)) : n < 2 ** 64 ? factorInKernel(n) : undefined;
}

/** Factorizations that took real work, since programs often ask several things about one number. */
const remembered: Map<Int, Int[]> = /* @__PURE__ */ new Map();

/** The prime factors, in no order, of a number that has no small one. */
function largePrimeFactors(n: Int, origin: Int): Int[] {
  const known = factorWord(n) ?? remembered.get(n);
  if (known) return known;
  const found = isPrime(n) ? [n] : splitComposite(n, origin).flatMap((part) => largePrimeFactors(part, origin));
  if (remembered.size >= 1000) remembered.clear();
  if (n > 2 ** 100) remembered.set(n, found);
  return found;
}

function grouped(primes: readonly Int[], pairs: Factorization): Factorization {
  for (let i = 0; i < primes.length; i++) {
    if (i > 0 && primes[i] === primes[i - 1]) pairs[pairs.length - 1][1]++;
    else pairs.push([primes[i], 1]);
  }
  return pairs;
}

/** The factorization of `n >= 1`. */
export function factorize(n: Int): Factorization {
  const primes = factorWord(n);
  if (primes) return grouped(primes, []);
  let bound = n < 2 ** 128 ? 4096 : n < 2 ** 1000 ? 65000 : 1e6;
  const [pairs, first] = trialDivide(n, bound);
  let cofactor = first;
  // Every other method is slow on a long number, so division goes on for as long as it keeps finding primes.
  for (; cofactor > 2 ** 1000 && bound < 2e8 && (pairs.at(-1)?.[0] ?? 0) > bound / 8; bound *= 4) {
    const [more, left] = trialDivide(cofactor, 4 * bound, bound);
    for (const pair of more) pairs.push(pair);
    cofactor = left;
  }
  return grouped(sorted([...largePrimeFactors(cofactor, n)]), pairs);
}

/** The prime factors of `n >= 1` in ascending order, with repeats. */
export function primeFactors(n: Int): Int[] {
  return factorWord(n) ?? withRepeats(factorize(n));
}

export function withRepeats(pairs: Factorization): Int[] {
  return pairs.flatMap(([p, exponent]) => new Array<Int>(exponent).fill(p));
}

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

/** Parts of `n >= 1` in ascending order, among which are most likely all its primes of up to so many bits. */
export function factorUpToBits(n: Int, bits: number): Int[] {
  const split = (part: Int): Int[] => {
    if (part === 1) return [];
    if (part < 2 ** Math.max(64, Math.min(2.5 * bits, 200))) return primeFactors(part);
    const factor = bits <= 16 || isPrime(part) ? undefined : factorBySize(BigInt(part), 0, bits + 12);
    return factor === undefined ? [part] : [...split(factor), ...split(over(part, factor))];
  };
  const [pairs, cofactor] = trialDivide(n, 65536);
  return sorted([...withRepeats(pairs), ...split(cofactor)]);
}

// Complete factorization: trial division, then whichever method suits the size of what is left.
import { bitsOf, over, sorted } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { kernel } from "../kernel/kernel.js";
import { isPrime } from "../primality/is-prime.js";
import { rhoFactor } from "./classical.js";
import { ellipticCurveFactor } from "./elliptic-curves.js";
import { asPerfectPower } from "./perfect-power.js";
import { firstFound, refine } from "./proper-factor.js";
import { MOST_SIEVE_BITS, quadraticSieveFactor } from "./quadratic-sieve.js";
import { algebraicCandidates, splitSpecialForm } from "./special-forms.js";
import { trialDivide } from "./trial-division.js";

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

/** A proper factor of a composite that suits the quadratic sieve: by that, or by curves if it cannot serve. */
export function factorAtAnyCost(n: bigint): Int {
  const factor = bitsOf(n) > MOST_SIEVE_BITS ? undefined : (quadraticSieveFactor(n) ?? factorBySize(n, 0, Infinity));
  return factor ?? ellipticCurveFactor(n, 1e7, Infinity)!;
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
export function splitComposite(n: Int, origin: Int): Int[] {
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
  factor ??= factorAtAnyCost(big);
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

export function factorWord(n: Int): Int[] | undefined {
  return n < 1024 ? factorSmall(Number(n)) : n < 2 ** 64 ? factorInKernel(n) : undefined;
}

/** Factorizations that took real work, since programs often ask several things about one number. */
export const remembered: Map<Int, Int[]> = /* @__PURE__ */ new Map();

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

// All the solutions of f(x) = n for a multiplicative f, by Alekseyev's dynamic programming over the divisors of n.
import { fail } from "../../../model/errors.js";
import { asPrimePower } from "../../../math/factoring/perfect-power.js";
import {
  divides,
  greatest,
  isOdd,
  least,
  minus,
  over,
  plus,
  removeFactor,
  sorted,
  times,
} from "../../../math/int-arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import { isPrime } from "../../../math/primality/is-prime.js";
import { ipow, iroot } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { listFor, naturalOf, satisfies } from "../primes/arguments.js";
import { divisors } from "./divisors.js";
import { sigmaLocal } from "./functions.js";

/** The prime powers at which a function has the value `d`, where `d` divides `n`; it may give others that divide `n`. */
type Sources = (d: Int, n: Int) => [prime: Int, power: Int, value: Int][];

/** What is kept of a set of solutions: it can be scaled by a prime power, and joined with another. */
interface Summary<T> {
  one: T;
  scaled(set: T, power: Int): T;
  joined(a: T, b: T): T;
}

/** A set of solutions that is spelled out only if it turns out to be needed. */
type Deferred = (factor: Int, found: Int[]) => void;

const COUNT: Summary<Int> = { one: 1, scaled: (count) => count, joined: plus };
const LEAST: Summary<Int> = { one: 1, scaled: times, joined: least };
const GREATEST: Summary<Int> = { one: 1, scaled: times, joined: greatest };
const ALL: Summary<Deferred[]> = {
  one: [(factor, found) => checkLength(found.push(factor))],
  scaled(set, power) {
    const { length } = set;
    return [
      (factor, found) => {
        for (let i = 0; i < length; i++) set[i](times(factor, power), found);
      },
    ];
  },
  joined: (a, b) => (a === ALL.one ? [...a, ...b] : (a.push(...b), a)),
};

function solve<T>(sources: Sources, n: Int, summary: Summary<T>): T | undefined {
  const byPrime = new Map<Int, [power: Int, value: Int][]>();
  for (const d of divisors(n)) {
    for (const [p, power, value] of sources(d, n)) byPrime.set(p, [...(byPrime.get(p) ?? []), [power, value]]);
  }
  // Each key is the part of `n` that is still to be made. Large primes go first, since few of them combine.
  const partial = new Map<Int, T>([[n, summary.one]]);
  for (const p of sorted([...byPrime.keys()]).reverse()) {
    const additions: [Int, T][] = [];
    for (const [power, value] of byPrime.get(p)!) {
      partial.forEach((set, left) => {
        if (left >= value && divides(value, left)) additions.push([over(left, value), summary.scaled(set, power)]);
      });
    }
    for (const [left, set] of additions)
      partial.set(left, partial.has(left) ? summary.joined(partial.get(left)!, set) : set);
  }
  return partial.get(1);
}

/** For f(p^e) = p^(e-1)·(p - offset). */
function shiftedPrimes(offset: number): Sources {
  return (d, n) => {
    const p = plus(d, offset);
    if (!isPrime(p)) return [];
    return Array.from({ length: removeFactor(over(n, d), p)[1] + 1 }, (_, i) => [
      p,
      ipow(p, i + 1),
      times(d, ipow(p, i)),
    ]);
  };
}

/** For f(p^e) = p^e - offset. */
function shiftedPrimePowers(offset: number): Sources {
  return (d) => {
    const p = asPrimePower(plus(d, offset))?.[0];
    return p === undefined ? [] : [[p, plus(d, offset), d]];
  };
}

/** σ_k(p^e) lies between p^(ek) and (p + 1)^(ek), so a root finds p. */
function sigmaSources(k: number): Sources {
  if (k < 1) fail("the order must be at least 1", "`tau_inverse` finds the numbers with a given count of divisors");
  return (d) => {
    const found: ReturnType<Sources> = [];
    for (let e = 1, p; (p = iroot(minus(d, 1), e * k)) > 1; e++) {
      if (divides(p, minus(d, 1)) && sigmaLocal(ipow(p, k), e) === d && isPrime(p)) found.push([p, ipow(p, e), d]);
    }
    return found;
  };
}

function allSolutions(sources: Sources, x: Num): Int[] {
  if (naturalOf(x) === 0) return [0];
  const found: Int[] = [];
  for (const spell of listFor(x, (n) => solve(sources, n, ALL) ?? [])) spell(1, found);
  return sorted(found);
}

function summarize(summary: Summary<Int>, sources: Sources, x: Num): Int | undefined {
  const n = naturalOf(x);
  return n === 0 ? Number(summary === COUNT) : n === undefined ? n : solve(sources, n, summary);
}

/**
 * The numbers whose totient is `n`, in ascending order.
 * @method Number inverse_totient inverse_euler_phi inverse_phi phi_inverse
 */
export function inverseTotient(n: Num): Int[] {
  return allSolutions(shiftedPrimes(1), n);
}

/**
 * The count of the numbers whose totient is `n`.
 * @method Number inverse_totient_len inverse_euler_phi_len inverse_phi_len phi_inverse_len
 */
export function inverseTotientLen(n: Num): Int {
  return summarize(COUNT, shiftedPrimes(1), n) ?? 0;
}

/**
 * The least number whose totient is `n`, or nil.
 * @method Number inverse_euler_phi_min inverse_phi_min inverse_totient_min phi_inverse_min
 */
export function inverseEulerPhiMin(n: Num): Int | undefined {
  return summarize(LEAST, shiftedPrimes(1), n);
}

/**
 * The greatest number whose totient is `n`, or nil.
 * @method Number inverse_euler_phi_max inverse_phi_max inverse_totient_max phi_inverse_max
 */
export function inverseEulerPhiMax(n: Num): Int | undefined {
  return summarize(GREATEST, shiftedPrimes(1), n);
}

/**
 * The numbers at which Dedekind's psi function is `n`, in ascending order.
 * @method Number inverse_dedekind_psi inverse_psi psi_inverse
 */
export function inverseDedekindPsi(n: Num): Int[] {
  return allSolutions(shiftedPrimes(-1), n);
}

/**
 * The count of the numbers at which Dedekind's psi function is `n`.
 * @method Number inverse_dedekind_psi_len inverse_psi_len psi_inverse_len
 */
export function inverseDedekindPsiLen(n: Num): Int {
  return summarize(COUNT, shiftedPrimes(-1), n) ?? 0;
}

/**
 * The least number at which Dedekind's psi function is `n`, or nil.
 * @method Number inverse_dedekind_psi_min inverse_psi_min psi_inverse_min
 */
export function inverseDedekindPsiMin(n: Num): Int | undefined {
  return summarize(LEAST, shiftedPrimes(-1), n);
}

/**
 * The greatest number at which Dedekind's psi function is `n`, or nil.
 * @method Number inverse_dedekind_psi_max inverse_psi_max psi_inverse_max
 */
export function inverseDedekindPsiMax(n: Num): Int | undefined {
  return summarize(GREATEST, shiftedPrimes(-1), n);
}

/**
 * The numbers whose divisors, each to the power `k`, add up to `n`, in ascending order.
 * @method Number inverse_sigma sigma_inverse
 */
export function inverseSigma(n: Num, k: number = 1): Int[] {
  return allSolutions(sigmaSources(k), n);
}

/**
 * The count of the numbers whose divisors, each to the power `k`, add up to `n`.
 * @method Number inverse_sigma_len sigma_inverse_len
 */
export function inverseSigmaLen(n: Num, k: number = 1): Int {
  return summarize(COUNT, sigmaSources(k), n) ?? 0;
}

/**
 * The least number whose divisors, each to the power `k`, add up to `n`, or nil.
 * @method Number inverse_sigma_min sigma_inverse_min
 */
export function inverseSigmaMin(n: Num, k: number = 1): Int | undefined {
  return summarize(LEAST, sigmaSources(k), n);
}

/**
 * The greatest number whose divisors, each to the power `k`, add up to `n`, or nil.
 * @method Number inverse_sigma_max sigma_inverse_max
 */
export function inverseSigmaMax(n: Num, k: number = 1): Int | undefined {
  return summarize(GREATEST, sigmaSources(k), n);
}

/**
 * The numbers whose unitary divisors add up to `n`, in ascending order.
 * @method Number inverse_usigma usigma_inverse
 */
export function inverseUsigma(n: Num): Int[] {
  return allSolutions(shiftedPrimePowers(-1), n);
}

/**
 * The numbers whose unitary totient is `n`, in ascending order.
 * @method Number inverse_uphi uphi_inverse
 */
export function inverseUphi(n: Num): Int[] {
  return allSolutions(shiftedPrimePowers(1), n);
}

/**
 * Whether `n` is the totient of some number.
 * @method Number is_totient
 */
export function isTotient(n: Num): boolean {
  return satisfies((m) => m === 1 || (!isOdd(m) && (isPrime(plus(m, 1)) || inverseTotientLen(m) > 0)), n);
}

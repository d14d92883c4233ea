// Classes of numbers defined by their divisors or their prime factors.
import { factorize, primeFactors } from "../../../math/factoring/factorize.js";
import { decideByFactoring } from "../../../math/factoring/partial.js";
import {
  bitsOf,
  gcdOf,
  isOdd,
  least,
  minus,
  over,
  plus,
  splitTwos,
  sumOf,
  times,
} from "../../../math/int-arithmetic.js";
import { ascending, type Int } from "../../../math/integer.js";
import { isPrime } from "../../../math/primality/is-prime.js";
import { digitsOf } from "../../../math/radix.js";
import { ipow } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { satisfies } from "../primes/arguments.js";
import { isMersennePrime } from "../primes/primality/special-primes.js";
import { properDivisors, sigmaOf } from "./divisors.js";
import { sigmaLocal } from "./functions.js";

/** The sign of σ(n) - 2n. */
function excessOf(n: Int): number {
  return ascending(sigmaOf(n), times(2, n));
}

/** Whether some of the ascending `terms` add up to `target`. */
function hasSubsetSum(terms: readonly Int[], target: Int): boolean {
  const totals: Int[] = [0];
  for (const term of terms) totals.push(plus(totals.at(-1)!, term));
  // The first `complete` terms can make every sum up to their total.
  let complete = 0;
  while (complete < terms.length && terms[complete] <= plus(totals[complete], 1)) complete++;
  const failed = new Map<Int, number>();
  const reaches = (count: number, left: Int): boolean => {
    if (left <= totals[Math.min(count, complete)]) return true;
    if ((failed.get(left) ?? -1) >= count) return false;
    for (let i = count - 1; i >= 0 && left <= totals[i + 1]; i--) {
      if (terms[i] <= left && reaches(i, minus(left, terms[i]))) return true;
    }
    if (failed.size < 1e7) failed.set(left, count);
    return false;
  };
  return reaches(terms.length, target);
}

/** Stewart's criterion: each prime is at most one more than the sum of the divisors built from the smaller ones. */
function isPracticalNumber(n: Int): boolean {
  if (isOdd(n)) return n === 1;
  let sum: Int = 1;
  for (const [p, e] of factorize(n)) {
    if (p > plus(sum, 1)) return false;
    sum = times(sum, sigmaLocal(p, e));
  }
  return true;
}

function isPseudoperfectNumber(n: Int): boolean {
  const excess = minus(sigmaOf(n), times(2, n));
  return excess >= 0 && (isPracticalNumber(n) || hasSubsetSum(properDivisors(n), least(n, excess)));
}

function isZumkellerNumber(n: Int): boolean {
  const excess = minus(sigmaOf(n), times(2, n));
  return excess >= 0 && !isOdd(excess) && (isPracticalNumber(n) || hasSubsetSum(properDivisors(n), over(excess, 2)));
}

/** An even perfect number is 2^(p-1) times a Mersenne prime, and no odd one is below 10^1500 (Ochem and Rao). */
function isPerfectNumber(n: Int): boolean {
  const [odd, twos] = splitTwos(n);
  if (twos === 0) return bitsOf(n) > 4980 && excessOf(n) === 0;
  return plus(odd, 1) === ipow(2, twos + 1) && isMersennePrime(twos + 1);
}

function isSmithNumber(n: Int, base: number): boolean {
  const digitSum = (m: Int): Int => sumOf(digitsOf(m, base));
  return base > 1 && n > 3 && !isPrime(n) && digitSum(n) === sumOf(primeFactors(n).map(digitSum));
}

function isCyclicNumber(n: Int): boolean {
  return decideByFactoring(n, (found, left) =>
    found.some(([p, e]) => e > 1 || gcdOf(n, minus(p, 1)) > 1) ? false : left === 1 || undefined,
  );
}

/**
 * Whether the proper divisors of `n` add up to more than `n`.
 * @method Number is_abundant
 */
export function isAbundant(n: Num): boolean {
  return satisfies((m) => excessOf(m) > 0, n);
}

/**
 * Whether the proper divisors of `n` add up to less than `n`.
 * @method Number is_deficient
 */
export function isDeficient(n: Num): boolean {
  return satisfies((m) => excessOf(m) < 0, n);
}

/**
 * Whether the proper divisors of `n` add up to `n`.
 * @method Number is_perfect
 */
export function isPerfect(n: Num): boolean {
  return satisfies(isPerfectNumber, n);
}

/**
 * Whether `n` is abundant while none of its proper divisors is.
 * @method Number is_primitive_abundant
 */
export function isPrimitiveAbundant(n: Num): boolean {
  return satisfies((m) => excessOf(m) > 0 && factorize(m).every(([p]) => excessOf(over(m, p)) <= 0), n);
}

/**
 * Whether some of the proper divisors of `n` add up to `n`.
 * @method Number is_pseudoperfect is_semiperfect
 */
export function isPseudoperfect(n: Num): boolean {
  return satisfies(isPseudoperfectNumber, n);
}

/**
 * Whether `n` is abundant, yet no set of its proper divisors adds up to it.
 * @method Number is_weird
 */
export function isWeird(n: Num): boolean {
  return satisfies((m) => excessOf(m) > 0 && !isPseudoperfectNumber(m), n);
}

/**
 * Whether the divisors of `n` can be parted into two sets of equal sum.
 * @method Number is_zumkeller
 */
export function isZumkeller(n: Num): boolean {
  return satisfies(isZumkellerNumber, n);
}

/**
 * Whether every number up to `n` is a sum of distinct divisors of `n`.
 * @method Number is_practical
 */
export function isPractical(n: Num): boolean {
  return satisfies(isPracticalNumber, n);
}

/**
 * Whether two different numbers are each the sum of the proper divisors of the other.
 * @method Number is_amicable
 */
export function isAmicable(a: Num, b: Num): boolean {
  return satisfies((m) => satisfies((n) => m !== n && sigmaOf(m) === plus(m, n) && sigmaOf(n) === plus(m, n), b), a);
}

/**
 * Whether `n` is a composite whose digits have the same sum as those of its prime factors.
 * @method Number is_smith
 */
export function isSmith(n: Num, base: Num = 10): boolean {
  return satisfies(isSmithNumber, n, base);
}

/**
 * Whether `n` is prime to its totient, so that every group of that order is cyclic.
 * @method Number is_cyclic
 */
export function isCyclic(n: Num): boolean {
  return satisfies(isCyclicNumber, n);
}

import { NAN } from "../../../numeric/float.js";
import { type Int, isInt } from "../../../numeric/integer.js";
import type { Num } from "../../../numeric/tower.js";
import { factorize, primeFactors } from "../factoring/factorize.js";
import { isPrime, nextPrime, previousPrime } from "../primality/is-prime.js";
import { eachPrime } from "../sieve/segments.js";

/**
 * Whether the number is prime.
 * @method Number is_prime is_prob_prime
 */
export function isPrimeNumber(n: Num): boolean {
  return isInt(n) && isPrime(n);
}

/**
 * The least prime above the number.
 * @method Number next_prime
 */
export function primeAfter(n: Int): Num {
  return nextPrime(n);
}

/**
 * The greatest prime below the number.
 * @method Number prev_prime
 */
export function primeBefore(n: Int): Num {
  return previousPrime(n) ?? NAN;
}

/**
 * The primes of a range.
 * @method Number primes
 */
export function primes(from: Int, to?: Int): Int[] {
  const found: Int[] = [];
  eachPrime(to === undefined ? 2 : from, to ?? from, (p) => found.push(p));
  return found;
}

/**
 * The prime factors.
 * @method Number factor factors prime_factors
 */
export function factors(n: Int): Int[] {
  return n < 1 ? [] : primeFactors(n);
}

/**
 * The prime factors with their exponents.
 * @method Number factor_exp factors_exp
 */
export function factorPairs(n: Int): Int[][] {
  return n < 1 ? [] : factorize(n);
}

// The numbers in a range that have a given number of prime factors.
import type { Block } from "../../../../model/value.js";
import { RangeNumber } from "../../../../values/range.js";
import type { Int } from "../../../../math/integer.js";
import type { Num } from "../../../../math/tower.js";
import { withDistinctFactorCount, withFactorCount } from "./almost-primes.js";
import { countIn, eachIn, listIn, sumIn } from "./ranges.js";
import { distinctPrimeProducts } from "./squarefree-almost-primes.js";

/**
 * The products of `k` primes in the range.
 * @method RangeNumber almost_primes
 */
export function almostPrimesInRange(range: RangeNumber, k: Num = 0): Int[] {
  return listIn(withFactorCount(k), range);
}

/**
 * Passes the block the products of `k` primes in the range, and gives the range.
 * @method RangeNumber each_almost_prime
 */
export function eachAlmostPrimeInRange(range: RangeNumber, k: Num = 0, block?: Block): RangeNumber {
  return eachIn(withFactorCount(k), range, block);
}

/**
 * The number of products of `k` primes in the range.
 * @method RangeNumber almost_prime_count
 */
export function almostPrimeCountInRange(range: RangeNumber, k: Num = 0): Int {
  return countIn(withFactorCount(k), range);
}

/**
 * The sum of the products of `k` primes in the range.
 * @method RangeNumber almost_prime_sum
 */
export function almostPrimeSumInRange(range: RangeNumber, k: Num = 0): Int {
  return sumIn(withFactorCount(k), range);
}

/**
 * The products of two primes in the range.
 * @method RangeNumber semiprimes
 */
export function semiprimesInRange(range: RangeNumber): Int[] {
  return listIn(withFactorCount(2), range);
}

/**
 * Passes the block the products of two primes in the range, and gives the range.
 * @method RangeNumber each_semiprime
 */
export function eachSemiprimeInRange(range: RangeNumber, block?: Block): RangeNumber {
  return eachIn(withFactorCount(2), range, block);
}

/**
 * The number of products of two primes in the range.
 * @method RangeNumber semiprime_count
 */
export function semiprimeCountInRange(range: RangeNumber): Int {
  return countIn(withFactorCount(2), range);
}

/**
 * The sum of the products of two primes in the range.
 * @method RangeNumber semiprime_sum
 */
export function semiprimeSumInRange(range: RangeNumber): Int {
  return sumIn(withFactorCount(2), range);
}

/**
 * The numbers with `k` distinct prime factors in the range.
 * @method RangeNumber omega_primes
 */
export function omegaPrimesInRange(range: RangeNumber, k: Num = 0): Int[] {
  return listIn(withDistinctFactorCount(k), range);
}

/**
 * Passes the block the numbers with `k` distinct prime factors in the range, and gives the range.
 * @method RangeNumber each_omega_prime
 */
export function eachOmegaPrimeInRange(range: RangeNumber, k: Num = 0, block?: Block): RangeNumber {
  return eachIn(withDistinctFactorCount(k), range, block);
}

/**
 * The number of numbers with `k` distinct prime factors in the range.
 * @method RangeNumber omega_prime_count
 */
export function omegaPrimeCountInRange(range: RangeNumber, k: Num = 0): Int {
  return countIn(withDistinctFactorCount(k), range);
}

/**
 * The sum of the numbers with `k` distinct prime factors in the range.
 * @method RangeNumber omega_prime_sum
 */
export function omegaPrimeSumInRange(range: RangeNumber, k: Num = 0): Int {
  return sumIn(withDistinctFactorCount(k), range);
}

/**
 * The products of `k` distinct primes in the range.
 * @method RangeNumber squarefree_almost_primes
 */
export function squarefreeAlmostPrimesInRange(range: RangeNumber, k: Num = 0): Int[] {
  return listIn(distinctPrimeProducts(k), range);
}

/**
 * Passes the block the products of `k` distinct primes in the range, and gives the range.
 * @method RangeNumber each_squarefree_almost_prime
 */
export function eachSquarefreeAlmostPrimeInRange(range: RangeNumber, k: Num = 0, block?: Block): RangeNumber {
  return eachIn(distinctPrimeProducts(k), range, block);
}

/**
 * The number of products of `k` distinct primes in the range.
 * @method RangeNumber squarefree_almost_prime_count
 */
export function squarefreeAlmostPrimeCountInRange(range: RangeNumber, k: Num = 0): Int {
  return countIn(distinctPrimeProducts(k), range);
}

/**
 * The sum of the products of `k` distinct primes in the range.
 * @method RangeNumber squarefree_almost_prime_sum
 */
export function squarefreeAlmostPrimeSumInRange(range: RangeNumber, k: Num = 0): Int {
  return sumIn(distinctPrimeProducts(k), range);
}

/**
 * The products of two distinct primes in the range.
 * @method RangeNumber squarefree_semiprimes
 */
export function squarefreeSemiprimesInRange(range: RangeNumber): Int[] {
  return listIn(distinctPrimeProducts(2), range);
}

/**
 * Passes the block the products of two distinct primes in the range, and gives the range.
 * @method RangeNumber each_squarefree_semiprime
 */
export function eachSquarefreeSemiprimeInRange(range: RangeNumber, block?: Block): RangeNumber {
  return eachIn(distinctPrimeProducts(2), range, block);
}

/**
 * The number of products of two distinct primes in the range.
 * @method RangeNumber squarefree_semiprime_count
 */
export function squarefreeSemiprimeCountInRange(range: RangeNumber): Int {
  return countIn(distinctPrimeProducts(2), range);
}

/**
 * The sum of the products of two distinct primes in the range.
 * @method RangeNumber squarefree_semiprime_sum
 */
export function squarefreeSemiprimeSumInRange(range: RangeNumber): Int {
  return sumIn(distinctPrimeProducts(2), range);
}

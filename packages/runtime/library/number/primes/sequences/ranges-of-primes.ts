// The primes in a range, and the other sequences that have few methods there.
import type { Block } from "../../../../model/value.js";
import { RangeNumber } from "../../../../values/range.js";
import { sumOf } from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import type { Num } from "../../../../math/tower.js";
import { moebiusOf } from "../../multiplicative/functions.js";
import { mertens } from "../../multiplicative/summatory.js";
import { carmichaelNumbers, lucasCarmichaelNumbers } from "../pseudoprimes/generation.js";
import { powerfreeNumbers } from "./powerfree.js";
import { COMPOSITES, PRIME_POWERS, PRIMES } from "./primes.js";
import { countIn, eachIn, listIn, sumIn } from "./ranges.js";
import { roughFrom, smoothTo } from "./smooth.js";

/**
 * The sum of the Möbius function over the range.
 * @method RangeNumber mertens
 */
export function mertensInRange(range: RangeNumber): Num {
  return range.step === 1 ? mertens(range.from, range.to) : sumOf(listIn(powerfreeNumbers(2), range).map(moebiusOf));
}

/**
 * The primes in the range.
 * @method RangeNumber primes
 */
export function primesInRange(range: RangeNumber): Int[] {
  return listIn(PRIMES, range);
}

/**
 * Passes the block the primes in the range, and gives the range.
 * @method RangeNumber each_prime
 */
export function eachPrimeInRange(range: RangeNumber, block?: Block): RangeNumber {
  return eachIn(PRIMES, range, block);
}

/**
 * The number of primes in the range.
 * @method RangeNumber prime_count
 */
export function primeCountInRange(range: RangeNumber): Int {
  return countIn(PRIMES, range);
}

/**
 * The sum of the primes in the range.
 * @method RangeNumber prime_sum
 */
export function primeSumInRange(range: RangeNumber): Int {
  return sumIn(PRIMES, range);
}

/**
 * The composite numbers in the range.
 * @method RangeNumber composites
 */
export function compositesInRange(range: RangeNumber): Int[] {
  return listIn(COMPOSITES, range);
}

/**
 * Passes the block the composite numbers in the range, and gives the range.
 * @method RangeNumber each_composite
 */
export function eachCompositeInRange(range: RangeNumber, block?: Block): RangeNumber {
  return eachIn(COMPOSITES, range, block);
}

/**
 * The number of composite numbers in the range.
 * @method RangeNumber composite_count
 */
export function compositeCountInRange(range: RangeNumber): Int {
  return countIn(COMPOSITES, range);
}

/**
 * The sum of the composite numbers in the range.
 * @method RangeNumber composite_sum
 */
export function compositeSumInRange(range: RangeNumber): Int {
  return sumIn(COMPOSITES, range);
}

/**
 * The prime powers in the range.
 * @method RangeNumber prime_powers
 */
export function primePowersInRange(range: RangeNumber): Int[] {
  return listIn(PRIME_POWERS, range);
}

/**
 * Passes the block the prime powers in the range, and gives the range.
 * @method RangeNumber each_prime_power
 */
export function eachPrimePowerInRange(range: RangeNumber, block?: Block): RangeNumber {
  return eachIn(PRIME_POWERS, range, block);
}

/**
 * The number of prime powers in the range.
 * @method RangeNumber prime_power_count
 */
export function primePowerCountInRange(range: RangeNumber): Int {
  return countIn(PRIME_POWERS, range);
}

/**
 * The sum of the prime powers in the range.
 * @method RangeNumber prime_power_sum
 */
export function primePowerSumInRange(range: RangeNumber): Int {
  return sumIn(PRIME_POWERS, range);
}

/**
 * The number of `k`-smooth numbers in the range.
 * @method RangeNumber smooth_count
 */
export function smoothCountInRange(range: RangeNumber, k: Num = 0): Int {
  return countIn(smoothTo(k), range);
}

/**
 * The number of `k`-rough numbers in the range.
 * @method RangeNumber rough_count
 */
export function roughCountInRange(range: RangeNumber, k: Num = 0): Int {
  return countIn(roughFrom(k), range);
}

/**
 * The Carmichael numbers with `k` prime factors in the range.
 * @method RangeNumber carmichael
 */
export function carmichaelInRange(range: RangeNumber, k: Num = 0): Int[] {
  return listIn(carmichaelNumbers(k), range);
}

/**
 * Passes the block the Carmichael numbers with `k` prime factors in the range, and gives the range.
 * @method RangeNumber each_carmichael
 */
export function eachCarmichaelInRange(range: RangeNumber, k: Num = 0, block?: Block): RangeNumber {
  return eachIn(carmichaelNumbers(k), range, block);
}

/**
 * The Lucas–Carmichael numbers with `k` prime factors in the range.
 * @method RangeNumber lucas_carmichael
 */
export function lucasCarmichaelInRange(range: RangeNumber, k: Num = 0): Int[] {
  return listIn(lucasCarmichaelNumbers(k), range);
}

/**
 * Passes the block the Lucas–Carmichael numbers with `k` prime factors in the range, and gives the range.
 * @method RangeNumber each_lucas_carmichael
 */
export function eachLucasCarmichaelInRange(range: RangeNumber, k: Num = 0, block?: Block): RangeNumber {
  return eachIn(lucasCarmichaelNumbers(k), range, block);
}

// Quick bounds on the counts of primes, prime powers and composites, and on their nth members.
import { logIntegralRatio } from "../../../math/counting/estimates.js";
import { primePi, sumOverRoots } from "../../../math/counting/prime-count.js";
import { bitsOf, greatest, minus, over, plus, times } from "../../../math/int-arithmetic.js";
import { type Int, normalize } from "../../../math/integer.js";
import { log2Of } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { evaluate, summed } from "./arguments.js";

const COUNTED_EXACTLY = 1e5;

/** A bound on π(n), above it if `side` is 1 and below it if -1: Büthe's up to 10^19, and Dusart's beyond. */
function primeCountBound(n: Int, side: number): Int {
  if (n < COUNTED_EXACTLY) return primePi(n);
  const log = log2Of(n) * Math.LN2;
  const ratio =
    n <= 1e19
      ? logIntegralRatio(log) - (side > 0 ? 0 : (1.95 + 3.9 / log + 19.5 / log ** 2) / log / Math.sqrt(Number(n)))
      : (1 + 1 / log + 2 / log ** 2 + (side > 0 ? 7.59 / log ** 3 : 0)) / log;
  // The margin covers the rounding errors of doubles.
  const bound = normalize((BigInt(n) * BigInt(Math.round(ratio * (1 + side * 1e-13) * 2 ** 80))) >> 80n);
  return side > 0 ? bound : greatest(bound, primePi(COUNTED_EXACTLY));
}

function primePowerCountBound(n: Int, side: number): Int {
  return sumOverRoots(n, (root) => primeCountBound(root, side));
}

function compositeCountBound(n: Int, side: number): Int {
  return minus(minus(n, 1), primeCountBound(n, -side));
}

/** A point where the opposite bound on the count passes from below `position` to `position`. */
function nthBound(countBound: (n: Int, side: number) => Int, position: Num, side: number): Num {
  return evaluate((n) => {
    let [low, high] = [0, times(n, bitsOf(n) + 4)] as Int[];
    while (plus(low, 1) < high) {
      const middle = over(plus(low, high), 2);
      if (countBound(middle, -side) < n) low = middle;
      else high = middle;
    }
    return high;
  }, position);
}

/**
 * A lower bound on the number of primes up to `n`.
 * @method Number prime_count_lower primepi_lower
 */
export function primeCountLower(n: Num): Num {
  return summed((m) => primeCountBound(m, -1), n);
}

/**
 * A lower bound on the `n`th prime.
 * @method Number nth_prime_lower prime_lower
 */
export function nthPrimeLower(n: Num): Num {
  return nthBound(primeCountBound, n, -1);
}

/**
 * An upper bound on the number of primes up to `n`.
 * @method Number prime_count_upper primepi_upper
 */
export function primeCountUpper(n: Num): Num {
  return summed((m) => primeCountBound(m, 1), n);
}

/**
 * An upper bound on the `n`th prime.
 * @method Number nth_prime_upper prime_upper
 */
export function nthPrimeUpper(n: Num): Num {
  return nthBound(primeCountBound, n, 1);
}

/**
 * A lower bound on the number of prime powers up to `n`.
 * @method Number prime_power_count_lower
 */
export function primePowerCountLower(n: Num): Num {
  return summed((m) => primePowerCountBound(m, -1), n);
}

/**
 * A lower bound on the `n`th prime power.
 * @method Number nth_prime_power_lower prime_power_lower
 */
export function nthPrimePowerLower(n: Num): Num {
  return nthBound(primePowerCountBound, n, -1);
}

/**
 * An upper bound on the number of prime powers up to `n`.
 * @method Number prime_power_count_upper
 */
export function primePowerCountUpper(n: Num): Num {
  return summed((m) => primePowerCountBound(m, 1), n);
}

/**
 * An upper bound on the `n`th prime power.
 * @method Number nth_prime_power_upper prime_power_upper
 */
export function nthPrimePowerUpper(n: Num): Num {
  return nthBound(primePowerCountBound, n, 1);
}

/**
 * A lower bound on the number of composite numbers up to `n`.
 * @method Number composite_count_lower
 */
export function compositeCountLower(n: Num): Num {
  return summed((m) => compositeCountBound(m, -1), n);
}

/**
 * A lower bound on the `n`th composite number.
 * @method Number nth_composite_lower composite_lower
 */
export function nthCompositeLower(n: Num): Num {
  return nthBound(compositeCountBound, n, -1);
}

/**
 * An upper bound on the number of composite numbers up to `n`.
 * @method Number composite_count_upper
 */
export function compositeCountUpper(n: Num): Num {
  return summed((m) => compositeCountBound(m, 1), n);
}

/**
 * An upper bound on the `n`th composite number.
 * @method Number nth_composite_upper composite_upper
 */
export function nthCompositeUpper(n: Num): Num {
  return nthBound(compositeCountBound, n, 1);
}

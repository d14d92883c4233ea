// The divisors that are primes, prime powers or perfect powers.
import { factorize } from "../../../math/factoring/factorize.js";
import { minus, sorted, times } from "../../../math/int-arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import { ipow } from "../../../math/roots.js";
import { primesUpTo } from "../../../math/sieve/table.js";
import type { Num } from "../../../math/tower.js";
import { listFor, withOrder } from "../primes/arguments.js";
import { roughPart, smoothPart } from "../primes/sequences/smooth.js";
import { type DivisorKind, divisorsOf, powerKind, unitary } from "./divisor-kinds.js";
import { divisors } from "./divisors.js";
import { additive, sigmaLocal } from "./functions.js";

/** The divisors that are perfect powers are the `p`th powers, for the primes `p` up to the greatest exponent. */
function perfectPowerDivisorsOf(n: Int, restrict: (kind: DivisorKind | undefined) => DivisorKind | undefined): Int[] {
  const pairs = factorize(n);
  const primes = [...primesUpTo(pairs.reduce((most, [, e]) => Math.max(most, e), 2))];
  return sorted([...new Set(primes.flatMap((p) => divisorsOf(pairs, restrict(powerKind(p)))))]);
}

/**
 * The distinct primes of `n`, in ascending order.
 * @method Number prime_divisors
 */
export function primeDivisors(n: Num): Int[] {
  return listFor(n, factorize).map(([p]) => p);
}

/**
 * The primes that divide `n` just once.
 * @method Number prime_udivisors prime_unitary_divisors unitary_prime_divisors
 */
export function primeUdivisors(n: Num): Int[] {
  return listFor(n, factorize).flatMap(([p, e]) => (e === 1 ? p : []));
}

/**
 * The prime powers that divide `n`, in ascending order.
 * @method Number prime_power_divisors
 */
export function primePowerDivisors(n: Num): Int[] {
  return sorted(listFor(n, factorize).flatMap((pair) => divisorsOf([pair]).slice(1)));
}

/**
 * The prime powers whose product is `n`, in ascending order.
 * @method Number prime_power_udivisors prime_power_unitary_divisors unitary_prime_power_divisors
 */
export function primePowerUdivisors(n: Num): Int[] {
  return sorted(listFor(n, factorize).map(([p, e]) => ipow(p, e)));
}

/**
 * The sum of the `k`th powers of the distinct primes of `n`.
 * @method Number prime_sigma
 */
export function primeSigma(n: Num, k: Num = 1): Num {
  return additive((q) => q, n, k);
}

/**
 * The number of distinct primes of `n`.
 * @method Number prime_sigma0
 */
export function primeSigma0(n: Num): Num {
  return primeSigma(n, 0);
}

/**
 * The sum of the `k`th powers of the primes that divide `n` just once.
 * @method Number prime_usigma
 */
export function primeUsigma(n: Num, k: Num = 1): Num {
  return additive((q, e) => (e === 1 ? q : 0), n, k);
}

/**
 * The number of primes that divide `n` just once.
 * @method Number prime_usigma0
 */
export function primeUsigma0(n: Num): Num {
  return primeUsigma(n, 0);
}

/**
 * The sum of the `k`th powers of the prime powers that divide `n`.
 * @method Number prime_power_sigma
 */
export function primePowerSigma(n: Num, k: Num = 1): Num {
  return additive((q, e) => minus(sigmaLocal(q, e), 1), n, k);
}

/**
 * The number of prime powers that divide `n`.
 * @method Number prime_power_sigma0
 */
export function primePowerSigma0(n: Num): Num {
  return primePowerSigma(n, 0);
}

/**
 * The sum of the `k`th powers of the prime powers whose product is `n`.
 * @method Number prime_power_usigma
 */
export function primePowerUsigma(n: Num, k: Num = 1): Num {
  return additive(ipow, n, k);
}

/**
 * The number of prime powers whose product is `n`.
 * @method Number prime_power_usigma0
 */
export function primePowerUsigma0(n: Num): Num {
  return primePowerUsigma(n, 0);
}

/**
 * The divisors of `n` that are perfect powers.
 * @method Number perfect_power_divisors pp_divisors
 */
export function perfectPowerDivisors(n: Num): Int[] {
  return listFor(n, (m) => perfectPowerDivisorsOf(m, (kind) => kind));
}

/**
 * The unitary divisors of `n` that are perfect powers.
 * @method Number perfect_power_udivisors perfect_power_unitary_divisors pp_udivisors
 */
export function perfectPowerUdivisors(n: Num): Int[] {
  return listFor(n, (m) => perfectPowerDivisorsOf(m, unitary));
}

/** The divisors of a given weight, to which a prime adds `weightOf` its exponent; with no `k`, those of every weight. */
function divisorsByWeight(weightOf: (exponent: number) => number, x: Num, k: Num | undefined): Int[] | Int[][] {
  const pairs = listFor(x, factorize);
  const available = pairs.map(() => 0).concat(0);
  for (let i = pairs.length - 1; i >= 0; i--) available[i] = available[i + 1] + weightOf(pairs[i][1]);
  const collect = (weight: number, index: number, divisor: Int, found: Int[]): Int[] => {
    if (weight === 0) checkLength(found.push(divisor));
    else if (weight <= available[index]) {
      const [p, e] = pairs[index];
      for (let i = 0; i <= e && weightOf(i) <= weight; i++)
        collect(weight - weightOf(i), index + 1, times(divisor, ipow(p, i)), found);
    }
    return found;
  };
  const ofWeight = (weight: number): Int[] => sorted(collect(weight, 0, 1, []));
  return k === undefined
    ? Array.from({ length: available[0] + 1 }, (_, weight) => ofWeight(weight))
    : (withOrder(k, ofWeight) ?? []);
}

/**
 * The divisors of `n` that are products of `k` primes. With no `k`, a list for each from 0 up.
 * @method Number almost_prime_divisors
 */
export function almostPrimeDivisors(n: Num, k?: Num): Int[] | Int[][] {
  return divisorsByWeight((exponent) => exponent, n, k);
}

/**
 * The divisors of `n` that have `k` distinct primes. With no `k`, a list for each from 0 up.
 * @method Number omega_prime_divisors
 */
export function omegaPrimeDivisors(n: Num, k?: Num): Int[] | Int[][] {
  return divisorsByWeight(Math.sign, n, k);
}

/**
 * The divisors of `n` with no prime factor above `k`.
 * @method Number smooth_divisors
 */
export function smoothDivisors(k: Num, n: Num): Int[] {
  return divisors(smoothPart(k, n));
}

/**
 * The divisors of `n` with no prime factor below `k`.
 * @method Number rough_divisors
 */
export function roughDivisors(k: Num, n: Num): Int[] {
  return divisors(roughPart(k, n));
}

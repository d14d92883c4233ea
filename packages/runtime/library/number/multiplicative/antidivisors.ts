// The numbers that miss dividing a number by as much as they can.
import { add } from "../../../math/arithmetic.js";
import { divides, minus, plus, sorted, sumOf, times } from "../../../math/int-arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { power } from "../../../math/power.js";
import { ipow } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { listFor, summed } from "../primes/arguments.js";
import { divisors } from "./divisors.js";
import { multiplicativeOf, sigmaLocal } from "./functions.js";

function antidivisorsOf(n: Int): Int[] {
  const twice = times(2, n);
  const candidates = [minus(twice, 1), twice, plus(twice, 1)].flatMap((m) => divisors(m));
  return sorted(candidates.filter((d) => d < n && !divides(d, n)));
}

/** Σ d^k over the antidivisors, which are the divisors of 2n - 1, 2n and 2n + 1 below n that do not divide it. */
function antidivisorSumOf(n: Int, k: number): Int {
  const twice = times(2, n);
  const proper = [minus(twice, 1), twice, plus(twice, 1)].map((m) =>
    minus(multiplicativeOf(sigmaLocal, m, k), ipow(m, k)),
  );
  return n <= 2 ? 0 : minus(sumOf(proper), plus(multiplicativeOf(sigmaLocal, n, k), 2));
}

/**
 * The numbers below `n` that miss dividing it by as much as they can.
 * @method Number antidivisors
 */
export function antidivisors(n: Num): Int[] {
  return listFor(n, antidivisorsOf);
}

/**
 * The sum of the `k`th powers of the antidivisors of `n`.
 * @method Number antidivisor_sigma antidivisor_sum
 */
export function antidivisorSigma(n: Num, k: Int = 1): Num {
  if (k < 0) return antidivisors(n).reduce<Num>((sum, d) => add(sum, power(d, k)), 0);
  return summed(antidivisorSumOf, n, k);
}

/**
 * The number of antidivisors of `n`.
 * @method Number antidivisor_count antidivisor_sigma0
 */
export function antidivisorCount(n: Num): Num {
  return summed(antidivisorSumOf, n, 0);
}

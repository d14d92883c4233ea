// Partial sums of the functions that count or add prime factors.
import { add, multiply } from "../../../math/arithmetic.js";
import { primePi, sumOverRoots } from "../../../math/counting/prime-count.js";
import { primePowerSumTo, primeSummer } from "../../../math/counting/prime-sums.js";
import { legendrePhiOf } from "../../../math/counting/rough-count.js";
import { primeFactors } from "../../../math/factoring/factorize.js";
import { leastPrimeFactor } from "../../../math/factoring/partial.js";
import { bitsOf, minus, over, plus, sumOf, times, withinReach } from "../../../math/int-arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { isPrime } from "../../../math/primality/is-prime.js";
import { ipow, isqrt } from "../../../math/roots.js";
import { sumOfPowers } from "../../../math/sequences/power-sums.js";
import type { CountedSequence } from "../../../math/sequences/sequence.js";
import { primeAt, primesUpTo } from "../../../math/sieve/table.js";
import type { Num } from "../../../math/tower.js";
import { summed } from "../primes/arguments.js";
import { withDistinctFactorCount, withFactorCount } from "../primes/sequences/almost-primes.js";
import { countMembers } from "../primes/sequences/members.js";
import { distinctPrimeProducts } from "../primes/sequences/squarefree-almost-primes.js";
import { hyperbola } from "./dirichlet.js";
import { sumOverRange } from "./summatory.js";

/** Σ over the primes `p` up to `n` of weight(p)·S(n/p), where S sums `k`th powers and `total` sums the weights. */
function overPrimeMultiples(n: Int, k: number, weight: (p: number) => Int, total: (x: Int) => Int): Int {
  return hyperbola(
    n,
    (a) => ipow(a, k),
    (b) => (isPrime(b) ? weight(b) : 0),
    (x) => sumOfPowers(x, k),
    total,
  );
}

/** The same sum over the squares and higher powers of the primes. */
function overHigherPowers(n: Int, k: number, weight: (p: number) => Int): Int {
  let total: Int = 0;
  for (const p of primesUpTo(withinReach(isqrt(n)))) {
    for (let left = over(n, p * p); left > 0; left = over(left, p))
      total = plus(total, times(weight(p), sumOfPowers(left, k)));
  }
  return total;
}

function omegaSumTo(n: Int, k: number): Int {
  return overPrimeMultiples(n, k, () => 1, primePi);
}

function sopfSumTo(n: Int): Int {
  return overPrimeMultiples(n, 0, (p) => p, primeSummer(n, 1));
}

/** Each prime up to √n is the least factor of the composites that it is first to cross off. */
function leastFactorSumTo(n: Int): Int {
  const terms = [...primesUpTo(withinReach(isqrt(n)))].map((p, i) => times(p, minus(legendrePhiOf(over(n, p), i), 1)));
  return plus(primePowerSumTo(n, 1), sumOf(terms));
}

/** Walks the numbers without their greatest prime, which is taken as a whole range. */
function greatestFactorSumTo(n: Int): Int {
  const sumTo = primeSummer(n, 1);
  const sumFrom = (limit: Int, first: number): Int => {
    let total = minus(sumTo(limit), sumTo(primeAt(first) - 1));
    for (let i = first; primeAt(i) ** 2 <= limit; i++) total = plus(total, sumFrom(over(limit, primeAt(i)), i));
    return total;
  };
  return n < 2 ? 0 : sumFrom(n, 0);
}

/** Σ base^k times the number of members up to `x` of the sequence of order `k`. */
function weightedCounts(sequenceOf: (k: Num) => CountedSequence | undefined, x: Num, base: Num): Num {
  return summed((n) => {
    let total: Num = 0;
    for (let k = bitsOf(n) - 1; k >= 0; k--) total = add(multiply(total, base), countMembers(sequenceOf(k), n));
    return total;
  }, x);
}

/**
 * The sum of `omega(m, k)` for `m` from 1 to `n`.
 * @method Number omega_sum
 */
export function omegaSum(n: Num, k: Num = 0): Num {
  return summed(omegaSumTo, n, k);
}

/**
 * The sum of `bigomega(m, k)` for `m` from 1 to `n`.
 * @method Number bigomega_sum
 */
export function bigomegaSum(n: Num, k: Num = 0): Num {
  return summed(
    (m, order) =>
      plus(
        omegaSumTo(m, order),
        overHigherPowers(m, order, () => 1),
      ),
    n,
    k,
  );
}

/**
 * The sum of the distinct primes of `m`, for `m` from 1 to `n`.
 * @method Number sopf_sum
 */
export function sopfSum(n: Num): Num {
  return summed(sopfSumTo, n);
}

/**
 * The sum of the prime factors of `m`, counted with repeats, for `m` from 1 to `n`.
 * @method Number sopfr_sum
 */
export function sopfrSum(n: Num): Num {
  return summed(
    (m) =>
      plus(
        sopfSumTo(m),
        overHigherPowers(m, 0, (p) => p),
      ),
    n,
  );
}

/**
 * The sum of the least prime factors of the integers from `a` to `b`, or up to `a`.
 * @method Number lpf_sum
 */
export function lpfSum(a: Num, b?: Num): Int {
  return sumOverRange((n) => (n === 1 ? 0 : leastPrimeFactor(n)), leastFactorSumTo, a, b);
}

/**
 * The sum of the greatest prime factors of the integers from `a` to `b`, or up to `a`.
 * @method Number gpf_sum
 */
export function gpfSum(a: Num, b?: Num): Int {
  return sumOverRange((n) => primeFactors(n).at(-1) ?? 0, greatestFactorSumTo, a, b);
}

/**
 * The sum of `exp_mangoldt(m)` for `m` from 1 to `n`.
 * @method Number exp_mangoldt_sum
 */
export function expMangoldtSum(n: Num): Num {
  return summed(
    (m) =>
      plus(
        m,
        sumOverRoots(m, (root) => minus(primePowerSumTo(root, 1), primePi(root))),
      ),
    n,
  );
}

/**
 * The sum of `exp_omega(m, base)` for `m` from 1 to `n`.
 * @method Number exp_omega_sum
 */
export function expOmegaSum(n: Num, base: Num): Num {
  return weightedCounts(withDistinctFactorCount, n, base);
}

/**
 * The sum of `exp_bigomega(m, base)` for `m` from 1 to `n`.
 * @method Number exp_bigomega_sum
 */
export function expBigomegaSum(n: Num, base: Num): Num {
  return weightedCounts(withFactorCount, n, base);
}

/**
 * The sum of `exp_squarefree_omega(m, base)` for `m` from 1 to `n`.
 * @method Number exp_squarefree_omega_sum
 */
export function expSquarefreeOmegaSum(n: Num, base: Num): Num {
  return weightedCounts(distinctPrimeProducts, n, base);
}

// Numbers with a given number of prime factors.
import type { Value } from "../../../../model/value.js";
import {
  type Checkpoint,
  longestFactoredGap,
  type PartialSums,
  sumUpTo,
} from "../../../../math/counting/checkpoints.js";
import { classifiedCount } from "../../../../math/counting/factor-counts.js";
import {
  publishedQuadriprimeCounts,
  publishedSemiprimeCounts,
  publishedTriprimeCounts,
} from "../../../../math/counting/published.js";
import type { Int } from "../../../../math/integer.js";
import { membersBetween, type SummedSequence } from "../../../../math/sequences/sequence.js";
import { almostPrimeShape, hasShape, omegaShape, sequenceOfShape } from "../../../../math/sequences/shapes.js";
import type { Num } from "../../../../math/tower.js";
import { satisfies, withOrder } from "../arguments.js";
import { countMembers, eachMember, listMembers, nextMember, nthMember, previousMember, sumMembers } from "./members.js";
import { PRIME_POWERS, PRIMES } from "./primes.js";

function productsOf(k: number): SummedSequence {
  const products = sequenceOfShape(almostPrimeShape(k));
  return k < 1 ? products : { ...products, count: (n) => classifiedCount(k, n) ?? products.count(n) };
}

function countsOfProducts(k: number, published: () => Checkpoint[]): PartialSums {
  return {
    compute: (x) => productsOf(k).count(x),
    between: (from, to) => membersBetween(productsOf(k), from, to).length,
    longestGap: longestFactoredGap,
    published,
  };
}

/** The counts of products of two, three and four primes, which have been published far past what can be computed here. */
export const PRODUCT_COUNTS: Readonly<Record<number, PartialSums | undefined>> = {
  2: /* @__PURE__ */ countsOfProducts(2, publishedSemiprimeCounts),
  3: /* @__PURE__ */ countsOfProducts(3, publishedTriprimeCounts),
  4: /* @__PURE__ */ countsOfProducts(4, publishedQuadriprimeCounts),
};

export function withFactorCount(k: Num): SummedSequence | undefined {
  return withOrder(k, (order) => {
    if (order === 1) return PRIMES;
    const [products, counts] = [productsOf(order), PRODUCT_COUNTS[order]];
    return counts ? { ...products, count: (n) => sumUpTo(counts, n) } : products;
  });
}

export function withDistinctFactorCount(k: Num): SummedSequence | undefined {
  return withOrder(k, (order) => (order === 1 ? PRIME_POWERS : sequenceOfShape(omegaShape(order))));
}

/**
 * Whether `n` is a product of `k` primes, which need not differ.
 * @method Number is_almost_prime
 */
export function isAlmostPrime(n: Num, k: Num = 2): boolean {
  return satisfies((m, order) => hasShape(almostPrimeShape(order), m), n, k);
}

/**
 * The products of `k` primes from `a` to `b`, or up to `a`.
 * @method Number almost_primes
 */
export function almostPrimes(k: Num, a: Num, b?: Num): Int[] {
  return listMembers(withFactorCount(k), a, b);
}

/**
 * Passes the block the products of `k` primes from `a` to `b`, or up to `a`, and gives their number.
 * @method Number almost_primes_each each_almost_prime
 */
export function almostPrimesEach(k: Num, a: Value, b?: Value, block?: Value): number {
  return eachMember(withFactorCount(k), a, b, block);
}

/**
 * The number of products of `k` primes from `a` to `b`, or up to `a`.
 * @method Number almost_prime_count almost_primepi pi_k
 */
export function almostPrimeCount(k: Num, a: Num, b?: Num): Int {
  return countMembers(withFactorCount(k), a, b);
}

/**
 * The sum of the products of `k` primes from `a` to `b`, or up to `a`.
 * @method Number almost_prime_sum
 */
export function almostPrimeSum(k: Num, a: Num, b?: Num): Int {
  return sumMembers(withFactorCount(k), a, b);
}

/**
 * The `n`th product of `k` primes, counted from 1.
 * @method Number nth_almost_prime
 */
export function nthAlmostPrime(n: Num, k: Num = 2): Num {
  return nthMember(withFactorCount(k), n);
}

/**
 * The least product of `k` primes above `n`.
 * @method Number next_almost_prime
 */
export function nextAlmostPrime(n: Num, k: Num = 2): Num {
  return nextMember(withFactorCount(k), n);
}

/**
 * The greatest product of `k` primes below `n`, or NaN if there is none.
 * @method Number prev_almost_prime
 */
export function prevAlmostPrime(n: Num, k: Num = 2): Num {
  return previousMember(withFactorCount(k), n);
}

/**
 * The products of `k` primes from `a` to `b`.
 * @method Number bigomega_inverse
 */
export function bigomegaInverse(a: Num, b: Num, k: Num): Int[] {
  return listMembers(withFactorCount(k), a, b);
}

/**
 * The number of products of `k` primes from `a` to `b`.
 * @method Number bigomega_inverse_len
 */
export function bigomegaInverseLen(a: Num, b: Num, k: Num): Int {
  return countMembers(withFactorCount(k), a, b);
}

/**
 * The sum of the products of `k` primes from `a` to `b`.
 * @method Number bigomega_inverse_sum
 */
export function bigomegaInverseSum(a: Num, b: Num, k: Num): Int {
  return sumMembers(withFactorCount(k), a, b);
}

/**
 * Whether `n` is a product of two primes, which need not differ.
 * @method Number is_semiprime
 */
export function isSemiprime(n: Num): boolean {
  return isAlmostPrime(n, 2);
}

/**
 * The products of two primes from `a` to `b`, or up to `a`.
 * @method Number semiprimes
 */
export function semiprimes(a: Num, b?: Num): Int[] {
  return listMembers(withFactorCount(2), a, b);
}

/**
 * Passes the block the products of two primes from `a` to `b`, or up to `a`, and gives their number.
 * @method Number semiprimes_each each_semiprime
 */
export function semiprimesEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(withFactorCount(2), a, b, block);
}

/**
 * The number of products of two primes from `a` to `b`, or up to `a`.
 * @method Number semiprime_count semiprimes_count
 */
export function semiprimeCount(a: Num, b?: Num): Int {
  return countMembers(withFactorCount(2), a, b);
}

/**
 * The sum of the products of two primes from `a` to `b`, or up to `a`.
 * @method Number semiprime_sum semiprimes_sum
 */
export function semiprimeSum(a: Num, b?: Num): Int {
  return sumMembers(withFactorCount(2), a, b);
}

/**
 * The `n`th product of two primes, counted from 1.
 * @method Number nth_semiprime semiprime
 */
export function nthSemiprime(n: Num): Num {
  return nthMember(withFactorCount(2), n);
}

/**
 * The least product of two primes above `n`.
 * @method Number next_semiprime
 */
export function nextSemiprime(n: Num): Num {
  return nextMember(withFactorCount(2), n);
}

/**
 * The greatest product of two primes below `n`, or NaN if there is none.
 * @method Number prev_semiprime
 */
export function prevSemiprime(n: Num): Num {
  return previousMember(withFactorCount(2), n);
}

/**
 * Whether exactly `k` distinct primes divide `n`.
 * @method Number is_omega_prime
 */
export function isOmegaPrime(n: Num, k: Num = 2): boolean {
  return satisfies((m, order) => hasShape(omegaShape(order), m), n, k);
}

/**
 * The numbers with `k` distinct prime factors from `a` to `b`, or up to `a`.
 * @method Number omega_primes
 */
export function omegaPrimes(k: Num, a: Num, b?: Num): Int[] {
  return listMembers(withDistinctFactorCount(k), a, b);
}

/**
 * Passes the block the numbers with `k` distinct prime factors from `a` to `b`, or up to `a`, and gives their number.
 * @method Number omega_primes_each each_omega_prime
 */
export function omegaPrimesEach(k: Num, a: Value, b?: Value, block?: Value): number {
  return eachMember(withDistinctFactorCount(k), a, b, block);
}

/**
 * The number of numbers with `k` distinct prime factors from `a` to `b`, or up to `a`.
 * @method Number omega_prime_count omega_primepi
 */
export function omegaPrimeCount(k: Num, a: Num, b?: Num): Int {
  return countMembers(withDistinctFactorCount(k), a, b);
}

/**
 * The sum of the numbers with `k` distinct prime factors from `a` to `b`, or up to `a`.
 * @method Number omega_prime_sum
 */
export function omegaPrimeSum(k: Num, a: Num, b?: Num): Int {
  return sumMembers(withDistinctFactorCount(k), a, b);
}

/**
 * The `n`th number with `k` distinct prime factors, counted from 1.
 * @method Number nth_omega_prime
 */
export function nthOmegaPrime(n: Num, k: Num = 2): Num {
  return nthMember(withDistinctFactorCount(k), n);
}

/**
 * The least number with `k` distinct prime factors above `n`.
 * @method Number next_omega_prime
 */
export function nextOmegaPrime(n: Num, k: Num = 2): Num {
  return nextMember(withDistinctFactorCount(k), n);
}

/**
 * The greatest number with `k` distinct prime factors below `n`, or NaN if there is none.
 * @method Number prev_omega_prime
 */
export function prevOmegaPrime(n: Num, k: Num = 2): Num {
  return previousMember(withDistinctFactorCount(k), n);
}

/**
 * The numbers with `k` distinct prime factors from `a` to `b`.
 * @method Number omega_inverse
 */
export function omegaInverse(a: Num, b: Num, k: Num): Int[] {
  return listMembers(withDistinctFactorCount(k), a, b);
}

/**
 * The number of numbers with `k` distinct prime factors from `a` to `b`.
 * @method Number omega_inverse_len
 */
export function omegaInverseLen(a: Num, b: Num, k: Num): Int {
  return countMembers(withDistinctFactorCount(k), a, b);
}

/**
 * The sum of the numbers with `k` distinct prime factors from `a` to `b`.
 * @method Number omega_inverse_sum
 */
export function omegaInverseSum(a: Num, b: Num, k: Num): Int {
  return sumMembers(withDistinctFactorCount(k), a, b);
}

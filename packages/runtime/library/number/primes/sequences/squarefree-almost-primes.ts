// Products of a given number of distinct primes.
import type { Value } from "../../../../model/value.js";
import type { Int } from "../../../../math/integer.js";
import type { SummedSequence } from "../../../../math/sequences/sequence.js";
import { hasShape, sequenceOfShape, squarefreeShape } from "../../../../math/sequences/shapes.js";
import type { Num } from "../../../../math/tower.js";
import { satisfies, withOrder } from "../arguments.js";
import { countMembers, eachMember, listMembers, nextMember, nthMember, previousMember, sumMembers } from "./members.js";
import { PRIMES } from "./primes.js";

export function distinctPrimeProducts(k: Num): SummedSequence | undefined {
  return withOrder(k, (order) => (order === 1 ? PRIMES : sequenceOfShape(squarefreeShape(order))));
}

/**
 * Whether `n` is a product of `k` distinct primes.
 * @method Number is_squarefree_almost_prime
 */
export function isSquarefreeAlmostPrime(n: Num, k: Num = 2): boolean {
  return satisfies((m, order) => hasShape(squarefreeShape(order), m), n, k);
}

/**
 * The products of `k` distinct primes from `a` to `b`, or up to `a`.
 * @method Number squarefree_almost_primes
 */
export function squarefreeAlmostPrimes(k: Num, a: Num, b?: Num): Int[] {
  return listMembers(distinctPrimeProducts(k), a, b);
}

/**
 * Passes the block the products of `k` distinct primes from `a` to `b`, or up to `a`, and gives their number.
 * @method Number squarefree_almost_primes_each each_squarefree_almost_prime
 */
export function squarefreeAlmostPrimesEach(k: Num, a: Value, b?: Value, block?: Value): number {
  return eachMember(distinctPrimeProducts(k), a, b, block);
}

/**
 * The number of products of `k` distinct primes from `a` to `b`, or up to `a`.
 * @method Number squarefree_almost_prime_count squarefree_almost_primepi squarefree_pi_k
 */
export function squarefreeAlmostPrimeCount(k: Num, a: Num, b?: Num): Int {
  return countMembers(distinctPrimeProducts(k), a, b);
}

/**
 * The sum of the products of `k` distinct primes from `a` to `b`, or up to `a`.
 * @method Number squarefree_almost_prime_sum
 */
export function squarefreeAlmostPrimeSum(k: Num, a: Num, b?: Num): Int {
  return sumMembers(distinctPrimeProducts(k), a, b);
}

/**
 * The `n`th product of `k` distinct primes, counted from 1.
 * @method Number nth_squarefree_almost_prime
 */
export function nthSquarefreeAlmostPrime(n: Num, k: Num = 2): Num {
  return nthMember(distinctPrimeProducts(k), n);
}

/**
 * The least product of `k` distinct primes above `n`.
 * @method Number next_squarefree_almost_prime
 */
export function nextSquarefreeAlmostPrime(n: Num, k: Num = 2): Num {
  return nextMember(distinctPrimeProducts(k), n);
}

/**
 * The greatest product of `k` distinct primes below `n`, or NaN if there is none.
 * @method Number prev_squarefree_almost_prime
 */
export function prevSquarefreeAlmostPrime(n: Num, k: Num = 2): Num {
  return previousMember(distinctPrimeProducts(k), n);
}

/**
 * Whether `n` is a product of two distinct primes.
 * @method Number is_squarefree_semiprime
 */
export function isSquarefreeSemiprime(n: Num): boolean {
  return isSquarefreeAlmostPrime(n, 2);
}

/**
 * The products of two distinct primes from `a` to `b`, or up to `a`.
 * @method Number squarefree_semiprimes
 */
export function squarefreeSemiprimes(a: Num, b?: Num): Int[] {
  return listMembers(distinctPrimeProducts(2), a, b);
}

/**
 * Passes the block the products of two distinct primes from `a` to `b`, or up to `a`, and gives their number.
 * @method Number squarefree_semiprimes_each each_squarefree_semiprime
 */
export function squarefreeSemiprimesEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(distinctPrimeProducts(2), a, b, block);
}

/**
 * The number of products of two distinct primes from `a` to `b`, or up to `a`.
 * @method Number squarefree_semiprime_count squarefree_semiprimes_count
 */
export function squarefreeSemiprimeCount(a: Num, b?: Num): Int {
  return countMembers(distinctPrimeProducts(2), a, b);
}

/**
 * The sum of the products of two distinct primes from `a` to `b`, or up to `a`.
 * @method Number squarefree_semiprime_sum squarefree_semiprimes_sum
 */
export function squarefreeSemiprimeSum(a: Num, b?: Num): Int {
  return sumMembers(distinctPrimeProducts(2), a, b);
}

/**
 * The least product of two distinct primes above `n`.
 * @method Number next_squarefree_semiprime
 */
export function nextSquarefreeSemiprime(n: Num): Num {
  return nextMember(distinctPrimeProducts(2), n);
}

/**
 * The greatest product of two distinct primes below `n`, or NaN if there is none.
 * @method Number prev_squarefree_semiprime
 */
export function prevSquarefreeSemiprime(n: Num): Num {
  return previousMember(distinctPrimeProducts(2), n);
}

/**
 * The products of three distinct primes from `a` to `b`, or up to `a`.
 * @method Number sphenic sphenic_numbers
 */
export function sphenic(a: Num, b?: Num): Int[] {
  return listMembers(distinctPrimeProducts(3), a, b);
}

/**
 * Passes the block the products of three distinct primes from `a` to `b`, or up to `a`, and gives their number.
 * @method Number sphenic_each
 */
export function sphenicEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(distinctPrimeProducts(3), a, b, block);
}

/**
 * The number of products of three distinct primes from `a` to `b`, or up to `a`.
 * @method Number sphenic_count
 */
export function sphenicCount(a: Num, b?: Num): Int {
  return countMembers(distinctPrimeProducts(3), a, b);
}

/**
 * The `n`th product of three distinct primes, counted from 1.
 * @method Number nth_sphenic
 */
export function nthSphenic(n: Num): Num {
  return nthMember(distinctPrimeProducts(3), n);
}

/**
 * The least product of three distinct primes above `n`.
 * @method Number next_sphenic
 */
export function nextSphenic(n: Num): Num {
  return nextMember(distinctPrimeProducts(3), n);
}

/**
 * The greatest product of three distinct primes below `n`, or NaN if there is none.
 * @method Number prev_sphenic
 */
export function prevSphenic(n: Num): Num {
  return previousMember(distinctPrimeProducts(3), n);
}

// Numbers with given exponents in their factorization, or a given number of divisors.
import { fail } from "../../../../model/errors.js";
import { factorize } from "../../../../math/factoring/factorize.js";
import type { Int } from "../../../../math/integer.js";
import type { SummedSequence } from "../../../../math/sequences/sequence.js";
import { divisorCountShape, sequenceOfShape, signatureShape } from "../../../../math/sequences/shapes.js";
import type { Num } from "../../../../math/tower.js";
import { listFor, withOrder } from "../arguments.js";
import { countMembers, listMembers, nextMember, nthMember, previousMember } from "./members.js";

function withSignature(exponents: readonly number[]): SummedSequence {
  if (exponents.some((exponent) => exponent < 1)) fail("the exponents of a prime signature must be positive");
  return sequenceOfShape(signatureShape(exponents));
}

function withDivisorCount(k: Num): SummedSequence | undefined {
  return withOrder(k, (order) => ({ ...sequenceOfShape(divisorCountShape(order)), zeroth: undefined }));
}

/**
 * The exponents in the factorization of `n`, in descending order.
 * @method Number prime_signature
 */
export function primeSignature(n: Num): number[] {
  return listFor(n, factorize)
    .map(([, exponent]) => exponent)
    .sort((a, b) => b - a);
}

/**
 * The numbers from `a` to `b` whose factorizations have these exponents, in any order.
 * @method Number prime_signature_numbers inverse_prime_signature prime_signature_inverse
 */
export function primeSignatureNumbers(a: Num, b: Num, exponents: number[]): Int[] {
  return listMembers(withSignature(exponents), a, b);
}

/**
 * How many numbers from `a` to `b` have factorizations with these exponents, in any order.
 * @method Number prime_signature_count inverse_prime_signature_len prime_signature_inverse_len
 */
export function primeSignatureCount(a: Num, b: Num, exponents: number[]): Int {
  return countMembers(withSignature(exponents), a, b);
}

/**
 * The integers with `k` divisors from `a` to `b`.
 * @method Number tau_inverse inverse_tau
 */
export function tauInverse(a: Num, b: Num, k: Num): Int[] {
  return listMembers(withDivisorCount(k), a, b);
}

/**
 * The number of integers with `k` divisors from `a` to `b`.
 * @method Number tau_inverse_len inverse_tau_len
 */
export function tauInverseLen(a: Num, b: Num, k: Num): Int {
  return countMembers(withDivisorCount(k), a, b);
}

/**
 * The `n`th integer with `k` divisors, counted from 1.
 * @method Number nth_tau_inverse
 */
export function nthTauInverse(n: Num, k: Num = 2): Num {
  return nthMember(withDivisorCount(k), n);
}

/**
 * The least integer with `k` divisors above `n`.
 * @method Number next_tau_inverse
 */
export function nextTauInverse(n: Num, k: Num = 2): Num {
  return nextMember(withDivisorCount(k), n);
}

/**
 * The greatest integer with `k` divisors below `n`, or NaN if there is none.
 * @method Number prev_tau_inverse
 */
export function prevTauInverse(n: Num, k: Num = 2): Num {
  return previousMember(withDivisorCount(k), n);
}

// Proofs of primality from the factors of n - 1 or n + 1, after Brillhart, Lehmer and Selfridge.
import { factorUpToBits } from "../../../../math/factoring/partial.js";
import { gcdOf, isSquare, minus, over, plus, removeFactor } from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { passesAks } from "../../../../math/primality/aks.js";
import { provedByCurves } from "../../../../math/primality/ecpp.js";
import { isPrime } from "../../../../math/primality/is-prime.js";
import { modularPower } from "../../../../math/residues/powers.js";
import { ipow } from "../../../../math/roots.js";
import { primeAt } from "../../../../math/sieve/table.js";
import type { Num } from "../../../../math/tower.js";
import { satisfies } from "../arguments.js";
import { lucasPair, selfridgeDiscriminant } from "../pseudoprimes/lucas-tests.js";

/** Whether `n` is proved prime. Below 2^64 the Baillie–PSW test is a proof. */
export function provePrime(n: Int): boolean {
  return isPrime(n) && (n < 2 ** 64 || provedFromBelow(n, 16) || provedFromAbove(n, 16) || provedByCurves(n));
}

/** Proved primes of `n + offset`, and the part of it that they make up, if that exceeds the cube root of `n` plus 1. */
function factoredPart(n: Int, offset: number, mostBits: number): [primes: Int[], part: bigint] | undefined {
  for (let bits = 16; bits <= mostBits; bits += 20) {
    let part = 1n;
    const primes: Int[] = [];
    for (const p of new Set(factorUpToBits(plus(n, offset), bits))) {
      if (!provePrime(p)) continue;
      primes.push(p);
      part *= BigInt(ipow(p, removeFactor(plus(n, offset), p)[1]));
      if ((part - 1n) ** 3n > n) return [primes, part];
    }
  }
  return undefined;
}

/** Whether some witness has `vanishes(order)` zero modulo `n`, but prime to `n` at `order/q`, for each of the primes. */
function hasWitnesses(n: Int, order: Int, primes: Int[], vanishes: (witness: number, k: Int) => Int): boolean {
  return primes.every((q) => {
    for (let witness = 0; witness < 1000; witness++) {
      if (gcdOf(vanishes(witness, over(order, q)), n) === 1) return vanishes(witness, order) === 0;
    }
    return false;
  });
}

/** Pocklington's theorem makes every prime of `n` 1 modulo the part, and a discriminant rules out two of them. */
function provedFromBelow(n: Int, mostBits: number): boolean {
  const [primes, part] = factoredPart(n, -1, mostBits) ?? [];
  if (!primes || !part) return false;
  const cofactor = (BigInt(n) - 1n) / part;
  if (cofactor >= part && isSquare((cofactor % part) ** 2n - 4n * (cofactor / part))) return false;
  return hasWitnesses(n, minus(n, 1), primes, (i, k) => minus(modularPower(primeAt(i), k, n), 1));
}

/** Morrison's theorem makes every prime of `n` ±1 modulo the part, and two discriminants rule out two of them. */
function provedFromAbove(n: Int, mostBits: number): boolean {
  const [primes, part] = factoredPart(n, 1, mostBits) ?? [];
  const discriminant = selfridgeDiscriminant(n);
  if (!primes || !part || discriminant === undefined) return false;
  const [low, high] = [((BigInt(n) + 1n) / part) % part, (BigInt(n) + 1n) / part / part];
  if (high > 0n && (isSquare(low ** 2n + 4n * high) || isSquare((low - part) ** 2n + 4n * high + 4n))) return false;
  return hasWitnesses(
    n,
    plus(n, 1),
    primes,
    (i, k) => lucasPair(2 * i + 1, ((2 * i + 1) ** 2 - discriminant) / 4, k, n)[0],
  );
}

/**
 * Whether `n` is prime, with a proof: from the factors of `n - 1` or `n + 1`, or by elliptic curves.
 * @method Number is_prov_prime is_provable_prime
 */
export function isProvPrime(n: Num): boolean {
  return satisfies(provePrime, n);
}

/**
 * Whether `n` is proved prime by the elliptic curve method of Atkin and Morain.
 * @method Number is_ecpp_prime
 */
export function isEcppPrime(n: Num): boolean {
  return satisfies((m) => isPrime(m) && provedByCurves(m), n);
}

/**
 * Whether `n` is proved prime by Bernstein's form of the Agrawal–Kayal–Saxena test, which is slow.
 * @method Number is_aks_prime
 */
export function isAksPrime(n: Num): boolean {
  return satisfies(passesAks, n);
}

/**
 * Whether `n` is proved prime from the factors of `n - 1`. It is false if too few of them are found.
 * @method Number is_nminus1_prime is_nm1_prime is_pm1_prime
 */
export function isNminus1Prime(n: Num): boolean {
  return satisfies((m) => isPrime(m) && (m < 2 ** 64 || provedFromBelow(m, 56)), n);
}

/**
 * Whether `n` is proved prime from the factors of `n + 1`. It is false if too few of them are found.
 * @method Number is_nplus1_prime is_np1_prime is_pp1_prime
 */
export function isNplus1Prime(n: Num): boolean {
  return satisfies((m) => isPrime(m) && (m < 2 ** 64 || provedFromAbove(m, 56)), n);
}

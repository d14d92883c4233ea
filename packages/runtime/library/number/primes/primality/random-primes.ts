// Random primes. They come from the generator that `iseed` sets, which is not fit for keys.
import { toInt } from "../../../../values/coercions.js";
import { NAN } from "../../../../math/float.js";
import { gcdOf, minus, over, overRoundedUp, plus, times } from "../../../../math/int-arithmetic.js";
import { type Int, normalize } from "../../../../math/integer.js";
import { invmod, mulmod } from "../../../../math/modular.js";
import { isPrime } from "../../../../math/primality/is-prime.js";
import { nextPrime } from "../../../../math/primality/prime-search.js";
import { randomBelow, randomIndex } from "../../../../math/random.js";
import { modularPower } from "../../../../math/residues/powers.js";
import { ipow } from "../../../../math/roots.js";
import type { Num } from "../../../../math/tower.js";
import { boundsOf, orderOf } from "../arguments.js";
import { isSafePrime } from "../sequences/constellations.js";

function randomBetween(from: Int, to: Int): Int {
  return plus(from, normalize(randomBelow(BigInt(minus(to, from)) + 1n)));
}

/** A uniform choice among the numbers of a range that pass a test. There must be one. */
function randomSuchThat(from: Int, to: Int, test: (n: Int) => boolean): Int {
  for (;;) {
    const n = randomBetween(from, to);
    if (test(n)) return n;
  }
}

/** Makes a number of so many bits, if there are at least `fewest`. */
function withBits(size: Num, fewest: number, make: (from: Int, to: Int, bits: number) => Int): Num {
  const bits = orderOf(size) ?? 0;
  return bits < fewest ? NAN : make(ipow(2, bits - 1), minus(ipow(2, bits), 1), bits);
}

/** A random prime of a range that is `offset` modulo `modulus`, where `offset` is below the modulus. */
function primeInProgression(from: Int, to: Int, modulus: Int, offset: Int, test: (n: Int) => boolean = isPrime): Int {
  const at = (k: Int): Int => plus(times(k, modulus), offset);
  return at(randomSuchThat(overRoundedUp(from, modulus), minus(over(to, modulus), 1), (k) => test(at(k))));
}

/** Maurer's construction: a proved prime q above the square root divides n - 1, so Pocklington's theorem applies. */
function maurerPrime(from: Int, to: Int, bits: number): Int {
  if (bits <= 64) return randomSuchThat(from, to, isPrime);
  const q = toInt(randomNbitMaurerPrime((bits >> 1) + 2 + randomIndex((bits >> 1) - 24)));
  return primeInProgression(
    from,
    to,
    times(2, q),
    1,
    (n) => isPrime(n) && gcdOf(minus(modularPower(2, over(n, q), n), 1), n) === 1,
  );
}

/** Gordon's construction: p - 1 has a large prime r, so has r - 1, and p + 1 has a large prime s. */
function strongPrime(from: Int, to: Int, bits: number): Int {
  if (bits < 128) return randomSuchThat(from, to, isPrime);
  const half = (bits >> 1) - 12;
  const [s, t] = [half, half - 20].map((size) => toInt(randomNbitPrime(size)));
  const r = primeInProgression(ipow(2, half), ipow(2, half + 1), times(2, t), 1);
  return primeInProgression(from, to, times(r, s), minus(times(s, mulmod(2, invmod(s, r)!, r)), 1));
}

/**
 * A random prime from `a` to `b`, or up to `a`; NaN if there is none.
 * @method Number random_prime
 */
export function randomPrime(a: Num, b?: Num): Num {
  const bounds = boundsOf(a, b);
  return bounds && nextPrime(minus(bounds[0], 1)) <= bounds[1] ? randomSuchThat(...bounds, isPrime) : NAN;
}

/**
 * A random prime of so many bits.
 * @method Number random_nbit_prime
 */
export function randomNbitPrime(bits: Num): Num {
  return withBits(bits, 2, (from, to) => randomSuchThat(from, to, isPrime));
}

/**
 * A random prime of so many decimal digits.
 * @method Number random_ndigit_prime
 */
export function randomNdigitPrime(digits: Num): Num {
  const count = orderOf(digits);
  return count ? randomSuchThat(ipow(10, count - 1), ipow(10, count), isPrime) : NAN;
}

/**
 * A random prime `p` of so many bits for which `(p - 1)/2` is prime.
 * @method Number random_nbit_safe_prime
 */
export function randomNbitSafePrime(bits: Num): Num {
  return withBits(bits, 3, (from, to) => randomSuchThat(from, to, isSafePrime));
}

/**
 * A random prime `p` of so many bits. From 128 bits on, `p - 1` and `p + 1` each have a large prime factor.
 * @method Number random_nbit_strong_prime random_strong_nbit_prime
 */
export function randomNbitStrongPrime(bits: Num): Num {
  return withBits(bits, 2, strongPrime);
}

/**
 * A random prime of so many bits, built together with its proof.
 * @method Number random_nbit_maurer_prime random_maurer_nbit_prime
 */
export function randomNbitMaurerPrime(bits: Num): Num {
  return withBits(bits, 2, maurerPrime);
}

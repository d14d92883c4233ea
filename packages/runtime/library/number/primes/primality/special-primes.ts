// Primes of the form k·2^n ± 1, which have quick proofs of their own.
import { bitsOf, isSquare, plus, times } from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { kronecker } from "../../../../math/modular.js";
import { unitLucasPair } from "../../../../math/primality/bpsw.js";
import { hasSmallFactor, isPrime } from "../../../../math/primality/is-prime.js";
import { modularPower } from "../../../../math/residues/powers.js";
import { ipow } from "../../../../math/roots.js";
import type { Num } from "../../../../math/tower.js";
import { satisfies, withOrder } from "../arguments.js";

/** Tests `k·2^n + offset`, by `criterion` where that applies: to a large number with `0 < k < 2^n`. */
function testSpecialForm(
  exponent: Num,
  k: Int,
  offset: number,
  criterion: (n: bigint) => boolean,
): boolean | undefined {
  return withOrder(exponent, (bits) => {
    const n = plus(times(k, ipow(2, bits)), offset);
    return n < 2 ** 64 || bitsOf(k) > bits ? isPrime(n) : !hasSmallFactor(n) && !isSquare(n) && criterion(BigInt(n));
  });
}

function passesProth(n: bigint): boolean {
  let base = 3;
  while (kronecker(base, n) === 1) base++;
  return modularPower(base, (n - 1n) / 2n, n) === n - 1n;
}

/** Riesel's test, with Rödseth's choice of the starting value. */
function passesRiesel(n: bigint): boolean {
  let p = 3;
  while (kronecker(p - 2, n) !== 1 || kronecker(p + 2, n) !== -1) p++;
  return unitLucasPair(n, p, (n + 1n) / 4n)[0] === 0n;
}

export function passesLucasLehmer(p: number): boolean {
  const [shift, n] = [BigInt(p), BigInt(ipow(2, p)) - 1n];
  let s = 4n;
  for (let i = 2; i < p; i++) {
    s = s * s + n - 2n;
    while (s > n) s = (s & n) + (s >> shift);
  }
  return p === 2 || s === n;
}

/** The exponents of the known Mersenne primes. The search by GIMPS has ruled out all others below `SEARCHED`. */
const MERSENNE_EXPONENTS: readonly number[] = [
  2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279, 2203, 2281, 3217, 4253, 4423, 9689, 9941, 11213, 19937,
  21701, 23209, 44497, 86243, 110503, 132049, 216091, 756839, 859433, 1257787, 1398269, 2976221, 3021377, 6972593,
  13466917, 20996011, 24036583, 25964951, 30402457, 32582657, 37156667, 42643801, 43112609, 57885161, 74207281,
  77232917, 82589933, 136279841,
];
const SEARCHED = 69e6;

/**
 * Whether `k * 2^n + 1` is prime, by Proth's theorem.
 * @method Number is_proth_prime
 */
export function isProthPrime(n: Num, k: Int): boolean | undefined {
  return testSpecialForm(n, k, 1, passesProth);
}

/**
 * Whether `k * 2^n - 1` is prime, by the Lucas–Lehmer–Riesel test.
 * @method Number is_llr_prime
 */
export function isLlrPrime(n: Num, k: Int): boolean | undefined {
  return testSpecialForm(n, k, -1, passesRiesel);
}

/**
 * Whether `2^n - 1` is prime. Where the published search ends, the Lucas–Lehmer test takes over.
 * @method Number is_mersenne_prime
 */
export function isMersennePrime(n: Num): boolean {
  return satisfies(
    (p) => MERSENNE_EXPONENTS.includes(Number(p)) || (p > SEARCHED && isPrime(p) && passesLucasLehmer(Number(p))),
    n,
  );
}

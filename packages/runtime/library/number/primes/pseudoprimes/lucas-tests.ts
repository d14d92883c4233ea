// Tests that every prime passes, built on linear recurrences.
import { fail } from "../../../../model/errors.js";
import { divides, gcdOf, isOdd, isSquare, minus, plus, splitTwos, times } from "../../../../math/int-arithmetic.js";
import { type Int, normalize } from "../../../../math/integer.js";
import { kronecker, mulmod, powmod, residue } from "../../../../math/modular.js";
import { firstNonresidue, isExtraStrongLucasProbablePrime } from "../../../../math/primality/bpsw.js";
import { isPrime } from "../../../../math/primality/is-prime.js";
import { primeAt } from "../../../../math/sieve/table.js";
import type { Num } from "../../../../math/tower.js";
import { lucasTerms } from "../../sequences/lucas.js";
import { satisfies } from "../arguments.js";
import { hasOnlyPrimes } from "./fermat-tests.js";

/** U(k) and V(k) modulo `n`. */
export function lucasPair(p: Int, q: Int, k: Int, n: Int): Int[] {
  return lucasTerms(BigInt(p), BigInt(q), BigInt(k), BigInt(n))!.map(normalize);
}

/** Selfridge's choice: the first of 5, -7, 9, -11, … that is no square modulo `n`. */
export function selfridgeDiscriminant(n: Int): number | undefined {
  const candidate = (i: number): number => (i % 2 === 0 ? 2 * i + 5 : -2 * i - 5);
  const i = firstNonresidue(n, candidate);
  return i === undefined ? i : candidate(i);
}

/** Applies a test that is meant for odd numbers above 2. */
function oddTest(test: (n: Int) => boolean, x: Num): boolean {
  return satisfies((n) => n === 2 || (n > 2 && isOdd(n) && test(n)), x);
}

/** Applies a test with Selfridge's `Q`, for which `P` is 1. */
function selfridgeTest(test: (n: Int, q: number) => boolean, x: Num): boolean {
  return oddTest((n) => {
    const discriminant = selfridgeDiscriminant(n);
    return discriminant !== undefined && test(n, (1 - discriminant) / 4);
  }, x);
}

function passesStrongLucas(n: Int, q: number): boolean {
  const [odd, twos] = splitTwos(plus(n, 1));
  const [u, start] = lucasPair(1, q, odd, n);
  for (let i = 0, v = start, power = powmod(q, odd, n); i < twos; i++, power = mulmod(power, power, n)) {
    if (v === 0) return true;
    v = residue(minus(times(v, v), times(2, power)), n);
  }
  return u === 0;
}

function discriminantOf(p: Int, q: Int): Int {
  return minus(times(p, p), times(4, q));
}

/** Grantham's test for x² - px + q. It cannot judge a number that shares a factor with the parameters. */
function passesFrobenius(n: Int, p: Int, q: Int): boolean {
  const discriminant = discriminantOf(p, q);
  if (isSquare(discriminant)) fail("the discriminant of a Frobenius test must not be a square");
  if (gcdOf(n, times(times(p, q), discriminant)) !== 1) return isPrime(n);
  const symbol = kronecker(discriminant, n);
  const [u, v] = lucasPair(p, q, minus(n, symbol), n);
  return u === 0 && v === residue(symbol === 1 ? 2 : times(2, q), n);
}

/** The same, for the first parameters of a series whose discriminant is no square modulo `n`. */
function frobeniusTest(parameters: (i: number) => [p: number, q: number], x: Num): boolean {
  return oddTest((n) => {
    const i = firstNonresidue(n, (index) => Number(discriminantOf(...parameters(index))));
    return i === undefined ? n < 1000 && isPrime(n) : passesFrobenius(n, ...parameters(i));
  }, x);
}

function passesVTest(n: Int, p: Int, q: Int): boolean {
  return lucasPair(p, q, n, n)[1] === residue(p, n);
}

/** V(n+1) = 2Q, the congruence that Baillie, Fiori and Wagstaff added to the Lucas test. */
function passesNextV(n: Int, p: Int, q: Int): boolean {
  return lucasPair(p, q, plus(n, 1), n)[1] === residue(times(2, q), n);
}

function passesBfsw(n: Int): boolean {
  const i = firstNonresidue(n, (index) => (index + 2) ** 2 + 8);
  return i !== undefined && passesNextV(n, i + 2, -2) && powmod(-2, plus(n, 1), n) === residue(4, n);
}

/** The `n`th Perrin number is the trace of x^n modulo x³ - x - 1. */
function passesPerrin(n: Int): boolean {
  const modulus = BigInt(n);
  let [a, b, c] = [1n, 0n, 0n];
  for (const digit of n.toString(2)) {
    [a, b, c] = [
      (a * a + 2n * b * c) % modulus,
      (2n * b * (a + c) + c * c) % modulus,
      (b * b + c * (2n * a + c)) % modulus,
    ];
    if (digit === "1") [a, b, c] = [c, a + c, b];
  }
  return n > 1 && (3n * a + 2n * c) % modulus === 0n;
}

/** Whether V(n) = P for every P, with this Q: a few values of P are tried before the primes of `n` settle it. */
function passesForEveryP(x: Num, q: number, condition: (p: Int, n: Int) => boolean): boolean {
  return satisfies((n) => [3, 4, 5].every((p) => passesVTest(n, p, q)) && hasOnlyPrimes(n, (p) => condition(p, n)), x);
}

function dividesNeighbour(d: Int, n: Int): boolean {
  return divides(d, minus(n, 1)) || divides(d, plus(n, 1));
}

/**
 * Whether `x` divides the term `x - kronecker(D, x)` of the Lucas sequence U(p, q). The default is the Fibonacci
 * sequence.
 * @method Number is_lucasU_pseudoprime is_fib_prp is_fib_psp is_fibonacci_prp is_fibonacci_pseudoprime
 *   is_fibonacci_psp is_lucasU_psp is_lucasu_psp
 */
export function isLucasUPseudoprime(x: Num, p: Int = 1, q: Int = -1): boolean {
  const discriminant = discriminantOf(p, q);
  return (
    !isSquare(discriminant) &&
    satisfies((n) => {
      const symbol = kronecker(discriminant, n);
      return n > 1 && symbol !== 0 && lucasPair(p, q, minus(n, symbol), n)[0] === 0;
    }, x)
  );
}

/**
 * Whether term `n` of the Lucas sequence V(p, q) is `p` modulo `n`.
 * @method Number is_lucasV_pseudoprime is_bruckman_lucas_prp is_bruckman_lucas_pseudoprime is_bruckman_lucas_psp
 *   is_lucasV_prp is_lucasV_psp is_lucasv_prp is_lucasv_psp
 */
export function isLucasVPseudoprime(n: Num, p: Int = 1, q: Int = -1): boolean {
  return satisfies((m) => m > 1 && passesVTest(m, p, q), n);
}

/**
 * Whether `n` passes the Lucas test, with Selfridge's parameters unless others are given.
 * @method Number is_lucas_pseudoprime is_lpsp is_lucas_prp is_lucas_psp is_selfridge_prp
 */
export function isLucasPseudoprime(n: Num, p?: Int, q?: Int): boolean {
  return (p ?? q) === undefined
    ? selfridgeTest((m, chosen) => lucasPair(1, chosen, plus(m, 1), m)[0] === 0, n)
    : isLucasUPseudoprime(n, p, q);
}

/**
 * Whether `n` passes the strong Lucas test with Selfridge's parameters.
 * @method Number is_strong_lucas_pseudoprime is_slpsp is_strong_lucas_prp is_strong_lucas_psp
 *   is_strong_selfridge_prp
 */
export function isStrongLucasPseudoprime(n: Num): boolean {
  return selfridgeTest(passesStrongLucas, n);
}

/**
 * Whether `n` passes the extra strong Lucas test.
 * @method Number is_stronger_lucas_pseudoprime is_extra_strong_lucas_prp is_extra_strong_lucas_pseudoprime
 *   is_extra_strong_lucas_psp is_stronger_lucas_prp is_stronger_lucas_psp
 */
export function isStrongerLucasPseudoprime(n: Num): boolean {
  return oddTest(isExtraStrongLucasProbablePrime, n);
}

/**
 * Whether `n` passes the almost extra strong Lucas test, which looks only at the sequence V.
 * @method Number is_strongish_lucas_pseudoprime is_strongish_lucas_prp is_strongish_lucas_psp
 */
export function isStrongishLucasPseudoprime(n: Num): boolean {
  return oddTest((m) => isExtraStrongLucasProbablePrime(m, false), n);
}

/**
 * Whether `n` passes the Lucas-V test of Baillie, Fiori and Wagstaff.
 * @method Number is_bfw_psp is_vpsp
 */
export function isBfwPsp(n: Num): boolean {
  return selfridgeTest((m, q) => (q === -1 ? passesNextV(m, 5, 5) : passesNextV(m, 1, q)), n);
}

/**
 * Whether `n` passes the Lucas-V test with `Q = -2`, and Fermat's test to that base.
 * @method Number is_bfsw_psp
 */
export function isBfswPsp(n: Num): boolean {
  return oddTest(passesBfsw, n);
}

/**
 * Whether the `n`th Pell–Lucas number is 2 modulo `n`.
 * @method Number is_pell_lucas_pseudoprime is_pell_lucas_prp is_pell_lucas_psp
 */
export function isPellLucasPseudoprime(n: Num): boolean {
  return satisfies((m) => m > 2 && passesVTest(m, 2, -1), n);
}

/**
 * Whether `n` is odd, and the `n`th Pell number is `kronecker(2, n)` modulo `n`.
 * @method Number is_pell_pseudoprime is_pell_prp is_pell_psp
 */
export function isPellPseudoprime(n: Num): boolean {
  return satisfies((m) => m > 2 && isOdd(m) && lucasPair(2, -1, m, m)[0] === residue(kronecker(2, m), m), n);
}

/**
 * Whether `n` divides the `n`th Perrin number.
 * @method Number is_perrin_pseudoprime is_perrin_prp is_perrin_psp
 */
export function isPerrinPseudoprime(n: Num): boolean {
  return satisfies(passesPerrin, n);
}

/**
 * Whether `n` passes the Frobenius test for `x^2 - px + q`. With no parameters, suitable ones are chosen.
 * @method Number is_frobenius_pseudoprime is_frobenius_prp is_frobenius_psp
 */
export function isFrobeniusPseudoprime(n: Num, p: Int = 0, q: Int = 0): boolean {
  return p === 0 && q === 0
    ? frobeniusTest((i) => [i === 0 ? 1 : 2 * i + 3, 2], n)
    : oddTest((m) => passesFrobenius(m, p, q), n);
}

/**
 * Whether `n` passes Paul Underwood's Frobenius test.
 * @method Number is_frobenius_underwood_pseudoprime is_frobenius_underwood_prp is_frobenius_underwood_psp
 *   is_underwood_prp is_underwood_pseudoprime is_underwood_psp
 */
export function isFrobeniusUnderwoodPseudoprime(n: Num): boolean {
  return frobeniusTest((a) => [a + 4, 2 * a + 5], n);
}

/**
 * Whether `n` passes Sergey Khashin's Frobenius test.
 * @method Number is_frobenius_khashin_pseudoprime is_frobenius_khashin_prp is_frobenius_khashin_psp is_khashin_prp
 *   is_khashin_pseudoprime is_khashin_psp
 */
export function isFrobeniusKhashinPseudoprime(n: Num): boolean {
  return frobeniusTest((i) => [2, 1 - primeAt(i + 1)], n);
}

/**
 * Whether `x` is an odd composite whose Chebyshev polynomial fixes every residue modulo `x`.
 * @method Number is_chebyshev_pseudoprime is_chebyshev is_chebyshev_psp
 */
export function isChebyshevPseudoprime(x: Num): boolean {
  return passesForEveryP(x, 1, (p, n) => dividesNeighbour(minus(p, 1), n) && dividesNeighbour(plus(p, 1), n));
}

/**
 * Whether `x` is an odd composite for which term `x` of V(P, -1) is P modulo `x`, for every P.
 * @method Number is_strong_fibonacci_pseudoprime is_strong_fib is_strong_fib_psp is_strong_fibonacci
 *   is_strong_fibonacci_psp
 */
export function isStrongFibonacciPseudoprime(x: Num): boolean {
  return passesForEveryP(
    x,
    -1,
    (p, n) => divides(minus(p, 1), minus(n, 1)) && [1, p].some((r) => divides(times(2, plus(p, 1)), minus(n, r))),
  );
}

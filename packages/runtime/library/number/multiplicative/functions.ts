// Multiplicative and additive functions, each described by its value at a prime power.
import { subtract } from "../../../math/arithmetic.js";
import { type Factorization, factorize } from "../../../math/factoring/factorize.js";
import { decideByFactoring } from "../../../math/factoring/partial.js";
import { asPrimePower } from "../../../math/factoring/perfect-power.js";
import { lcmOf, magnitude, minus, over, plus, productOfAll, sumOf, times } from "../../../math/int-arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import { power } from "../../../math/power.js";
import { ipow } from "../../../math/roots.js";
import { type Num, truncatedOf } from "../../../math/tower.js";
import { naturalLog } from "../elementary/exponential.js";
import { evaluate, naturalOf } from "../primes/arguments.js";
import { isSquarefree } from "../primes/sequences/powerfree.js";

/** The value at `p^e`. The generalization of order k is the same formula in `q = p^k`. */
export type Local = (q: Int, e: number) => Int;

export function multiplicativeOf(local: Local, n: Int, k = 1): Int {
  const pairs = factorize(n);
  if (pairs.length > 16) return productOfAll(pairs.map(([p, e]) => local(ipow(p, k), e)));
  let product: Int = 1;
  for (const pair of pairs) product = times(product, local(k === 1 ? pair[0] : ipow(pair[0], k), pair[1]));
  return product;
}

export function multiplicative(local: Local, x: Num, k: Num = 1): Num {
  return evaluate((n, order) => multiplicativeOf(local, n, order), x, k);
}

export function additive(local: Local, x: Num, k: Num = 1): Num {
  return evaluate((n, order) => sumOf(factorize(n).map(([p, e]) => local(ipow(p, order), e))), x, k);
}

/** `1 + q + … + q^e`. */
export function sigmaLocal(q: Int, e: number): Int {
  return e === 1 ? plus(q, 1) : q === 1 ? e + 1 : over(minus(ipow(q, e + 1), 1), minus(q, 1));
}

export function totientLocal(q: Int, e: number): Int {
  return times(ipow(q, e - 1), minus(q, 1));
}

export function psiLocal(q: Int, e: number): Int {
  return times(ipow(q, e - 1), plus(q, 1));
}

export function unitaryTotientLocal(q: Int, e: number): Int {
  return minus(ipow(q, e), 1);
}

export function nonunitaryTotientLocal(q: Int, e: number): Int {
  return e === 1 ? q : totientLocal(q, e);
}

export function infinitaryTotientLocal(q: Int, e: number): Int {
  let product: Int = 1;
  for (let bit = 1; bit <= e; bit *= 2) if (e & bit) product = times(product, minus(ipow(q, bit), 1));
  return product;
}

export function moebiusOf(n: Int): number {
  return decideByFactoring(n, (found, left) =>
    found.some(([, e]) => e > 1) ? 0 : left === 1 ? 1 - 2 * (found.length & 1) : undefined,
  );
}

export function carmichaelOf(n: Int): Int {
  return factorize(n).reduce<Int>((lambda, [p, e]) => lcmOf(lambda, totientLocal(p, p === 2 && e > 2 ? e - 1 : e)), 1);
}

/** The values of a function at the integers from `a` to `b`. */
function valuesBetween(f: (n: Int) => Int, a: Num, b: Num): Int[] {
  const [from, to] = [truncatedOf(a), truncatedOf(b)];
  if (from === undefined || to === undefined || from > to) return [];
  const length = Number(minus(to, from)) + 1;
  checkLength(length);
  return Array.from({ length }, (_, i) => f(plus(from, i)));
}

/** Σ ±floor(n/d)^k over the products `d` of one term from each prime's choice of 1, -p^e and p^(e+1). */
function biunitaryTotientOf(n: Int, k: number, pairs: Factorization, index = 0): Int {
  if (n === 0 || index === pairs.length) return n === 0 ? 0 : ipow(n, k);
  const [p, e] = pairs[index];
  const [whole, exact, beyond] = [1, ipow(p, e), ipow(p, e + 1)].map((d) =>
    biunitaryTotientOf(over(n, d), k, pairs, index + 1),
  );
  return plus(minus(whole, exact), beyond);
}

/**
 * Euler's totient: how many numbers from 1 to `n` are prime to it. With `k`, Jordan's totient.
 * @method Number euler_phi EulerPhi euler_totient eulerphi totient
 */
export function eulerPhi(n: Num, k?: Num): Num {
  return k === undefined && typeof n === "number" && n < 0 ? 0 : multiplicative(totientLocal, n, k);
}

/**
 * Jordan's totient: how many `k`-tuples of numbers from 1 to `n` are, taken together, prime to it.
 * @method Number jordan_totient JordanTotient
 */
export function jordanTotient(n: Num, k: Num = 1): Num {
  return k === 1 ? eulerPhi(n) : multiplicative(totientLocal, n, k);
}

/**
 * `n^k` less Jordan's totient of order `k`.
 * @method Number cototient
 */
export function cototient(n: Num, k?: Num): Num {
  return k === undefined
    ? subtract(n, eulerPhi(n))
    : evaluate((m, order) => minus(ipow(m, order), multiplicativeOf(totientLocal, m, order)), n, k);
}

/**
 * Euler's totient of each integer from `a` to `b`.
 * @method Number totient_range
 */
export function totientRange(a: Num, b: Num): Int[] {
  return valuesBetween((n) => (n < 1 ? 0 : multiplicativeOf(totientLocal, n)), a, b);
}

/**
 * Dedekind's psi function of order `k`: `n^k` times the product of `1 + 1/p^k` over the primes of `n`.
 * @method Number dedekind_psi DedekindPsi psi
 */
export function dedekindPsi(n: Num, k: Num = 1): Num {
  return multiplicative(psiLocal, n, k);
}

/**
 * The unitary totient of order `k`: the product of `p^(ek) - 1` over the prime powers of `n`.
 * @method Number uphi
 */
export function uphi(n: Num, k: Num = 1): Num {
  return multiplicative(unitaryTotientLocal, n, k);
}

/**
 * The non-unitary totient of order `k`: like Jordan's, but a prime that divides `n` once contributes `p^k`.
 * @method Number nuphi
 */
export function nuphi(n: Num, k: Num = 1): Num {
  return multiplicative(nonunitaryTotientLocal, n, k);
}

/**
 * The infinitary totient of order `k`: the product of `f^k - 1` over the Fermi–Dirac factors of `n`.
 * @method Number iphi
 */
export function iphi(n: Num, k: Num = 1): Num {
  return multiplicative(infinitaryTotientLocal, n, k);
}

/**
 * The bi-unitary totient: how many numbers, or `k`-tuples, from 1 to `n` share no unitary divisor with it.
 * @method Number bphi
 */
export function bphi(n: Num, k: Num = 1): Num {
  return evaluate((m, order) => biunitaryTotientOf(m, order, factorize(m)), n, k);
}

/**
 * Pillai's function of order `k`. For `k = 1` it is the sum of `gcd(i, n)` for `i` from 1 to `n`.
 * @method Number pillai
 */
export function pillai(n: Num, k: Num = 1): Num {
  return multiplicative((q, e) => plus(ipow(q, e), times(e, totientLocal(q, e))), n, k);
}

/**
 * Carmichael's function: the least exponent that takes every unit modulo `n` to 1.
 * @method Number carmichael_lambda lambda reduced_totient
 */
export function carmichaelLambda(n: Num): Num {
  return evaluate(carmichaelOf, n);
}

/**
 * The Möbius function: 0 if a square divides `n`, else -1 to the number of its primes. With `to`, its values over a
 * range.
 * @method Number moebius Moebius Möbius mobius mu möbius μ
 */
export function moebius(n: Num, to?: Num): Num | Int[] {
  return to === undefined ? evaluate(moebiusOf, n) : moebiusRange(n, to);
}

/**
 * The Möbius function of each integer from `a` to `b`.
 * @method Number moebius_range mobius_range
 */
export function moebiusRange(a: Num, b: Num): Int[] {
  return valuesBetween((n) => (n === 0 ? 0 : moebiusOf(magnitude(n))), a, b);
}

/**
 * Liouville's function: -1 to the number of prime factors of `n`, counted with repeats.
 * @method Number liouville Liouville liouville_lambda
 */
export function liouville(n: Num): Num {
  return multiplicative((_p, e) => 1 - 2 * (e & 1), n);
}

/**
 * The number of distinct primes of `n`. With `k`, the sum of `(n/p)^k` over them.
 * @method Number omega ω
 */
export function omega(n: Num, k: Num = 0): Num {
  return evaluate((m, order) => sumOf(factorize(m).map(([p]) => ipow(over(m, p), order))), n, k);
}

/**
 * The number of prime factors of `n`, counted with repeats. With `k`, the sum of `(n/d)^k` over its prime power
 * divisors.
 * @method Number bigomega Omega Ω
 */
export function bigomega(n: Num, k: Num = 0): Num {
  return evaluate(
    (m, order) =>
      sumOf(factorize(m).map(([p, e]) => times(ipow(over(m, ipow(p, e)), order), sigmaLocal(ipow(p, order), e - 1)))),
    n,
    k,
  );
}

/**
 * The base to the number of distinct primes of `n`.
 * @method Number exp_omega
 */
export function expOmega(n: Num, base: Num): Num {
  return naturalOf(n) ? power(base, omega(n)) : 0;
}

/**
 * The base to the number of prime factors of `n`, counted with repeats.
 * @method Number exp_bigomega
 */
export function expBigomega(n: Num, base: Num): Num {
  return naturalOf(n) ? power(base, bigomega(n)) : 0;
}

/**
 * The base to the number of primes of `n` if that is squarefree, and otherwise 0.
 * @method Number exp_squarefree_omega
 */
export function expSquarefreeOmega(n: Num, base: Num): Num {
  return isSquarefree(n) ? expOmega(n, base) : 0;
}

/**
 * The prime of which `n` is a power, and otherwise 1.
 * @method Number exp_mangoldt
 */
export function expMangoldt(n: Num): Num {
  return evaluate((m) => asPrimePower(m)?.[0] ?? 1, n);
}

/**
 * Von Mangoldt's function: the logarithm of the prime of which `n` is a power, and otherwise 0.
 * @method Number mangoldt
 */
export function mangoldt(n: Num): Num {
  return naturalLog(expMangoldt(n));
}

/**
 * The sum of the distinct primes of `n`.
 * @method Number sopf
 */
export function sopf(n: Num): Num {
  return additive((p) => p, n);
}

/**
 * The sum of the prime factors of `n`, counted with repeats.
 * @method Number sopfr
 */
export function sopfr(n: Num): Num {
  return additive(times, n);
}

// Partial sums of the multiplicative functions, in far fewer than n steps.
import { toInt } from "../../../values/coercions.js";
import { subtract } from "../../../math/arithmetic.js";
import { longestFactoredGap, type PartialSums, sumUpTo } from "../../../math/counting/checkpoints.js";
import { mertensAtQuotients, mertensOf, moebiusUpTo } from "../../../math/counting/mertens.js";
import { publishedLiouvilleSums, publishedMoebiusSums } from "../../../math/counting/published.js";
import { NAN } from "../../../math/float.js";
import { minus, over, plus, times, withinReach } from "../../../math/int-arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { ipow, iroot, isqrt } from "../../../math/roots.js";
import { sumOfPowers } from "../../../math/sequences/power-sums.js";
import { primesUpTo } from "../../../math/sieve/table.js";
import type { Num } from "../../../math/tower.js";
import { boundsOf, evaluate, naturalOf, summed, summedBetween, withOrder } from "../primes/arguments.js";
import { hyperbola } from "./dirichlet.js";
import { BIUNITARY, type DivisorKind, INFINITARY, localSum, UNITARY } from "./divisor-kinds.js";
import {
  infinitaryTotientLocal,
  liouville,
  type Local,
  moebiusOf,
  multiplicativeOf,
  nonunitaryTotientLocal,
  psiLocal,
  sigmaLocal,
  totientLocal,
  unitaryTotientLocal,
} from "./functions.js";

/** Σ (a^k)(b^j) over `ab <= n`. */
function powerHyperbola(n: Int, k: number, j: number): Int {
  return hyperbola(
    n,
    (a) => ipow(a, k),
    (b) => ipow(b, j),
    (x) => sumOfPowers(x, k),
    (x) => sumOfPowers(x, j),
  );
}

/** The partial sums of Jordan's totient, at any floor(n/m). */
function totientSummer(n: Int, k: number): (x: Int) => Int {
  const mertensAt = mertensAtQuotients(withinReach(n));
  const mu = moebiusUpTo(Number(isqrt(n)));
  return (x) =>
    hyperbola(
      x,
      (a) => ipow(a, k),
      mu,
      (v) => sumOfPowers(v, k),
      mertensAt,
    );
}

/**
 * The partial sum of `f`, from those of a `g` that agrees with it at the primes. Then f = g * h, where `h` vanishes
 * except at the powerful numbers, of which there are about √n.
 */
function sumThroughPowerful(n: Int, k: number, f: Local, g: Local, sumOfG: (x: Int) => Int): Int {
  const primes = primesUpTo(withinReach(isqrt(n)));
  const series: Int[][] = [];
  const h = (i: number, e: number): Int => {
    const [known, q] = [(series[i] ??= [1, 0]), ipow(primes[i], k)];
    return (known[e] ??= known.reduce((value, term, j) => minus(value, times(term, g(q, e - j))), f(q, e)));
  };
  const sumFrom = (limit: Int, first: number): Int => {
    let total = sumOfG(limit);
    for (let i = first; i < primes.length && primes[i] ** 2 <= limit; i++) {
      for (let e = 2, left = over(limit, primes[i] ** 2); left > 0; e++, left = over(left, primes[i])) {
        const weight = h(i, e);
        if (weight !== 0) total = plus(total, times(weight, sumFrom(left, i + 1)));
      }
    }
    return total;
  };
  return sumFrom(n, 0);
}

/** Most of the arguments that the sum over powerful numbers asks for are small, and come many times. */
function remembering(f: (x: Int) => Int): (x: Int) => Int {
  const known: Int[] = [];
  return (x) => (x < 2 ** 14 ? (known[Number(x)] ??= f(x)) : f(x));
}

function sumLikeSigma(f: Local, x: Num, order: Num): Num {
  return summed(
    (n, k) =>
      sumThroughPowerful(
        n,
        k,
        f,
        sigmaLocal,
        remembering((v) => powerHyperbola(v, k, 0)),
      ),
    x,
    order,
  );
}

function sumLikeTotient(f: Local, x: Num, order: Num): Num {
  return summed((n, k) => sumThroughPowerful(n, k, f, totientLocal, remembering(totientSummer(n, k))), x, order);
}

function sumOfDivisorSums(kind: DivisorKind, x: Num, k: Num): Num {
  return sumLikeSigma((q, e) => localSum(kind, q, e), x, k);
}

function pillaiSumTo(n: Int, k: number): Int {
  return hyperbola(
    n,
    (a) => multiplicativeOf(totientLocal, a, k),
    (b) => ipow(b, k),
    totientSummer(n, k),
    (x) => sumOfPowers(x, k),
  );
}

function liouvilleSumTo(n: Int): Int {
  let total = 0;
  for (let d = 1; d * d <= n; d++) total += mertensOf(over(n, d * d));
  return total;
}

function sumOfTerms(term: (n: Int) => Int, from: Int, to: Int): Int {
  let total: Int = 0;
  for (let n = from; n <= to; n = plus(n, 1)) total = plus(total, term(n));
  return total;
}

/** The sum of a function over a range: term by term if the range is short, else from its partial sums. */
export function sumOverRange(term: (n: Int) => Int, partialSum: (n: Int) => Int, a: Num, b: Num | undefined): Int {
  const [from, to] = boundsOf(a, b) ?? [1, 0];
  const isShort = minus(to, from) <= Math.min(2e8, Math.sqrt(Number(to)));
  return isShort ? sumOfTerms(term, from, to) : summedBetween(partialSum, from, to);
}

const liouvilleOf = (n: Int): Int => toInt(liouville(n));

export const MOEBIUS_SUMS: PartialSums = {
  compute: mertensOf,
  between: (from, to) => sumOfTerms(moebiusOf, from, to),
  longestGap: longestFactoredGap,
  published: publishedMoebiusSums,
};

export const LIOUVILLE_SUMS: PartialSums = {
  compute: liouvilleSumTo,
  between: (from, to) => sumOfTerms(liouvilleOf, from, to),
  longestGap: longestFactoredGap,
  published: publishedLiouvilleSums,
};

/**
 * The sum of the Möbius function from `a` to `b`, or up to `a`.
 * @method Number mertens moebius_sum
 */
export function mertens(a: Num, b?: Num): Int {
  return sumOverRange(moebiusOf, (n) => sumUpTo(MOEBIUS_SUMS, n), a, b);
}

/**
 * The sum of Liouville's function from `a` to `b`, or up to `a`.
 * @method Number liouville_sum
 */
export function liouvilleSum(a: Num, b?: Num): Int {
  return sumOverRange(liouvilleOf, (n) => sumUpTo(LIOUVILLE_SUMS, n), a, b);
}

/**
 * The sum of `m^j * sigma(m, k)` for `m` from 1 to `n`.
 * @method Number sigma_sum
 */
export function sigmaSum(n: Num, k: Num = 1, j: Num = 0): Num {
  return withOrder(j, (shift) => summed((m, order) => powerHyperbola(m, order + shift, shift), n, k)) ?? NAN;
}

/**
 * The sum of the number of divisors of `m`, for `m` from 1 to `n`.
 * @method Number tau_sum sigma0_sum
 */
export function tauSum(n: Num): Num {
  return sigmaSum(n, 0);
}

/**
 * The sum of `usigma(m, k)` for `m` from 1 to `n`.
 * @method Number usigma_sum
 */
export function usigmaSum(n: Num, k: Num = 1): Num {
  return naturalOf(n) === undefined ? NAN : sumOfDivisorSums(UNITARY, n, k);
}

/**
 * The sum of `usigma0(m)` for `m` from 1 to `n`.
 * @method Number usigma0_sum
 */
export function usigma0Sum(n: Num): Num {
  return usigmaSum(n, 0);
}

/**
 * The sum of `nusigma(m, k)` for `m` from 1 to `n`.
 * @method Number nusigma_sum
 */
export function nusigmaSum(n: Num, k: Num = 1): Num {
  return subtract(sigmaSum(n, k), usigmaSum(n, k));
}

/**
 * The sum of `nusigma0(m)` for `m` from 1 to `n`.
 * @method Number nusigma0_sum
 */
export function nusigma0Sum(n: Num): Num {
  return nusigmaSum(n, 0);
}

/**
 * The sum of `bsigma(m, k)` for `m` from 1 to `n`.
 * @method Number bsigma_sum
 */
export function bsigmaSum(n: Num, k: Num = 1): Num {
  return sumOfDivisorSums(BIUNITARY, n, k);
}

/**
 * The sum of `bsigma0(m)` for `m` from 1 to `n`.
 * @method Number bsigma0_sum
 */
export function bsigma0Sum(n: Num): Num {
  return bsigmaSum(n, 0);
}

/**
 * The sum of `nbsigma(m, k)` for `m` from 1 to `n`.
 * @method Number nbsigma_sum
 */
export function nbsigmaSum(n: Num, k: Num = 1): Num {
  return subtract(sigmaSum(n, k), bsigmaSum(n, k));
}

/**
 * The sum of `nbsigma0(m)` for `m` from 1 to `n`.
 * @method Number nbsigma0_sum
 */
export function nbsigma0Sum(n: Num): Num {
  return nbsigmaSum(n, 0);
}

/**
 * The sum of `isigma(m, k)` for `m` from 1 to `n`.
 * @method Number isigma_sum
 */
export function isigmaSum(n: Num, k: Num = 1): Num {
  return sumOfDivisorSums(INFINITARY, n, k);
}

/**
 * The sum of `isigma0(m)` for `m` from 1 to `n`.
 * @method Number isigma0_sum
 */
export function isigma0Sum(n: Num): Num {
  return isigmaSum(n, 0);
}

/**
 * The sum of `nisigma(m, k)` for `m` from 1 to `n`.
 * @method Number nisigma_sum
 */
export function nisigmaSum(n: Num, k: Num = 1): Num {
  return subtract(sigmaSum(n, k), isigmaSum(n, k));
}

/**
 * The sum of `nisigma0(m)` for `m` from 1 to `n`.
 * @method Number nisigma0_sum
 */
export function nisigma0Sum(n: Num): Num {
  return nisigmaSum(n, 0);
}

/**
 * The sum of `dedekind_psi(m, k)` for `m` from 1 to `n`.
 * @method Number dedekind_psi_sum psi_sum
 */
export function dedekindPsiSum(n: Num, k: Num = 1): Num {
  return sumLikeSigma(psiLocal, n, k);
}

/**
 * The sum of `jordan_totient(m, k)` for `m` from 1 to `n`.
 * @method Number phi_sum euler_phi_sum jordan_totient_sum totient_sum
 */
export function phiSum(n: Num, k: Num = 1): Num {
  return summed((m, order) => totientSummer(m, order)(m), n, k);
}

/**
 * The sum of `cototient(m, k)` for `m` from 1 to `n`.
 * @method Number cototient_sum
 */
export function cototientSum(n: Num, k: Num = 1): Num {
  return subtract(summed(sumOfPowers, n, k), phiSum(n, k));
}

/**
 * The sum of `uphi(m, k)` for `m` from 1 to `n`.
 * @method Number uphi_sum
 */
export function uphiSum(n: Num, k: Num = 1): Num {
  return sumLikeTotient(unitaryTotientLocal, n, k);
}

/**
 * The sum of `iphi(m, k)` for `m` from 1 to `n`.
 * @method Number iphi_sum
 */
export function iphiSum(n: Num, k: Num = 1): Num {
  return sumLikeTotient(infinitaryTotientLocal, n, k);
}

/**
 * The sum of `nuphi(m, k)` for `m` from 1 to `n`.
 * @method Number nuphi_sum
 */
export function nuphiSum(n: Num, k: Num = 1): Num {
  return evaluate(
    (m, order) => sumThroughPowerful(m, order, nonunitaryTotientLocal, ipow, (x) => sumOfPowers(x, order)),
    n,
    k,
  );
}

/**
 * The sum of `pillai(m, k)` for `m` from 1 to `n`.
 * @method Number pillai_sum
 */
export function pillaiSum(n: Num, k: Num = 1): Num {
  return summed(pillaiSumTo, n, k);
}

/** Σ over `d` of T(n/d^k) times the product of 1 - p^k over the primes of `d`, where T sums the integers. */
function powerfreePartSumTo(n: Int, k: number): Int {
  if (k < 2) return k === 0 ? 0 : n;
  let total: Int = 0;
  for (let d = withinReach(iroot(n, k), 1e10); d >= 1; d--) {
    total = plus(
      total,
      times(
        multiplicativeOf((q) => minus(1, q), d, k),
        sumOfPowers(over(n, ipow(d, k)), 1),
      ),
    );
  }
  return total;
}

/**
 * The sum of the `k`-powerfree parts of the integers from `a` to `b`, or up to `a`.
 * @method Number powerfree_part_sum
 */
export function powerfreePartSum(k: Num, a: Num, b?: Num): Int {
  return withOrder(k, (order) => summedBetween((n) => powerfreePartSumTo(n, order), a, b)) ?? 0;
}

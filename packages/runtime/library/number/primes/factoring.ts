// The factoring methods that programs call. All but `factor` and `factor_exp` may leave parts that are composite.
import { type Block, first } from "../../../model/value.js";
import { toArray, toInt } from "../../../values/coercions.js";
import {
  exponentTowerFactor,
  fermatFactor,
  hartFactor,
  littleTheoremFactor,
  rhoFactor,
  squareFormFactor,
  totientSearchFactor,
} from "../../../math/factoring/classical.js";
import { ellipticCurveFactor } from "../../../math/factoring/elliptic-curves.js";
import {
  factorAtAnyCost,
  factorBySize,
  factorize,
  primeFactors,
  withRepeats,
} from "../../../math/factoring/factorize.js";
import { factorUpToBits, leastPrimeFactor } from "../../../math/factoring/partial.js";
import { asPerfectPower } from "../../../math/factoring/perfect-power.js";
import { firstFound, properFactor, refine, splitByCandidates } from "../../../math/factoring/proper-factor.js";
import { quadraticSieveFactor } from "../../../math/factoring/quadratic-sieve.js";
import { lucasSequenceFactor, pMinusOneFactor, pPlusOneFactor } from "../../../math/factoring/smooth-order.js";
import {
  algebraicCandidates,
  congruentPowersCandidates,
  cyclotomicCandidates,
  differenceOfPowersCandidates,
  fibonacciCandidates,
  lucasCandidates,
  millerCandidates,
  sophieGermainCandidates,
  splitSpecialForm,
} from "../../../math/factoring/special-forms.js";
import { trialDivide } from "../../../math/factoring/trial-division.js";
import { bitsOf, gcdOf, isOdd, over, sorted, times } from "../../../math/int-arithmetic.js";
import { bitLength, type Int, normalize } from "../../../math/integer.js";
import { hasSmallFactor, isPrime } from "../../../math/primality/is-prime.js";
import { randomIndex } from "../../../math/random.js";
import { ilog, isqrt } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { listFor } from "./arguments.js";

/** `n` as two parts if the method finds a factor, else as one. */
function splitAny(x: Num, method: (n: bigint) => Int | undefined): Int[] {
  return listFor(x, (n) => {
    if (n === 1) return [];
    const factor = isPrime(n) ? undefined : method(BigInt(n));
    return factor === undefined ? [n] : sorted([factor, over(n, factor)]);
  });
}

/** The same, for a method that needs an odd number. */
function splitOdd(x: Num, method: (n: bigint) => Int | undefined): Int[] {
  return splitAny(x, (n) => (isOdd(n) ? method(n) : 2));
}

/** The same, after the factors 2, 3 and 5 are taken out. */
function splitCofactor(x: Num, method: (n: bigint) => Int | undefined): Int[] {
  return listFor(x, (n) => {
    const [pairs, cofactor] = trialDivide(n, 5);
    return [...withRepeats(pairs), ...splitOdd(cofactor, method)];
  });
}

function splitWith(x: Num, candidates: (n: bigint) => Iterable<Int>): Int[] {
  return listFor(x, (n) => splitByCandidates(n, n === 1 ? [] : candidates(BigInt(n))));
}

/** Splits the composite parts again and again, for as long as the method finds something. */
function splitRepeatedly(n: Int, method: (n: bigint) => Int[]): Int[] {
  if (n < 2 ** 64) return primeFactors(n);
  const parts = isPrime(n) ? [n] : method(BigInt(n));
  return parts.length === 1 ? parts : sorted(parts.flatMap((part) => splitRepeatedly(part, method)));
}

/**
 * Splits by the first candidate that shares a proper factor, and then likewise each part. The last two primes of a
 * pseudoprime are often in a simple ratio, which Hart's method finds.
 */
function splitByFirst(x: Num, candidates: (n: bigint) => Iterable<Int>): Int[] {
  const method = (n: bigint): Int[] =>
    splitOdd(n, () => firstFound(candidates(n), (candidate) => properFactor(candidate, n)) ?? hartFactor(n, 20000));
  return listFor(x, (n) => splitRepeatedly(n, method));
}

/** Applies a block to `n` and to each composite factor that it gives, and splits `n` by all that was found. */
function factorWithBlock(n: Int, block: Block): Int[] {
  const found = new Set<Int>([n]);
  for (const part of found) {
    if (part < 2 || isPrime(part)) continue;
    for (const factor of toArray(first(block(part)))) found.add(gcdOf(toInt(factor), part));
  }
  return splitByCandidates(n, found);
}

/**
 * The prime factors of `n` in ascending order, with repeats. A block, if given, does the splitting: it receives each
 * composite part and gives an Array of factors.
 * @method Number factor factors prime_factors
 */
export function factor(n: Num, block?: Block): Int[] {
  return listFor(n, block ? (m) => factorWithBlock(m, block) : primeFactors);
}

/**
 * The distinct primes of `n` in ascending order, each paired with its exponent.
 * @method Number factor_exp factors_exp
 */
export function factorExp(n: Num): Int[][] {
  return listFor(n, factorize);
}

/**
 * Parts of `n` that very likely include all its primes up to `limit`.
 * @method Number factor_upto
 */
export function factorUpto(n: Num, limit?: Int): Int[] {
  return listFor(n, (m) => factorUpToBits(m, bitsOf(limit ?? isqrt(m))));
}

/**
 * `n` split by what it has in common with each of the other numbers.
 * @method Number gcd_factors gcd_factor
 */
export function gcdFactors(n: Num, others: Int[]): Int[] {
  return splitWith(n, () => others);
}

/**
 * The prime factors of `n` up to `limit`, by trial division, and then what is left.
 * @method Number trial_factor
 */
export function trialFactor(n: Num, limit: number = 1e6): Int[] {
  return listFor(n, (m) => {
    const [pairs, cofactor] = trialDivide(m, limit);
    return cofactor === 1 ? withRepeats(pairs) : [...withRepeats(pairs), cofactor];
  });
}

/**
 * Splits `n` by Pollard's rho method. A prime `p` takes about `sqrt(p)` steps.
 * @method Number prho_factor rho_factor
 */
export function prhoFactor(n: Num, steps: number = 2 ** 26): Int[] {
  return splitCofactor(n, (m) => rhoFactor(m, 2 * steps));
}

/**
 * Splits `n` by Brent's form of Pollard's rho method.
 * @method Number pbrent_factor rho_brent_factor
 */
export function pbrentFactor(n: Num, steps: number = 2 ** 26): Int[] {
  return splitCofactor(n, (m) => rhoFactor(m, steps));
}

/**
 * Splits `n` by Pollard's method, which finds a prime `p` when `p - 1` is smooth to `bound`, but for one prime up to
 * `secondBound`.
 * @method Number pminus1_factor pm1_factor
 */
export function pminus1Factor(n: Num, bound: number = 5e6, secondBound: number = 10 * bound): Int[] {
  return splitCofactor(
    n,
    (m) => pMinusOneFactor(m, Math.min(bound, 2000), 0) ?? pMinusOneFactor(m, bound, secondBound),
  );
}

/**
 * Splits `n` by Williams's method, which finds a prime `p` when `p + 1` is smooth to `bound`.
 * @method Number pplus1_factor pp1_factor
 */
export function pplus1Factor(n: Num, bound: number = 5e6): Int[] {
  return splitCofactor(n, (m) => pPlusOneFactor(m, Math.min(bound, 2000), 0) ?? pPlusOneFactor(m, bound, 10 * bound));
}

/**
 * Splits `n` through Chebyshev polynomials at `x`, which find a prime `p` when `p - 1` or `p + 1` is smooth to
 * `bound`.
 * @method Number chebyshev_factor
 */
export function chebyshevFactor(n: Num, bound: number = 1e5, x?: Int): Int[] {
  return splitOdd(n, (m) => lucasSequenceFactor(m, times(2, x ?? randomIndex(1e9)), bound, 0));
}

/**
 * Splits `n` by Lenstra's elliptic curve method. With no `bound`, it looks for primes of up to 25 digits.
 * @method Number ecm_factor
 */
export function ecmFactor(n: Num, bound?: number, curves: number = 100): Int[] {
  return splitCofactor(n, (m) =>
    bound === undefined
      ? (properFactor(asPerfectPower(m)[0], m) ?? factorBySize(m, 0, 83))
      : ellipticCurveFactor(m, bound, curves),
  );
}

/**
 * Splits `n`, of up to 90 digits, by the self-initializing quadratic sieve.
 * @method Number qs_factor
 */
export function qsFactor(n: Num): Int[] {
  return splitCofactor(n, (m) =>
    m < 2 ** 64 || hasSmallFactor(m)
      ? leastPrimeFactor(normalize(m))
      : (properFactor(asPerfectPower(m)[0], m) ?? quadraticSieveFactor(m) ?? factorAtAnyCost(m)),
  );
}

/**
 * Splits `n` by Shanks's method of square forms.
 * @method Number squfof_factor
 */
export function squfofFactor(n: Num, steps: number = 1e4): Int[] {
  return splitCofactor(n, (m) =>
    firstFound([1n, 3n, 5n, 7n, 11n, 15n, 21n, 33n, 35n, 55n, 77n, 105n], (k) => squareFormFactor(m, steps, k)),
  );
}

/**
 * Splits `n` by Hart's one-line method, which suits two factors whose ratio is near a simple fraction.
 * @method Number holf_factor
 */
export function holfFactor(n: Num, steps: number = 1e4): Int[] {
  return splitCofactor(n, (m) => hartFactor(m, steps));
}

/**
 * Splits `n` by Fermat's method, which suits two factors near its square root.
 * @method Number fermat_factor
 */
export function fermatMethod(n: Num, steps: number = 1e4): Int[] {
  return splitAny(n, (m) => fermatFactor(m, steps));
}

/**
 * Splits `n` through the continued fraction of its square root.
 * @method Number pell_factor
 */
export function pellFactor(n: Num, steps: number = 1e4): Int[] {
  return splitAny(n, (m) => squareFormFactor(m, steps));
}

/**
 * Splits a product of two close primes by searching for its totient.
 * @method Number phi_finder_factor
 */
export function phiFinderFactor(n: Num, steps: number = 1e4): Int[] {
  return splitOdd(n, (m) => totientSearchFactor(m, steps));
}

/**
 * Splits `n` by Fermat's little theorem, which finds a factor modulo which the base has a small order. The method is Daniel Șuteu's.
 * @method Number flt_factor
 */
export function fltFactor(n: Num, base: bigint = 2n, steps: number = 1e4): Int[] {
  return splitAny(n, (m) => littleTheoremFactor(m, base, steps));
}

/**
 * Splits `n` by random modular exponentiation, which suits a prime `p` for which `p - 1` is smooth. The method is Daniel Șuteu's.
 * @method Number mbe_factor
 */
export function mbeFactor(n: Num, tries: number = 10): Int[] {
  return splitOdd(n, (m) => exponentTowerFactor(m, tries));
}

/**
 * Splits `n` through the Miller–Rabin test, which suits Carmichael numbers and Fermat pseudoprimes.
 * @method Number miller_factor miller_rabin_factor
 */
export function millerFactor(n: Num, tries: number = 100): Int[] {
  return splitByFirst(n, (m) => millerCandidates(m, tries));
}

/**
 * Splits `n` through Lucas sequences of index `n + offset`, which suits Carmichael and Lucas–Carmichael numbers.
 * @method Number lucas_factor lucas_miller_factor
 */
export function lucasFactor(n: Num, offset?: bigint, tries: number = 50): Int[] {
  return splitByFirst(n, function* (m) {
    for (const j of offset === undefined ? [1n, -1n] : [offset]) yield* lucasCandidates(m, j, tries);
  });
}

/**
 * Splits `n` by the factors that it shares with Fibonacci and Lucas numbers, up to the index `limit`.
 * @method Number fibonacci_factor fib_factor
 */
export function fibonacciFactor(n: Num, limit?: number): Int[] {
  return splitWith(n, (m) => fibonacciCandidates(m, 2 * (limit ?? 1.5 * bitLength(m)) + 8));
}

/**
 * Splits `n` by the factors that it shares with values of cyclotomic polynomials at the given bases, or at all small
 * ones.
 * @method Number cyclotomic_factor
 */
export function cyclotomicFactor(n: Num, ...bases: bigint[]): Int[] {
  return listFor(n, (m) => {
    if (m === 1) return [];
    const tried = bases.length > 0 ? bases : Array.from({ length: bitsOf(m) }, (_, i) => BigInt(i + 2));
    const split = (part: Int, base: bigint): Int[] =>
      base < 2n || isPrime(part)
        ? [part]
        : splitByCandidates(part, cyclotomicCandidates(BigInt(part), base, 2 * ilog(m, base) + 8));
    // Only the greatest part goes on to the next base.
    return tried.reduce((parts, base) => sorted([...parts.slice(0, -1), ...split(parts.at(-1)!, base)]), [m]);
  });
}

/**
 * Splits a sum or a difference of two powers into its algebraic factors, trying exponents up to `limit`.
 * @method Number dop_factor
 */
export function dopFactor(n: Num, limit: number = Infinity): Int[] {
  return splitWith(n, (m) => differenceOfPowersCandidates(m, limit));
}

/**
 * Splits `n` through two powers that are congruent modulo `n`, trying bases and exponents up to `limit`.
 * @method Number cop_factor
 */
export function copFactor(n: Num, limit: number = Infinity): Int[] {
  return splitWith(n, (m) => congruentPowersCandidates(m, limit));
}

/**
 * Splits a number of the form `x^4 + 4y^4` by Sophie Germain's identity.
 * @method Number sophie_germain_factor germain_factor
 */
export function sophieGermainFactor(n: Num): Int[] {
  return splitAny(n, (m) => properFactor(sophieGermainCandidates(m)[0] ?? 1, m));
}

/**
 * Splits `n` by trial division and by every method for numbers of special form, with work in proportion to `effort`.
 * @method Number special_factors special_factor
 */
export function specialFactors(n: Num, effort: number = 1): Int[] {
  const method = (m: bigint): Int[] => (m < 2 ** 110 ? primeFactors(m) : splitSpecialForm(m, 4 * Math.max(1, effort)));
  return listFor(n, (m) => {
    const parts = refine(trialFactor(m), m < 2 ** 64 ? [] : algebraicCandidates(BigInt(m), 4));
    return sorted(parts.flatMap((part) => splitRepeatedly(part, method)));
  });
}

// Tests that every prime passes, built on modular powers, and the composites that pass them to every base.
import { factorize, primeFactors } from "../../../../math/factoring/factorize.js";
import { decideByFactoring } from "../../../../math/factoring/partial.js";
import { divides, gcdOf, isOdd, lcmOf, minus, over, plus, rest } from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { kronecker, residue } from "../../../../math/modular.js";
import { isStrongProbablePrime } from "../../../../math/primality/bpsw.js";
import { isPrime } from "../../../../math/primality/is-prime.js";
import { modularPower } from "../../../../math/residues/powers.js";
import { ipow } from "../../../../math/roots.js";
import type { Num } from "../../../../math/tower.js";
import { carmichaelOf } from "../../multiplicative/functions.js";
import { satisfies } from "../arguments.js";

export function passesFermat(n: Int, base: Int): boolean {
  return modularPower(base, minus(n, 1), n) === 1;
}

function passesEuler(n: Int, base: Int): boolean {
  if (!isOdd(n)) return n === 2;
  const symbol = kronecker(base, n);
  return symbol !== 0 && modularPower(base, over(n, 2), n) === residue(symbol, n);
}

/** Whether `x` is an integer above 1 that passes a test to each base, or to base 2. */
function passesAll(test: (n: Int, base: Int) => boolean, x: Num, bases: readonly Int[]): boolean {
  return satisfies((n) => n > 1 && (bases.length > 0 ? bases : [2]).every((base) => test(n, base)), x);
}

/** Every divisor of `n` passes Fermat's test when the order of the base divides p - 1 for each of its primes. */
function passesSuper(n: Int, base: Int): boolean {
  return (
    (n === 2 || isOdd(n)) &&
    passesFermat(n, base) &&
    modularPower(
      base,
      factorize(n).reduce<Int>((common, [p]) => gcdOf(common, minus(p, 1)), 0),
      n,
    ) === 1
  );
}

/** The base has one order modulo `n` and modulo each of its primes. */
function passesOver(n: Int, base: Int): boolean {
  if (!isStrongProbablePrime(n, base)) return false;
  if (isPrime(n)) return true;
  const primes = factorize(n).map(([p]) => p);
  const order = orderModuloPrime(base, primes[0]);
  if (modularPower(base, order, n) !== 1) return false;
  return factorize(order).every(([q]) => gcdOf(minus(modularPower(base, over(order, q), n), 1), n) === 1);
}

/** The multiplicative order of a base that the prime does not divide. */
export function orderModuloPrime(base: Int, p: Int): Int {
  let order = minus(p, 1);
  for (const q of primeFactors(order)) if (modularPower(base, over(order, q), p) === 1) order = over(order, q);
  return order;
}

function passesPlumb(n: Int): boolean {
  if (n < 5 || !isOdd(n)) return n === 2 || n === 3;
  if (rest(n, 8) !== 1) return passesEuler(n, 2);
  const power = modularPower(2, over(n, 4), n);
  return power === 1 || power === minus(n, 1);
}

/** Korselt's kind of criterion: `n` is an odd squarefree composite, and each of its primes meets a condition. */
export function hasOnlyPrimes(n: Int, condition: (p: Int) => boolean): boolean {
  return (
    n > 1 &&
    isOdd(n) &&
    !isPrime(n) &&
    decideByFactoring(n, (found, left) =>
      found.some(([p, e]) => e > 1 || !condition(p)) ? false : left === 1 || undefined,
    )
  );
}

export function isCarmichaelNumber(n: Int): boolean {
  return n >= 561 && passesFermat(n, 2) && hasOnlyPrimes(n, (p) => divides(minus(p, 1), minus(n, 1)));
}

export function isLucasCarmichaelNumber(n: Int): boolean {
  return hasOnlyPrimes(n, (p) => divides(plus(p, 1), plus(n, 1)));
}

function isImprimitive(n: Int): boolean {
  const lessOne = primeFactors(n).map((p) => minus(p, 1));
  return ipow(lessOne.reduce(gcdOf), 2) > lessOne.reduce(lcmOf);
}

/**
 * Whether `n`, prime or not, passes Fermat's test to every given base, or to base 2.
 * @method Number is_fermat_pseudoprime is_fermat_prp is_fermat_psp is_pseudoprime is_psp
 */
export function isFermatPseudoprime(n: Num, ...bases: Int[]): boolean {
  return passesAll(passesFermat, n, bases);
}

/**
 * Whether `n`, prime or not, passes the Miller–Rabin test to every given base, or to base 2.
 * @method Number is_strong_fermat_pseudoprime is_spsp is_strong_fermat_prp is_strong_fermat_psp is_strong_prp
 *   is_strong_pseudoprime is_strong_psp miller_rabin
 */
export function isStrongFermatPseudoprime(n: Num, ...bases: Int[]): boolean {
  return passesAll(isStrongProbablePrime, n, bases);
}

/**
 * Whether `n`, prime or not, passes the Euler–Jacobi test to every given base, or to base 2.
 * @method Number is_euler_pseudoprime is_euler_prp is_euler_psp
 */
export function isEulerPseudoprime(n: Num, ...bases: Int[]): boolean {
  return passesAll(passesEuler, n, bases);
}

/**
 * Whether `n` and all its divisors pass Fermat's test to every given base, or to base 2.
 * @method Number is_super_pseudoprime is_super_psp is_superpseudoprime
 */
export function isSuperPseudoprime(n: Num, ...bases: Int[]): boolean {
  return passesAll(passesSuper, n, bases);
}

/**
 * Whether every given base, or 2, has the same order modulo `n` as modulo each of its primes.
 * @method Number is_over_pseudoprime is_over_psp is_overpseudoprime
 */
export function isOverPseudoprime(n: Num, ...bases: Int[]): boolean {
  return passesAll(passesOver, n, bases);
}

/**
 * Whether `n` passes Colin Plumb's strengthening of Euler's test to base 2.
 * @method Number is_plumb_pseudoprime is_euler_plumb_prp is_euler_plumb_pseudoprime is_euler_plumb_psp is_plumb_prp
 *   is_plumb_psp
 */
export function isPlumbPseudoprime(n: Num): boolean {
  return satisfies(passesPlumb, n);
}

/**
 * Whether `n` is a composite that passes Fermat's test to every base prime to it.
 * @method Number is_carmichael
 */
export function isCarmichael(n: Num): boolean {
  return satisfies(isCarmichaelNumber, n);
}

/**
 * Whether `n` is an odd squarefree composite such that `p + 1` divides `n + 1` for each of its primes.
 * @method Number is_lucas_carmichael
 */
export function isLucasCarmichael(n: Num): boolean {
  return satisfies(isLucasCarmichaelNumber, n);
}

/**
 * Whether `n` is a Carmichael number such that `p - 1` divides `(n - 1)/2` for each of its primes.
 * @method Number is_absolute_euler_psp is_abs_euler_psp
 */
export function isAbsoluteEulerPsp(n: Num): boolean {
  return satisfies((m) => isCarmichaelNumber(m) && divides(carmichaelOf(m), over(m, 2)), n);
}

/**
 * Whether `n` is a Carmichael number for which the squared gcd of the `p - 1` exceeds their lcm.
 * @method Number is_imprimitive_carmichael
 */
export function isImprimitiveCarmichael(n: Num): boolean {
  return satisfies((m) => isCarmichaelNumber(m) && isImprimitive(m), n);
}

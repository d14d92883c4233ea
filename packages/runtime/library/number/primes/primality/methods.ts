// The primality tests that programs call.
import { isOdd, magnitude, plus, rest, times } from "../../../../math/int-arithmetic.js";
import { type Int, normalize } from "../../../../math/integer.js";
import { isStrongProbablePrime } from "../../../../math/primality/bpsw.js";
import { areAllPrime, hasSmallFactor, isPrime } from "../../../../math/primality/is-prime.js";
import { randomBelow } from "../../../../math/random.js";
import { exactIntegerOf, type Num } from "../../../../math/tower.js";
import { satisfies } from "../arguments.js";

/**
 * Whether `n` is prime, by the Baillie–PSW test. That is certain below 2^64, and no composite is known to pass it.
 * @method Number is_prime
 */
export function isPrimeNumber(n: Num): boolean {
  return isPrime(exactIntegerOf(n) ?? 0);
}

/**
 * Whether `n` passes trial division and the Baillie–PSW test.
 * @method Number is_prob_prime
 */
export function isProbPrime(n: Num): boolean {
  return isPrimeNumber(n);
}

/**
 * Whether `n` passes the strong test to base 2 and the extra strong Lucas test.
 * @method Number is_bpsw_prime is_bpsw_prp is_bpsw_psp
 */
export function isBpswPrime(n: Num): boolean {
  return isPrimeNumber(n);
}

/**
 * Whether `n` is an integer above 1 that is not prime.
 * @method Number is_composite
 */
export function isComposite(n: Num): boolean {
  return satisfies((m) => m > 3 && !isPrime(m), n);
}

/**
 * Whether `n` is odd and composite.
 * @method Number is_odd_composite
 */
export function isOddComposite(n: Num): boolean {
  return satisfies((m) => m > 3 && isOdd(m) && !isPrime(m), n);
}

/**
 * Whether every number is prime. All are tried for small factors before any is tested in full.
 * @method Number all_prime
 */
export function allPrime(...numbers: Num[]): boolean {
  return areAllPrime(numbers.map((n) => exactIntegerOf(n) ?? 0));
}

/**
 * Whether every number is composite.
 * @method Number all_composite
 */
export function allComposite(...numbers: Num[]): boolean {
  return numbers.every(isComposite);
}

/**
 * Whether `n` might be prime, as far as trial division shows.
 * @method Number primality_pretest
 */
export function primalityPretest(n: Num): boolean {
  return satisfies((m) => (m < 1369 ? isPrime(m) : !hasSmallFactor(m)), n);
}

/**
 * Whether `re + im*i` is prime among the Gaussian integers.
 * @method Number is_gaussian_prime
 */
export function isGaussianPrime(re: Num, im: Num = 0): boolean {
  const [a, b] = [exactIntegerOf(re), exactIntegerOf(im)];
  if (a === undefined || b === undefined) return false;
  if (a !== 0 && b !== 0) return isPrime(plus(times(a, a), times(b, b)));
  const size = magnitude(plus(a, b));
  return rest(size, 4) === 3 && isPrime(size);
}

/**
 * Whether `n` passes the Miller–Rabin test to so many random bases.
 * @method Number miller_rabin_random
 */
export function millerRabinRandom(n: Num, bases: Num = 1): boolean {
  return satisfies(passesRandomBases, n, bases);
}

function passesRandomBases(n: Int, count: number): boolean {
  if (n < 5) return isPrime(n);
  for (; count > 0; count--) if (!isStrongProbablePrime(n, normalize(randomBelow(BigInt(n) - 3n) + 2n))) return false;
  return isOdd(n);
}

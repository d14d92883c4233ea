// Products over the first primes.
import { toInt } from "../../../values/coercions.js";
import { add, divide, multiply } from "../../../math/arithmetic.js";
import { factorize } from "../../../math/factoring/factorize.js";
import { NAN } from "../../../math/float.js";
import { withinReach } from "../../../math/int-arithmetic.js";
import { type Int, normalize } from "../../../math/integer.js";
import { checkBits } from "../../../math/limits.js";
import { previousPrime } from "../../../math/primality/prime-search.js";
import { primePowerProduct } from "../../../math/products.js";
import { Rational } from "../../../math/rational.js";
import { ilog, ipow } from "../../../math/roots.js";
import { primeAt, primeIndex, primesUpTo } from "../../../math/sieve/table.js";
import type { Num } from "../../../math/tower.js";
import { naturalLog } from "../elementary/exponential.js";
import { evaluate, orderOf, withOrder } from "../primes/arguments.js";
import { multiplicativeOf } from "./functions.js";

/** The product of `p^exponentOf(p, index)` over the primes up to `limit`. */
function overPrimes(limit: number, exponentOf: (p: number, index: number) => number): Int {
  checkBits(limit * Math.LOG2E);
  checkBits(primesUpTo(limit).reduce((bits, p, i) => bits + exponentOf(p, i) * Math.log2(p), 0));
  return normalize(primePowerProduct(limit, (p) => exponentOf(p, primeIndex(p) - 1)));
}

function lastOfFirstPrimes(count: number): number {
  checkBits(count * Math.log2(count + 1));
  return count === 0 ? 1 : primeAt(count - 1);
}

/**
 * The product of the primes up to `n`.
 * @method Number primorial
 */
export function primorial(n: Num): Num {
  return withOrder(n, (limit) => overPrimes(limit, () => 1)) ?? NAN;
}

/**
 * The product of the first `n` primes.
 * @method Number pn_primorial
 */
export function pnPrimorial(n: Num): Num {
  return withOrder(n, (count) => primorial(lastOfFirstPrimes(count))) ?? NAN;
}

/**
 * The product of the first `n` primorials.
 * @method Number superprimorial
 */
export function superprimorial(n: Num): Num {
  return withOrder(n, (count) => overPrimes(lastOfFirstPrimes(count), (_p, i) => count - i)) ?? NAN;
}

/**
 * The natural logarithm of the product of the first `n` primorials.
 * @method Number lnsuperprimorial superprimorial_ln superprimorial_log
 */
export function lnsuperprimorial(n: Num): Num {
  const count = orderOf(n);
  if (count === undefined) return NAN;
  const terms = [...primesUpTo(lastOfFirstPrimes(count))].map((p, i) => multiply(naturalLog(p), count - i));
  return terms.reduce(add, 0);
}

/**
 * The least common multiple of the integers from 1 to `n`.
 * @method Number consecutive_integer_lcm consecutive_lcm
 */
export function consecutiveIntegerLcm(n: Num): Num {
  return withOrder(n, (limit) => overPrimes(limit, (p) => (p * p > limit ? 1 : ilog(limit, p)))) ?? NAN;
}

/**
 * `x` with each prime factor replaced by its primorial. It takes fractions too.
 * @method Number primorial_inflation
 */
export function primorialInflation(x: Num): Num {
  if (x instanceof Rational)
    return divide(primorialInflation(normalize(x.numerator)), primorialInflation(normalize(x.denominator)));
  return evaluate(
    (n) =>
      factorize(n).reduce<Num>((product, [p, e]) => multiply(product, ipow(toInt(primorial(withinReach(p))), e)), 1),
    x,
  );
}

/**
 * The inverse of primorial inflation: `n` with each prime factor divided by the prime before it.
 * @method Number primorial_deflation
 */
export function primorialDeflation(n: Num): Num {
  return evaluate(
    (m) =>
      divide(
        m,
        multiplicativeOf((p, e) => ipow(previousPrime(p) ?? 1, e), m),
      ),
    n,
  );
}

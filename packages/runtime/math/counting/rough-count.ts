// Legendre's count of the numbers with no small prime factor.
import { minus, over, plus } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { isqrt } from "../roots.js";
import { primeAt, tabulatedBound } from "../sieve/table.js";
import { countPrimePairs, primePi } from "./prime-count.js";
import { SMALL_PHI, smallPhi } from "./small-phi.js";

/** The number of integers from 1 to `x` that none of the first `a` primes divides. */
export function legendrePhiOf(x: Int, a: number): Int {
  if (a <= SMALL_PHI) return smallPhi(x, a);
  if (x <= primeAt(a - 1)) return x < 1 ? 0 : 1;
  const p = primeAt(a);
  if (x < p * p) return plus(primePi(x), 1 - a);
  if (x < p ** 3 && (x < tabulatedBound() || a > 100)) {
    // What survives is 1, a prime, the square of one, or a product of two.
    return plus(plus(primePi(x), primePi(isqrt(x))), plus(countPrimePairs(x, a), 1 - 2 * a));
  }
  let count = smallPhi(x, SMALL_PHI);
  for (let i = SMALL_PHI; i < a; i++) count = minus(count, legendrePhiOf(over(x, primeAt(i)), i));
  return count;
}

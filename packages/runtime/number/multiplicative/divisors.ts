import type { Int } from "../../numeric/integer.js";
import { sorted, times } from "../primes/arithmetic/integers.js";
import { factorize } from "../primes/factoring/factorize.js";

/**
 * The positive divisors in ascending order.
 * @method Number divisors
 */
export function divisors(n: Int): Int[] {
  if (n < 1) return [];
  const found: Int[] = [1];
  for (const [p, e] of factorize(n))
    for (let i = 0, end = found.length * e; i < end; i++) found.push(times(found[i], p));
  return sorted(found);
}

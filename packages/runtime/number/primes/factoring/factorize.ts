import type { Int } from "../../../numeric/integer.js";
import { ascending, gcdOf, isSquare, magnitude, minus, over, plus, rest, rootOf } from "../arithmetic/integers.js";
import { mulMod } from "../arithmetic/residues.js";
import { isPrime } from "../primality/is-prime.js";
import { primesUpTo } from "../sieve/table.js";

/** Primes in ascending order, each with its exponent. */
export type Factorization = [prime: Int, exponent: number][];

function split(n: Int): Int {
  if (isSquare(n)) return rootOf(n, 2);
  for (let c = 1; ; c++) {
    let [x, y, g]: Int[] = [2, 2, 1];
    const step = (v: Int): Int => rest(plus(mulMod(v, v, n), c), n);
    while (g === 1) [x, y, g] = [step(x), step(step(y)), gcdOf(magnitude(minus(step(x), step(step(y)))), n)];
    if (g !== n) return g;
  }
}

/** The prime factors of `n >= 1` in ascending order, with repeats. */
export function primeFactors(n: Int): Int[] {
  const found: Int[] = [];
  for (const p of primesUpTo(2000)) {
    if (p * p > n) break;
    for (; rest(n, p) === 0; n = over(n, p)) found.push(p);
  }
  for (const pending = n > 1 ? [n] : []; pending.length > 0;) {
    const part = pending.pop()!;
    if (isPrime(part)) found.push(part);
    else {
      const factor = split(part);
      pending.push(factor, over(part, factor));
    }
  }
  return found.sort(ascending);
}

/** The factorization of `n >= 1`. */
export function factorize(n: Int): Factorization {
  const pairs: Factorization = [];
  for (const p of primeFactors(n)) {
    if (pairs.at(-1)?.[0] === p) pairs[pairs.length - 1][1]++;
    else pairs.push([p, 1]);
  }
  return pairs;
}

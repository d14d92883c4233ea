import { type Int } from "../../../numeric/integer.js";
import { minus, plus, rest } from "../arithmetic/integers.js";
import { primeTable } from "../sieve/table.js";
import { passesBpsw } from "./bpsw.js";

export function isPrime(n: Int): boolean {
  if (n < 2) return false;
  const primes = primeTable(256);
  for (let i = 0; i < 54; i++) {
    const p = primes[i];
    if (p * p > n) return true;
    if (rest(n, p) === 0) return false;
  }
  return passesBpsw(n);
}

/** The least prime above `n`. */
export function nextPrime(n: Int): Int {
  if (n < 2) return 2;
  let candidate = plus(n, rest(n, 2) === 0 ? 1 : 2);
  while (!isPrime(candidate)) candidate = plus(candidate, 2);
  return candidate;
}

/** The greatest prime below `n`, if there is one. */
export function previousPrime(n: Int): Int | undefined {
  if (n <= 3) return n === 3 ? 2 : undefined;
  let candidate = minus(n, rest(n, 2) === 0 ? 1 : 2);
  while (!isPrime(candidate)) candidate = minus(candidate, 2);
  return candidate;
}

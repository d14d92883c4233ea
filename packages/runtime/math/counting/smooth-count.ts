// Ψ(x, y), the number of integers up to x with no prime factor above y, by recursion on the greatest prime factor.
import { bitsOf, minus, over, plus } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { primeAt, primesUpTo } from "../sieve/table.js";
import { primePi } from "./prime-count.js";

const TABULATED = 1 << 15;
const TABULATED_PRIMES = 128;

/** For each of the first primes, Ψ of every small x. */
const rows: Uint16Array[] = [];
let greatestFactors: Uint16Array | undefined;

function tabulateRow(index: number): Uint16Array {
  if (!greatestFactors) {
    greatestFactors = new Uint16Array(TABULATED);
    for (const p of primesUpTo(TABULATED)) for (let m = p; m < TABULATED; m += p) greatestFactors[m] = p;
  }
  const row = new Uint16Array(TABULATED);
  for (let m = 1, p = primeAt(index); m < TABULATED; m++) row[m] = row[m - 1] + (greatestFactors[m] <= p ? 1 : 0);
  return row;
}

/** Ψ(x, p) for the prime of an index, and `x >= 1`. */
export function smoothCountTo(x: Int, index: number): Int {
  const p = primeAt(index);
  if (x <= p) return x;
  if (x < TABULATED && index < TABULATED_PRIMES) return (rows[index] ??= tabulateRow(index))[Number(x)];
  let count: Int = bitsOf(x);
  if (x < p * p) {
    // A number that is not smooth has just one large prime factor.
    count = x;
    for (let m = 1; m * p < x; m++) count = minus(count, minus(primePi(over(x, m)), index + 1));
    return count;
  }
  for (let i = 1; i <= index; i++) {
    const q = primeAt(i);
    if (i > 1) count = plus(count, smoothCountTo(over(x, q), i));
    else for (let left = over(x, 3); left > 0; left = over(left, 3)) count = plus(count, bitsOf(left));
  }
  return count;
}

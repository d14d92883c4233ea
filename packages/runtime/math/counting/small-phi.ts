import { over, plus, rest, times } from "../int-arithmetic.js";
import type { Int } from "../integer.js";

/** The most primes that `smallPhi` takes. */
export const SMALL_PHI = 6;

/** For each count of primes, how many numbers up to each point of one period are prime to them all. */
const periods: Uint16Array[] = [];

function tabulatePeriod(a: number): Uint16Array {
  const primes = [2, 3, 5, 7, 11, 13].slice(0, a);
  const table = new Uint16Array(primes.reduce((product, p) => product * p, 1) + 1).fill(1, 1);
  for (const p of primes) for (let m = p; m < table.length; m += p) table[m] = 0;
  for (let m = 1; m < table.length; m++) table[m] += table[m - 1];
  return table;
}

/** The number of integers from 1 to `x` that none of the first `a` primes divides. */
export function smallPhi(x: Int, a: number): Int {
  const table = (periods[a] ??= tabulatePeriod(a));
  const period = table.length - 1;
  return plus(times(over(x, period), table[period]), table[Number(rest(x, period))]);
}

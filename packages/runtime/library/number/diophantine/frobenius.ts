// The coin problem.
import { ascending, gcdBig, gcdSmall } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import type { Num } from "../../../math/tower.js";
import { onIntegers } from "../arguments.js";

/** Böcker and Lipták's round robin: the least amount that can be paid in each class modulo the smallest coin. */
function leastAmounts(modulus: number, coins: readonly bigint[]): bigint[] {
  checkLength(4 * modulus);
  const least = new Array<bigint | undefined>(modulus).fill(undefined);
  least[0] = 0n;
  for (const coin of coins) {
    const step = Number(coin % BigInt(modulus));
    const cycles = gcdSmall(step, modulus);
    // Going twice round a cycle passes its minimum, from which every other amount follows.
    for (let start = 0; start < cycles; start++)
      for (let at = start, left = (2 * modulus) / cycles; left > 0; left--) {
        const amount = least[at];
        const known = least[(at = (at + step) % modulus)];
        if (amount !== undefined && (known === undefined || amount + coin < known)) least[at] = amount + coin;
      }
  }
  return least as bigint[];
}

/**
 * The largest amount that cannot be paid with coins of these values; NaN if they have a common factor.
 * @method Number frobenius_number
 */
export function frobeniusNumber(...values: Num[]): Num {
  return onIntegers(values, (...integers) => {
    const coins = integers.filter((coin) => coin > 0n).sort(ascending);
    if (coins.reduce((a, b) => gcdBig(a, b), 0n) !== 1n) return undefined;
    const [smallest, ...others] = coins;
    if (others.length === 1) return smallest * others[0] - smallest - others[0];
    return leastAmounts(Number(smallest), others).reduce((a, b) => (a > b ? a : b)) - smallest;
  });
}

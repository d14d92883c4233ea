// Sequences that follow the binary digits of their index.
import { trailingZeros } from "../../../math/modular.js";
import type { Num } from "../../../math/tower.js";
import { onIntegers } from "../arguments.js";

/**
 * The nth term of Stern's diatomic sequence: 0, 1, 1, 2, 1, 3, 2, 3...
 * @method Number fusc
 */
export function fusc(index: Num): Num {
  return onIntegers([index], (n) => {
    if (n < 0n) return undefined;
    let [at, next] = [0n, 1n];
    for (const bit of n.toString(2))
      if (bit === "1") at += next;
      else next += at;
    return at;
  });
}

/**
 * How many steps of halving, or of tripling and adding one, take the number to 1.
 * @method Number collatz
 */
export function collatzSteps(x: Num): Num {
  let steps = 0;
  for (; typeof x === "number" && x > 1 && x < 2 ** 51; steps++) x = x & 1 ? 3 * x + 1 : x / 2;
  if (x === 1) return steps;
  return onIntegers([x], (n) => {
    for (; n !== 0n; n = 3n * n + 1n, steps++) {
      const twos = trailingZeros(n);
      steps += twos;
      n >>= BigInt(twos);
      if (n <= 1n) break;
    }
    return steps;
  });
}

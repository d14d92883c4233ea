// Linear recurrences of order three and above.
import { floorModulo } from "../../../math/integer.js";
import { checkBits, checkSteps } from "../../../math/limits.js";
import { log2Of } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { onIntegers } from "../arguments.js";

/**
 * Term `n ≥ 0` of `x(n) = Σ weights[i] · x(n - 1 - i)`. It reduces `t^n` modulo the characteristic
 * polynomial by repeated squaring (Fiduccia's algorithm).
 */
function recurrenceTerm(weights: readonly bigint[], start: readonly bigint[], n: bigint, m?: bigint): bigint {
  const order = weights.length;
  let remainder = [1n];
  for (const bit of n.toString(2)) {
    const offset = Number(bit);
    const square = new Array<bigint>(2 * remainder.length - 1 + offset).fill(0n);
    remainder.forEach((a, i) => {
      for (let j = 0; j <= i; j++) square[i + j + offset] += j === i ? a * a : 2n * a * remainder[j];
    });
    while (square.length > order) {
      const top = square.pop() as bigint;
      weights.forEach((weight, i) => (square[square.length - 1 - i] += weight * top));
    }
    remainder = m === undefined ? square : square.map((term) => term % m);
  }
  const term = remainder.reduce((sum, a, i) => sum + a * start[i], 0n);
  return m === undefined ? term : floorModulo(term, m);
}

/** Each term is the sum of the `order` before it, starting from `order - 1` zeros and a one. */
export function stepFibonacci(n: bigint, order: number, m?: bigint): bigint {
  if (n < order - 1) return 0n;
  if (order <= 1) return m === 1n ? 0n : 1n;
  const steps = Number(n) - order;
  if (m === undefined) checkBits(steps);
  checkSteps(10 * Math.min(steps, order * order * log2Of(n)));
  if (steps > order * order * log2Of(n)) {
    const start = Array.from({ length: order }, (_, i) => BigInt(i === order - 1));
    return recurrenceTerm(new Array<bigint>(order).fill(1n), start, n, m);
  }
  // Two neighbouring sums differ in two terms, so x(n) = 2·x(n - 1) - x(n - 1 - order).
  const window = [1n, 1n];
  let term = 1n;
  for (let k = 2; k <= steps + 1; k++) {
    term = 2n * term - (window[k % (order + 1)] ?? 0n);
    window[k % (order + 1)] = m === undefined ? term : (term %= m);
  }
  return m === undefined ? term : floorModulo(term, m);
}

/** `x(n) = x(n - 2) + x(n - 3)`, which also runs backwards. */
function plasticTerm(start: readonly bigint[], n: bigint, modulus?: bigint): bigint | undefined {
  if (modulus === 0n) return undefined;
  if (modulus === undefined) checkBits(0.41 * Math.abs(Number(n)));
  return n < 0n
    ? recurrenceTerm([-1n, 0n, 1n], [...start].reverse(), 2n - n, modulus)
    : recurrenceTerm([0n, 1n, 1n], start, n, modulus);
}

/**
 * The nth Padovan number: 1, 0, 0, 1, 0, 1, 1, 1, 2...
 * @method Number padovan
 */
export function padovan(index: Num): Num {
  return onIntegers([index], (n) => plasticTerm([1n, 0n, 0n], n));
}

/**
 * The nth Padovan number modulo `modulus`.
 * @method Number padovanmod
 */
export function padovanModulo(index: Num, modulus: Num): Num {
  return onIntegers([index, modulus], (n, m) => plasticTerm([1n, 0n, 0n], n, m));
}

/**
 * The nth Perrin number: 3, 0, 2, 3, 2, 5...
 * @method Number perrin
 */
export function perrin(index: Num): Num {
  return onIntegers([index], (n) => plasticTerm([3n, 0n, 2n], n));
}

/**
 * The nth Perrin number modulo `modulus`.
 * @method Number perrinmod
 */
export function perrinModulo(index: Num, modulus: Num): Num {
  return onIntegers([index, modulus], (n, m) => plasticTerm([3n, 0n, 2n], n, m));
}

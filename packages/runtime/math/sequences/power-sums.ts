import { add, multiply } from "../arithmetic.js";
import { over, plus, times } from "../int-arithmetic.js";
import { bitLength, type Int, normalize } from "../integer.js";
import { checkBits } from "../limits.js";
import type { Num } from "../tower.js";
import { firstBernoulliNumbers } from "./bernoulli.js";

/** `1^k + 2^k + … + n^k`, for `n >= 0`. */
export function sumOfPowers(n: Int, k: number): Int {
  if (k === 0 || n < 2) return n;
  if (k > 3) return normalize(powerSum(BigInt(n), k));
  const triangle = over(times(n, plus(n, 1)), 2);
  return k === 1 ? triangle : k === 2 ? over(times(triangle, plus(times(2, n), 1)), 3) : times(triangle, triangle);
}

/** `1^p + ... + n^p`, by Faulhaber's formula unless there are fewer terms to add directly. */
export function powerSum(n: bigint, p: number): bigint {
  if (n <= 0n || p === 0) return n > 0n ? n : 0n;
  const triangle = (n * (n + 1n)) >> 1n;
  if (p <= 3) return p === 1 ? triangle : p === 2 ? (triangle * (2n * n + 1n)) / 3n : triangle * triangle;
  if (n === 1n) return n;
  checkBits(p * bitLength(n));
  if (n <= p) {
    let sum = 0n;
    for (let k = 1n; k <= n; k++) sum += k ** BigInt(p);
    return sum;
  }
  const bernoulli = firstBernoulliNumbers(p + 1);
  let [sum, choices]: [Num, bigint] = [0, 1n];
  for (let k = 0; k <= p; k++) {
    sum = multiply(add(sum, multiply(bernoulli[k], normalize(choices))), normalize(n + 1n));
    choices = (choices * BigInt(p + 1 - k)) / BigInt(k + 1);
  }
  return BigInt(sum as Int) / BigInt(p + 1);
}

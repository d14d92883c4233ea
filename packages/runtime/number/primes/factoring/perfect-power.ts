import type { Int } from "../../../numeric/integer.js";
import { trailingZeros } from "../../../numeric/modular.js";
import { exactSqrt, ipow, iroot, log2Of } from "../../../numeric/roots.js";
import { removeFactor } from "../arithmetic/integers.js";
import { isPrime } from "../primality/is-prime.js";
import { primeAt } from "../sieve/table.js";
import { firstDividingPrime } from "./trial-division.js";

/** `n = root^exponent` with the greatest exponent, for `n >= 2`. Any root is known to have at least `leastRootBits`. */
export function asPerfectPower(n: Int, leastRootBits = 1): [root: Int, exponent: number] {
  let exponent = 1;
  const twos = trailingZeros(n);
  for (let i = 0, size = log2Of(n); primeAt(i) * leastRootBits <= size + 1e-9; ) {
    const k = primeAt(i);
    const root = (twos / exponent) % k === 0 ? exactRoot(n, k, size) : undefined;
    if (root === undefined) i++;
    else [n, exponent, size] = [root, exponent * k, log2Of(root)];
  }
  return [n, exponent];
}

/** The `k`th root of `n >= 1`, if it is an integer. */
export function exactRoot(n: Int, k: number, size: number = log2Of(n)): Int | undefined {
  if (k === 2) return exactSqrt(n);
  // A small root shows in floating point.
  const estimate = 2 ** (size / k);
  if (estimate < 2 ** 36 && Math.abs(estimate - Math.round(estimate)) > estimate * 1e-12) return undefined;
  const root = estimate < 2 ** 36 ? Math.round(estimate) : iroot(n, k);
  return ipow(root, k) === n ? root : undefined;
}

/** The prime and the exponent, if `n` is a power of a prime. */
export function asPrimePower(n: Int): [prime: Int, exponent: number] | undefined {
  if (n < 2) return undefined;
  const index = firstDividingPrime(n, 0, 18);
  if (index < 18) {
    const [cofactor, exponent] = removeFactor(n, primeAt(index));
    return cofactor === 1 ? [primeAt(index), exponent] : undefined;
  }
  const power = asPerfectPower(n, 6);
  return isPrime(power[0]) ? power : undefined;
}

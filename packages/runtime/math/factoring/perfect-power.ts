import { removeFactor, rest } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { powmod } from "../modular.js";
import { isPrime } from "../primality/is-prime.js";
import { exactSqrt, ipow, iroot, log2Of } from "../roots.js";
import { primeAt } from "../sieve/table.js";
import { firstDividingPrime } from "./trial-division.js";

/** `n = root^exponent` with the greatest exponent, for `n >= 2`. */
export function asPerfectPower(n: Int): [root: Int, exponent: number] {
  // A small prime factor has an exponent that the answer must divide. With none, the root is large and the answer small.
  let size = log2Of(n);
  const tried = Math.min(6000, Math.ceil(size / 8));
  const index = firstDividingPrime(n, 0, tried);
  const multiple = index < tried ? removeFactor(n, primeAt(index))[1] : 0;
  const leastRootBits = Math.log2(primeAt(index)) - 1e-9;
  let exponent = 1;
  for (let i = 0; primeAt(i) * leastRootBits <= size && primeAt(i) <= (multiple || size);) {
    const k = primeAt(i);
    const root = (multiple / exponent) % k === 0 ? exactRoot(n, k, size) : undefined;
    if (root === undefined) i++;
    else [n, exponent, size] = [root, exponent * k, log2Of(root)];
  }
  return [n, exponent];
}

/** Only one residue in `k` is a `k`th power modulo a prime that is 1 modulo `k`. Two such primes are tried. */
function hasPowerResidues(n: Int, k: number): boolean {
  for (let q = k + 1, tried = 0; tried < 2; q += k) {
    if (!isPrime(q)) continue;
    if (powmod(rest(n, q), (q - 1) / k, q) > 1) return false;
    tried++;
  }
  return true;
}

/** The `k`th root of `n >= 1`, if it is an integer. */
export function exactRoot(n: Int, k: number, size: number = log2Of(n)): Int | undefined {
  if (k <= 2) return k === 2 ? exactSqrt(n) : n;
  // A small root shows in floating point.
  const estimate = 2 ** (size / k);
  const isSmall = estimate < 2 ** 32;
  if (isSmall ? Math.abs(estimate - Math.round(estimate)) > estimate * 1e-12 : !hasPowerResidues(n, k))
    return undefined;
  const root = isSmall ? Math.round(estimate) : iroot(n, k);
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
  const power = asPerfectPower(n);
  return isPrime(power[0]) ? power : undefined;
}

// Ramanujan's sum and his tau function.
import { gcdOf, magnitude, over, times, withinReach } from "../../../math/int-arithmetic.js";
import { type Int, normalize } from "../../../math/integer.js";
import type { Num } from "../../../math/tower.js";
import { moebiusOf, multiplicative, multiplicativeOf, totientLocal } from "./functions.js";

/**
 * Ramanujan's sum: the total of the `n`th powers of the primitive `q`th roots of unity.
 * @method Number ramanujan_sum RamanujanSum
 */
export function ramanujanSum(n: Int, q: Int): Int {
  if (q === 0) return 0;
  const reduced = over(magnitude(q), gcdOf(n, q));
  return times(
    moebiusOf(reduced),
    over(multiplicativeOf(totientLocal, magnitude(q)), multiplicativeOf(totientLocal, reduced)),
  );
}

/** The coefficient of an eigenform at `p^e`, from that at `p` and the weight χ(p)·p^(k-1), by Hecke's recurrence. */
export function heckePower(atPrime: bigint, weight: bigint, e: number): bigint {
  let [before, value] = [0n, 1n];
  for (let i = 0; i < e; i++) [before, value] = [value, atPrime * value - weight * before];
  return value;
}

/** Ramanujan's tau, from Niebur's formula at the prime. */
function ramanujanTauLocal(prime: Int, e: number): Int {
  const [p, n] = [withinReach(prime, 1e8), BigInt(prime)];
  const sigmas = new Uint32Array(p);
  for (let d = 1; d < p; d++) for (let multiple = d; multiple < p; multiple += d) sigmas[multiple] += d;
  let tau = n ** 4n * (n + 1n);
  for (let k = 1, i = 1n; k < p; k++, i++)
    tau -= 24n * i * i * (35n * i * i - 52n * i * n + 18n * n * n) * BigInt(times(sigmas[k], sigmas[p - k]));
  return normalize(heckePower(tau, n ** 11n, e));
}

/**
 * Ramanujan's tau function: the `n`th coefficient of the modular discriminant.
 * @method Number ramanujan_tau RamanujanTau
 */
export function ramanujanTau(n: Num): Num {
  return multiplicative(ramanujanTauLocal, n);
}

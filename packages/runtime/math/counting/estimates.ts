// Where a count of primes, or one that follows from it, reaches a given value.
import { withinReach } from "../int-arithmetic.js";
import { type Int, normalize } from "../integer.js";
import { nearestCheckpoint } from "./checkpoints.js";
import { PRIME_COUNTS } from "./prime-count.js";

/** li(x)/x, from the series in the logarithm of x. */
export function logIntegralRatio(log: number): number {
  let sum = 0.5772156649015329 + Math.log(log);
  for (let k = 1, term = 1; k < 4 * log + 20; k++) sum += (term *= log / k) / k;
  return sum / Math.exp(log);
}

/** The leading terms of Riemann's approximation to π(x). */
export function approximatePi(x: number): number {
  const li = (y: number): number => y * logIntegralRatio(Math.log(y));
  return li(x) - li(Math.sqrt(x)) / 2 - li(Math.cbrt(x)) / 3;
}

/** About where `approximate`, a count that is nearly linear, reaches `n`. A checkpoint is preferred if it may be as near. */
export function estimatePlace(n: Int, approximate: (x: number) => number): Int {
  if (n < 1e4) return n;
  const goal = withinReach(n, 1e40);
  let x = goal;
  for (let round = 0; round < 16; round++) x *= goal / approximate(x);
  const place = normalize(BigInt(Math.round(x)));
  return nearestCheckpoint(PRIME_COUNTS, place, 4 * Math.sqrt(x) + 1e-12 * x)?.[0] ?? place;
}

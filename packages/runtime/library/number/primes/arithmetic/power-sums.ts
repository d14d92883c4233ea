import { type Int, normalize } from "../../../../math/integer.js";
import { powerSum } from "../../sequences/bernoulli.js";
import { over, plus, times } from "./integers.js";

/** `1^k + 2^k + … + n^k`, for `n >= 0`. */
export function sumOfPowers(n: Int, k: number): Int {
  if (k === 0 || n < 2) return n;
  if (k > 3) return normalize(powerSum(BigInt(n), k));
  const triangle = over(times(n, plus(n, 1)), 2);
  return k === 1 ? triangle : k === 2 ? over(times(triangle, plus(times(2, n), 1)), 3) : times(triangle, triangle);
}

import { toInt } from "../../../core/coercions.js";
import { ask } from "../../../core/dispatch.js";
import type { Int } from "../../../numeric/integer.js";
import { over, plus, times } from "./integers.js";

/** `1^k + 2^k + … + n^k`, for `n >= 0`. */
export function powerSum(n: Int, k: number): Int {
  if (k === 0 || n < 2) return n;
  if (k > 3) return toInt(ask(n, "faulhaber_sum", k));
  const triangle = over(times(n, plus(n, 1)), 2);
  return k === 1 ? triangle : k === 2 ? over(times(triangle, plus(times(2, n), 1)), 3) : times(triangle, triangle);
}

// The ways to write a number as a product.
import { toInt } from "../../../values/coercions.js";
import { divides, over, sumOf } from "../../../math/int-arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import { isqrt } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { naturalOf } from "../primes/arguments.js";
import { divisors } from "./divisors.js";

/**
 * The ways to write `x` as a product of integers above 1, shortest first. Each factor and their sum can be limited.
 * @method Number multiplicative_partitions mpartitions
 */
export function multiplicativePartitions(x: Num, mostValue?: Num, mostSum?: Num): Int[][] {
  const [limit, budget] = [mostValue, mostSum].map((bound) =>
    bound === undefined ? undefined : (naturalOf(bound) ?? 0),
  );
  if (!naturalOf(x) || limit === 0 || budget === 0) return [];
  const parts = divisors(x, limit).slice(1);
  const found: Int[][] = [];
  const extend = (left: Int, first: number, chosen: Int[]): void => {
    if (budget !== undefined && sumOf(chosen) > budget) return;
    if (left === 1) return checkLength(found.push(chosen));
    for (let i = first, root = isqrt(left); i < parts.length && parts[i] <= root; i++) {
      if (divides(parts[i], left)) extend(over(left, parts[i]), i, [...chosen, parts[i]]);
    }
    if (limit === undefined || left <= limit) extend(1, first, [...chosen, left]);
  };
  extend(toInt(x), 0, []);
  return found.sort((a, b) => a.length - b.length);
}

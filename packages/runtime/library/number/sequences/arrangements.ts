// Permutations and selections of 0, 1, ... n - 1, which are those of the Array of these numbers.
import type { Value } from "../../../model/value.js";
import { ask } from "../../../values/dispatch.js";
import { checkLength } from "../../../math/limits.js";
import { type Num, truncatedOf } from "../../../math/tower.js";
import { indexOf } from "../arguments.js";

function indices(count: number): number[] {
  checkLength(count);
  return Array.from({ length: count }, (_, i) => i);
}

/**
 * The orderings of 0 to `n - 1`. Given a block, it runs on each instead.
 * @method Number permutations
 */
export function permutationsOf(n: number, block?: Value): Value {
  return ask(indices(n), "permutations", block);
}

/**
 * The orderings round a circle of 0 to `n - 1`. Given a block, it runs on each instead.
 * @method Number circular_permutations
 */
export function circularPermutationsOf(n: number, block?: Value): Value {
  return ask(indices(n), "circular_permutations", block);
}

/**
 * The orderings that leave nothing in place of 0 to `n - 1`. Given a block, it runs on each instead.
 * @method Number derangements complete_permutations
 */
export function derangementsOf(n: number, block?: Value): Value {
  return ask(indices(n), "derangements", block);
}

/**
 * The subsets of 0 to `n - 1`, or only those of a given size. Given a block, it runs on each instead.
 * @method Number subsets
 */
export function subsetsOf(n: number, size?: Value, block?: Value): Value {
  return ask(indices(n), "subsets", size, block);
}

/**
 * The choices of `size` numbers from 0 to `n - 1`. Given a block, it runs on each instead.
 * @method Number combinations
 */
export function combinationsOf(n: number, size: Value, block?: Value): Value {
  return ask(indices(n), "combinations", size, block);
}

/**
 * The choices of `size` numbers from 0 to `n - 1`, with repeats. Given a block, it runs on each instead.
 * @method Number combinations_with_repetition
 */
export function repeatingCombinationsOf(n: number, size: Value, block?: Value): Value {
  return ask(indices(n), "combinations_with_repetition", size, block);
}

/**
 * The ordered choices of `size` numbers from 0 to `n - 1`. Given a block, it runs on each instead.
 * @method Number variations tuples
 */
export function variationsOf(n: number, size: Value, block?: Value): Value {
  return ask(indices(n), "variations", size, block);
}

/**
 * The ordered choices of `size` numbers from 0 to `n - 1`, with repeats. Given a block, it runs on each instead.
 * @method Number variations_with_repetition tuples_with_repetition
 */
export function repeatingVariationsOf(n: number, size: Value, block?: Value): Value {
  return ask(indices(n), "variations_with_repetition", size, block);
}

/**
 * The ordering of 0 to `n - 1` that has this rank in lexicographic order, counting from 0 and wrapping round.
 * @method Number num2perm
 */
export function permutationAtRank(n: Num, rank: Num): number[] | undefined {
  const [size, position] = [indexOf(n), truncatedOf(rank)];
  if (size === undefined || position === undefined || position < 0) return undefined;
  // The rank's digits in the factorial number system say which of the remaining numbers comes next.
  const digits: number[] = [];
  for (let rest = BigInt(position), radix = 1n; rest > 0n && radix <= size; rest /= radix++)
    digits.push(Number(rest % radix));
  const order = indices(size);
  const remaining = order.splice(size - digits.length);
  for (const digit of digits.reverse()) order.push(remaining.splice(digit, 1)[0]);
  return order;
}

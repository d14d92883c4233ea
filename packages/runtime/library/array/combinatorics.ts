// Permutations, combinations and partitions. Given a block, each method streams its results to it.
import { fail } from "../../model/errors.js";
import type { Block, Value } from "../../model/value.js";
import { toArray, toBlock, toIndex } from "../../values/coercions.js";
import { NAN } from "../../math/float.js";
import { normalize } from "../../math/integer.js";
import type { Num } from "../../math/tower.js";
import {
  type Arrangements,
  circularPermutationsOf,
  combinationsOf,
  deliver,
  derangementsOf,
  multisetsOf,
  productOf,
  setPartitionsOf,
  subsetsOf,
  tuplesOf,
  variationsOf,
} from "./arrangements.js";
import { cutAfter } from "./grouping.js";
import { swap } from "./mutation.js";
import { order, sort } from "./ordering.js";

function deliverFor<T>(
  array: Value[],
  arrangements: Arrangements<T>,
  convert: (part: T) => Value,
  block?: Block,
): Value[] {
  const all = deliver(arrangements, convert, block);
  return block ? array : all;
}

function arrange(array: Value[], arrangements: Arrangements, block?: Block): Value[] {
  const elements = array.slice();
  return deliverFor(array, arrangements, (index) => elements[index], block);
}

/** Reads the arguments `(k, block)`, of which either may be left out. */
function sizeAndBlock(size: Value, block: Value): [number | undefined, Block | undefined] {
  if (typeof size === "function") return [undefined, size];
  return [size === undefined ? undefined : toIndex(size), block === undefined ? undefined : toBlock(block)];
}

function choose(
  array: Value[],
  generator: (n: number, k: number) => Arrangements,
  size: Value,
  callback: Value,
): Value[] {
  const [k, block] = sizeAndBlock(size, callback);
  return arrange(array, generator(array.length, k ?? fail("the number of elements to choose is missing")), block);
}

/**
 * Every ordering of the elements.
 * @method Array permutations
 */
export function permutations(array: Value[], block?: Block): Value[] {
  return arrange(array, variationsOf(array.length, array.length), block);
}

/**
 * Every ordering that leaves no element in its place.
 * @method Array derangements complete_permutations
 */
export function derangements(array: Value[], block?: Block): Value[] {
  return arrange(array, derangementsOf(array.length), block);
}

/**
 * Every ordering round a circle, each starting with the first element.
 * @method Array circular_permutations
 */
export function circularPermutations(array: Value[], block?: Block): Value[] {
  return arrange(array, circularPermutationsOf(array.length), block);
}

/**
 * Every choice of `k` elements, in their order in the array.
 * @method Array combinations
 */
export function combinations(array: Value[], k: Value, block?: Value): Value[] {
  return choose(array, combinationsOf, k, block);
}

/**
 * Every choice of `k` elements, where one may be chosen more than once.
 * @method Array combinations_with_repetition
 */
export function multisets(array: Value[], k: Value, block?: Value): Value[] {
  return choose(array, multisetsOf, k, block);
}

/**
 * Every ordering of every `k` elements.
 * @method Array variations tuples
 */
export function variations(array: Value[], k: Value, block?: Value): Value[] {
  return choose(array, variationsOf, k, block);
}

/**
 * Every sequence of `k` elements, where one may appear more than once.
 * @method Array variations_with_repetition tuples_with_repetition
 */
export function tuples(array: Value[], k: Value, block?: Value): Value[] {
  return choose(array, tuplesOf, k, block);
}

/**
 * Every subset, or every one of `size` elements.
 * @method Array subsets
 */
export function subsets(array: Value[], size?: Value, callback?: Value): Value[] {
  const [k, block] = sizeAndBlock(size, callback);
  return arrange(array, subsetsOf(array.length, k), block);
}

/**
 * Every division of the elements into non-empty groups, or into exactly `count` of them.
 * @method Array partitions
 */
export function partitions(array: Value[], count?: Value, callback?: Value): Value[] {
  const [k, block] = sizeAndBlock(count, callback);
  return deliverFor(array, setPartitionsOf(array.length, k), (group) => group.map((index) => array[index]), block);
}

/**
 * Every way to cut the array into non-empty parts, or into exactly `count` of them.
 * @method Array ordered_partitions
 */
export function orderedPartitions(array: Value[], count?: Value, callback?: Value): Value[] {
  const [k, block] = sizeAndBlock(count, callback);
  const cuts = subsetsOf(array.length - 1, k === undefined ? k : k - 1);
  return deliverFor<Value>(
    array,
    (visit) => cuts((indices) => visit(cutAfter(array, indices))),
    (part) => part,
    block,
  );
}

/**
 * Every choice of one element from each of the arrays that this one holds.
 * @method Array cartesian
 */
export function cartesian(array: Value[], block?: Block): Value[] {
  const rows = array.map((row) => toArray(row).slice());
  const choices = productOf(rows.length === 0 ? [0] : rows.map((row) => row.length));
  return deliverFor<Value>(
    array,
    (visit) => choices((chosen) => visit(chosen.map((index, i) => rows[i][index]))),
    (element) => element,
    block,
  );
}

/**
 * Rearranges the array into the next ordering in lexicographic order. After the last, gives `false` and starts again.
 * @method Array next_permutation
 */
export function nextPermutation(array: Value[]): boolean {
  let pivot = array.length - 2;
  while (pivot >= 0 && order(array[pivot], array[pivot + 1]) >= 0) pivot--;
  for (let i = Math.max(pivot, -1) + 1, j = array.length - 1; i < j; i++, j--) swap(array, i, j);
  if (pivot < 0) return false;
  let successor = pivot + 1;
  while (order(array[pivot], array[successor]) >= 0) successor++;
  swap(array, pivot, successor);
  return true;
}

/**
 * Every distinct ordering of the elements, in lexicographic order.
 * @method Array unique_permutations uniq_permutations
 */
export function uniquePermutations(array: Value[], block?: Block): Value[] {
  const current = sort(array);
  const orderings: Arrangements<Value> = (visit) => {
    do visit(current);
    while (nextPermutation(current));
  };
  return deliverFor(array, orderings, (element) => element, block);
}

/**
 * The ordering at the given place in the list of `permutations`, from 0. A negative place permutes the reversed array.
 * @method Array nth_permutation nth_perm
 */
export function nthPermutation(array: Value[], place: bigint): Value[] {
  const remaining = place < 0n ? array.slice().reverse() : array.slice();
  let rest = place < 0n ? -place : place;
  // The digits of the place in the factorial number system say which of the remaining elements comes next.
  const digits = remaining.map((_, i) => {
    const digit = rest % BigInt(i + 1);
    rest /= BigInt(i + 1);
    return Number(digit);
  });
  return digits.reverse().map((digit) => remaining.splice(digit, 1)[0]);
}

/**
 * The place of this ordering of the integers from 0 in the list of all their permutations.
 * @method Array perm2num
 */
export function permutationRank(ordering: number[]): Num {
  const remaining = Array.from(ordering.keys());
  let rank = 0n;
  for (const element of ordering) {
    const digit = remaining.indexOf(element);
    if (digit < 0) return NAN;
    rank = rank * BigInt(remaining.length) + BigInt(digit);
    remaining.splice(digit, 1);
  }
  return normalize(rank);
}

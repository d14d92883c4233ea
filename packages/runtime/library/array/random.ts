// Choosing and shuffling at random. `iseed` makes the results repeatable.
import type { Block, Value } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { equals } from "../../values/compare.js";
import { checkedLength } from "../../values/iteration.js";
import { randomDouble, randomIndex } from "../../math/random.js";
import { doubleOf } from "../../math/tower.js";
import { keyFor } from "./iteration.js";
import { swap } from "./mutation.js";
import { sortedPositions } from "./ordering.js";
import { alike } from "./subtype.js";

function anyElement(array: Value[]): Value {
  return array.length === 0 ? undefined : array[randomIndex(array.length)];
}

/**
 * A random element, or an array of `count` of them, which may repeat.
 * @method Array rand sample
 */
export function sample(array: Value[], count?: number): Value {
  if (count === undefined) return anyElement(array);
  return alike(
    array,
    Array.from({ length: array.length && checkedLength(count) }, () => anyElement(array)),
  );
}

/** The first `count` steps of the Fisher–Yates shuffle. */
function drawn(array: Value[], count: number): Value[] {
  const pool = array.slice();
  const wanted = Math.max(Math.min(count, pool.length), 0);
  for (let i = 0; i < wanted; i++) swap(pool, i, i + randomIndex(pool.length - i));
  pool.length = wanted;
  return alike(array, pool);
}

/**
 * A random element, or an array of up to `count` taken from different places.
 * @method Array pick
 */
export function pick(array: Value[], count?: number): Value {
  return count === undefined ? anyElement(array) : drawn(array, count);
}

/**
 * The elements in a random order.
 * @method Array shuffle random_permutation rand_perm
 * @method Range shuffle
 * @flow selects
 */
export function shuffle(array: Value[]): Value[] {
  return drawn(array, array.length);
}

/**
 * A random order that leaves as few places as possible with an element equal to the one they had.
 * @method Array best_shuffle bshuffle
 */
export function bestShuffle(array: Value[]): Value[] {
  const shuffled = shuffle(array);
  for (let i = 0; i < array.length; i++) {
    if (!equals(shuffled[i], array[i])) continue;
    const partner = array.findIndex((original, j) => !equals(original, array[i]) && !equals(shuffled[j], array[i]));
    if (partner >= 0) swap(shuffled, i, partner);
  }
  return shuffled;
}

/**
 * A random order in which each element's chance to come next is in proportion to the weight that the block gives it.
 * @method Array weighted_shuffle_by
 */
export function weightedShuffle(array: Value[], block?: Block): Value[] {
  // Each element waits an exponentially distributed time whose rate is its weight (Efraimidis and Spirakis).
  const waits = array.map(
    (element) => -Math.log(1 - randomDouble()) / Math.max(doubleOf(toNum(keyFor(block, element))), 0),
  );
  return alike(
    array,
    sortedPositions(waits).map((i) => array[i]),
  );
}

/**
 * Removes and gives a random element.
 * @method Array pop_rand
 */
export function popRandom(array: Value[]): Value {
  return array.length === 0 ? undefined : array.splice(randomIndex(array.length), 1)[0];
}

/**
 * `true` or `false`, with equal chances.
 * @method Bool pick rand
 * @static
 */
export function randomBool(): boolean {
  return randomIndex(2) === 1;
}

// Treating an array as a multiset: removing duplicates, and union, intersection and difference.
import type { Block, Value } from "../../model/value.js";
import { equals } from "../../values/compare.js";
import { putKey } from "../../values/long-keys.js";
import { redefined } from "../../values/redefined.js";
import { forKeys } from "./iteration.js";
import { elementsOrSelf } from "./meta-operators.js";
import { order, sort, sortedPositions } from "./ordering.js";
import { alike } from "./subtype.js";

/** So few keys are searched sooner than a table is made. */
const FEW = 12;

function isAddedTo(seen: Map<Value, true>, key: Value): boolean {
  if (seen.has(key)) return false;
  putKey(seen, key, true);
  return true;
}

/** For each key, whether no earlier one equals it. */
function firstOccurrences(keys: Value[]): boolean[] {
  if (!redefined.equals && keys.every((key) => typeof key !== "object")) {
    if (keys.length <= FEW) return keys.map((key, i) => keys.indexOf(key) === i);
    const seen = new Map<Value, true>();
    // The engine hashes a bigint by its lowest bits, which factorials and powers of two all share.
    const seenIntegers = new Map<Value, true>();
    return keys.map((key) =>
      typeof key === "bigint" ? isAddedTo(seenIntegers, key.toString(32)) : isAddedTo(seen, key),
    );
  }
  const isFirst = keys.map(() => true);
  const positions = sortedPositions(keys);
  for (let i = 1; i < positions.length; i++)
    isFirst[positions[i]] = !equals(keys[positions[i - 1]], keys[positions[i]]);
  return isFirst;
}

function distinct(array: Value[], block: Block | undefined, choose: (keys: Value[]) => boolean[]): Value[] {
  const elements = block ? [] : array;
  const keys = block ? [] : array.slice();
  if (block) forKeys(array, block, (element, key) => (elements.push(element), keys.push(key)));
  const isChosen = choose(keys);
  const chosen = elements.filter((element, i) => isChosen[i] && element !== undefined);
  return alike(array, chosen);
}

/**
 * The first of each set of equal elements, or of elements for which the block gives equal values. Drops `nil`.
 * @method Array unique uniq distinct iuniq uniq_by unique_by
 * @flow selects
 */
export function unique(array: Value[], block?: Block): Value[] {
  return distinct(array, block, firstOccurrences);
}

/**
 * Like `unique`, but keeps the last of each set.
 * @method Array last_unique last_uniq last_uniq_by last_unique_by
 */
export function lastUnique(array: Value[], block?: Block): Value[] {
  return distinct(array, block, (keys) => firstOccurrences(keys.reverse()).reverse());
}

interface Kept {
  readonly left?: true;
  readonly shared?: true;
  readonly right?: true;
}

/** Walks both arrays in sorted order, matching equal elements one for one. */
function merge(array: Value[], operand: Value, kept: Kept): Value[] {
  const [left, right] = [sort(array), sort(elementsOrSelf(operand))];
  const merged: Value[] = [];
  for (let i = 0, j = 0; i < left.length || j < right.length;) {
    const side = i === left.length ? 1 : j === right.length ? -1 : order(left[i], right[j]);
    if (side < 0 ? kept.left : side > 0 ? kept.right : kept.shared) merged.push(side > 0 ? right[j] : left[i]);
    if (side <= 0) i++;
    if (side >= 0) j++;
  }
  return merged;
}

/**
 * The sorted union: each element as often as in the array that has more of it.
 * @method Array or |
 */
export function union(array: Value[], other: Value): Value[] {
  return merge(array, other, { left: true, shared: true, right: true });
}

/**
 * The sorted intersection: each element as often as in the array that has less of it.
 * @method Array and &
 */
export function intersection(array: Value[], other: Value): Value[] {
  return merge(array, other, { shared: true });
}

/**
 * The sorted elements that are left when each element of the other array cancels one.
 * @method Array diff sub -
 */
export function difference(array: Value[], other: Value): Value[] {
  return merge(array, other, { left: true });
}

/**
 * The sorted elements of both arrays that have no partner in the other.
 * @method Array xor ^
 */
export function symmetricDifference(array: Value[], other: Value): Value[] {
  return merge(array, other, { left: true, right: true });
}

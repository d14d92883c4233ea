// Binary search in a sorted array. The target is a value, or a block that compares an element with it as `<=>` does.
import type { Value } from "../../model/value.js";
import { order, orderFrom } from "./ordering.js";

function comparison(target: Value): (element: Value) => number {
  return typeof target === "function" ? (element) => orderFrom(target(element)) : (element) => order(element, target);
}

/** The index of a match; with none, `-1 - i`, where `i` is the index at which the target belongs. */
function locate(array: Value[], target: Value): number {
  const compare = comparison(target);
  let low = 0;
  for (let high = array.length - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const side = compare(array[middle]);
    if (side === 0) return middle;
    if (side < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -1 - low;
}

/**
 * The index of an element that matches the target in a sorted array, or -1.
 * @method Array bindex bindex_by bsearch_index bsearch_index_by
 */
export function matchIndex(array: Value[], target: Value): number {
  return Math.max(locate(array, target), -1);
}

/**
 * The index of a match in a sorted array, or else of the first greater element; the length if there is none.
 * @method Array bindex_ge bindex_ge_by
 */
export function indexAtLeast(array: Value[], target: Value): number {
  const found = locate(array, target);
  return found < 0 ? -1 - found : found;
}

/**
 * The index of a match in a sorted array, or else of the last smaller element; -1 if there is none.
 * @method Array bindex_le bindex_le_by
 */
export function indexAtMost(array: Value[], target: Value): number {
  const found = locate(array, target);
  return found < 0 ? -2 - found : found;
}

/**
 * The index of the first element of a sorted array that is not below the target; the last index if all are.
 * @method Array bindex_min bindex_min_by
 */
export function firstIndexAtLeast(array: Value[], target: Value): number {
  const compare = comparison(target);
  return Math.max(
    Math.min(
      indexAtLeast(array, (element) => compare(element) || 1),
      array.length - 1,
    ),
    0,
  );
}

/**
 * The index of the last element of a sorted array that is not above the target; 0 if all are.
 * @method Array bindex_max bindex_max_by
 */
export function lastIndexAtMost(array: Value[], target: Value): number {
  const compare = comparison(target);
  return Math.min(
    Math.max(
      indexAtMost(array, (element) => compare(element) || -1),
      0,
    ),
    array.length - 1,
  );
}

/**
 * The element that `bindex` finds.
 * @method Array bsearch bsearch_by
 */
export function search(array: Value[], target: Value): Value {
  return array[matchIndex(array, target)];
}

/**
 * The element that `bindex_ge` finds.
 * @method Array bsearch_ge bsearch_ge_by
 */
export function searchAtLeast(array: Value[], target: Value): Value {
  return array[indexAtLeast(array, target)];
}

/**
 * The element that `bindex_le` finds.
 * @method Array bsearch_le bsearch_le_by
 */
export function searchAtMost(array: Value[], target: Value): Value {
  return array[indexAtMost(array, target)];
}

/**
 * The element that `bindex_min` finds.
 * @method Array bsearch_min
 */
export function searchFirst(array: Value[], target: Value): Value {
  return array[firstIndexAtLeast(array, target)];
}

/**
 * The element that `bindex_max` finds.
 * @method Array bsearch_max
 */
export function searchLast(array: Value[], target: Value): Value {
  return array[lastIndexAtMost(array, target)];
}

/**
 * Inserts the value into a sorted array so that it stays sorted, and gives the array.
 * @method Array binsert
 */
export function insertSorted(array: Value[], value: Value): Value[] {
  array.splice(
    indexAtLeast(array, (element) => order(element, value)),
    0,
    value,
  );
  return array;
}

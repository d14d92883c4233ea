// Comparing and sorting arrays.
import { type Block, last, type Value, type Values } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { builtInCompare, builtInEquals, compare } from "../../values/compare.js";
import { signOf } from "../../values/numbers/arithmetic.js";
import { redefined } from "../../values/redefined.js";
import { SURROGATE } from "../../values/text-offsets.js";
import { keyFor } from "./iteration.js";
import { alike } from "./subtype.js";

export function order(a: Value, b: Value): number {
  return compare(a, b) ?? 0;
}

/** The sign of what a comparison block gave. */
export function orderFrom(result: Values): number {
  return typeof result === "number" ? result : (signOf(toNum(last(result) ?? 0)) ?? 0);
}

/**
 * -1, 0 or 1, by the first elements that differ; a prefix comes before the longer array.
 * @method Array cmp <=>
 */
export function compareWith(array: Value[], other: Value[]): number {
  return builtInCompare(array, other) ?? 0;
}

/**
 * Whether the two hold equal contents.
 * @method Array eq ==
 * @method Hash eq ==
 * @method Set ≡
 * @method Bag eq == ≡
 * @method Range eq ==
 */
export function isEqual(collection: Value, other: Value): boolean {
  return builtInEquals(collection, other);
}

/**
 * Whether the two differ in their contents.
 * @method Array ne != ≠
 * @method Hash ne != ≠
 * @method Bag ne != ≠
 * @method Range ne != ≠
 */
export function isUnequal(collection: Value, other: Value): boolean {
  return !builtInEquals(collection, other);
}

/**
 * Whether the array comes before the other, element by element.
 * @method Array lt <
 */
export function isBefore(array: Value[], other: Value[] = []): boolean {
  return compareWith(array, other) < 0;
}

/**
 * Whether the array comes before the other or equals it.
 * @method Array le <= ≤
 */
export function isNotAfter(array: Value[], other: Value[] = []): boolean {
  return compareWith(array, other) <= 0;
}

/**
 * Whether the array comes after the other, element by element.
 * @method Array gt >
 */
export function isAfter(array: Value[], other: Value[] = []): boolean {
  return compareWith(array, other) > 0;
}

/**
 * Whether the array comes after the other or equals it.
 * @method Array ge >= ≥
 */
export function isNotBefore(array: Value[], other: Value[] = []): boolean {
  return compareWith(array, other) >= 0;
}

/** The positions of the keys in sorted order. Unlike sorting the values, this lets `nil` be compared. */
export function sortedPositions(keys: readonly Value[], compareKeys = order): number[] {
  const positions = keys.map((_, position) => position);
  if (compareKeys === order && !redefined.compare) {
    if (areSmallIntegers(keys)) return sortedByInteger(positions, keys);
    if (arePlainStrings(keys)) return positions.sort((i, j) => (keys[i] < keys[j] ? -1 : keys[i] === keys[j] ? 0 : 1));
  }
  return positions.sort((i, j) => compareKeys(keys[i], keys[j]));
}

/** Below this length, setting up a typed array costs more than it saves. */
const WORTH_TYPING = 32;

function areSmallIntegers(values: readonly Value[]): values is number[] {
  return values.every((value) => typeof value === "number");
}

/** Without surrogates, the order of UTF-16 units is that of code points. */
function arePlainStrings(values: readonly Value[]): values is string[] {
  return values.every((value) => typeof value === "string" && !SURROGATE.test(value));
}

/** A key and its position are packed in one integer where they fit, so that ties keep their order. */
function sortedByInteger(positions: number[], keys: readonly number[]): number[] {
  const { length } = keys;
  const fits = (key: number): boolean => Number.isSafeInteger((Math.abs(key) + 1) * length);
  if (length <= WORTH_TYPING || !keys.every(fits)) return positions.sort((i, j) => keys[i] - keys[j]);
  const packed = new Float64Array(length);
  for (let i = 0; i < length; i++) packed[i] = keys[i] * length + i;
  packed.sort();
  for (let i = 0; i < length; i++) positions[i] = (packed[i] - Math.floor(packed[i] / length) * length) | 0;
  return positions;
}

/** Typed arrays sort without calling back, several times faster. */
function sortSmallIntegers(array: number[]): Value[] {
  const typed = array.every((n) => (n | 0) === n) ? new Int32Array(array) : new Float64Array(array);
  typed.sort();
  return array.map((_, i) => typed[i]);
}

/**
 * The elements in ascending order, or in the order of a block that compares two as `<=>` does. Ties keep their order.
 * @method Array sort isort
 * @method Range sort
 * @method Set sort
 * @method Bag sort
 * @flow selects
 */
export function sort(array: Value[], block?: Block): Value[] {
  if (!block && !redefined.compare) {
    if (array.length > WORTH_TYPING && areSmallIntegers(array)) return alike(array, sortSmallIntegers(array));
    if (arePlainStrings(array)) return alike(array, array.slice().sort());
  }
  // The engine asks whether the later element is smaller. Asking whether the earlier is greater also
  // suits a block that gives a Bool, such as `{|a, b| a > b }`.
  const comparison = block ? (a: Value, b: Value): number => 0 - orderFrom(block(b, a)) : order;
  const sorted = array.includes(undefined)
    ? sortedPositions(array, comparison).map((i) => array[i])
    : array.slice().sort(comparison);
  return alike(array, sorted);
}

/**
 * The elements in ascending order of what the block gives for them. Ties keep their order.
 * @method Array sort_by isort_by
 * @method Range sort_by
 * @method Set sort_by
 * @method Bag sort_by
 * @flow selects
 */
export function sortBy(array: Value[], block?: Block): Value[] {
  const keys = array.map((element) => keyFor(block, element));
  return alike(
    array,
    sortedPositions(keys).map((i) => array[i]),
  );
}

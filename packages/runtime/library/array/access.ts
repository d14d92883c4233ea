// Reading elements and slices by position.
import type { Value } from "../../model/value.js";
import { toIndex } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { isGap } from "../../values/gaps.js";
import { firstBy, lastBy } from "./searching.js";
import { reject } from "./iteration.js";
import { alike } from "./subtype.js";

/**
 * The number of elements.
 * @method Array length len size
 * @flow reads
 */
export function length(array: Value[]): number {
  return array.length;
}

/**
 * The index of the last element; -1 for an empty array.
 * @method Array end offset
 * @flow reads
 */
export function end(array: Value[]): number {
  return array.length - 1;
}

/**
 * Whether there are no elements.
 * @method Array is_empty
 * @flow reads
 */
export function isEmpty(array: Value[]): boolean {
  return array.length === 0;
}

/**
 * Whether the index, which counts from the end if negative, is inside the array, and not in a gap left by assigning past its end.
 * @method Array exists has_index
 * @flow reads
 */
export function hasIndex(array: Value[], index: number): boolean {
  const position = index < 0 ? index + array.length : index;
  return position >= 0 && position < array.length && !isGap(array, position);
}

/**
 * Whether the element at the index is other than `nil`.
 * @method Array defined
 * @flow reads
 */
export function isDefined(array: Value[], index: number): boolean {
  return array.at(index) !== undefined;
}

/**
 * The element at the index.
 * @method Array item
 * @flow picks
 */
export function item(array: Value[], index: number): Value {
  return array.at(index);
}

/**
 * An Array of the elements at the indices.
 * @method Array items
 */
export function items(array: Value[], ...indices: number[]): Value[] {
  return indices.map((index) => array.at(index));
}

/**
 * The element at the index, or `fallback` if `exists` is false for it.
 * @method Array fetch
 */
export function fetch(array: Value[], index: number, fallback?: Value): Value {
  return hasIndex(array, index) ? array.at(index) : fallback;
}

/**
 * Follows indices and keys down through nested arrays and hashes; `nil` if one is missing.
 * @method Array dig
 * @method Hash dig
 */
export function dig(container: Value, ...path: Value[]): Value {
  return path.reduce((inner, key) => (inner === undefined ? undefined : ask(inner, "fetch", key)), container);
}

/**
 * The first element; the first for which a block is true; or an array of the first `n`, or all but the last `-n`.
 * @method Array first head
 * @flow picks
 */
export function head(array: Value[], which?: Value): Value {
  if (which === undefined) return array[0];
  return typeof which === "function" ? firstBy(array, which) : alike(array, array.slice(0, toIndex(which)));
}

/**
 * The last element; the last for which a block is true; or an array of the last `n`, or all but the first `-n`.
 * @method Array last tail
 * @flow picks
 */
export function tail(array: Value[], which?: Value): Value {
  if (which === undefined) return array[array.length - 1];
  if (typeof which === "function") return lastBy(array, which);
  const count = toIndex(which);
  return alike(array, count === 0 ? [] : array.slice(-count));
}

/**
 * The array without its first `n` elements (one by default), or without those for which a block is true.
 * @method Array skip skip_first
 * @flow selects
 */
export function skip(array: Value[], which?: Value): Value[] {
  return typeof which === "function" ? reject(array, which) : alike(array, array.slice(toIndex(which ?? 1)));
}

/**
 * The array without its last `n` elements (one by default), or without those for which a block is true.
 * @method Array skip_last
 * @flow selects
 */
export function skipLast(array: Value[], which?: Value): Value[] {
  if (typeof which === "function") return reject(array, which);
  return alike(array, array.slice(0, -toIndex(which ?? 1) || array.length));
}

/**
 * The first `count` elements.
 * @method Array take_left
 * @flow selects
 */
export function takeLeft(array: Value[], count: number): Value[] {
  return alike(array, array.slice(0, Math.max(count, 0)));
}

/**
 * The last `count` elements.
 * @method Array take_right
 * @flow selects
 */
export function takeRight(array: Value[], count: number): Value[] {
  return alike(array, count > 0 ? array.slice(-count) : []);
}

/**
 * `count` elements from `offset`. A negative offset counts from the end, and a negative count leaves that many off it.
 * @method Array slice
 * @flow selects
 */
export function slice(array: Value[], offset = 0, count?: number): Value[] {
  const start = offset < 0 ? offset + array.length : offset;
  const stop = count === undefined ? array.length : count < 0 ? array.length + count : start + count;
  return array.slice(Math.max(start, 0), Math.max(stop, 0));
}

/**
 * The elements from one index to another, both included. Negative indices count from the end.
 * @method Array ft
 * @flow selects
 */
export function fromTo(array: Value[], from = 0, to = -1): Value[] {
  const start = from < 0 ? from + array.length : from;
  const stop = to < 0 ? to + array.length : to + Math.min(start, 0);
  return array.slice(Math.max(start, 0), Math.max(stop + 1, 0));
}

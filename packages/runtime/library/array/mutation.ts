// Adding, taking and moving elements in place.
import { pushTo } from "../../model/growth.js";
import { fail } from "../../model/errors.js";
import { untilBreak } from "../../model/jumps.js";
import type { Block, Value } from "../../model/value.js";
import { checkedLength } from "../../values/iteration.js";
import { passes } from "./iteration.js";
import { putFirst, spliceArray, takeFirst } from "./queue.js";
import { alike } from "./subtype.js";

/**
 * Adds the values at the end, and gives the array.
 * @method Array push append << «
 * @flow stores
 */
export function push(array: Value[], ...values: Value[]): Value[] {
  for (let i = 0; i < values.length; i++) pushTo(array, values[i]);
  return array;
}

/**
 * Adds the values at the start, and gives the array.
 * @method Array unshift prepend
 * @flow stores
 */
export function unshift(array: Value[], ...values: Value[]): Value[] {
  if (values.length === 1) putFirst(array, values[0]);
  else spliceArray(array, 0, 0, values);
  return array;
}

/**
 * Removes and gives the last element, or an array of the last `count`.
 * @method Array pop drop_last drop_right >> »
 * @flow picks
 */
export function pop(array: Value[], count?: number): Value {
  return count === undefined
    ? array.pop()
    : alike(array, spliceArray(array, Math.max(array.length - count, 0), Infinity, []));
}

/**
 * Removes and gives the first element, or an array of the first `count`.
 * @method Array shift drop_first drop_left
 * @flow picks
 */
export function shift(array: Value[], count?: number): Value {
  return count === undefined ? takeFirst(array) : splice(array, 0, count);
}

/**
 * Removes elements from the start while the block is true for them, and gives the array.
 * @method Array shift_while
 */
export function shiftWhile(array: Value[], block?: Block): Value[] {
  untilBreak(() => {
    while (array.length > 0 && passes(block, array[0])) shift(array);
  });
  return array;
}

/**
 * Removes elements from the end while the block is true for them, and gives the array.
 * @method Array pop_while
 */
export function popWhile(array: Value[], block?: Block): Value[] {
  untilBreak(() => {
    while (array.length > 0 && passes(block, array.at(-1))) array.pop();
  });
  return array;
}

function positionOf(array: Value[], index: number): number {
  if (index < -array.length) fail(`index ${index} is before the start of an array of ${array.length}`);
  return index < 0 ? index + array.length : index;
}

/**
 * Replaces `count` elements from `offset` with the values, and gives those removed. A negative count keeps that many at the end.
 * @method Array splice
 */
export function splice(array: Value[], offset = 0, count?: number, ...values: Value[]): Value[] {
  const start = positionOf(array, offset);
  count ??= array.length;
  return alike(array, spliceArray(array, start, count < 0 ? array.length + count - start : count, values));
}

function setLength(array: Value[], length: number): void {
  if (checkedLength(length) < array.length) array.length = Math.max(length, 0);
  while (array.length < length) pushTo(array, undefined);
}

/**
 * Inserts the values before the index, and gives the array.
 * @method Array insert
 */
export function insert(array: Value[], index: number, ...values: Value[]): Value[] {
  if (index > array.length) setLength(array, index);
  spliceArray(array, positionOf(array, index), 0, values);
  return array;
}

/**
 * Cuts the array, or pads it with `nil`, so that `lastIndex` is its last index.
 * @method Array resize resize_to
 */
export function resize(array: Value[], lastIndex: number): Value[] {
  setLength(array, lastIndex + 1);
  return array;
}

/**
 * Exchanges the elements at two indices, and gives the array.
 * @method Array swap
 * @flow keeps
 */
export function swap(array: Value[], i: number, j: number): Value[] {
  if (i < 0 || j < 0) return swap(array, positionOf(array, i), positionOf(array, j));
  if (i >= array.length || j >= array.length) setLength(array, Math.max(i, j) + 1);
  const held = array[i];
  array[i] = array[j];
  array[j] = held;
  return array;
}

/**
 * Removes every element, and gives the array.
 * @method Array clear
 * @flow keeps
 */
export function clear(array: Value[]): Value[] {
  array.length = 0;
  return array;
}

/**
 * Replaces the contents with those of another array, and gives the array.
 * @method Array change_to
 */
export function changeTo(array: Value[], contents: Value[]): Value[] {
  for (let i = 0; i < contents.length; i++) array[i] = contents[i];
  array.length = contents.length;
  return array;
}

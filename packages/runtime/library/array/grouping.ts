// Cutting an array into parts, and grouping its elements.
import { type Block, List, type Value, type Values } from "../../model/value.js";
import { truthy } from "../../values/coercions.js";
import { equals } from "../../values/compare.js";
import { Hash, keyOf } from "../../values/hash.js";
import { forKeys } from "./iteration.js";
import { indicesBy, testFor } from "./searching.js";
import { slices } from "./windows.js";
import { putKey } from "../../values/long-keys.js";

/**
 * The array cut into parts of `floor(length / count)` elements; `nil` if that is less than one.
 * @method Array div / ÷
 */
export function divideInto(array: Value[], count: number): Value {
  return count > 0 && count <= array.length ? slices(array, Math.floor(array.length / count)) : undefined;
}

/**
 * Two arrays: the elements before the index, and the rest.
 * @method Array part partition
 */
export function part(array: Value[], index: number): Values {
  return new List([array.slice(0, index), array.slice(index)]);
}

export function cutAfter(array: Value[], indices: readonly number[]): Value[] {
  let start = 0;
  const parts = indices.map((index) =>
    array.slice(start, (start = Math.min(index < 0 ? index + array.length : index, array.length - 1) + 1)),
  );
  if (start < array.length) parts.push(array.slice(start));
  return parts;
}

/**
 * The array cut after each of the indices.
 * @method Array segment
 */
export function segment(array: Value[], ...indices: number[]): Value[] {
  return cutAfter(array, indices);
}

/**
 * The array cut after each element for which the block is true.
 * @method Array segment_by slice_after
 */
export function sliceAfter(array: Value[], block: Block): Value[] {
  return cutAfter(array, indicesBy(array, block) as number[]);
}

/**
 * The array cut before each element for which the block is true.
 * @method Array slice_before
 */
export function sliceBefore(array: Value[], block: Block): Value[][] {
  const parts: Value[][] = [];
  forKeys(array, block, (element, startsPart) => {
    if (truthy(startsPart) || parts.length === 0) parts.push([]);
    parts[parts.length - 1].push(element);
  });
  return parts;
}

/**
 * The parts between the elements that equal the separator, or for which a block is true.
 * @method Array split
 */
export function split(array: Value[], separator: Value): Value[] {
  return splitBy(array, testFor(separator));
}

/**
 * The parts between the elements for which the block is true.
 * @method Array split_by
 */
export function splitBy(array: Value[], block?: Block): Value[] {
  const parts: Value[] = [];
  let current: Value[] = [];
  forKeys(array, block, (element, separates) => {
    if (truthy(separates)) {
      parts.push(current);
      current = [];
    } else current.push(element);
  });
  if (current.length > 0) parts.push(current);
  return parts;
}

/**
 * The runs of equal neighbours, or of neighbours for which the block gives equal values.
 * @method Array stack stack_by
 */
export function runs(array: Value[], block?: Block): Value[][] {
  const found: Value[][] = [];
  let previous: Value;
  forKeys(array, block, (element, key) => {
    if (found.length === 0 || !equals(previous, key)) found.push([]);
    found[found.length - 1].push(element);
    previous = key;
  });
  return found;
}

/**
 * For each run that `stack` finds, its first element and its length.
 * @method Array run_length run_length_by
 */
export function runLengths(array: Value[], block?: Block): Value[] {
  return runs(array, block).map((run) => [run[0], run.length]);
}

/**
 * A Hash from each value that the block gives to an array of the elements that gave it.
 * @method Array group group_by
 * @flow reads
 */
export function groupBy(array: Value[], block?: Block): Hash {
  const groups = new Hash();
  forKeys(array, block, (element, result) => {
    const key = keyOf(result);
    const group = groups.table.get(key) as Value[] | undefined;
    if (group) group.push(element);
    else putKey(groups.table, key, [element]);
  });
  return groups;
}

/**
 * A Hash from each element to how often it occurs; with a block, to how many elements give the same value as it.
 * @method Array freq freq_by
 * @flow reads
 */
export function frequencies(array: Value[], block?: Block): Hash {
  const counts = new Hash();
  if (block) {
    for (const group of groupBy(array, block).table.values() as Iterable<Value[]>)
      for (const element of group) counts.set(element, group.length);
    return counts;
  }
  for (const element of array) {
    const key = keyOf(element);
    putKey(counts.table, key, ((counts.table.get(key) as number | undefined) ?? 0) + 1);
  }
  return counts;
}

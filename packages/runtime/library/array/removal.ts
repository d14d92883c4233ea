// Removing the elements that match, in place.
import type { Block, Value } from "../../model/value.js";
import { truthy } from "../../values/coercions.js";
import { equals } from "../../values/compare.js";
import { forKeys } from "./iteration.js";
import { changeTo } from "./mutation.js";
import { spliceArray } from "./queue.js";
import { indexWhere, lastIndexWhere } from "./searching.js";

/** Removes the element at an index that a search gave; none for -1. */
function takeFound(array: Value[], index: number): Value[] {
  return index < 0 ? [] : spliceArray(array, index, 1, []);
}

/**
 * Removes and gives the element at the index.
 * @method Array delete_index delete_at pop_at
 * @flow picks
 */
export function deleteAt(array: Value[], index: number): Value {
  return takeFound(array, index < 0 ? index + array.length : index)[0];
}

/**
 * Removes the elements for which the block is true, and gives them in an array.
 * @method Array extract_by
 */
export function extractBy(array: Value[], block?: Block): Value[] {
  const extracted: Value[] = [];
  const isExtracted = new Uint8Array(array.length);
  forKeys(array, block, (element, verdict, index) => {
    if (!truthy(verdict)) return;
    extracted.push(element);
    isExtracted[index] = 1;
  });
  const kept = array.filter((_, index) => !isExtracted[index]);
  changeTo(array, kept);
  return extracted;
}

/**
 * Removes and gives the first element for which the block is true.
 * @method Array extract_first_by
 */
export function extractFirstBy(array: Value[], block?: Block): Value {
  return takeFound(array, indexWhere(array, block))[0];
}

/**
 * Removes and gives the last element for which the block is true.
 * @method Array extract_last_by
 */
export function extractLastBy(array: Value[], block?: Block): Value {
  return takeFound(array, lastIndexWhere(array, block))[0];
}

/**
 * Removes the elements for which the block is true, and gives the array.
 * @method Array delete_if delete_by remove_if remove_by
 */
export function deleteIf(array: Value[], block?: Block): Value[] {
  extractBy(array, block);
  return array;
}

/**
 * Removes the first element for which the block is true, and tells whether there was one.
 * @method Array delete_first_if delete_first_by remove_first_if remove_first_by
 */
export function deleteFirstIf(array: Value[], block?: Block): boolean {
  return takeFound(array, indexWhere(array, block)).length > 0;
}

/**
 * Removes the last element for which the block is true, and tells whether there was one.
 * @method Array delete_last_if delete_last_by remove_last_if remove_last_by
 */
export function deleteLastIf(array: Value[], block?: Block): boolean {
  return takeFound(array, lastIndexWhere(array, block)).length > 0;
}

/**
 * Removes every element equal to the value, and gives the array.
 * @method Array delete remove
 */
export function deleteEqual(array: Value[], value: Value): Value[] {
  return deleteIf(array, (element) => equals(element, value));
}

/**
 * Removes the first element equal to the value, and tells whether there was one.
 * @method Array delete_first remove_first
 */
export function deleteFirst(array: Value[], value: Value): boolean {
  return deleteFirstIf(array, (element) => equals(element, value));
}

/**
 * Removes the last element equal to the value, and tells whether there was one.
 * @method Array delete_last remove_last
 */
export function deleteLast(array: Value[], value: Value): boolean {
  return deleteLastIf(array, (element) => equals(element, value));
}

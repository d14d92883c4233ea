// Finding and counting elements.
import { untilBreak } from "../../model/jumps.js";
import { Type } from "../../model/type.js";
import type { Block, Value } from "../../model/value.js";
import { truthy } from "../../values/coercions.js";
import { equals } from "../../values/compare.js";
import { ask, findMethod } from "../../values/dispatch.js";
import { isA, typeOf } from "../../values/type-of.js";
import { passes, rejecting } from "./iteration.js";

/** A block stands for itself, and any other value for a test of equality with it. */
export function testFor(sought: Value): Block {
  return typeof sought === "function" ? sought : (element) => equals(element, sought);
}

export function indexWhere(array: Value[], block: Block | undefined): number {
  let found = -1;
  untilBreak(() => {
    for (let i = 0; i < array.length && found < 0; i++) if (passes(block, array[i])) found = i;
  });
  return found;
}

export function lastIndexWhere(array: Value[], block: Block | undefined): number {
  let found = -1;
  untilBreak(() => {
    for (let i = array.length - 1; i >= 0 && found < 0; i--) if (passes(block, array[i])) found = i;
  });
  return found;
}

/**
 * The index of the first element that equals the value, or for which the block is true; -1 if there is none.
 * @method Array index index_by first_index first_index_by
 * @flow reads
 */
export function indexOf(array: Value[], ...sought: Value[]): number {
  if (sought.length === 0) return array.length > 0 ? 0 : -1;
  const [value] = sought;
  if (typeof value === "function") return indexWhere(array, value);
  for (let i = 0; i < array.length; i++) if (equals(array[i], value)) return i;
  return -1;
}

/**
 * The index of the last element that equals the value, or for which the block is true; -1 if there is none.
 * @method Array rindex rindex_by last_index last_index_by
 * @flow reads
 */
export function lastIndexOf(array: Value[], ...sought: Value[]): number {
  return sought.length === 0 ? array.length - 1 : lastIndexWhere(array, testFor(sought[0]));
}

/**
 * The indices of the elements for which the block is true.
 * @method Array indices_by keys_by
 */
export function indicesBy(array: Value[], block?: Block): Value[] {
  const found: Value[] = [];
  untilBreak(() => {
    for (let i = 0; i < array.length; i++) if (passes(block, array[i])) found.push(i);
  });
  return found;
}

/**
 * The indices of the elements that equal the value.
 * @method Array indices_of keys_of
 * @flow reads
 */
export function indicesOf(array: Value[], value: Value): Value[] {
  return indicesBy(array, (element) => equals(element, value));
}

/**
 * All the indices, or those of the elements for which the block is true.
 * @method Array indices keys
 * @flow reads
 */
export function indices(array: Value[], block?: Block): Value[] {
  return block ? indicesBy(array, block) : Array.from(array.keys());
}

/**
 * The first element for which the block is true.
 * @method Array first_by find
 * @flow picks
 */
export function firstBy(array: Value[], block?: Block): Value {
  let found: Value;
  const index = indexWhere(array, (element) => passes(block, (found = element)));
  return index < 0 ? undefined : found;
}

/**
 * The last element for which the block is true.
 * @method Array last_by
 * @flow picks
 */
export function lastBy(array: Value[], block?: Block): Value {
  const index = lastIndexWhere(array, block);
  return index < 0 ? undefined : array[index];
}

/**
 * Whether the block is true for some element.
 * @method Array any
 * @method Set any
 * @flow reads
 */
export function any(array: Value[], block?: Block): boolean {
  return indexWhere(array, block) >= 0;
}

/**
 * Whether the block is true for no element.
 * @method Array none
 * @method Set none
 * @flow reads
 */
export function none(array: Value[], block?: Block): boolean {
  return indexWhere(array, block) < 0;
}

/**
 * Whether the block is true for every element.
 * @method Array all
 * @method Set all
 * @flow reads
 */
export function all(array: Value[], block?: Block): boolean {
  return none(array, rejecting(block));
}

/**
 * The number of elements for which the block is true.
 * @method Array count_by
 * @method Set count_by
 * @method Bag count_by
 * @flow reads
 */
export function countBy(array: Value[], block?: Block): number {
  let count = 0;
  untilBreak(() => {
    for (let i = 0; i < array.length; i++) if (passes(block, array[i])) count++;
  });
  return count;
}

/**
 * The number of elements that equal the value, or for which the block is true.
 * @method Array count
 * @flow reads
 */
export function count(array: Value[], sought: Value): number {
  return countBy(array, testFor(sought));
}

/**
 * Whether an element equals the value or passes the block. Further values must follow it directly.
 * @method Array contains contain has include includes ∋
 * @flow reads
 */
export function contains(array: Value[], sought: Value, ...following: Value[]): boolean {
  if (following.length === 0) return indexOf(array, sought) >= 0;
  const run = [sought, ...following];
  return array.some((_, start) => run.every((value, i) => start + i < array.length && equals(array[start + i], value)));
}

/**
 * Whether no element equals the value.
 * @method Array ∌
 */
export function lacks(array: Value[], sought: Value): boolean {
  return !contains(array, sought);
}

/**
 * Whether the array contains at least one of the given array's elements.
 * @method Array contains_any
 */
export function containsAny(array: Value[], others: Value[]): boolean {
  return others.some((other) => contains(array, other));
}

/**
 * Whether the array contains each of the given array's elements.
 * @method Array contains_all
 */
export function containsAll(array: Value[], others: Value[]): boolean {
  return others.every((other) => contains(array, other));
}

/**
 * Whether some element is of the given type, or of the type of the given value.
 * @method Array contains_type
 */
export function containsType(array: Value[], example: Value): boolean {
  if (example === undefined) return array.includes(undefined);
  return array.some((element) => !(element instanceof Type) && isA(element, typeOf(example)));
}

/**
 * Whether the regex matches some element, at any depth.
 * @method Array match
 */
export function matchAny(array: Value[], regex: Value): boolean {
  const arrays = new Set([array]);
  for (const nested of arrays) {
    for (const element of nested) {
      if (Array.isArray(element)) arrays.add(element);
      else if (truthy(findMethod(element, "match") ? ask(element, "match", regex) : ask(regex, "run", element)))
        return true;
    }
  }
  return false;
}

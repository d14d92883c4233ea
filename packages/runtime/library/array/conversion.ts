// Turning an array, or another collection, into something else.
import { type Block, listOf, type Value, type Values } from "../../model/value.js";
import { type Hash, hashOf } from "../../values/hash.js";
import { iteratorOf } from "../../values/iteration.js";
import { RangeNumber } from "../../values/range.js";
import { builtInDump } from "../../values/text.js";

/**
 * The array itself.
 * @method Array to_a to_array
 */
export function itself(array: Value): Value[] {
  return Array.isArray(array) ? array : [array];
}

/**
 * A plain Array of the elements.
 * @method Pair to_a to_array
 * @method Vector to_a to_array
 * @method Matrix to_a to_array
 */
export function plainCopy(array: Value[]): Value[] {
  return array.slice();
}

/**
 * The elements as separate values.
 * @method Array to_list ...
 * @method Range to_list ...
 * @method Set to_list ...
 * @method Bag to_list ...
 * @flow reads
 */
export function toList(array: Value[]): Values {
  return listOf(array.slice());
}

/**
 * A Hash that takes the elements as keys and values in turn.
 * @method Array to_hash to_h
 * @method Pair to_hash to_h
 */
export function toHash(array: Value[]): Hash {
  return hashOf(array);
}

/**
 * The value written as Sidef source.
 * @method Array dump to_s to_str
 * @method Pair dump to_s to_str
 * @method Vector dump to_s to_str
 * @method Matrix dump to_s to_str
 * @method Hash dump to_s to_str
 * @method Set dump
 * @method Bag dump
 * @method Bool dump to_s to_str
 * @method Null dump to_s to_str
 * @method NamedParam dump
 * @method Block dump to_s to_str
 * @method RangeNumber dump to_s to_str
 * @method RangeString dump to_s to_str
 */
export function source(value: Value): string {
  return builtInDump(value);
}

/**
 * A block that gives the next element on each call, and `nil` after the last.
 * @method Array iter
 * @method Set iter
 * @method Bag iter
 * @method RangeNumber iter
 * @method RangeString iter
 * @method Lazy iter
 */
export function iter(collection: Value): Block {
  return iteratorOf(collection);
}

/**
 * The range of the array's indices.
 * @method Array range
 * @flow reads
 */
export function indexRange(array: Value[]): RangeNumber {
  return new RangeNumber(0, array.length - 1, 1);
}

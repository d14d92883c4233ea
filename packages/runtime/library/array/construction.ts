// Making arrays, from values or from other arrays.
import { pushTo } from "../../model/growth.js";
import { append, asKin, type Block, type Value } from "../../model/value.js";
import { checkedLength } from "../../values/iteration.js";
import { typeOf } from "../../values/type-of.js";
import { alike } from "./subtype.js";

/**
 * An Array of the arguments.
 * @method Array new call
 * @static
 */
export function newArray(...elements: Value[]): Value[] {
  return elements;
}

/**
 * An Array that holds `value` `size` times.
 * @method Array make
 * @static
 */
export function make(size: number, value: Value): Value[] {
  return repeat([value], size);
}

/**
 * An Array of what the block gives for each index below `size`.
 * @method Array make_by
 * @static
 */
export function makeBy(size: number, block?: Block): Value[] {
  const made: Value[] = [];
  for (let i = 0, n = checkedLength(size); i < n; i++) append(made, block ? block(i) : i);
  return made;
}

/**
 * The elements, repeated `count` times over.
 * @method Array mul *
 * @flow selects
 */
export function repeat(array: Value[], count: number): Value[] {
  const repeated: Value[] = [];
  const length = array.length && checkedLength(array.length * count);
  while (repeated.length < length) for (let i = 0; i < array.length; i++) pushTo(repeated, array[i]);
  return repeated;
}

/**
 * A new array with the elements of `other` added at the end, or `other` itself if it is not an Array.
 * @method Array concat add +
 * @flow reads
 */
export function concat(array: Value[], other: Value): Value[] {
  const kin = asKin(other);
  const added = Array.isArray(kin) && typeOf(kin) === typeOf(array) ? kin : [other];
  // The engine's `concat` is slow to start.
  if (array.length + added.length > 12) return array.concat(added);
  const joined: Value[] = [];
  for (let i = 0; i < array.length; i++) joined.push(array[i]);
  for (let i = 0; i < added.length; i++) joined.push(added[i]);
  return joined;
}

/**
 * The elements in the opposite order.
 * @method Array reverse flip
 * @flow selects
 */
export function reverse(array: Value[]): Value[] {
  return alike(array, array.slice().reverse());
}

/**
 * The elements moved `count` places to the left, wrapping round; a negative count moves them right.
 * @method Array rotate
 * @flow selects
 */
export function rotate(array: Value[], count: number): Value[] {
  const cut = count % array.length || 0;
  return alike(array, array.slice(cut).concat(array.slice(0, cut)));
}

/**
 * The elements that are not `nil`.
 * @method Array compact
 * @flow selects
 */
export function compact(array: Value[]): Value[] {
  return alike(
    array,
    array.filter((element) => element !== undefined),
  );
}

/**
 * The elements of the array and of all the arrays nested in it, in one array.
 * @method Array flatten flat
 * @flow reads
 */
export function flattened(array: Value[]): Value[] {
  const flat: Value[] = [];
  /** Where the elements of each array that is being read began. Inside itself, an array stands for those so far. */
  const starts = new Map<Value, number>();
  const gather = (nested: Value[]): void => {
    starts.set(nested, flat.length);
    for (let i = 0; i < nested.length; i++) {
      const element = nested[i];
      if (!Array.isArray(element)) pushTo(flat, element);
      else if (!starts.has(element)) gather(element);
      else for (const earlier of flat.slice(starts.get(element))) pushTo(flat, earlier);
    }
    starts.delete(nested);
  };
  gather(array);
  return flat;
}

/**
 * The elements with `separator` between each two.
 * @method Array join_insert
 */
export function intersperse(array: Value[], separator: Value): Value[] {
  const spaced: Value[] = [];
  for (const element of array) spaced.push(element, separator);
  spaced.pop();
  return spaced;
}

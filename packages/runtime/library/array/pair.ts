import { PairType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import { ArraySubtype, type Value } from "../../model/value.js";
import { dump, dumpOnce } from "../../values/text.js";

export class Pair extends ArraySubtype {
  // The inherited constructor takes any number of elements, and is several times slower.
  constructor(first: Value, second: Value) {
    super(2);
    this[0] = first;
    this[1] = second;
  }

  get type(): Type {
    return PairType;
  }

  dump(): string {
    return dumpOnce(this, "Pair", () => `Pair(${this.map(dump).join(", ")})`);
  }
}

/**
 * A Pair of the two values.
 * @method Object : ：
 */
export function pairOf(first: Value, second: Value): Pair {
  return new Pair(first, second);
}

/**
 * A Pair of the two values.
 * @method Pair new call
 * @static
 */
export function newPair(first?: Value, second?: Value): Pair {
  return new Pair(first, second);
}

/**
 * The first of the two values.
 * @method Pair first key
 */
export function pairKey(pair: Value[]): Value {
  return pair[0];
}

/**
 * The second of the two values.
 * @method Pair second value
 */
export function pairValue(pair: Value[]): Value {
  return pair[1];
}

/**
 * Replaces the first value.
 * @method Pair first= key=
 */
export function setPairKey(pair: Value[], value: Value): Value {
  return (pair[0] = value);
}

/**
 * Replaces the second value.
 * @method Pair second= value=
 */
export function setPairValue(pair: Value[], value: Value): Value {
  return (pair[1] = value);
}

/**
 * Exchanges the two values in place.
 * @method Pair swap
 */
export function swapPair(pair: Pair): Pair {
  pair.reverse();
  return pair;
}

/**
 * An Array of Pairs, each of an index and the element there.
 * @method Array pairs kv zip_indices
 * @method Range pairs kv zip_indices
 */
export function indexedPairs(array: Value[]): Value[] {
  return Array.from(array, (element, index) => new Pair(index, element));
}

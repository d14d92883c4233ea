// Making one Hash from others.
import { HashType } from "../../model/built-in-types.js";
import type { Value } from "../../model/value.js";
import { elementsOrSelf } from "../array/meta-operators.js";
import { Pair } from "../array/pair.js";
import { compareStrings } from "../../values/compare.js";
import { Hash, hashOf, type Key, keyOf } from "../../values/hash.js";
import { selection } from "./access.js";
import { putKey } from "../../values/long-keys.js";

/** Copies the entries whose keys pass the test. */
function copyInto<T extends Hash>(target: T, source: Hash, keep?: (key: Key) => boolean): T {
  const isSet = source.type !== HashType && source.elements() !== undefined;
  source.table.forEach((value, stored) => {
    const key = isSet ? keyOf(source.textOfKey(stored)) : stored;
    if (!keep || keep(key)) putKey(target.table, key, value);
  });
  return target;
}

/** An Array or a Set stands for a hash with its elements as keys. */
function keyed(operand: Value): Hash {
  return operand instanceof Hash && !operand.elements() ? operand : selection(new Hash(), elementsOrSelf(operand));
}

/**
 * A new Hash with the entries of both, where the other's values win. An Array gives keys and values in turn.
 * @method Hash concat merge +
 */
export function merge(hash: Hash, other: Value): Hash {
  const added = other instanceof Hash ? other : hashOf(Array.isArray(other) ? other : [other]);
  return copyInto(copyInto(new Hash(), hash), added);
}

/**
 * Takes the other hash's values for the keys that both have, and gives the hash.
 * @method Hash merge_values
 */
export function mergeValues(hash: Hash, other: Hash): Hash {
  return copyInto(hash, other, (key) => hash.table.has(key));
}

/**
 * A new Hash with the keys of both, where this one's values win.
 * @method Hash union or |
 */
export function union(hash: Hash, other: Value): Hash {
  return copyInto(copyInto(new Hash(), hash), keyed(other), (key) => !hash.table.has(key));
}

/**
 * A new Hash of the entries whose keys the other has too.
 * @method Hash intersection and &
 */
export function intersection(hash: Hash, other: Value): Hash {
  const { table } = keyed(other);
  return copyInto(new Hash(), hash, (key) => table.has(key));
}

/**
 * A new Hash of the entries whose keys the other lacks.
 * @method Hash difference diff sub -
 */
export function difference(hash: Hash, other: Value): Hash {
  const { table } = keyed(other);
  return copyInto(new Hash(), hash, (key) => !table.has(key));
}

/**
 * A new Hash of the entries whose keys only one of the two has.
 * @method Hash symmetric_difference symdiff xor ^
 */
export function symmetricDifference(hash: Hash, other: Value): Hash {
  return copyInto(difference(hash, other), keyed(other), (key) => !hash.table.has(key));
}

/**
 * Whether the other is a Hash with exactly the same keys.
 * @method Hash same_keys
 */
export function sameKeys(hash: Hash, other: Value): boolean {
  return other instanceof Hash && other.table.size === hash.table.size && hash.keys().every((key) => other.has(key));
}

/**
 * A new Hash from each value to its key.
 * @method Hash reverse flip invert
 */
export function invert(hash: Hash): Hash {
  const inverted = new Hash();
  for (const [key, value] of hash.table) inverted.set(value, hash.textOfKey(key));
  return inverted;
}

/**
 * Nested hashes as a tree: a Pair of `root` and an array of such Pairs, one for each key, shorter keys first.
 * @method Hash as_tree
 */
export function asTree(hash: Hash, root: Value): Pair {
  const open = new Map<Value, Pair>();
  const treeOf = (node: Value, label: Value): Pair => {
    const branches: Value[] = [];
    const tree = new Pair(label, branches);
    if (!(node instanceof Hash)) return tree;
    open.set(node, tree);
    for (const key of node.keys().sort((a, b) => a.length - b.length || compareStrings(a, b)))
      branches.push(open.get(node.get(key)) ?? treeOf(node.get(key), key));
    open.delete(node);
    return tree;
  };
  return treeOf(hash, root);
}

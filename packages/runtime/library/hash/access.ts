// Reading and changing a Hash by key.
import { listOf, type Value, type Values } from "../../model/value.js";
import { Pair } from "../array/pair.js";
import { Hash, hashOf, keyOf } from "../../values/hash.js";

/**
 * A Hash of the arguments, taken as keys and values in turn.
 * @method Hash new call
 * @static
 */
export function newHash(...pairs: Value[]): Hash {
  return hashOf(pairs);
}

/**
 * The number of keys.
 * @method Hash length len size
 * @flow reads
 */
export function size(hash: Hash): number {
  return hash.table.size;
}

/**
 * Whether there are no keys.
 * @method Hash is_empty
 * @flow reads
 */
export function isEmpty(hash: Hash): boolean {
  return hash.table.size === 0;
}

/**
 * Whether the key is present, even with the value `nil`.
 * @method Hash exists has has_key haskey contain contains include includes
 * @flow reads
 */
export function hasKey(hash: Hash, key: Value): boolean {
  return hash.has(key);
}

/**
 * The value of the key.
 * @method Hash item
 */
export function item(hash: Hash, key: Value): Value {
  return hash.get(key);
}

/**
 * An Array of the values of the keys.
 * @method Hash items
 */
export function items(hash: Hash, ...keys: Value[]): Value[] {
  return keys.map((key) => hash.get(key));
}

/**
 * The value of the key, or `fallback` if the key is absent.
 * @method Hash fetch
 */
export function fetch(hash: Hash, key: Value, fallback?: Value): Value {
  return hash.has(key) ? hash.get(key) : fallback;
}

/**
 * A Pair of the key and its value.
 * @method Hash get_pair
 */
export function pairAt(hash: Hash, key: Value): Pair {
  return new Pair(key, hash.get(key));
}

/**
 * An Array of Pairs of the keys and their values.
 * @method Hash get_pairs
 */
export function pairsAt(hash: Hash, ...keys: Value[]): Value[] {
  return keys.map((key) => pairAt(hash, key));
}

/**
 * A new Hash with just the keys in the array; one that is absent gets `nil`.
 * @method Hash linear_selection linsel lsel
 */
export function selection(hash: Hash, keys: Value[]): Hash {
  const selected = new Hash();
  for (const key of keys) selected.set(key, hash.get(key));
  return selected;
}

/**
 * A new Hash with just the given keys; one that is absent gets `nil`.
 * @method Hash slice
 */
export function slice(hash: Hash, ...keys: Value[]): Hash {
  return selection(hash, keys);
}

/**
 * An Array of the keys, in the order that they were added.
 * @method Hash keys
 * @flow reads
 */
export function keys(hash: Hash): string[] {
  return hash.keys();
}

/**
 * An Array of the values, in the order that their keys were added.
 * @method Hash values
 * @flow selects
 */
export function values(hash: Hash): Value[] {
  return [...hash.table.values()];
}

/**
 * An Array of Pairs of each key and its value.
 * @method Hash to_a to_array kv pairs
 */
export function pairs(hash: Hash): Pair[] {
  return Array.from(hash.table, ([key, value]) => new Pair(hash.textOfKey(key), value));
}

/**
 * The keys and values in turn, as separate values.
 * @method Hash to_list ...
 */
export function toList(hash: Hash): Values {
  const flat: Value[] = [];
  hash.table.forEach((value, key) => flat.push(hash.textOfKey(key), value));
  return listOf(flat);
}

/**
 * Stores keys and values, given in turn, and gives the hash.
 * @method Hash append
 */
export function store(hash: Hash, ...entries: Value[]): Hash {
  for (let i = 0; i < entries.length; i += 2) hash.set(entries[i], entries[i + 1]);
  return hash;
}

/**
 * Gives each of the keys the value `nil`, and gives the hash.
 * @method Hash set_keys
 */
export function setKeys(hash: Hash, ...keys: Value[]): Hash {
  for (const key of keys) hash.set(key, undefined);
  return hash;
}

/**
 * Removes the keys, and gives their values.
 * @method Hash delete remove
 * @flow reads
 */
export function remove(hash: Hash, ...keys: Value[]): Values {
  return listOf(
    keys.map(keyOf).map((key) => {
      const value = hash.table.get(key);
      hash.table.delete(key);
      return value;
    }),
  );
}

/**
 * Removes every key, and gives the hash.
 * @method Hash clear
 * @flow keeps
 */
export function clear(hash: Hash): Hash {
  hash.table.clear();
  return hash;
}

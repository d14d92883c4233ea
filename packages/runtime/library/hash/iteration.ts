// Methods that pass each entry of a Hash to a block.
import { untilBreak } from "../../model/jumps.js";
import { append, type Block, last, List, NOTHING, spread, type Value, type Values } from "../../model/value.js";
import { gathered, passes } from "../array/iteration.js";
import { maxBy, minBy } from "../array/extremes.js";
import { sort, sortBy } from "../array/ordering.js";
import type { Pair } from "../array/pair.js";
import { truthy } from "../../values/coercions.js";
import { Hash, type Key } from "../../values/hash.js";
import { pairs } from "./access.js";

/** Visits the keys that are present at the start, so that the block may add and remove others. */
function forEntries(hash: Hash, visit: (key: string, value: Value, stored: Key) => unknown): Hash {
  untilBreak(() => {
    for (const key of [...hash.table.keys()]) visit(hash.textOfKey(key), hash.table.get(key), key);
  });
  return hash;
}

let cursors: WeakMap<Hash, IterableIterator<[Key, Value]>> | undefined;

function nextEntry(hash: Hash): Values {
  cursors ??= new WeakMap();
  const cursor = cursors.get(hash) ?? hash.table.entries();
  const entry = cursor.next();
  if (entry.done) return void cursors.delete(hash);
  cursors.set(hash, cursor);
  return new List([hash.textOfKey(entry.value[0]), entry.value[1]]);
}

/**
 * Runs the block on each key and its value. With no block, gives the next key and value on each call, and then `nil`.
 * @method Hash each each_kv each_pair
 */
export function each(hash: Hash, block?: Block): Values {
  return block ? forEntries(hash, (key, value) => block(key, value)) : nextEntry(hash);
}

/**
 * Runs the block on each key.
 * @method Hash each_key each_k
 */
export function eachKey(hash: Hash, block: Block): Hash {
  return forEntries(hash, (key) => block(key));
}

/**
 * Runs the block on each value.
 * @method Hash each_value each_v
 */
export function eachValue(hash: Hash, block: Block): Hash {
  return forEntries(hash, (_key, value) => block(value));
}

/**
 * A new Hash of the keys and values that the block gives for each key and value.
 * @method Hash map map_kv
 */
export function map(hash: Hash, block?: Block): Hash {
  const mapped = new Hash();
  forEntries(hash, (key, value) => {
    const entries = block ? spread(block(key, value)) : [key, value];
    for (let i = 0; i < entries.length; i += 2) mapped.set(entries[i], entries[i + 1]);
  });
  return mapped;
}

/**
 * A new Hash with the same keys, whose values are what the block gives for each key and value.
 * @method Hash map_val map_v
 */
export function mapValues(hash: Hash, block: Block): Hash {
  const mapped = new Hash();
  forEntries(hash, (key, value) => {
    const result = block(key, value);
    if (result !== NOTHING) mapped.set(key, last(result));
  });
  return mapped;
}

/**
 * An Array of what the block gives for each key and value.
 * @method Hash collect collect_kv
 */
export function collect(hash: Hash, block: Block = gathered): Value[] {
  const results: Value[] = [];
  forEntries(hash, (key, value) => append(results, block(key, value)));
  return results;
}

/**
 * A new Hash of the entries for whose key and value the block is true.
 * @method Hash grep grep_kv select
 */
export function grep(hash: Hash, block: Block): Hash {
  const kept = new Hash();
  forEntries(hash, (key, value) => truthy(block(key, value)) && kept.set(key, value));
  return kept;
}

/**
 * A new Hash of the entries for whose value the block is true.
 * @method Hash grep_val grep_v
 */
export function grepValues(hash: Hash, block?: Block): Hash {
  return grep(hash, (_key, value) => passes(block, value));
}

/**
 * The number of entries for whose key and value a block is true; for a key, 1 if it is present and 0 if not.
 * @method Hash count count_by
 */
export function count(hash: Hash, sought: Value): number {
  return typeof sought === "function" ? grep(hash, sought).table.size : Number(hash.has(sought));
}

/**
 * Removes the entries for whose key and value the block is true, and gives the hash.
 * @method Hash delete_if
 */
export function deleteIf(hash: Hash, block: Block): Hash {
  return forEntries(hash, (key, value, stored) => truthy(block(key, value)) && hash.table.delete(stored));
}

function onPair(block: Block): Block {
  return (pair) => block((pair as Pair)[0], (pair as Pair)[1]);
}

/**
 * The entries as Pairs, in the order of their keys; a block may compare two keys.
 * @method Hash sort
 */
export function sortEntries(hash: Hash, block?: Block): Value[] {
  return sort(pairs(hash), block && ((a, b) => block((a as Pair)[0], (b as Pair)[0])));
}

/**
 * The entries as Pairs, in the order of what the block gives for each key and value.
 * @method Hash sort_by
 */
export function sortEntriesBy(hash: Hash, block: Block): Value[] {
  return sortBy(pairs(hash), onPair(block));
}

/**
 * The Pair for whose key and value the block gives the most.
 * @method Hash max_by
 */
export function maxEntry(hash: Hash, block: Block): Value {
  return maxBy(pairs(hash), onPair(block));
}

/**
 * The Pair for whose key and value the block gives the least.
 * @method Hash min_by
 */
export function minEntry(hash: Hash, block: Block): Value {
  return minBy(pairs(hash), onPair(block));
}

// The methods of a Bag that deal in counts.
import { type Block, listOf, spread, type Value, type Values } from "../../model/value.js";
import { eachRow } from "../array/iteration.js";
import { Pair } from "../array/pair.js";
import { toIndex, truthy } from "../../values/coercions.js";
import { derived } from "./members.js";
import { Bag, memberKey, type ValueSet } from "./set.js";

/**
 * The number of members, counting repeats.
 * @method Bag length len size
 */
export function size(bag: Bag): number {
  return bag.size();
}

/**
 * The number of distinct members.
 * @method Bag elems keys_len
 */
export function distinctCount(bag: Bag): number {
  return bag.table.size;
}

/**
 * An Array of the distinct members.
 * @method Bag keys
 */
export function members(bag: Bag): Value[] {
  return [...bag.table.values()];
}

/**
 * An Array of the counts of the distinct members.
 * @method Bag values
 */
export function counts(bag: Bag): Value[] {
  return bag.tally().map(([, count]) => count);
}

/**
 * An Array of `[member, count]` for each distinct member.
 * @method Bag freq
 */
export function frequencies(bag: Bag): Value[] {
  return bag.tally();
}

/**
 * An Array of Pairs of each distinct member and its count.
 * @method Bag pairs kv
 */
export function pairs(bag: Bag): Value[] {
  return bag.tally().map(([member, count]) => new Pair(member, count));
}

/**
 * `[member, count]` for the `n` most frequent members, most frequent first.
 * @method Bag most_common top
 */
export function mostCommon(bag: Bag, n?: number): Value[] {
  return bag
    .tally()
    .sort((a, b) => b[1] - a[1])
    .slice(0, n);
}

/**
 * A Bag with one of each member.
 * @method Bag uniq unique
 */
export function unique(bag: Bag): Bag {
  return new Bag().addAll(members(bag));
}

/**
 * Adds members, given in turn with how many of each, and gives the bag.
 * @method Bag add_pair add_kv append_kv append_pair push_kv push_pair
 * @method Bag add_pairs add_kvs append_kvs append_pairs push_kvs push_pairs
 */
export function addCounts(bag: Bag, ...entries: Value[]): Bag {
  for (let i = 0; i < entries.length; i += 2) bag.add(entries[i], toIndex(entries[i + 1]));
  return bag;
}

function assign(bag: ValueSet, entries: readonly Value[]): void {
  for (let i = 0; i < entries.length; i += 2)
    bag.setCount(memberKey(entries[i]), entries[i], toIndex(entries[i + 1] ?? 0));
}

/**
 * Sets the counts of members, given in turn with them, and gives the bag.
 * @method Bag replace_pair set_kv update_kv update_pair replace_pairs set_kvs update_kvs update_pairs
 */
export function replaceCounts(bag: Bag, ...entries: Value[]): Bag {
  assign(bag, entries);
  return bag;
}

/**
 * Removes every occurrence of the values, and gives them all.
 * @method Bag delete_all remove_all discard_all
 */
export function deleteAll(bag: Bag, ...values: Value[]): Values {
  const removed = new Bag();
  for (const value of values) {
    removed.add(value, bag.countOf(memberKey(value)));
    deleteKey(bag, value);
  }
  return listOf(removed.elements());
}

/**
 * Removes every occurrence of the value, and gives it if it was a member.
 * @method Bag delete_key remove_key discard_key
 */
export function deleteKey(bag: Bag, value: Value): Value {
  const key = memberKey(value);
  const member = bag.table.get(key);
  bag.setCount(key, member, 0);
  return member;
}

/**
 * Runs the block on each distinct member and its count.
 * @method Bag each_kv
 */
export function eachCount(bag: Bag, block: Block): Bag {
  eachRow(bag.tally(), block);
  return bag;
}

/**
 * A new Bag of the members and counts that the block gives for each member and its count.
 * @method Bag map_kv
 */
export function mapCounts(bag: Bag, block?: Block): ValueSet {
  return derived(bag, (result, member, count) =>
    assign(result, block ? spread(block(member, count)) : [member, count]),
  );
}

/**
 * A new Bag of the members for which the block, given the member and its count, is true.
 * @method Bag grep_kv
 */
export function grepCounts(bag: Bag, block: Block): ValueSet {
  return derived(bag, (result, member, count) => truthy(block(member, count)) && result.add(member, count));
}

// Making a Set or a Bag, and working on its members.
import { untilBreak } from "../../model/jumps.js";
import { type Block, listOf, spread, type Value, type Values } from "../../model/value.js";
import { each as eachElement, passes, spreading } from "../array/iteration.js";
import { takeFirst } from "../array/queue.js";
import { countBy } from "../array/searching.js";
import { Hash, type Key } from "../../values/hash.js";
import { Bag, memberKey, ValueSet } from "./set.js";

/** What `to_set` and `to_bag` take: a Hash's keys, a collection's elements, or else the value itself. */
function membersOf(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  const elements = typeof value === "object" ? value.elements() : undefined;
  return elements ?? (value instanceof Hash ? value.keys() : [value]);
}

/**
 * A Set of the arguments. Two values are the same member when they `dump` alike.
 * @method Set new call
 * @static
 */
export function newSet(...members: Value[]): ValueSet {
  return new ValueSet().addAll(members);
}

/**
 * A Set of the members that a JavaScript Set has now.
 * @method Set from_js
 * @static
 */
export function setFromJavaScript(members: Value[]): ValueSet {
  return new ValueSet().addAll(members);
}

/**
 * A Bag of the arguments, which counts how often each occurs.
 * @method Bag new call
 * @static
 */
export function newBag(...members: Value[]): Bag {
  return new Bag().addAll(members);
}

/**
 * A Set of a collection's elements, of a Hash's keys, or of any other single value.
 * @method Object to_set
 * @method Array to_set
 * @method Hash to_set
 * @method Set to_set
 * @method Bag to_set
 */
export function toSet(value: Value): ValueSet {
  if (value instanceof ValueSet && value.constructor === ValueSet) return value;
  return new ValueSet().addAll(value instanceof ValueSet ? [...value.table.values()] : membersOf(value));
}

/**
 * A Bag of a collection's elements, of a Hash's keys, or of any other single value.
 * @method Object to_bag
 * @method Array to_bag
 * @method Hash to_bag
 * @method Set to_bag
 * @method Bag to_bag
 */
export function toBag(value: Value): Bag {
  return value instanceof Bag ? value : new Bag().addAll(membersOf(value));
}

/** The operand as a collection of the same type as `model`. */
export function conformed(model: ValueSet, operand: Value): ValueSet {
  return operand instanceof ValueSet && operand.type === model.type
    ? operand
    : model.fresh().addAll(membersOf(operand));
}

/**
 * An Array of the members; those of a Bag are repeated by their counts.
 * @method Set to_a to_array values
 * @method Bag to_a to_array expand
 */
export function toArray(set: ValueSet): Value[] {
  return set.elements();
}

/**
 * Adds the values, and gives the collection.
 * @method Set append add push <<
 * @method Bag append add push <<
 */
export function add(set: ValueSet, ...members: Value[]): ValueSet {
  return set.addAll(members);
}

/**
 * Whether the value is a member.
 * @method Set has has_key haskey exists contain contains include includes ∋
 * @method Bag has has_key haskey exists contain contains include includes ∋
 */
export function has(set: ValueSet, value: Value): boolean {
  return set.table.has(memberKey(value));
}

/**
 * Whether the value is not a member.
 * @method Set ∌
 * @method Bag ∌
 */
export function lacks(set: ValueSet, value: Value): boolean {
  return !has(set, value);
}

/**
 * How often the value occurs, or how many members the block is true for.
 * @method Set count
 * @method Bag count get
 */
export function count(set: ValueSet, sought: Value): number {
  return typeof sought === "function" ? countBy(set.elements(), sought) : set.countOf(memberKey(sought));
}

function takeOne(set: ValueSet, key: Key | undefined): Value {
  if (key === undefined) return undefined;
  const member = set.table.get(key);
  set.setCount(key, member, set.countOf(key) - 1);
  return member;
}

/**
 * Removes one occurrence of each value, and gives what was removed, with `nil` for a value that was absent.
 * @method Set delete remove discard
 * @method Bag delete remove discard
 */
export function remove(set: ValueSet, ...values: Value[]): Values {
  return listOf(values.map((value) => takeOne(set, memberKey(value))));
}

let backlogs: WeakMap<ValueSet, Key[]> | undefined;

/** A key from one end of a list of the keys that is renewed only when it runs out, so that each call is cheap. */
function endKey(set: ValueSet, isFirst: boolean): Key | undefined {
  let backlog = (backlogs ??= new WeakMap()).get(set) ?? [];
  const at = isFirst ? 0 : -1;
  while (backlog.length > 0 && !set.table.has(backlog.at(at) as Key))
    void (isFirst ? takeFirst(backlog) : backlog.pop());
  if (backlog.length === 0) backlogs.set(set, (backlog = [...set.table.keys()]));
  return backlog.at(at);
}

/**
 * Removes and gives one of the oldest members.
 * @method Set shift
 * @method Bag shift
 */
export function shift(set: ValueSet): Value {
  return takeOne(set, endKey(set, true));
}

/**
 * Removes and gives some member, starting from the newest.
 * @method Set pop
 * @method Bag pop
 */
export function pop(set: ValueSet): Value {
  return takeOne(set, endKey(set, false));
}

/**
 * Removes the members for which the block is true, and gives the collection.
 * @method Set delete_if
 * @method Bag delete_if
 */
export function deleteIf(set: ValueSet, block: Block): ValueSet {
  for (const [key, member] of [...set.table]) if (passes(block, member)) set.setCount(key, member, 0);
  return set;
}

/**
 * Removes one occurrence of the first member for which the block is true, and gives the collection.
 * @method Set delete_first_if
 * @method Bag delete_first_if
 */
export function deleteFirstIf(set: ValueSet, block: Block): ValueSet {
  takeOne(set, [...set.table].find(([, member]) => passes(block, member))?.[0]);
  return set;
}

/**
 * Runs the block on each member, as often as it occurs.
 * @method Set each
 * @method Bag each
 */
export function each(set: ValueSet, block: Block): ValueSet {
  eachElement(set.elements(), block);
  return set;
}

/**
 * Runs the block on each member, with the member's elements as its arguments.
 * @method Set each_2d
 * @method Bag each_2d
 */
export function eachRow(set: ValueSet, block: Block): ValueSet {
  return each(set, spreading(block));
}

/** A new collection, which `fill` is given along with each member and its count. */
export function derived(set: ValueSet, fill: (result: ValueSet, member: Value, count: number) => unknown): ValueSet {
  const result = set.fresh();
  untilBreak(() => {
    for (const [key, member] of [...set.table]) fill(result, member, set.countOf(key));
  });
  return result;
}

/**
 * A new collection of what the block gives for each member.
 * @method Set map
 * @method Bag map
 */
export function map(set: ValueSet, block?: Block): ValueSet {
  return derived(set, (result, member, times) => result.addAll(block ? spread(block(member)) : [member], times));
}

/**
 * Maps each member, passing its elements as separate arguments.
 * @method Set map_2d
 * @method Bag map_2d
 */
export function mapRows(set: ValueSet, block?: Block): ValueSet {
  return map(set, spreading(block));
}

/**
 * A new collection of the members for which the block is true.
 * @method Set grep select
 * @method Bag grep select
 */
export function grep(set: ValueSet, block?: Block): ValueSet {
  return derived(set, (result, member, times) => passes(block, member) && result.add(member, times));
}

/**
 * The members for which the block is true, given their elements as separate arguments.
 * @method Set grep_2d
 * @method Bag grep_2d
 */
export function grepRows(set: ValueSet, block: Block): ValueSet {
  return grep(set, spreading(block));
}

// Union, intersection and inclusion. Each works on the counts of a member in the two operands.
import type { Value } from "../../model/value.js";
import { conformed } from "./members.js";
import { ValueSet } from "./set.js";

function combined(set: ValueSet, operand: Value, combine: (here: number, there: number) => number): ValueSet {
  const other = conformed(set, operand);
  const result = set.fresh();
  for (const [key, member] of set.table) result.setCount(key, member, combine(set.countOf(key), other.countOf(key)));
  if (combine(0, 1) === 0) return result;
  for (const [key, member] of other.table) if (!set.table.has(key)) result.setCount(key, member, other.countOf(key));
  return result;
}

/**
 * The members of both; a Bag adds their counts. An operand of another type is added as one member.
 * @method Set concat +
 * @method Bag concat +
 */
export function concat(set: ValueSet, other: Value): ValueSet {
  return combined(
    set,
    other instanceof ValueSet && other.type === set.type ? other : [other],
    (here, there) => here + there,
  );
}

/**
 * The members of either; a Bag keeps the greater count.
 * @method Set union or | ∪
 * @method Bag union or | ∪
 */
export function union(set: ValueSet, other: Value): ValueSet {
  return combined(set, other, Math.max);
}

/**
 * The members of both; a Bag keeps the lesser count.
 * @method Set intersection and & ∩
 * @method Bag intersection and & ∩
 */
export function intersection(set: ValueSet, other: Value): ValueSet {
  return combined(set, other, Math.min);
}

/**
 * The members that the other lacks; a Bag subtracts the counts.
 * @method Set difference diff sub - ∖
 * @method Bag difference diff sub - ∖
 */
export function difference(set: ValueSet, other: Value): ValueSet {
  return combined(set, other, (here, there) => Math.max(here - there, 0));
}

/**
 * The members of only one of the two; a Bag keeps the gap between the counts.
 * @method Set symmetric_difference symdiff xor ^
 * @method Bag symmetric_difference symdiff xor ^
 */
export function symmetricDifference(set: ValueSet, other: Value): ValueSet {
  return combined(set, other, (here, there) => Math.abs(here - there));
}

/**
 * Whether the other has each member at least as often.
 * @method Set is_subset <= ≤ ⊆
 * @method Bag is_subset <= ≤ ⊆
 */
export function isSubset(set: ValueSet, operand: Value): boolean {
  const other = conformed(set, operand);
  return [...set.table.keys()].every((key) => set.countOf(key) <= other.countOf(key));
}

/**
 * Whether this has each member of the other at least as often.
 * @method Set is_superset >= ≥ ⊇
 * @method Bag is_superset >= ≥ ⊇
 */
export function isSuperset(set: ValueSet, other: Value): boolean {
  return isSubset(conformed(set, other), set);
}

/**
 * Whether all the values are members; in a Bag, as often as they are given.
 * @method Set contains_all
 * @method Bag contains_all
 */
export function containsAll(set: ValueSet, ...values: Value[]): boolean {
  return isSuperset(set, values);
}

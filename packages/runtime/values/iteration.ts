import { pushTo } from "../model/growth.js";
import { fail } from "../model/errors.js";
import { type Iterator, last, SidefObject, type Value } from "../model/value.js";
import { toBlock } from "./coercions.js";
import { findMethod } from "./dispatch.js";
import { describeType } from "./type-of.js";

/** Receives one element, and gives `true` to end the walk. */
export type Visitor = (element: Value) => boolean | void;

/** A sequence that is produced as it is read, and may be endless: a range, a Lazy or an Enumerator. */
export abstract class Stream extends SidefObject {
  abstract walk(visit: Visitor): void;
}

/** What a `for` loop draws from: an array to index, or an iterator to call. */
export function sourceOf(value: Value): readonly Value[] | Iterator {
  if (Array.isArray(value)) return value;
  if (value === undefined) return [];
  const native = value instanceof SidefObject ? value.iterate() : undefined;
  if (native) return native;
  const iter = findMethod(value, "iter");
  if (iter) {
    const next = toBlock(last(iter(value)));
    return () => last(next());
  }
  const elements = last(findMethod(value, "to_a")?.(value));
  return Array.isArray(elements) ? elements : fail(`cannot iterate over ${describeType(value)}`);
}

export function iteratorOf(value: Value): Iterator {
  const source = sourceOf(value);
  let position = 0;
  return typeof source === "function" ? source : () => source[position++];
}

export function walkIterator(next: Iterator, visit: Visitor): void {
  for (let value = next(); value !== undefined; value = next()) if (visit(value)) return;
}

export const LONGEST_ARRAY = 2 ** 27;

/** Refuses an array that the engine could not hold, before any of it is made. */
export function checkedLength(length: number): number {
  return length < LONGEST_ARRAY ? Math.max(length, 0) : fail("the result is too large to hold in an Array");
}

export function collect(next: Iterator): Value[] {
  const values: Value[] = [];
  for (let value = next(); value !== undefined; value = next()) pushTo(values, value);
  return values;
}

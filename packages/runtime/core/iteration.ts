import { fail } from "../base/errors.js";
import { type Iterator, last, SidefObject, type Value } from "../base/value.js";
import { toBlock } from "./coercions.js";
import { findMethod } from "./dispatch.js";
import { describeType } from "./type-of.js";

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

export function collect(next: Iterator): Value[] {
  const values: Value[] = [];
  for (let value = next(); value !== undefined; value = next()) values.push(value);
  return values;
}

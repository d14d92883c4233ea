// `container[index]` and `container{key}`, beyond the cases that compiled code handles inline.
import { fail } from "../model/errors.js";
import { pushTo } from "../model/growth.js";
import { append, first, listOf, SidefObject, spread, type Value, type Values } from "../model/value.js";
import { characterAt } from "../values/code-points.js";
import { toIndex } from "../values/coercions.js";
import { closeGap, padWithGaps } from "../values/gaps.js";
import { Hash, hashOf } from "../values/hash.js";
import { Instance } from "../values/instance.js";
import { LONGEST_ARRAY } from "../values/iteration.js";
import { toStr } from "../values/text.js";
import { describeType } from "../values/type-of.js";

function elementsOf(container: Value): Value[] {
  if (Array.isArray(container)) return container;
  if (typeof container === "string") return [...container];
  if (container === undefined) return [];
  const elements = container instanceof SidefObject ? container.elements() : undefined;
  return (
    elements ??
    fail(
      `cannot index ${describeType(container)} with [...]`,
      container instanceof Hash ? "a Hash is indexed with {...}" : undefined,
    )
  );
}

/** An Array or a range among the indices stands for its elements. */
function positionsOf(indices: readonly Value[]): number[] {
  const positions: number[] = [];
  for (const index of indices) {
    const several = Array.isArray(index) ? index : index instanceof SidefObject && index.elements();
    if (several) for (const each of several) positions.push(toIndex(each ?? 0));
    else positions.push(toIndex(index ?? 0));
  }
  return positions;
}

export function elementAt(container: Value, index: Value): Values {
  if (typeof container === "string" && typeof index === "number") return characterAt(container, index);
  return typeof index === "number" ? elementsOf(container).at(index) : elementsAt(container, [index]);
}

export function elementsAt(container: Value, indices: readonly Value[]): Values {
  const elements = elementsOf(container);
  return listOf(positionsOf(indices).map((position) => elements.at(position)));
}

function put(elements: Value[], index: number, value: Value): Value {
  const position = index < 0 ? index + elements.length : index;
  if (position < 0) fail(`index ${index} is before the start of an array of ${elements.length}`);
  if (position >= LONGEST_ARRAY) fail(`index ${index} is too large for an array`);
  if (position > elements.length) padWithGaps(elements, position);
  if (value === undefined) closeGap(elements, position);
  if (position === elements.length) pushTo(elements, value);
  else elements[position] = value;
  return value;
}

export function setElement(container: Value, index: Value, result: Values): Value {
  return typeof index === "number"
    ? put(elementsOf(container), index, first(result))
    : setElements(container, [index], spread(result));
}

export function setElements(container: Value, indices: readonly Value[], values: readonly Value[]): Value {
  const elements = elementsOf(container);
  return positionsOf(indices)
    .map((position, i) => put(elements, position, values[i]))
    .at(-1);
}

/** `array[]`. */
export function allElements(container: Value): Values {
  return listOf([...elementsOf(container)]);
}

export function setAllElements(container: Value, values: readonly Value[]): Value {
  const elements = elementsOf(container);
  elements.length = 0;
  return append(elements, listOf(values)).at(-1);
}

function keyed(container: Value): SidefObject {
  if (container instanceof SidefObject) return container;
  return fail(
    `cannot index ${describeType(container)} with {...}`,
    Array.isArray(container) ? "an Array is indexed with [...]" : undefined,
  );
}

export function entryAt(container: Value, key: Value): Value {
  if (container instanceof Hash) return container.get(key);
  // The entries of the system's tables are Arrays with named fields.
  if (Array.isArray(container) && "field" in container) return (container as unknown as SidefObject).field(toStr(key));
  return container === undefined ? undefined : keyed(container).field(toStr(key));
}

export function entriesAt(container: Value, keys: readonly Value[]): Values {
  return listOf(keys.map((key) => entryAt(container, key)));
}

export function setEntry(container: Value, key: Value, value: Value): Value {
  if (container instanceof Hash) container.set(key, value);
  else keyed(container).setField(toStr(key), value);
  return value;
}

export function setEntries(container: Value, keys: readonly Value[], values: readonly Value[]): Value {
  return keys.map((key, i) => setEntry(container, key, values[i])).at(-1);
}

/** `hash{}`: keys and values in turn. */
export function allEntries(container: Value): Values {
  const keys =
    container instanceof Hash ? container.keys() : container instanceof Instance ? container.fieldNames() : [];
  return listOf(keys.flatMap((key) => [key, entryAt(container, key)]));
}

export function setAllEntries(container: Value, pairs: readonly Value[]): Value {
  if (container instanceof Hash) container.table.clear();
  for (const [key, value] of hashOf(pairs).table) setEntry(container, key, value);
  return pairs.at(-1);
}

// JavaScript's collections as Arrays and Hashes that are read and written in place.
import { HashType } from "../model/built-in-types.js";
import { fail } from "../model/errors.js";
import { type Method, Type } from "../model/type.js";
import type { Iterator, Value } from "../model/value.js";
import { toNum } from "../values/coercions.js";
import { Hash, type Key, keyOf } from "../values/hash.js";
import { toStr } from "../values/text.js";
import { truncatedOf } from "../math/tower.js";
import { type Boundary, isPlainObject, tagOf } from "./boundary.js";
import { isMethodResult, useMember } from "./members.js";
import { plainNumber } from "./numbers.js";
import { arrayView } from "./views.js";

export function assign(target: object, key: string | number, value: unknown): void {
  // Defined rather than assigned, so that `__proto__` is a key like any other.
  const isDone =
    key === "__proto__"
      ? Reflect.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
      : Reflect.set(target, key, value);
  if (!isDone) fail(`the JavaScript property \`${key}\` cannot be changed`);
}

export function liveArray(boundary: Boundary, array: unknown[]): Value[] {
  return arrayView<Value>({
    length: () => array.length,
    resize: (length) => assign(array, "length", length),
    read: (index) => boundary.propertyToSidef(array[index]),
    write: (index, value) => assign(array, index, boundary.elementToJavaScript(value)),
  });
}

export type TypedArray = { readonly length: number; [index: number]: number | bigint };

export function isTypedArray(value: object): value is TypedArray {
  return ArrayBuffer.isView(value) && "length" in value;
}

/** A Number is stored as JavaScript would store it: rounded, or wrapped to the width of an element. */
export function liveTypedArray(boundary: Boundary, array: TypedArray): Value[] {
  const kind = tagOf(array);
  const refuse = (): never => fail(`a ${kind} keeps its length, ${array.length}`, "`.to_a` gives an Array to change");
  return arrayView<Value>({
    length: () => array.length,
    resize: (length) => length === array.length || refuse(),
    read: (index) => boundary.toSidef(array[index]),
    write(index, value) {
      if (index >= array.length || value === undefined) refuse();
      const number = toNum(value);
      array[index] = kind.startsWith("Big") ? BigInt(truncatedOf(number) ?? 0) : plainNumber(number);
    },
  });
}

/** The table of a Hash, over a JavaScript Map or over the own properties of an object. */
class LiveTable extends Map<Key, Value> {
  readonly map: Map<unknown, unknown> | undefined;
  /** A Map's keys that are no text or integer, by the text under which they were last listed. */
  private listedAs: Map<Key, unknown> | undefined;

  constructor(
    readonly boundary: Boundary,
    readonly origin: object,
  ) {
    super();
    this.map = tagOf(origin) === "Map" ? (origin as Map<unknown, unknown>) : undefined;
  }

  /** A Hash does not tell 1 from "1", and a Map does. A new key takes the form of the first. */
  private spelled(key: Key): unknown {
    const { map } = this;
    if (map && this.listedAs?.has(key) && !map.has(key)) return this.listedAs.get(key);
    if (!map || typeof key === "string" || map.has(key)) return key;
    return map.has(`${key}`) || typeof map.keys().next().value === "string" ? `${key}` : key;
  }

  override get size(): number {
    return this.map?.size ?? Object.keys(this.origin).length;
  }

  override has(key: Key): boolean {
    return this.map?.has(this.spelled(key)) ?? Object.hasOwn(this.origin, key);
  }

  override get(key: Key): Value {
    const value: unknown = this.map
      ? this.map.get(this.spelled(key))
      : this.has(key)
        ? Reflect.get(this.origin, key)
        : null;
    return this.boundary.propertyToSidef(value);
  }

  override set(key: Key, value: Value): this {
    const converted = this.boundary.elementToJavaScript(value);
    if (this.map) this.map.set(this.spelled(key), converted);
    else assign(this.origin, key, converted);
    return this;
  }

  override delete(key: Key): boolean {
    return this.map?.delete(this.spelled(key)) ?? (this.has(key) && delete (this.origin as Record<Key, unknown>)[key]);
  }

  override clear(): void {
    if (this.map) this.map.clear();
    else for (const key of Object.keys(this.origin)) this.delete(key);
  }

  private snapshot(): Map<Key, Value> {
    const { toSidef, propertyToSidef } = this.boundary;
    const entries = this.map ? [...this.map] : Object.entries(this.origin);
    const table = new Map<Key, Value>();
    for (const [key, value] of entries) {
      const listed = keyOf(toStr(toSidef(key)));
      if (typeof key !== "string" && key !== listed) (this.listedAs ??= new Map()).set(listed, key);
      table.set(listed, propertyToSidef(value));
    }
    return table;
  }

  override keys(): MapIterator<Key> {
    return this.snapshot().keys();
  }

  override values(): MapIterator<Value> {
    return this.snapshot().values();
  }

  override entries(): MapIterator<[Key, Value]> {
    return this.snapshot().entries();
  }

  override [Symbol.iterator](): MapIterator<[Key, Value]> {
    return this.entries();
  }

  override forEach(visit: (value: Value, key: Key, table: Map<Key, Value>) => void): void {
    this.snapshot().forEach(visit);
  }
}

/** The type of one live Hash. Its object's methods come before those of Hash, and its other properties after. */
class OwnType extends Type {
  constructor(private readonly table: LiveTable) {
    super(HashType.fullName);
    this.lineage = [this, ...HashType.lineage];
  }

  override lookup(name: string): Method | undefined {
    const { boundary, origin, map } = this.table;
    const use: Method = (_, ...args) => useMember(boundary, origin, name, args);
    if (map ? !(name in map) : !Object.hasOwn(origin, name)) return HashType.lookup(name);
    return map || typeof Reflect.get(origin, name) === "function" ? use : (HashType.lookup(name) ?? use);
  }
}

/** A Map, or a plain object that is not copied. Cloning it gives it an ordinary table, and so makes it an ordinary Hash. */
export class LiveHash extends Hash {
  declare readonly table: Map<Key, Value>;
  private ownType: Type | undefined;

  constructor(boundary: Boundary, origin: object) {
    super();
    this.table = new LiveTable(boundary, origin);
  }

  override get type(): Type {
    return this.table instanceof LiveTable ? (this.ownType ??= new OwnType(this.table)) : HashType;
  }

  override setProperty(name: string, value: Value): boolean {
    const { table } = this;
    if (!(table instanceof LiveTable) || table.map || isMethodResult(table.origin, name, value)) return false;
    table.set(name, value);
    return true;
  }

  /** A Map gives its entries, whatever their keys are. */
  override iterate(): Iterator | undefined {
    if (!(this.table instanceof LiveTable) || isPlainObject(this.table.origin)) return undefined;
    const { boundary, origin } = this.table;
    const entries = (origin as Map<unknown, unknown>).entries();
    return () => boundary.toSidef(entries.next().value);
  }
}

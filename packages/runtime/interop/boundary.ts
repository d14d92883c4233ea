// What the parts of the conversion share: the boundary that values cross, and a few tools.
import type { Value, Values } from "../model/value.js";

export type Callable = (...args: unknown[]) => unknown;

/** One way of converting. There are two: the exact one, and that of a module which says `# values: plain`. */
export interface Boundary {
  readonly isPlain: boolean;
  /** An array or a plain object is copied. */
  toSidef(value: unknown): Value;
  /** An Array or a Hash is copied. */
  toJavaScript(result: Values): unknown;
  /** `toJavaScript` for an element of a collection, where a plain `nil` is `null`. */
  elementToJavaScript(value: Value): unknown;
  /** For a property of a JavaScript object. An array or a plain object is not copied, so writing to it changes the object. */
  propertyToSidef(value: unknown): Value;
  /** The same for an attribute of a Sidef object. */
  attributeToJavaScript(value: Value): unknown;
}

/** The entry of a table, which is made if it is missing. */
export function kept<K extends object, V>(table: WeakMap<K, V>, key: K, make: () => V): V {
  let value = table.get(key);
  if (value === undefined) table.set(key, (value = make()));
  return value;
}

export function isPlainObject(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  // Not a comparison with `Object.prototype`: under Jest, Node's own objects come from another realm.
  const isBare = prototype === null || (Object.getPrototypeOf(prototype) === null && "isPrototypeOf" in prototype);
  return isBare && !(Symbol.toStringTag in value) && !(Symbol.iterator in value);
}

/** `Map`, `Date`, `RegExp` and so on, for an object of any realm. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Adds a property that listing and comparing pass over. */
export function hide(object: object, key: string | symbol, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, configurable: true });
}

/** Node prints an object through the method that has this key. */
export const INSPECT: symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

// Arrays and objects whose contents are kept elsewhere, and converted at each read and write.
import { sidefOriginals } from "../model/originals.js";
import { hide, INSPECT } from "./boundary.js";

export interface Elements<T> {
  length(): number;
  resize(length: number): void;
  read(index: number): T;
  write(index: number, value: T): void;
}

export interface Entries {
  keys(): string[];
  has(key: string): boolean;
  read(key: string): unknown;
  write(key: string, value: unknown): void;
  remove(key: string): void;
  /** Whether a key that is not there yet belongs with these entries, and not on the JavaScript object alone. */
  admits?(key: string): boolean;
}

/** The array index that a property's key spells, or -1. */
function indexIn(key: string | symbol): number {
  const index = typeof key === "string" && key.charCodeAt(0) <= 57 ? Number(key) : -1;
  return index >>> 0 === index && `${index}` === key ? index : -1;
}

/** Shows `entries` as the own properties of `target`, beside those that it really has. */
export function objectView<T extends object>(target: T, entries: Entries, more: ProxyHandler<T> = {}): T {
  const holds = (key: string | symbol): key is string => typeof key === "string" && entries.has(key);
  const takes = (key: string | symbol): key is string =>
    typeof key === "string" && (entries.has(key) || (entries.admits?.(key) ?? true));
  const describe = (key: string): PropertyDescriptor => ({
    value: entries.read(key),
    enumerable: true,
    writable: true,
    configurable: true,
  });
  const handler: ProxyHandler<T> = {
    get: (_, key, receiver) => (holds(key) ? entries.read(key) : Reflect.get(target, key, receiver)),
    set: (_, key, value, receiver) =>
      takes(key) ? (entries.write(key, value), true) : Reflect.set(target, key, value, receiver),
    has: (_, key) => holds(key) || key in target,
    deleteProperty: (_, key) => (holds(key) ? (entries.remove(key), true) : Reflect.deleteProperty(target, key)),
    defineProperty: (_, key, property) =>
      takes(key) && "value" in property
        ? (entries.write(key, property.value), true)
        : Reflect.defineProperty(target, key, property),
    ownKeys: () => [...new Set([...entries.keys(), ...Reflect.ownKeys(target).filter((key) => key !== INSPECT)])],
    getOwnPropertyDescriptor: (_, key) => (holds(key) ? describe(key) : Reflect.getOwnPropertyDescriptor(target, key)),
    // A frozen object may not change, so from here on the view is a copy.
    preventExtensions() {
      for (const key of entries.keys()) Reflect.defineProperty(target, key, describe(key));
      for (const trap of Object.keys(handler)) Reflect.deleteProperty(handler, trap);
      sidefOriginals.delete(view);
      return Reflect.preventExtensions(target);
    },
    ...more,
  };
  const view = new Proxy(target, handler);
  return view;
}

export function recordView(entries: Entries): object {
  const target = {};
  const view = objectView(target, entries);
  // Node looks behind a proxy when it prints one.
  hide(target, INSPECT, () => ({ ...view }));
  return view;
}

export function arrayView<T>(elements: Elements<T>): T[] {
  const { length, resize, read, write } = elements;
  const target: T[] = [];
  const at = (index: number): T | undefined => {
    const position = index < 0 ? index + length() : index;
    return position >= 0 && position < length() ? read(position) : undefined;
  };
  const entries: Entries = {
    keys: () => Array.from({ length: length() }, (_, index) => `${index}`),
    has: (key) => indexIn(key) >>> 0 < length(),
    admits: (key) => indexIn(key) >= 0 || key === "length",
    read: (key) => read(Number(key)),
    write: (key, value) => (key === "length" ? resize(Number(value)) : write(Number(key), value as T)),
    remove: (key) => write(Number(key), undefined as T),
  };
  const view = objectView(target, entries, {
    get(_, key, receiver) {
      const index = indexIn(key);
      if (index >= 0) return at(index);
      if (key === "length") return length();
      // The ordinary `at` would come back here twice.
      return key === "at" ? (index: number) => at(Math.trunc(index) || 0) : Reflect.get(target, key, receiver);
    },
  });
  hide(target, INSPECT, () => [...view]);
  return view;
}

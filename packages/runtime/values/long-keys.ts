// Long text as the key of a Map.
//
// V8 hashes a string of more than 16,383 units by its length alone, so a thousand such keys of one length are
// searched one by one. A Map that is given one is turned into a LongKeyTable, which hashes their content.
import { hashOfText } from "./text-hash.js";

const LONGEST_HASHED = 16_383;

function isLong(key: unknown): key is string {
  return typeof key === "string" && key.length > LONGEST_HASHED;
}

/** Stands for long text in the underlying Map, which hashes it by identity. */
class Box {
  constructor(
    readonly text: string,
    readonly hash: number,
  ) {}
}

function unboxed(key: unknown): unknown {
  return key instanceof Box ? key.text : key;
}

/** It behaves as any Map does. It has no constructor of its own, since a Map becomes one by changing its prototype. */
class LongKeyTable extends Map<unknown, unknown> {
  declare private boxes: Map<number, Box[]> | undefined;

  /** The key as it is held. Long text that has no box is its own key: it is absent, or came before the change. */
  private held(key: unknown): unknown {
    return (isLong(key) && this.boxes?.get(hashOfText(key))?.find(({ text }) => text === key)) || key;
  }

  override get(key: unknown): unknown {
    return super.get(this.held(key));
  }

  override has(key: unknown): boolean {
    return super.has(this.held(key));
  }

  override set(key: unknown, value: unknown): this {
    const held = this.held(key);
    if (!isLong(held) || super.has(held)) return super.set(held, value);
    const box = new Box(held, hashOfText(held));
    (this.boxes ??= new Map()).set(box.hash, [box, ...(this.boxes.get(box.hash) ?? [])]);
    return super.set(box, value);
  }

  override delete(key: unknown): boolean {
    const held = this.held(key);
    if (held instanceof Box) {
      const others = this.boxes?.get(held.hash)?.filter((box) => box !== held);
      if (others?.length) this.boxes?.set(held.hash, others);
      else this.boxes?.delete(held.hash);
    }
    return super.delete(held);
  }

  override clear(): void {
    this.boxes = undefined;
    super.clear();
  }

  override *keys(): MapIterator<unknown> {
    for (const key of super.keys()) yield unboxed(key);
  }

  override *entries(): MapIterator<[unknown, unknown]> {
    for (const [key, value] of super.entries()) yield [unboxed(key), value];
  }

  override [Symbol.iterator](): MapIterator<[unknown, unknown]> {
    return this.entries();
  }

  override forEach(visit: (value: unknown, key: unknown, table: this) => void): void {
    for (const [key, value] of this.entries()) visit(value, key, this);
  }
}

/** `table.set(key, value)`, for a key that may be long text. */
export function putKey<K, V>(table: Map<K, V>, key: K, value: V): void {
  // A table of any other class keeps its entries elsewhere.
  if (isLong(key) && Object.getPrototypeOf(table) === Map.prototype)
    Object.setPrototypeOf(table, LongKeyTable.prototype);
  table.set(key, value);
}

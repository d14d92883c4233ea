import { HashType } from "../model/built-in-types.js";
import type { Type } from "../model/type.js";
import { SidefObject, type Value } from "../model/value.js";
import { compareStrings, comparing, equals } from "./compare.js";
import { putKey } from "./long-keys.js";
import { dump, dumpOnce, quote, toStr } from "./text.js";

/** Keys are text. Text that spells a small integer is held as that integer, to spare building it. */
export type Key = string | number;

export function keyOf(value: Value): Key {
  if (typeof value === "number") return value;
  const text = toStr(value);
  const initial = text.charCodeAt(0);
  if (initial > 57 || initial < 45 || text.length > 17) return text;
  const number = Number(text);
  return Number.isSafeInteger(number) && `${number}` === text ? number : text;
}

let indentation = "";

export class Hash extends SidefObject {
  readonly table = new Map<Key, Value>();

  get type(): Type {
    return HashType;
  }

  get(key: Value): Value {
    return this.table.get(keyOf(key));
  }

  set(key: Value, value: Value): void {
    putKey(this.table, keyOf(key), value);
  }

  has(key: Value): boolean {
    return this.table.has(keyOf(key));
  }

  /** A key of the table, as the program sees it. */
  textOfKey(key: Key): string {
    return typeof key === "string" ? key : `${key}`;
  }

  keys(): string[] {
    const keys: string[] = [];
    for (const key of this.table.keys()) keys.push(this.textOfKey(key));
    return keys;
  }

  override isTrue(): boolean {
    return this.table.size > 0;
  }

  override toNumeric(): Value {
    return this.table.size;
  }

  override equals(other: Value): boolean {
    if (this === other) return true;
    if (!(other instanceof Hash) || other.table.size !== this.table.size) return false;
    return comparing(
      this,
      other,
      () => false,
      () => this.keys().every((key) => other.has(key) && equals(this.get(key), other.get(key))),
    );
  }

  dump(): string {
    return dumpOnce(this, "Hash", () => {
      const keys = this.keys().sort((a, b) => compareStrings(a.toLowerCase(), b.toLowerCase()) || compareStrings(a, b));
      const outer = indentation;
      const inner = (indentation += "    ");
      try {
        const pairs = keys.map((key) => `${quote(key)} => ${dump(this.get(key))}`);
        return pairs.length < 2 ? `Hash(${pairs.join("")})` : `Hash(\n${inner}${pairs.join(`,\n${inner}`)}\n${outer})`;
      } finally {
        indentation = outer;
      }
    });
  }
}

/** From keys and values in turn. */
export function hashOf(pairs: readonly Value[]): Hash {
  const hash = new Hash();
  for (let i = 0; i < pairs.length; i += 2) hash.set(pairs[i], pairs[i + 1]);
  return hash;
}

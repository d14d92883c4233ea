// Set and Bag: hashes from the source form of each member to the member.
import { BagType, SetType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import type { Iterator, Value } from "../../model/value.js";
import { Hash, type Key, keyOf } from "../../values/hash.js";
import { checkedLength, iteratorOf } from "../../values/iteration.js";
import { putKey } from "../../values/long-keys.js";
import { redefined } from "../../values/redefined.js";
import { dump, dumpOnce, quote, toStr } from "../../values/text.js";

/**
 * To the program, a member's key is its source form: `"a"`, with the quotes. Building that for each look-up would cost
 * several times the look-up, so in the table a String stands for itself, and other source forms follow this mark.
 */
const MARK = "\0";

export function memberKey(member: Value): Key {
  if (typeof member === "number") return member;
  const isPlainText = typeof member === "string" && !isMarked(member);
  if (isPlainText && redefined.dump === undefined) return member;
  const source = dump(member);
  return isPlainText && source === quote(member) ? member : markedKey(source);
}

function isMarked(text: string): boolean {
  return text !== "" && text[0] === MARK;
}

function markedKey(source: string): Key {
  const key = keyOf(source);
  return typeof key === "number" ? key : MARK + key;
}

/** A Set is a multiset whose counts stop at one, so that the two types share their methods. */
export class ValueSet extends Hash {
  override get type(): Type {
    return SetType;
  }

  override textOfKey(key: Key): string {
    return typeof key === "number" ? `${key}` : isMarked(key) ? key.slice(1) : quote(key);
  }

  /** The key in the table for one that the program gives, as in `set{key}`. */
  private storedKey(key: Value): Key {
    const source = toStr(key);
    if (!source.startsWith('"')) return markedKey(source);
    const inner = source.slice(1, -1);
    if (quote(inner) === source) return inner;
    return [...this.table.keys()].find((stored) => this.textOfKey(stored) === source) ?? markedKey(source);
  }

  override get(key: Value): Value {
    return this.table.get(this.storedKey(key));
  }

  override set(key: Value, value: Value): void {
    putKey(this.table, this.storedKey(key), value);
  }

  override has(key: Value): boolean {
    return this.table.has(this.storedKey(key));
  }

  /** An empty collection of the same type. */
  fresh(): ValueSet {
    return new ValueSet();
  }

  countOf(key: Key): number {
    return Number(this.table.has(key));
  }

  /** A count below one removes the member. */
  setCount(key: Key, member: Value, count: number): void {
    if (count > 0) putKey(this.table, key, member);
    else this.table.delete(key);
  }

  add(member: Value, count = 1): void {
    if (count > 0) putKey(this.table, memberKey(member), member);
    else this.addToCount(member, count);
  }

  protected addToCount(member: Value, count: number): void {
    const key = memberKey(member);
    this.setCount(key, member, this.countOf(key) + count);
  }

  addAll(members: readonly Value[], count = 1): this {
    for (const member of members) this.add(member, count);
    return this;
  }

  override elements(): Value[] {
    return [...this.table.values()];
  }

  override iterate(): Iterator {
    return iteratorOf(this.elements());
  }

  override equals(other: Value): boolean {
    if (!(other instanceof ValueSet) || other.type !== this.type || other.table.size !== this.table.size) return false;
    return [...this.table.keys()].every((key) => this.countOf(key) === other.countOf(key));
  }

  override dump(): string {
    const { name } = this.type;
    return dumpOnce(this, name, () => `${name}(${this.elements().map(dump).join(", ")})`);
  }
}

export class Bag extends ValueSet {
  private readonly counts = new Map<Key, number>();

  override get type(): Type {
    return BagType;
  }

  override fresh(): Bag {
    return new Bag();
  }

  override countOf(key: Key): number {
    return this.table.has(key) ? (this.counts.get(key) ?? 1) : 0;
  }

  override add(member: Value, count = 1): void {
    this.addToCount(member, count);
  }

  override setCount(key: Key, member: Value, count: number): void {
    super.setCount(key, member, count);
    if (count > 1) putKey(this.counts, key, count);
    else this.counts.delete(key);
  }

  /** Each distinct member with its count. */
  tally(): [member: Value, count: number][] {
    return Array.from(this.table, ([key, member]) => [member, this.countOf(key)]);
  }

  size(): number {
    return this.tally().reduce((total, [, count]) => total + count, 0);
  }

  override elements(): Value[] {
    checkedLength(this.size());
    return this.tally().flatMap(([member, count]) => new Array<Value>(count).fill(member));
  }

  override iterate(): Iterator {
    return iteratorOf(this.tally());
  }
}

// A JavaScript object as Sidef holds it. Its methods are in `foreign.ts`.
import { javaScriptOriginals } from "../model/originals.js";
import { HashType, JavaScriptType, ObjectType } from "../model/built-in-types.js";
import type { Type } from "../model/type.js";
import { asKin, type Block, type Iterator, last, SidefObject, type Value } from "../model/value.js";
import { widthAt } from "../values/code-points.js";
import { equals } from "../values/compare.js";
import { findMethod } from "../values/dispatch.js";
import { type Found, Pattern } from "../values/pattern.js";
import { dump, dumpOnce } from "../values/text.js";
import { type Boundary, type Callable, tagOf } from "./boundary.js";
import { isConstructor } from "./constructors.js";
import { callOut } from "./functions.js";
import { assign, isTypedArray, liveTypedArray } from "./live.js";
import { isMethodResult } from "./members.js";
import { fromDouble } from "./numbers.js";

/** A JavaScript function as a Block. */
export function blockFor(boundary: Boundary, target: Callable): Block {
  const block: Block = (...args) => callOut(boundary, target, undefined, args);
  javaScriptOriginals.set(block, target);
  return block;
}

/**
 * The Set, Date or Regex for a JavaScript one, if the program has that type. The type is sought by name, because to
 * mention it here would link it into every program that uses JavaScript.
 */
function adopted(typeName: string, value: Value): Value {
  const type = [...ObjectType.children, ...HashType.children].find(
    ({ name, fullName }) => name === typeName && !fullName.startsWith("Sidef::Runtime"),
  );
  return last(findMethod(type, "from_js")?.(type, value));
}

export class Foreign extends SidefObject {
  readonly tag: string;
  /** The elements of a typed array, or those of an iterator, which gives them only once. */
  private lasting: Value[] | undefined;

  constructor(
    readonly boundary: Boundary,
    readonly target: object,
    /** Converts a property. Those of a module are copied, and those of any other object are not. */
    readonly read: (property: unknown) => Value = boundary.propertyToSidef,
  ) {
    super();
    this.tag = tagOf(target);
  }

  get type(): Type {
    return JavaScriptType;
  }

  /** A typed array, or what a Map or a Set gives for `keys` or `values`. */
  private get isArrayLike(): boolean {
    return isTypedArray(this.target) || /^(?:Map|Set|Array) Iterator$/.test(this.tag);
  }

  override kin(): Value {
    const { boundary, target, tag } = this;
    if (typeof target === "function") return isConstructor(target) ? undefined : blockFor(boundary, target as Callable);
    if (tag === "Set" || tag === "Date") return adopted(tag, this);
    return this.isArrayLike ? this.elements() : undefined;
  }

  dump(): string {
    if (this.tag === "Set") return dumpOnce(this, "Set", () => `Set(${this.elements()?.map(dump).join(", ")})`);
    if (this.isArrayLike && !this.hasOwnText()) return dump(this.elements());
    return typeof this.target.toString === "function" ? String(this.target) : "[object Module]";
  }

  /** A Buffer is a typed array that decodes itself. */
  private hasOwnText(): boolean {
    return "readUInt8" in this.target;
  }

  override isTrue(): boolean {
    return this.tag === "Set"
      ? (this.target as Set<unknown>).size > 0
      : !isTypedArray(this.target) || this.target.length > 0;
  }

  override toNumeric(): Value {
    return this.tag === "Date" ? fromDouble(Number(this.target) / 1000) : undefined;
  }

  override equals(other: Value): boolean {
    if (!(other instanceof Foreign)) return typeof other === "object" && equals(this.kin(), asKin(other));
    const [mine, theirs] = [this.target, other.target];
    if (mine === theirs) return true;
    if (this.isArrayLike && other.isArrayLike) return equals(this.elements(), other.elements());
    if (this.tag !== other.tag) return false;
    if (this.tag === "Date") return Number(mine) === Number(theirs);
    if (this.tag !== "Set") return false;
    const [left, right] = [mine, theirs] as Set<unknown>[];
    return left.size === right.size && [...left].every((member) => right.has(member));
  }

  override compare(other: Value): number | undefined {
    const areDates = this.tag === "Date" && other instanceof Foreign && other.tag === "Date";
    return areDates ? Math.sign(Number(this.target) - Number(other.target)) : super.compare(other);
  }

  override field(key: string): Value {
    return this.read(Reflect.get(this.target, key));
  }

  override setField(key: string, value: Value): void {
    assign(this.target, key, this.boundary.toJavaScript(value));
  }

  override setProperty(name: string, value: Value): boolean {
    if (isMethodResult(this.target, name, value)) return false;
    this.setField(name, value);
    return true;
  }

  override iterate(): Iterator | undefined {
    const { lasting } = this;
    let position = 0;
    if (lasting) return () => lasting[position++];
    const iterator = (this.target as Partial<Iterable<unknown>>)[Symbol.iterator]?.();
    return iterator && ((): Value => this.boundary.toSidef(iterator.next().value));
  }

  override elements(): Value[] | undefined {
    const { boundary, target } = this;
    if (this.lasting || !(Symbol.iterator in target)) return this.lasting;
    if (isTypedArray(target)) {
      javaScriptOriginals.set((this.lasting = liveTypedArray(boundary, target)), target);
      return this.lasting;
    }
    const elements = Array.from(target as Iterable<unknown>, (item) => boundary.toSidef(item));
    return "next" in target ? (this.lasting = elements) : elements;
  }
}

/** A RegExp, which the String methods take as they take a Regex. It matches by JavaScript's rules. */
export class ForeignPattern extends Pattern {
  private readonly forms: Partial<Record<string, RegExp>> = {};
  private regex: Value;

  constructor(
    readonly foreign: Foreign,
    readonly native: RegExp,
  ) {
    super();
  }

  get type(): Type {
    return JavaScriptType;
  }

  override kin(): Value {
    return (this.regex ??= adopted("Regex", this));
  }

  dump(): string {
    return String(this.native);
  }

  override field(key: string): Value {
    return this.foreign.field(key);
  }

  override setField(key: string, value: Value): void {
    this.foreign.setField(key, value);
  }

  /** On a copy, so that the original's `lastIndex` is left alone. */
  private run(flag: "g" | "y", suffix: string, text: string, from: number): Found | undefined {
    const { source, flags } = this.native;
    const form = (this.forms[flag + suffix] ??= new RegExp(
      `(?:${source})${suffix}`,
      flags.replace(/[gy]/g, "") + flag,
    ));
    form.lastIndex = from;
    const found = form.exec(text);
    return found ? { start: found.index, end: form.lastIndex, groups: found.slice(1) } : undefined;
  }

  test(text: string): boolean {
    return this.find(text, 0) !== undefined;
  }

  find(text: string, from: number, advance = false): Found | undefined {
    const found = this.run(this.native.sticky ? "y" : "g", "", text, from);
    return advance && found?.end === from ? this.find(text, from + widthAt(text, from)) : found;
  }

  findAt(text: string, from: number): Found | undefined {
    return this.run("y", "", text, from);
  }

  findEnding(text: string): Found | undefined {
    return this.run("g", "(?![\\s\\S])", text, 0);
  }
}

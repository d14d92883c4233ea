// Values crossing between JavaScript and Sidef. An array or a hash that is an argument or a result is copied.
// Everything else keeps its identity, so that a value that crosses and comes back is the one that left.
import { javaScriptOriginals, sidefOriginals } from "../model/originals.js";
import { HashType } from "../model/built-in-types.js";
import { fail } from "../model/errors.js";
import { Type } from "../model/type.js";
import { List, type Value, type Values } from "../model/value.js";
import { Hash, keyOf } from "../values/hash.js";
import { Null } from "../values/null.js";
import { shareOutput } from "../host/output.js";
import { normalize } from "../math/integer.js";
import { isNum } from "../math/tower.js";
import { type Boundary, type Callable, isPlainObject, kept, tagOf } from "./boundary.js";
import { isConstructor } from "./constructors.js";
import { blockFor, Foreign, ForeignPattern } from "./foreign-object.js";
import { entryPoint } from "./functions.js";
import { assign, liveArray, LiveHash } from "./live.js";
import { hasMembers } from "./members.js";
import { exactDouble, fromDouble, plainNumber, quickDouble, SidefNumber } from "./numbers.js";
import { StandIns } from "./stand-ins.js";
import { arrayView, recordView } from "./views.js";

const isCollection = (value: Value): value is Value[] | Hash =>
  Array.isArray(value) || (value instanceof Hash && value.type === HashType);

class Conversion implements Boundary {
  private readonly standIns = new StandIns(this);
  /** What has been made on this boundary for each value, in either direction. */
  private readonly inward = new WeakMap<object, Value & object>();
  private readonly outward = new WeakMap<object, object>();

  constructor(readonly isPlain: boolean) {
    shareOutput();
  }

  readonly toSidef = (value: unknown): Value => this.convertInward(value, undefined);
  readonly toJavaScript = (result: Values): unknown => this.convertOutward(result, undefined);
  readonly elementToJavaScript = (value: Value): unknown => this.elementOutward(value, undefined);

  readonly propertyToSidef = (value: unknown): Value => {
    const isData = typeof value === "object" && value !== null && (Array.isArray(value) || isPlainObject(value));
    if (!isData || sidefOriginals.has(value) || Object.isFrozen(value) || SidefNumber.numberIn(value))
      return this.toSidef(value);
    return this.holding(value, () => (Array.isArray(value) ? liveArray(this, value) : new LiveHash(this, value)));
  };

  readonly attributeToJavaScript = (value: Value): unknown => {
    if (!isCollection(value) || javaScriptOriginals.has(value)) return this.toJavaScript(value);
    // A view that has been frozen has become a copy.
    if (!Object.isExtensible(this.outward.get(value))) this.outward.delete(value);
    return this.showing(value, () => this.viewOf(value));
  };

  private holding(original: object, make: () => Value & object): Value {
    return kept(this.inward, original, () => {
      const value = make();
      javaScriptOriginals.set(value, original);
      return value;
    });
  }

  private showing(original: Value & object, make: () => object): object {
    return kept(this.outward, original, () => {
      const standIn = make();
      sidefOriginals.set(standIn, original);
      return standIn;
    });
  }

  private convertInward(value: unknown, copies: Map<object, Value> | undefined): Value {
    if (typeof value === "number") return fromDouble(value);
    if (typeof value === "string" || typeof value === "boolean") return value;
    if (value === null || value === undefined) return undefined;
    if (typeof value === "bigint") return normalize(value);
    if (typeof value === "symbol") return fail("a JavaScript symbol has no Sidef counterpart");
    const known = sidefOriginals.get(value) ?? copies?.get(value) ?? SidefNumber.numberIn(value);
    if (known !== undefined) return known;
    if (Array.isArray(value)) return this.copyArrayInward(value, copies ?? new Map());
    if (!isPlainObject(value)) return this.holding(value, () => this.wrap(value));
    const entries = Object.entries(value);
    // A method may use `this`, or change the object, so an object that has one is not copied.
    if (entries.some(([, item]) => typeof item === "function"))
      return this.holding(value, () => new LiveHash(this, value));
    const copy = new Hash();
    (copies ??= new Map()).set(value, copy);
    for (const [key, item] of entries) copy.set(key, this.convertInward(item, copies));
    return copy;
  }

  private copyArrayInward(source: readonly unknown[], copies: Map<object, Value>): Value[] {
    const copy: Value[] = [];
    copies.set(source, copy);
    for (let i = 0; i < source.length; i++) copy.push(this.convertInward(source[i], copies));
    return copy;
  }

  private wrap(value: object): Value & object {
    // Whatever could be taken for a class under its own name has to answer `.new`, which a Block does not.
    if (typeof value === "function" && !isConstructor(value, value.name) && !hasMembers(value as Callable))
      return blockFor(this, value as Callable);
    const tag = tagOf(value);
    if (tag === "Map") return new LiveHash(this, value);
    const foreign = new Foreign(this, value);
    return tag === "RegExp" ? new ForeignPattern(foreign, value as RegExp) : foreign;
  }

  private convertOutward(result: Values, copies: Map<object, unknown> | undefined): unknown {
    if (typeof result !== "object" && typeof result !== "function")
      return this.isPlain && typeof result === "bigint" ? Number(result) : result;
    if (isNum(result)) return this.isPlain ? plainNumber(result) : (exactDouble(result) ?? this.exact(result));
    if (result instanceof List)
      return result.values.length === 0 ? undefined : result.values.map(this.elementToJavaScript);
    if (result instanceof Foreign) return result.target;
    if (result instanceof Null) return null;
    const known = javaScriptOriginals.get(result) ?? copies?.get(result);
    if (known !== undefined) return known;
    if (isCollection(result)) return this.copyOutward(result, copies ?? new Map());
    return this.showing(result, () => {
      if (typeof result === "function") return entryPoint(this, result);
      return result instanceof Type ? this.standIns.forType(result) : this.standIns.forObject(result);
    });
  }

  private exact(number: ConstructorParameters<typeof SidefNumber>[0]): object {
    return kept(this.outward, number, () => new SidefNumber(number));
  }

  private elementOutward(value: Value, copies: Map<object, unknown> | undefined): unknown {
    return value === undefined && this.isPlain ? null : this.convertOutward(value, copies);
  }

  private copyOutward(source: Value[] | Hash, copies: Map<object, unknown>): unknown {
    if (Array.isArray(source)) return this.copyArrayOutward(source, copies);
    const copy = {};
    copies.set(source, copy);
    for (const [key, item] of source.table) assign(copy, key, this.elementOutward(item, copies));
    return copy;
  }

  private copyArrayOutward(source: readonly Value[], copies: Map<object, unknown>): unknown[] {
    const copy = new Array<unknown>(source.length);
    copies.set(source, copy);
    for (let i = 0; i < copy.length; i++) {
      const double = quickDouble(source[i]);
      if (Number.isNaN(double)) copy[i] = this.elementOutward(source[i], copies);
      else copy[i] = double;
    }
    return copy;
  }

  private viewOf(source: Value[] | Hash): object {
    const show = (value: Value): unknown => this.attributeToJavaScript(value) ?? this.elementToJavaScript(value);
    if (!Array.isArray(source))
      return recordView({
        keys: () => source.keys(),
        has: (key) => source.has(key),
        read: (key) => show(source.get(key)),
        write: (key, value) => source.set(key, this.toSidef(value)),
        remove: (key) => source.table.delete(keyOf(key)),
      });
    const resize = (length: number): void => {
      while (source.length < length) source.push(undefined);
      source.length = length;
    };
    return arrayView<unknown>({
      length: () => source.length,
      resize,
      read: (index) => show(source[index]),
      write: (index, value) => {
        if (index > source.length) resize(index);
        source[index] = this.toSidef(value);
      },
    });
  }
}

let exact: Boundary | undefined;
let plain: Boundary | undefined;

export function exactBoundary(): Boundary {
  return (exact ??= new Conversion(false));
}

export function plainBoundary(): Boundary {
  return (plain ??= new Conversion(true));
}

/** What a module exports for a value. */
export function toJavaScript(result: Values): unknown {
  return exactBoundary().toJavaScript(result);
}

/** The same in a module that says `# values: plain`. */
export function toPlainJavaScript(result: Values): unknown {
  return plainBoundary().toJavaScript(result);
}

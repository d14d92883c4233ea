// Values crossing between JavaScript and Sidef. Arrays and hashes are copied; everything else keeps its
// identity, so that a value that crosses and comes back is the one that left.
import { HashType, JavaScriptType } from "../model/built-in-types.js";
import { fail, SidefError } from "../model/errors.js";
import { Type } from "../model/type.js";
import { type Block, last, List, SidefObject, type Value, type Values } from "../model/value.js";
import { findMethod } from "../values/dispatch.js";
import { Hash } from "../values/hash.js";
import { Instance } from "../values/instance.js";
import { iteratorOf } from "../values/iteration.js";
import { NamedParam } from "../values/named-param.js";
import { Null } from "../values/null.js";
import { isA } from "../values/type-of.js";
import { flush } from "../host/output.js";
import { describeFailure } from "../host/failure.js";
import { compareNumbers } from "../math/arithmetic.js";
import { Float, infinityOf } from "../math/float.js";
import { normalize } from "../math/integer.js";
import { parseNumber } from "../math/parse.js";
import { doubleOf, isNum, type Num } from "../math/tower.js";

type Callable = (...args: unknown[]) => unknown;

/** Registered globally, so that `named` works even if a bundler has made two copies of this module. */
const NAMED = /* @__PURE__ */ Symbol.for("sidef-js.named");

/** Each wrapper by what it wraps, and the reverse. */
const outside = /* @__PURE__ */ new WeakMap<object, unknown>();
const inside = /* @__PURE__ */ new WeakMap<object, Value>();

function pair<V extends Value & object, J extends object>(value: V, counterpart: J): [V, J] {
  outside.set(value, counterpart);
  inside.set(counterpart, value);
  return [value, counterpart];
}

/** Passes arguments by name: `divide(named({ b: 5, a: 35 }))`. */
export function named(values: Readonly<Record<string, unknown>>): NamedArguments {
  return { [NAMED]: values } as unknown as NamedArguments;
}

/** A Number that no JavaScript `number` or `bigint` can hold exactly, such as 1/3. Sidef takes it back unchanged. */
export interface ExactNumber {
  /** The nearest `number`. */
  valueOf(): number;
  /** Its decimal expansion, as `say` prints it. */
  toString(): string;
  /** Its exact spelling, such as "1/3". */
  toJSON(): string;
}

export interface NamedArguments {
  readonly isNamedArguments: true;
}

/** A JavaScript module, class or object, as Sidef holds it. Its methods are in `foreign.ts`. */
export class Foreign extends SidefObject {
  constructor(readonly target: object) {
    super();
  }

  get type(): Type {
    return JavaScriptType;
  }

  dump(): string {
    return typeof this.target.toString === "function" ? String(this.target) : "[object Module]";
  }

  override field(key: string): Value {
    return toSidef(Reflect.get(this.target, key));
  }

  override setField(key: string, value: Value): void {
    Reflect.set(this.target, key, toJavaScript(value));
  }

  override iterate(): (() => Value) | undefined {
    const iterator = (this.target as Partial<Iterable<unknown>>)[Symbol.iterator]?.();
    return iterator && ((): Value => toSidef(iterator.next().value));
  }

  override elements(): Value[] | undefined {
    return Symbol.iterator in this.target
      ? Array.from(this.target as Iterable<unknown>, (item) => toSidef(item))
      : undefined;
  }
}

export function isConstructor(value: unknown): boolean {
  return typeof value === "function" && value.prototype !== undefined && /^[A-Z]/.test(value.name);
}

export function toSidef(value: unknown, copies?: Map<object, Value>): Value {
  // A fractional number is the decimal that it spells, so 0.1 is exactly a tenth.
  if (typeof value === "number")
    return Number.isSafeInteger(value)
      ? value + 0
      : Number.isFinite(value)
        ? parseNumber(`${value}`)
        : infinityOf(value);
  if (typeof value === "bigint") return normalize(value);
  if (value === null || value === undefined) return undefined;
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "symbol") throw new SidefError("a JavaScript symbol has no Sidef counterpart");
  const known = inside.get(value) ?? copies?.get(value);
  if (known !== undefined) return known;
  if (typeof value === "function" && !isConstructor(value))
    return pair<Block, object>((...args) => toSidef(value(...args.map((arg) => toJavaScript(arg)))), value)[0];
  return Array.isArray(value) || isPlainObject(value)
    ? copyInward(value, copies ?? new Map())
    : pair(new Foreign(value), value)[0];
}

function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    (prototype === Object.prototype || prototype === null) &&
    !(Symbol.toStringTag in value) &&
    !(Symbol.iterator in value)
  );
}

function copyInward(source: object, copies: Map<object, Value>): Value {
  const copy: Value[] | Hash = Array.isArray(source) ? [] : new Hash();
  copies.set(source, copy);
  if (copy instanceof Hash) for (const [key, item] of Object.entries(source)) copy.set(key, toSidef(item, copies));
  else for (const item of source as unknown[]) copy.push(toSidef(item, copies));
  return copy;
}

export function toJavaScript(result: Values, copies?: Map<object, unknown>): unknown {
  if (typeof result !== "object" && typeof result !== "function") return result;
  if (result instanceof List)
    return result.values.length === 0 ? undefined : result.values.map((value) => toJavaScript(value));
  if (result instanceof Foreign) return result.target;
  if (result instanceof Null) return null;
  const known = outside.get(result) ?? copies?.get(result);
  if (known !== undefined) return known;
  if (typeof result === "function") return pair(result, entryPoint(result))[1];
  if (Array.isArray(result) || (result instanceof Hash && result.type === HashType))
    return copyOutward(result, copies ?? new Map());
  return (
    (isNum(result) ? exactDouble(result) : undefined) ??
    pair(result, result instanceof Type ? constructorFor(result) : standIn(result))[1]
  );
}

/** The `number` that converts back to the same value, if there is one. */
function exactDouble(number: Num): number | undefined {
  const double = doubleOf(number);
  if (!Number.isFinite(double)) return number instanceof Float && !number.isFinite ? double : undefined;
  return compareNumbers(parseNumber(`${double}`), number) === 0 ? double : undefined;
}

function copyOutward(source: Value[] | Hash, copies: Map<object, unknown>): unknown {
  const copy: unknown[] | object = Array.isArray(source) ? [] : {};
  copies.set(source, copy);
  if (Array.isArray(source)) for (const item of source) (copy as unknown[]).push(toJavaScript(item, copies));
  // Defined rather than assigned, so that `__proto__` is a key like any other.
  else
    for (const key of source.keys())
      Object.defineProperty(copy, key, {
        value: toJavaScript(source.get(key), copies),
        enumerable: true,
        writable: true,
        configurable: true,
      });
  return copy;
}

function toArguments(args: readonly unknown[]): Value[] {
  return args.flatMap((arg) => {
    const values = typeof arg === "object" && arg !== null && NAMED in arg ? (arg[NAMED] as object) : undefined;
    return values
      ? Object.entries(values).map(([name, value]) => new NamedParam(name, [toSidef(value)]))
      : [toSidef(arg)];
  });
}

/** A function for JavaScript to call. What the block prints comes out before the caller goes on. */
function entryPoint(block: Block): Callable {
  return (...args) => {
    try {
      return toJavaScript(block(...toArguments(args)));
    } catch (thrown) {
      throw asError(thrown);
    } finally {
      flush();
    }
  };
}

/** Puts the engine's complaints, such as a stack overflow, in Sidef's terms, and keeps their place. */
function asError(thrown: unknown): unknown {
  const { message } = describeFailure(thrown);
  if (thrown instanceof Error ? thrown.message === message : typeof thrown !== "object") return thrown;
  const error = new SidefError(message);
  if (thrown instanceof Error) error.stack = thrown.stack?.replace(/^.*/, `${error.name}: ${message}`);
  return error;
}

/** A class, which JavaScript may call with or without `new`, and test for with `instanceof`. */
function constructorFor(type: Type): object {
  // Looked up directly, so that the constructor of every built-in type is not linked.
  const create = entryPoint((...args) =>
    (type.lookup("new") ?? fail(`${type.name} cannot be constructed here`))(type, ...args),
  );
  function construct(...args: unknown[]): unknown {
    return create(...args);
  }
  Object.defineProperty(construct, "name", { value: type.name });
  Object.defineProperty(construct, Symbol.hasInstance, { value: (object: object) => isA(inside.get(object), type) });
  return new Proxy(construct, {
    get: (target, name) => (name in target ? Reflect.get(target, name) : methodFor(type, name)),
  });
}

/** @linked */
function methodFor(receiver: SidefObject, name: string | symbol): Callable | undefined {
  const method = typeof name === "string" ? findMethod(receiver, name) : undefined;
  return method && entryPoint((...args) => method(receiver, ...args));
}

/** What every stand-in offers, whatever methods its object has. */
function protocolOf(object: SidefObject): Record<string | symbol, unknown> {
  const fields = (): unknown =>
    object instanceof Instance
      ? Object.fromEntries(object.fieldNames().map((name) => [name, toJavaScript(object.field(name))]))
      : object.dump();
  const isIterable = object.iterate() !== undefined || findMethod(object, "iter") !== undefined;
  return {
    toString: () => object.toString(),
    valueOf: () => (isNum(object) ? doubleOf(object) : object.toString()),
    toJSON: fields,
    [Symbol.for("nodejs.util.inspect.custom")]: () => object.dump(),
    [Symbol.iterator]: isIterable
      ? function* (): Generator<unknown> {
          const next = iteratorOf(object);
          for (let value = last(next()); value !== undefined; value = next()) yield toJavaScript(value);
        }
      : undefined,
  };
}

/** Shows attributes as properties and methods as functions. */
function standIn(object: SidefObject): object {
  const fieldNames = (): string[] => (object instanceof Instance ? object.fieldNames() : []);
  const isField = (name: string | symbol): name is string => fieldNames().includes(name as string);
  return new Proxy(protocolOf(object), {
    get: (protocol, name) =>
      isField(name)
        ? toJavaScript(object.field(name))
        : Object.hasOwn(protocol, name)
          ? protocol[name]
          : methodFor(object, name),
    set: (_, name, value) => typeof name === "string" && (object.setField(name, toSidef(value)), true),
    has: (protocol, name) => isField(name) || protocol[name] !== undefined || methodFor(object, name) !== undefined,
    ownKeys: fieldNames,
    getOwnPropertyDescriptor: (_, name) =>
      isField(name)
        ? { value: toJavaScript(object.field(name)), enumerable: true, writable: true, configurable: true }
        : undefined,
  });
}

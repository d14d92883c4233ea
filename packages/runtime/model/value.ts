import { pushTo } from "./growth.js";
import { fail } from "./errors.js";
import type { Type } from "./type.js";

/** Every Sidef value. A `number` is always a safe integer, and a `bigint` never is. */
export type Value = undefined | boolean | string | number | bigint | Value[] | Block | SidefObject;

/** The result of an expression: one value as itself, and none or several as a `List`. */
export type Values = Value | List;

export type Block = (...args: Value[]) => Values;

/** Gives the next element on each call. As in Sidef, `nil` marks the end. */
export type Iterator = () => Value;

export class List {
  declare readonly values: readonly Value[];

  constructor(values: readonly Value[]) {
    this.values = values;
  }
}

/** No values. A block that leaves by `next` gives this too. */
export const NOTHING: List = /* @__PURE__ */ new List([]);

export function listOf(values: readonly Value[]): Values {
  return values.length === 1 ? values[0] : new List(values);
}

/** The value that an assignment or an operand takes from a result. */
export function first(result: Values): Value {
  return result instanceof List ? result.values[0] : result;
}

/** The value that a condition or a method's receiver takes from a result. */
export function last(result: Values): Value {
  return result instanceof List ? result.values[result.values.length - 1] : result;
}

export function spread(result: Values): readonly Value[] {
  return result instanceof List ? result.values : [result];
}

export function append(target: Value[], result: Values): Value[] {
  if (result instanceof List) for (const value of result.values) pushTo(target, value);
  else pushTo(target, result);
  return target;
}

export function flatten(results: readonly Values[]): Value[] {
  const values: Value[] = [];
  for (const result of results) append(values, result);
  return values;
}

/**
 * The base of every value that is not native to JavaScript. These few members are what the language
 * itself asks of a value; everything else is a free function, so that it is linked only when used.
 */
export abstract class SidefObject {
  abstract get type(): Type;

  /** The form shown inside an Array or a Hash. */
  abstract dump(): string;

  /** The form shown by `say` and by interpolation. */
  toString(): string {
    return this.dump();
  }

  isTrue(): boolean {
    return true;
  }

  /** What stands for this object where a Number is needed, or `nil` if nothing can. */
  toNumeric(): Value {
    return undefined;
  }

  /** `==`. The operand may be of any type. */
  equals(other: Value): boolean {
    return this === other;
  }

  /** `<=>` with an operand of a related type: negative, zero or positive; `nil` if unordered. */
  compare(other: Value): number | undefined {
    // Only a type meets a bare value, which is one of its own.
    if (typeof other !== "object") return -1;
    return Math.sign(identityOf(this) - identityOf(other));
  }

  /** How `for` walks this object, if it can be walked. */
  iterate(): Iterator | undefined {
    return undefined;
  }

  /** The elements that `object[i]` reads and that an Array parameter receives, if there are any. */
  elements(): Value[] | undefined {
    return undefined;
  }

  /** For a JavaScript object, the Sidef value of the same kind, which serves where its type is asked for. */
  kin?(): Value;

  /** For a JavaScript object, `object.name = value`. It tells whether the name can be assigned to. */
  setProperty?(name: string, value: Value): boolean;

  /** `object{key}`. */
  field(key: string): Value {
    return fail(`a ${this.type.name} has no field \`${key}\``);
  }

  /** `object{key} = value`. */
  setField(key: string, _value: Value): void {
    fail(`cannot set the field \`${key}\` of a ${this.type.name}`);
  }
}

/** The kin of a JavaScript object, if it has one, and any other value itself. */
export function asKin(value: Value): Value {
  return (value instanceof SidefObject ? value.kin?.() : undefined) ?? value;
}

/** The base of Pair, Vector and Matrix: real arrays that answer to another type. */
export abstract class ArraySubtype extends Array<Value> {
  /** `map`, `slice` and the like give plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  abstract get type(): Type;

  abstract dump(): string;
}

let identities: WeakMap<object, number> | undefined;
let lastIdentity = 0;

/** A number that stays with an object for life, where the reference shows an address. */
export function identityOf(object: object): number {
  identities ??= new WeakMap();
  let identity = identities.get(object);
  if (identity === undefined) identities.set(object, (identity = ++lastIdentity));
  return identity;
}

let standIns: Map<Value, object> | undefined;

/** Like `identityOf`, for any value. Equal integers, strings and Booleans share theirs. */
export function identityOfValue(value: Value): number {
  if (typeof value === "object" || typeof value === "function") return identityOf(value);
  standIns ??= new Map();
  if (!standIns.has(value)) standIns.set(value, {});
  return identityOf(standIns.get(value) as object);
}

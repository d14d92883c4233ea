// Perl's view of a value: its package, its address and the strength of a reference.
import { HashType, ObjectType } from "../../model/built-in-types.js";
import { fail } from "../../model/errors.js";
import { identityOfValue, type Value } from "../../model/value.js";
import { Hash } from "../../values/hash.js";
import { Instance, UserClass } from "../../values/instance.js";
import { Ref } from "../../values/ref.js";
import { toStr } from "../../values/text.js";
import { describeType, typeOf } from "../../values/type-of.js";
import { isNum } from "../../math/tower.js";
import { findType } from "../process/transfer.js";
import { StringObject } from "../streams/memory.js";

let weakened: WeakSet<object> | undefined;

function classNamed(name: string): UserClass {
  const known = findType((type) => type instanceof UserClass && (type.name === name || type.fullName === name));
  return (known as UserClass | undefined) ?? new UserClass(name, [ObjectType]);
}

/**
 * Whether the value is not `nil`.
 * @method Sys defined
 * @static
 */
export function isDefined(value: Value): boolean {
  return value !== undefined;
}

/**
 * The full name of the value's type; the empty string for `nil`.
 * @method Sys ref
 * @static
 */
export function fullTypeName(value: Value): string {
  return value === undefined ? "" : typeOf(value).fullName;
}

/**
 * The short name of the value's type.
 * @method Sys class_name
 * @static
 */
export function shortTypeName(value: Value): string {
  return value === undefined ? "" : typeOf(value).name;
}

/**
 * What Perl would build the value on: `ARRAY`, `HASH`, `REF` or `SCALAR`.
 * @method Sys reftype
 * @static
 */
export function storageKind(value: Value): string {
  if (value === undefined) return "";
  if (Array.isArray(value)) return "ARRAY";
  if (value instanceof Ref) return "REF";
  return isNum(value) || value instanceof StringObject || (typeof value !== "object" && typeof value !== "function")
    ? "SCALAR"
    : "HASH";
}

/**
 * The value's `object_id`.
 * @method Sys refaddr
 * @static
 */
export function addressOf(value: Value): number {
  return identityOfValue(value);
}

/**
 * Turns a Hash or an object, in place, into an object of a class, given as itself or by name.
 * @method Sys bless
 * @static
 */
export function bless(object: Value, target: Value): Value {
  const isHash = object instanceof Hash && object.type === HashType;
  if (!isHash && !(object instanceof Instance))
    fail(`cannot bless ${describeType(object)}`, "only a Hash or an object of a class can change its type");
  const type = target instanceof UserClass ? target : classNamed(toStr(target));
  const entries = isHash ? [...object.table] : [];
  Reflect.deleteProperty(object, "table");
  type.prototypes[0] ??= Object.create(Instance.prototype, { userClass: { value: type } }) as Instance;
  Object.setPrototypeOf(object, type.prototypes.at(-1) as Instance);
  for (const [key, value] of entries) object.setField(`${key}`, value);
  return object;
}

/**
 * Marks a reference as weak. Cycles are collected in any case, so what it refers to stays.
 * @method Sys weaken
 * @static
 */
export function weaken(reference: Value): boolean {
  if (typeof reference === "object") (weakened ??= new WeakSet()).add(reference);
  return isWeak(reference);
}

/**
 * Removes the mark that `weaken` sets, and tells whether it was there.
 * @method Sys unweaken
 * @static
 */
export function unweaken(reference: Value): boolean {
  return weakened?.delete(reference as object) ?? false;
}

/**
 * Whether `weaken` has marked the reference.
 * @method Sys isweak
 * @static
 */
export function isWeak(reference: Value): boolean {
  return weakened?.has(reference as object) ?? false;
}

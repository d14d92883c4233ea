// Asking a value about its type, and changing the methods of that type.
import { fail } from "../../model/errors.js";
import { Type } from "../../model/type.js";
import { type Block, identityOfValue, type Value } from "../../model/value.js";
import { ask, findMethod } from "../../values/dispatch.js";
import { Instance, UserClass } from "../../values/instance.js";
import { ObjectType } from "../../model/built-in-types.js";
import { Hash } from "../../values/hash.js";
import { defineForProgram } from "../../values/redefining.js";
import { toStr } from "../../values/text.js";
import { describeType, typeOf } from "../../values/type-of.js";
import { isNum } from "../../math/tower.js";

function classOf(value: Value): Type {
  return value === undefined ? fail("nil has no type") : typeOf(value);
}

/**
 * An object with no attributes.
 * @method Object new call
 * @static
 */
export function newObject(): Value {
  return Object.defineProperty(new Instance(), "userClass", { value: ObjectType });
}

/**
 * The short name of the value's type.
 * @method Object class
 */
export function className(value: Value): string {
  return classOf(value).name;
}

/**
 * The full name of the value's type.
 * @method Object ref
 */
export function fullClassName(value: Value): string {
  return classOf(value).fullName;
}

/**
 * Whether the value's type is the given one or descends from it. A String gives a type's full name.
 * @method Object is_a is_an kind_of
 */
export function kindOf(value: Value, type: Value): boolean {
  if (type instanceof Type) return classOf(value).isA(type);
  return classOf(value).lineage.some(({ fullName }) => fullName === toStr(type));
}

/**
 * Whether this is a value, as opposed to a type.
 * @method Object is_object
 */
export function isObject(value: Value): boolean {
  return !(value instanceof Type);
}

/**
 * Whether this is a type, as opposed to a value.
 * @method Object is_typename
 */
export function isTypeName(value: Value): boolean {
  return value instanceof Type;
}

/**
 * An Array of the types that the value's type descends from, nearest first.
 * @method Object parent_classes
 */
export function parentClasses(value: Value): Value[] {
  return classOf(value).lineage.slice(1);
}

/**
 * Whether the value has a method of that name.
 * @method Object respond_to
 */
export function respondsTo(value: Value, name: string): boolean {
  return findMethod(value, name) !== undefined;
}

/**
 * An integer that no other object shares. Equal integers, strings and Booleans are the same object.
 * @method Object object_id refaddr
 */
export function objectId(value: Value): number {
  return identityOfValue(value);
}

/**
 * How the value is stored: "SCALAR", "REF" (a big or inexact Number), "ARRAY" or "HASH".
 * @method Object object_type reftype
 */
export function storageKind(value: Value): string {
  if (Array.isArray(value)) return "ARRAY";
  if (isNum(value) && typeof value !== "number") return "REF";
  return typeof value === "object" || typeof value === "function" ? "HASH" : "SCALAR";
}

/**
 * An object of this class whose attributes are those of the given object or Hash. No constructor runs.
 * @method Object bless
 */
export function bless(receiver: Value, contents: Value): Value {
  const type = classOf(receiver);
  if (contents !== undefined && typeOf(contents) === type) return contents;
  const prototype = type instanceof UserClass ? type.prototypes.at(-1) : undefined;
  if (prototype && contents instanceof Instance) return Object.setPrototypeOf(contents, prototype);
  if (!prototype || !(contents instanceof Hash))
    fail(`cannot make ${describeType(contents)} into an object of ${type.name}`);
  const object: Instance = Object.create(prototype);
  for (const [key, value] of contents.table) object.setField(contents.textOfKey(key), value);
  return object;
}

/**
 * A new value of the same type, made from the arguments' text run together.
 * @method Object interpolate
 */
export function interpolate(receiver: Value, ...parts: Value[]): Value {
  return ask(classOf(receiver), "new", parts.map(toStr).join(""));
}

/**
 * Gives the type a method: the block, which takes the receiver as its first argument.
 * @method Object def_method
 */
export function defineMethod(receiver: Value, name: string, block: Block): Value {
  defineForProgram(classOf(receiver), name, block);
  return receiver;
}

/**
 * Removes a method from the type.
 * @method Object undef_method
 */
export function undefineMethod(receiver: Value, name: string): Value {
  classOf(receiver).define(name, undefined);
  return receiver;
}

/**
 * Gives one of the type's methods a second name.
 * @method Object alias_method
 */
export function aliasMethod(receiver: Value, name: string, alias: string): Value {
  const type = classOf(receiver);
  type.define(alias, findMethod(type, name) ?? fail(`cannot alias \`${name}\`, which is not a method of ${type.name}`));
  return receiver;
}

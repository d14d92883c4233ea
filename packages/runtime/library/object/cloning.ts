import type { Value } from "../../model/value.js";
import { alike } from "../array/subtype.js";
import { Hash } from "../../values/hash.js";
import { Instance } from "../../values/instance.js";
import { Pattern } from "../../values/pattern.js";
import { Range } from "../../values/range.js";

/**
 * A copy that shares the elements or attributes. Values that cannot change are their own copies.
 * @method Object clone
 * @method Bag clone
 */
export function clone(value: Value): Value {
  if (Array.isArray(value)) return alike(value, value.slice());
  if (!(value instanceof Hash || value instanceof Instance || value instanceof Range || value instanceof Pattern))
    return value;
  const copy: object = Object.create(Object.getPrototypeOf(value));
  if (value instanceof Instance && Object.hasOwn(value, "userClass"))
    Object.defineProperty(copy, "userClass", { value: value.type });
  for (const [name, member] of Object.entries(value))
    Reflect.set(copy, name, member instanceof Map ? new Map(member) : member);
  return copy as Value;
}

/**
 * A copy of the value and of everything inside it. What is shared or cyclic stays so in the copy.
 * @method Object dclone deep_clone
 */
export function deepClone(root: Value): Value {
  const copies = new Map<Value, Value>();
  const copyOf = (value: Value): Value => {
    if (typeof value !== "object") return value;
    const known = copies.get(value);
    if (known) return known;
    const copy = clone(value);
    if (copy !== value) copies.set(value, copy);
    return copy;
  };
  const result = copyOf(root);
  // A Map's iterator also reaches the entries added on the way, so depth costs no stack.
  for (const copy of copies.values()) {
    if (Array.isArray(copy)) for (let i = 0; i < copy.length; i++) copy[i] = copyOf(copy[i]);
    else if (copy instanceof Hash) for (const [key, value] of copy.table) copy.table.set(key, copyOf(value));
    else if (copy instanceof Instance)
      for (const name of copy.fieldNames()) copy.setField(name, copyOf(copy.field(name)));
  }
  return result;
}

import { fail } from "../../model/errors.js";
import { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { Hash } from "../../values/hash.js";
import { Instance } from "../../values/instance.js";
import { NULL } from "../../values/null.js";
import { describeType } from "../../values/type-of.js";
import { isNum } from "../../math/tower.js";

/**
 * The value as JSON text. An object gives its attributes, and a Number that JSON cannot spell becomes a string.
 * @method Object to_json
 */
export function toJson(root: Value): string {
  const open = new Set<Value>();
  const fields = (owner: Hash | Instance): string[] =>
    (owner instanceof Hash ? owner.keys() : owner.fieldNames()).map(
      (key) => `${JSON.stringify(key)}:${encode(owner instanceof Hash ? owner.get(key) : owner.field(key))}`,
    );
  const encode = (value: Value): string => {
    if (value === undefined || value === NULL) return "null";
    if (typeof value === "function" || value instanceof Type) fail(`cannot write ${describeType(value)} as JSON`);
    if (isNum(value) && /^-?[\d.]+(e[-+]?\d+)?$/.test(value.toString())) return value.toString();
    if (typeof value !== "object") return JSON.stringify(value);
    if (open.has(value)) fail("cannot write a structure that contains itself as JSON");
    open.add(value);
    const elements = Array.isArray(value) ? value : value.elements();
    const text = elements
      ? `[${elements.map(encode).join(",")}]`
      : value instanceof Hash || value instanceof Instance
        ? `{${fields(value).join(",")}}`
        : JSON.stringify(value.toString());
    open.delete(value);
    return text;
  };
  return encode(root);
}

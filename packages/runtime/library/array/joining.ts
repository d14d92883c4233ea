// Turning the elements into one String.
import type { Block, Value } from "../../model/value.js";
import { ask } from "../../values/dispatch.js";
import { toStr } from "../../values/text.js";
import { packAll } from "../string/pack.js";
import { keyFor } from "./iteration.js";

/**
 * The text of the elements, or of what the block gives for them, with the separator between them.
 * @method Array join
 * @method Range join
 * @method Set join
 * @method Bag join
 * @flow reads
 */
export function join(array: Value[], separator = "", block?: Block): string {
  if (!block && array.every((element) => typeof element === "string" || typeof element === "number"))
    return array.join(separator);
  return array.map((element) => toStr(keyFor(block, element))).join(separator);
}

/**
 * The String that the elements spell as bytes, in UTF-8 or the given encoding.
 * @method Array join_bytes chrs decode
 */
export function decodeBytes(bytes: number[], encoding = "UTF-8"): Value {
  return ask(bytes.map((byte) => String.fromCharCode(byte & 255)).join(""), "decode", encoding);
}

/**
 * The elements as binary data, laid out by a template as for String's `pack`.
 * @method Array pack
 */
export function packElements(array: Value[], template: string): string {
  return packAll(template, array);
}

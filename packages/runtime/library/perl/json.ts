import type { Value } from "../../model/value.js";
import { truthy } from "../../values/coercions.js";
import { compareStrings } from "../../values/compare.js";
import { Hash, hashOf } from "../../values/hash.js";
import { toStr } from "../../values/text.js";
import { toJson } from "../object/json.js";
import { fromCodes, toBytes, utf8Of } from "../string/bytes.js";
import { fromJson } from "../string/json.js";
import { PerlObject } from "./module.js";

const SWITCHES = ["utf8", "pretty", "ascii", "canonical", "allow_nonref"] as const;
type Switches = ReadonlySet<(typeof SWITCHES)[number]>;

function withSortedKeys(value: Value): Value {
  if (Array.isArray(value)) return value.map(withSortedKeys);
  return value instanceof Hash
    ? hashOf(
        value
          .keys()
          .sort(compareStrings)
          .flatMap((key) => [key, withSortedKeys(value.get(key))]),
      )
    : value;
}

/** Three spaces to a level, and a space on each side of a colon. */
function indented(json: string): string {
  let depth = 0;
  const lineBreak = (): string => `\n${"   ".repeat(depth)}`;
  const spaced = json.replace(/"(?:[^"\\]|\\.)*"|\[\]|\{\}|[[\]{},:]/g, (token) => {
    if (token.length > 1) return token;
    if (token === ":") return " : ";
    depth += "[{".includes(token) ? 1 : token === "," ? 0 : -1;
    return "]}".includes(token) ? lineBreak() + token : token + lineBreak();
  });
  return `${spaced}\n`;
}

function encode(value: Value, switches: Switches): string {
  let json = toJson(value);
  if (switches.has("canonical")) json = toJson(withSortedKeys(value));
  if (switches.has("pretty")) json = indented(json);
  if (switches.has("ascii"))
    json = json.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return switches.has("utf8") ? fromCodes(utf8Of(json)) : json;
}

function decode(json: Value, switches: Switches): Value {
  return fromJson(switches.has("utf8") ? new TextDecoder().decode(toBytes(toStr(json))) : toStr(json));
}

function coder(): PerlObject {
  const switches = new Set<(typeof SWITCHES)[number]>();
  const setters = SWITCHES.map(
    (name) =>
      [name, (on: Value = true): Value => (truthy(on) ? switches.add(name) : switches.delete(name), object)] as const,
  );
  const object: PerlObject = new PerlObject("JSON::PP", {
    ...Object.fromEntries(setters),
    encode: (value) => encode(value, switches),
    decode: (json) => decode(json, switches),
  });
  return object;
}

export function perlJson(): PerlObject {
  const bytes: Switches = new Set(["utf8"]);
  return new PerlObject("JSON::PP", {
    new: coder,
    encode_json: (value) => encode(value, bytes),
    decode_json: (json) => decode(json, bytes),
    true: () => true,
    false: () => false,
  });
}

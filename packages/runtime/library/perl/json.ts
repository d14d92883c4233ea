import { fail } from "../../model/errors.js";
import type { Block, Value } from "../../model/value.js";
import { toIndex, truthy } from "../../values/coercions.js";
import { compareStrings } from "../../values/compare.js";
import { Hash, hashOf } from "../../values/hash.js";
import { toStr } from "../../values/text.js";
import { toJson } from "../object/json.js";
import { fromCodes, toBytes, utf8Of } from "../string/bytes.js";
import { fromJson } from "../string/json.js";
import { PerlObject } from "./module.js";

const LAYOUT = ["indent", "space_before", "space_after"] as const;
const SWITCHES = [
  "indent",
  "space_before",
  "space_after",
  "utf8",
  "ascii",
  "canonical",
  "relaxed",
  "allow_nonref",
] as const;
type Switch = (typeof SWITCHES)[number];

interface Settings {
  readonly switches: Set<Switch>;
  indentLength: number;
}

const settingsWith = (...switches: Switch[]): Settings => ({ switches: new Set(switches), indentLength: 3 });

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

function laidOut(json: string, { switches, indentLength }: Settings): string {
  const space = (name: Switch): string => (switches.has(name) ? " " : "");
  let depth = 0;
  const lineBreak = (): string => (switches.has("indent") ? `\n${" ".repeat(indentLength * depth)}` : "");
  const spaced = json.replace(/"(?:[^"\\]|\\.)*"|\[\]|\{\}|[[\]{},:]/g, (token) => {
    if (token.length > 1) return token;
    if (token === ":") return `${space("space_before")}:${space("space_after")}`;
    if (token === ",") return token + (lineBreak() || space("space_after"));
    depth += "[{".includes(token) ? 1 : -1;
    return "]}".includes(token) ? lineBreak() + token : token + lineBreak();
  });
  return spaced + lineBreak();
}

function encode(value: Value, settings: Settings): string {
  const { switches } = settings;
  let json = toJson(value);
  if (switches.has("canonical")) json = toJson(withSortedKeys(value));
  json = laidOut(json, settings);
  if (switches.has("ascii"))
    json = json.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return switches.has("utf8") ? fromCodes(utf8Of(json)) : json;
}

/** Takes out what `relaxed` allows: comments, a comma before a closing bracket, and tabs in strings. */
function tightened(json: string): string {
  return json
    .replace(
      /("(?:[^"\\]|\\.)*")|(?:#|\/\/).*|\/\*[^]*?\*\//g,
      (_, text?: string) => text?.replaceAll("\t", "\\t") ?? " ",
    )
    .replace(/("(?:[^"\\]|\\.)*")|(?<![[{]\s*),(?=\s*[\]}])/g, "$1");
}

function decode(json: Value, { switches }: Settings): Value {
  const text = switches.has("utf8") ? new TextDecoder().decode(toBytes(toStr(json))) : toStr(json);
  return fromJson(switches.has("relaxed") ? tightened(text) : text);
}

function coder(): PerlObject {
  const settings = settingsWith();
  const setter =
    (...names: readonly Switch[]): Block =>
    (on = true) => {
      for (const name of names) settings.switches[truthy(on) ? "add" : "delete"](name);
      return object;
    };
  const object: PerlObject = new PerlObject("JSON::PP", {
    ...Object.fromEntries(SWITCHES.map((name) => [name, setter(name)])),
    pretty: setter(...LAYOUT),
    indent_length(length) {
      const spaces = toIndex(length);
      if (spaces < 0 || spaces > 15) fail("`indent_length` takes a number from 0 to 15");
      settings.indentLength = spaces;
      return object;
    },
    encode: (value) => encode(value, settings),
    decode: (json) => decode(json, settings),
  });
  return object;
}

export function perlJson(): PerlObject {
  const bytes = settingsWith("utf8");
  return new PerlObject("JSON::PP", {
    new: coder,
    encode_json: (value) => encode(value, bytes),
    decode_json: (json) => decode(json, bytes),
    true: () => true,
    false: () => false,
  });
}

// Regexes made while the program runs. Only these link the translator.
import { translate } from "../../../regex/translate.js";
import type { Value } from "../../model/value.js";
import { toStr } from "../../values/text.js";
import { quoteMetacharacters } from "../string/escapes.js";
import { remembering } from "../string/remembering.js";
import { inSidefTerms, MachineRegex, NativeRegex, Regex } from "./regex.js";

/** The key is the flags, a slash and the source. */
const planFor = /* @__PURE__ */ remembering((key) => translate(key.slice(key.indexOf("/") + 1), key.split("/", 1)[0]));

/**
 * The regex that `source` spells, with the letters of its flags.
 * @method Regex new call
 * @static
 */
export function newRegex(source: string, flags: string = ""): Regex {
  const plan = inSidefTerms(source, () => planFor(`${flags}/${source}`));
  return "code" in plan ? new MachineRegex(source, flags, plan) : new NativeRegex(source, flags, plan);
}

/**
 * A regex that matches this one and then `next`, a Regex or plain text.
 * @method Regex add + concat
 */
export function followedBy(regex: Regex, next: Value): Regex {
  return newRegex(regex.toString() + (next instanceof Regex ? next.toString() : quoteMetacharacters(toStr(next))));
}

/**
 * A regex that matches this one or `other`, a Regex or plain text. It has the flags of both, and `extraFlags`.
 * @method Regex union |
 */
export function either(regex: Regex, other: Value, extraFlags: string = ""): Regex {
  const right =
    other instanceof Regex ? other : { source: quoteMetacharacters(toStr(other)), flags: "", global: false };
  const added = [...regex.flags].reduce((flags, flag) => flags.replace(flag, ""), right.flags);
  const flags = regex.flags + added + extraFlags + (regex.global || right.global ? "g" : "");
  return newRegex(`${regex.source}|${right.source}`, [...flags].sort().join(""));
}

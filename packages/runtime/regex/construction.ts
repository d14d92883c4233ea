// Regexes made while the program runs. Only these link the translator.
import type { Program } from "../../regex/machine.js";
import type { NativePlan } from "../../regex/native.js";
import { translate } from "../../regex/translate.js";
import type { Value } from "../base/value.js";
import { toStr } from "../core/text.js";
import { quoteMetacharacters } from "../string/escapes.js";
import { inSidefTerms, MachineRegex, NativeRegex, Regex } from "./regex.js";

const REMEMBERED_PLANS = 200;
let plans: Map<string, NativePlan | Program> | undefined;

/**
 * The regex that `source` spells, with the letters of its flags.
 * @method Regex new call
 * @static
 */
export function newRegex(source: string, flags: string = ""): Regex {
  if (!plans || plans.size > REMEMBERED_PLANS) plans = new Map();
  const key = `${flags}/${source}`;
  const plan = plans.get(key) ?? inSidefTerms(source, () => translate(source, flags));
  plans.set(key, plan);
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

// Perl regexes for JavaScript. The compiler uses this for literals, and the runtime for `Regex(text)`.
import { assemble } from "./assemble.js";
import type { Program } from "./machine.js";
import { type NativePlan, nativePlan } from "./native.js";
import { parse } from "./parse.js";

/** Plain data that says how to match. Throws a `RegexError` for a pattern that is invalid or unsupported. */
export function translate(source: string, flags: string): NativePlan | Program {
  const tree = parse(source, flags);
  return nativePlan(tree) ?? assemble(tree);
}

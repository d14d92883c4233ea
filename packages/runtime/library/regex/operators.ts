// A regex as a value. Its ordering operators are String's, applied to its text.
import type { Value } from "../../model/value.js";
import type { Regex } from "./regex.js";

/**
 * The regex itself.
 * @method Regex to_regex to_re
 */
export function sameRegex(regex: Regex): Regex {
  return regex;
}

/**
 * The literal that spells the regex, with its flags.
 * @method Regex dump to_s to_str
 */
export function regexLiteral(regex: Regex): string {
  return regex.dump();
}

/**
 * Whether the patterns and their flags are the same.
 * @method Regex eq ==
 */
export function regexesEqual(regex: Regex, other: Value): boolean {
  return regex.equals(other);
}

/**
 * Whether the patterns or their flags differ.
 * @method Regex ne != ≠
 */
export function regexesDiffer(regex: Regex, other: Value): boolean {
  return !regex.equals(other);
}

/**
 * -1, 0 or 1 as the regex's text sorts before, with or after the other's.
 * @method Regex cmp <=>
 */
export function compareRegexes(regex: Regex, other: Value): number {
  return regex.compare(other);
}

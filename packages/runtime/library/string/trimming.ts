// Removing white space, or other characters, from the ends of a string.
import type { Value } from "../../model/value.js";
import { charactersOf, lengthOf, widthAt } from "../../values/code-points.js";
import { Pattern } from "../../values/pattern.js";
import { toStr } from "../../values/text.js";

function isSpace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13);
  return /\p{White_Space}/u.test(String.fromCharCode(code));
}

/** The test for the characters to trim. Like the reference, a list of several takes the space in too. */
function trimmable(characters: Value): (code: number) => boolean {
  if (characters === undefined) return isSpace;
  const codes = new Set(charactersOf(toStr(characters)).map((character) => character.codePointAt(0)));
  if (lengthOf(toStr(characters)) > 1) codes.add(32);
  return (code) => codes.has(code);
}

/**
 * The string without white space at its start, or without any of the given characters, or a Regex's match, there.
 * @method String strip_beg lstrip ltrim strip_left trim_beg trim_left
 */
export function trimStart(text: string, unwanted?: Value): string {
  if (unwanted instanceof Pattern) return text.slice(unwanted.findAt(text, 0)?.end ?? 0);
  const isUnwanted = trimmable(unwanted);
  let start = 0;
  while (start < text.length && isUnwanted(text.codePointAt(start) as number)) start += widthAt(text, start);
  return text.slice(start);
}

/**
 * The string without white space and NULs at its end, or without any of the given characters, or a Regex's
 * match, there.
 * @method String strip_end rstrip rtrim strip_right trim_end trim_right
 */
export function trimEnd(text: string, unwanted?: Value): string {
  if (unwanted instanceof Pattern) return text.slice(0, unwanted.findEnding(text)?.start);
  const isUnwanted = trimmable(unwanted);
  let end = text.length;
  while (end > 0) {
    const start = end - (end > 1 ? widthAt(text, end - 2) : 1);
    const code = text.codePointAt(start) as number;
    if (!isUnwanted(code) && (code !== 0 || unwanted !== undefined)) break;
    end = start;
  }
  return text.slice(0, end);
}

/**
 * The string trimmed at both ends, as by `trim_beg` and `trim_end`.
 * @method String trim strip
 */
export function trim(text: string, unwanted?: Value): string {
  return trimEnd(trimStart(text, unwanted), unwanted);
}

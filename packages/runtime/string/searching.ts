// Finding and replacing. What is sought is a Regex, or else plain text.
import { untilBreak } from "../base/jumps.js";
import { last, type Value } from "../base/value.js";
import { charactersOf, lengthOf, offsetOf, positionOf, widthAt } from "../core/code-points.js";
import { truthy } from "../core/coercions.js";
import { eachFound, findIn, type Found, Pattern } from "../core/pattern.js";
import { toStr } from "../core/text.js";

function soughtOf(value: Value): Pattern | string {
  return value instanceof Pattern ? value : toStr(value);
}

/** As in Perl, the groups after the last one that took part are left out. */
function groupsOf({ groups }: Found): string[] {
  return groups.slice(0, groups.findLastIndex((group) => group !== undefined) + 1).map((group) => group ?? "");
}

/**
 * The position of the first occurrence of `part` at or after `from`, or -1.
 * @method String index
 */
export function indexOf(text: string, part: string, from: number = 0): number {
  return positionOf(text, text.indexOf(part, offsetOf(text, from)));
}

/**
 * The position of the last occurrence of `part` at or before `from`, or -1.
 * @method String rindex
 */
export function lastIndexOf(text: string, part: string, from: number = Infinity): number {
  return positionOf(text, text.lastIndexOf(part, offsetOf(text, from)));
}

/**
 * Whether a String or a Regex occurs, at or after the position `from`.
 * @method String contains contain has include includes
 */
export function contains(text: string, sought: Value, from: number = 0): boolean {
  const offset = offsetOf(text, from < 0 ? from + lengthOf(text) : from);
  return sought instanceof Pattern ? !!sought.find(text, offset) : text.includes(toStr(sought), offset);
}

/**
 * Whether the string starts with `prefix`.
 * @method String begins_with starts_with
 */
export function startsWith(text: string, prefix: string): boolean {
  return text.startsWith(prefix);
}

/**
 * Whether the string ends with `suffix`.
 * @method String ends_with
 */
export function endsWith(text: string, suffix: string): boolean {
  return text.endsWith(suffix);
}

/**
 * How often a String or a Regex occurs without overlapping, or for how many characters a block is true.
 * @method String count
 */
export function occurrences(text: string, sought: Value): number {
  let count = 0;
  if (typeof sought !== "function") eachFound(text, soughtOf(sought), () => count++);
  else untilBreak(() => charactersOf(text).forEach((character) => (count += Number(truthy(sought(character))))));
  return count;
}

/**
 * The groups of all the matches in one Array, or the matches themselves if there are no groups.
 * @method String scan
 */
export function scan(text: string, sought: Value): string[] {
  const all: string[] = [];
  eachFound(text, soughtOf(sought), ({ start, end, groups }) => {
    if (groups.length === 0) all.push(text.slice(start, end));
    for (const group of groups) all.push(group ?? "");
  });
  return all;
}

/**
 * An Array of the groups for each match.
 * @method String collect find_all findall
 */
export function collectGroups(text: string, sought: Value): string[][] {
  const all: string[][] = [];
  eachFound(text, soughtOf(sought), (found) => all.push(groupsOf(found)));
  return all;
}

function substitute(text: string, sought: Value, all: boolean, replacementOf: (found: Found) => string): string {
  let result = "";
  let copied = 0;
  const replace = (found: Found): void => {
    result += text.slice(copied, found.start) + replacementOf(found);
    copied = found.end;
  };
  if (all) eachFound(text, soughtOf(sought), replace);
  else {
    const found = findIn(text, soughtOf(sought), 0);
    if (found) replace(found);
  }
  return result + text.slice(copied);
}

function replacer(replacement: Value): (found: Found) => string {
  if (typeof replacement === "function") return (found) => toStr(last(replacement(...groupsOf(found))));
  const fixed = toStr(replacement);
  return () => fixed;
}

/**
 * Replaces the first occurrence with a String, or with what a block gives for the match's groups.
 * @method String sub replace
 */
export function replaceFirst(text: string, sought: Value, replacement: Value): string {
  return substitute(text, sought, false, replacer(replacement));
}

/**
 * Replaces every occurrence with a String, or with what a block gives for the match's groups.
 * @method String gsub replace_all
 */
export function replaceAll(text: string, sought: Value, replacement: Value): string {
  return substitute(text, sought, true, replacer(replacement));
}

function expander(text: string, replacement: Value): (found: Found) => string {
  if (typeof replacement === "function") return replacer(replacement);
  const template = toStr(replacement).replace(/^"(.*)"$/s, "$1");
  return ({ start, end, groups }) =>
    template.replace(/\$(?:(\d+)|\{(\d+)\}|&)/g, (_, bare?: string, braced?: string) => {
      const number = bare ?? braced;
      return number ? (groups[Number(number) - 1] ?? "") : text.slice(start, end);
    });
}

/**
 * Replaces the first occurrence with what a block gives, or with a template in which `$1` is a group and `$&`
 * the whole match.
 * @method String esub
 */
export function expandFirst(text: string, sought: Value, replacement: Value): string {
  return substitute(text, sought, false, expander(text, replacement));
}

/**
 * Like `esub`, for every occurrence.
 * @method String gesub
 */
export function expandAll(text: string, sought: Value, replacement: Value): string {
  return substitute(text, sought, true, expander(text, replacement));
}

/**
 * The string without the first occurrence of a String, or without every match of a Regex.
 * @method String diff -
 */
export function without(text: string, sought: Value): string {
  return substitute(text, sought, sought instanceof Pattern, () => "");
}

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
export function trimStart(text: string, unwanted: Value): string {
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
export function trimEnd(text: string, unwanted: Value): string {
  if (unwanted instanceof Pattern) {
    for (let at = 0; at < text.length; at += widthAt(text, at))
      if (unwanted.findAt(text, at, true)) return text.slice(0, at);
    return text;
  }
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
export function trim(text: string, unwanted: Value): string {
  return trimEnd(trimStart(text, unwanted), unwanted);
}

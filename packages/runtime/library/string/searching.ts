// Finding and replacing. What is sought is a Regex, or else plain text.
import { untilBreak } from "../../model/jumps.js";
import { last, type Value } from "../../model/value.js";
import { charactersOf, lengthOf, offsetOf, positionOf } from "../../values/code-points.js";
import { truthy } from "../../values/coercions.js";
import { endOf, startOf } from "../../values/growing-text.js";
import { eachFound, findIn, type Found, Pattern } from "../../values/pattern.js";
import { toStr } from "../../values/text.js";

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
  return startOf(text, prefix.length).startsWith(prefix);
}

/**
 * Whether the string ends with `suffix`.
 * @method String ends_with
 */
export function endsWith(text: string, suffix: string): boolean {
  return endOf(text, suffix.length).endsWith(suffix);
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
export function replaceFirst(text: string, sought: Value, replacement?: Value): string {
  return substitute(text, sought, false, replacer(replacement));
}

/**
 * Replaces every occurrence with a String, or with what a block gives for the match's groups.
 * @method String gsub replace_all
 */
export function replaceAll(text: string, sought: Value, replacement?: Value): string {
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

// A string as a sequence: of characters, graphemes, words, lines, fields or slices.
import { fail } from "../../model/errors.js";
import { untilBreak } from "../../model/jumps.js";
import type { Block, Value } from "../../model/value.js";
import { charactersOf, codePointsOf, lengthOf, offsetOf, widthAt } from "../../values/code-points.js";
import { toIndex } from "../../values/coercions.js";
import { compareStrings } from "../../values/compare.js";
import { ask } from "../../values/dispatch.js";
import { findIn, Pattern } from "../../values/pattern.js";
import { toStr } from "../../values/text.js";
import { isNum } from "../../math/tower.js";

const WORD = /[^\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g;
const LINE_BREAK = /\r\n|[\n-\r\x85\u2028\u2029]/;

export function visitAll(text: string, parts: readonly Value[], block: Block): string {
  untilBreak(() => {
    for (const part of parts) block(part);
  });
  return text;
}

function withoutEmptyEnd(fields: string[]): string[] {
  while (fields[fields.length - 1] === "") fields.pop();
  return fields;
}

function splitAt(text: string, separator: Pattern | string, limit: number): string[] {
  if (typeof separator === "string" && separator !== "" && limit <= 0) return text.split(separator);
  const fields: string[] = [];
  let from = 0;
  for (let left = limit > 0 ? limit - 1 : Infinity; left > 0 && from < text.length; left--) {
    const found = findIn(text, separator, from, true);
    if (!found) break;
    fields.push(text.slice(from, found.start));
    for (const group of found.groups) fields.push(group ?? "");
    from = found.end;
  }
  fields.push(text.slice(from));
  return fields;
}

function splitWords(text: string, limit: number): string[] {
  const found = [...text.matchAll(WORD)];
  const fields = found.map(([word]) => word);
  if (limit > 0 && found.length >= limit) return [...fields.slice(0, limit - 1), text.slice(found[limit - 1].index)];
  return fields.length > 0 && !text.endsWith(fields[fields.length - 1]) ? [...fields, ""] : fields;
}

/**
 * The fields between occurrences of `separator`, a String or a Regex whose groups become fields too. With none,
 * the words; with a Number, slices of that length. A positive `limit` is the most fields to make. Empty fields
 * at the end are dropped unless there is a `limit`, which may be negative for that purpose.
 * @method String split
 */
export function split(text: string, separator?: Value, limit: number = 0): string[] {
  if (text === "") return [];
  if (separator === undefined) return limit === 0 ? words(text) : splitWords(text, limit);
  if (isNum(separator)) return slices(text, toIndex(separator));
  if (separator === "" && limit === 0) return charactersOf(text);
  // Perl reads a lone `^` as the start of each line.
  if (separator instanceof Pattern && separator.field("raw") === "^" && limit <= 0) return text.split(/(?<=\n)/);
  const fields = splitAt(text, separator instanceof Pattern ? separator : toStr(separator), limit);
  return limit === 0 ? withoutEmptyEnd(fields) : fields;
}

/**
 * The characters.
 * @method String chars
 */
export function characters(text: string): string[] {
  return charactersOf(text);
}

/**
 * The code point of each character.
 * @method String code_points codes
 */
export function codePoints(text: string): number[] {
  return codePointsOf(text);
}

/**
 * Runs the block on each character, and gives the string.
 * @method String each_char each
 */
export function eachCharacter(text: string, block: Block): string {
  return visitAll(text, charactersOf(text), block);
}

/**
 * Runs the block on each position and its character, and gives the string.
 * @method String each_kv
 */
export function eachWithPosition(text: string, block: Block): string {
  untilBreak(() => charactersOf(text).forEach((character, position) => block(position, character)));
  return text;
}

/**
 * A block that gives the next character on each call, and then `nil`.
 * @method String iter
 */
export function characterIterator(text: string): Block {
  let at = 0;
  return () => (at < text.length ? text.slice(at, (at += widthAt(text, at))) : undefined);
}

/**
 * The runs of characters between white space.
 * @method String words
 */
export function words(text: string): string[] {
  return text.match(WORD) ?? [];
}

/**
 * Runs the block on each word, and gives the string.
 * @method String each_word
 */
export function eachWord(text: string, block: Block): string {
  return visitAll(text, words(text), block);
}

/**
 * The lines, without their line breaks and without empty lines at the end.
 * @method String lines
 */
export function lines(text: string): string[] {
  return withoutEmptyEnd(text.split(LINE_BREAK));
}

/**
 * Runs the block on each line, and gives the string.
 * @method String each_line
 */
export function eachLine(text: string, block: Block): string {
  return visitAll(text, lines(text), block);
}

let segmenter: Intl.Segmenter | undefined;
/** Segmenting costs time in proportion to the whole input at each step, so long text goes in pieces. */
const SEGMENTED_AT_ONCE = 256;

/**
 * The characters as a reader sees them, each with its accents and other marks.
 * @method String graphemes graphs
 */
export function graphemes(text: string): string[] {
  if (!/[\u0300-\uffff\r]/.test(text)) return text.split("");
  segmenter ??= new Intl.Segmenter();
  const found: string[] = [];
  for (let at = 0, size = SEGMENTED_AT_ONCE; at < text.length;) {
    const piece = Array.from(segmenter.segment(text.slice(at, at + size)), ({ segment }) => segment);
    const complete = at + size >= text.length ? piece : piece.slice(0, -2);
    if (complete.length === 0) size *= 2;
    for (const grapheme of complete) at += found[found.push(grapheme) - 1].length;
  }
  return found;
}

/**
 * The number of graphemes.
 * @method String graphs_length graphs_len
 */
export function graphemeCount(text: string): number {
  return graphemes(text).length;
}

/**
 * Runs the block on each grapheme, and gives the string.
 * @method String each_grapheme each_graph
 */
export function eachGrapheme(text: string, block: Block): string {
  return visitAll(text, graphemes(text), block);
}

function windows(text: string, size: number, step: number, lastStart: number): string[] {
  const found: string[] = [];
  for (let at = 0; size > 0 && at <= lastStart; at += step)
    found.push(text.slice(offsetOf(text, at), offsetOf(text, at + size)));
  return found;
}

/**
 * The string cut into pieces of `size` characters; the last may be shorter.
 * @method String slices
 */
export function slices(text: string, size: number): string[] {
  return windows(text, size, size, lengthOf(text) - 1);
}

/**
 * Runs the block on each piece of `size` characters, and gives the string.
 * @method String each_slice
 */
export function eachSlice(text: string, size: number, block: Block): string {
  return visitAll(text, slices(text, size), block);
}

/**
 * The string cut into `count` pieces of equal length, with further pieces for what is left over.
 * @method String div / ÷
 */
export function divide(text: string, count: number): string[] {
  if (count === 0) fail("cannot divide a string into zero pieces");
  return slices(text, Math.max(1, Math.trunc(lengthOf(text) / count)));
}

/**
 * Every run of `size` consecutive characters.
 * @method String cons
 */
export function consecutive(text: string, size: number): string[] {
  return windows(text, size, 1, lengthOf(text) - size);
}

/**
 * Runs the block on every run of `size` consecutive characters, and gives the string.
 * @method String each_cons
 */
export function eachConsecutive(text: string, size: number, block: Block): string {
  return visitAll(text, consecutive(text, size), block);
}

/**
 * The string with its characters sorted, by code point or by a block that compares two of them.
 * @method String sort
 */
export function sorted(text: string, comparison?: Block): string {
  const all = charactersOf(text);
  return (comparison ? (ask(all, "sort", comparison) as string[]) : all.sort(compareStrings)).join("");
}

/**
 * The string with only the first occurrence of each character.
 * @method String unique distinct uniq
 */
export function distinct(text: string): string {
  return [...new Set(text)].join("");
}

// The engine takes over a millisecond to compile each Unicode `\w` in a pattern, and `\b` holds four. So a pattern
// that is little used gets a class of only those word characters that lie in the blocks met in texts so far.
import { WORD } from "../../../regex/classes.js";

const BLOCK_SIZE = 128;

/** The inside of two classes: all that is in the blocks met, and the word characters among it. */
let blocks = "\\0-\\x7f";
let words = "\\w";
let outsider: RegExp | undefined;
let wordRun: RegExp | undefined;
let lastText = "";

function range(first: number, last: number): string {
  return `\\u{${first.toString(16)}}-\\u{${last.toString(16)}}`;
}

function addBlockOf(code: number): void {
  const first = code - (code % BLOCK_SIZE);
  const characters = String.fromCodePoint(...Array.from({ length: BLOCK_SIZE }, (_, i) => first + i));
  const units = characters.length / BLOCK_SIZE;
  blocks += range(first, first + BLOCK_SIZE - 1);
  for (const run of characters.matchAll((wordRun ??= new RegExp(`[${WORD}]+`, "gu"))))
    words += range(first + run.index / units, first + (run.index + run[0].length) / units - 1);
  outsider = undefined;
}

/** Whether `wordsFor` would have to read the text. */
export function isUnread(text: string): boolean {
  return text !== lastText;
}

/** The inside of a class that agrees with `\w` on every character of the text. */
export function wordsFor(text: string): string {
  for (let from = isUnread(text) ? 0 : text.length; from < text.length;) {
    outsider ??= new RegExp(`[^${blocks}]`, "gu");
    outsider.lastIndex = from;
    from = outsider.exec(text)?.index ?? text.length;
    if (from < text.length) addBlockOf(text.codePointAt(from) as number);
  }
  lastText = text;
  return words;
}

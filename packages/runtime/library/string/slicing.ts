// Length, and the parts of a string by position. Positions count code points, from the end if negative.
import { fail } from "../../model/errors.js";
import { characterAt, charactersOf, lengthOf, offsetOf, sliceOf } from "../../values/code-points.js";
import { endOf, startOf } from "../../values/growing-text.js";

/**
 * The number of characters.
 * @method String chars_length chars_len len length size
 */
export function characterCount(text: string): number {
  return lengthOf(text);
}

/**
 * Whether there are no characters.
 * @method String is_empty
 */
export function isEmpty(text: string): boolean {
  return text === "";
}

/** The positions of the span that Perl's `substr` means. The end may be beyond the text. */
function spanOf(text: string, position: number, count: number): [start: number, end: number] {
  const length = lengthOf(text);
  const start = position < 0 ? position + length : position;
  const end = count < 0 ? length + count : count === Infinity ? length : start + count;
  return [Math.max(start, 0), Math.max(start, end, 0)];
}

/**
 * The `count` characters from `position`, or all the rest. A negative `count` leaves that many off the end.
 * @method String substr slice substring
 */
export function substring(text: string, position: number = 0, count: number = Infinity): string {
  if (position >= 0 && count >= 0) return sliceOf(text, position, position + count);
  const [start, end] = spanOf(text, position, count);
  return sliceOf(text, start, end);
}

/**
 * The string with `addition` put in at `position`, in place of `count` characters.
 * @method String insert
 */
export function insert(text: string, addition: string, position: number = 0, count: number = 0): string {
  if (position > lengthOf(text)) fail(`cannot insert at ${position} in a string of ${lengthOf(text)} characters`);
  const [start, end] = spanOf(text, position, count);
  return sliceOf(text, 0, start) + addition + sliceOf(text, end, Infinity);
}

/**
 * The character at `position`, or the empty string.
 * @method String char char_at
 */
export function character(text: string, position: number = 0): string {
  return characterAt(text, position) ?? "";
}

/**
 * The code point of the first character, or `nil` for the empty string.
 * @method String ord
 */
export function firstCodePoint(text: string): number | undefined {
  return startOf(text, 2).codePointAt(0);
}

/**
 * The first `count` characters; if negative, all but that many at the end.
 * @method String first head
 */
export function head(text: string, count: number = 1): string {
  return substring(text, 0, count);
}

/**
 * The last `count` characters; if negative, all but that many at the start.
 * @method String last tail
 */
export function tail(text: string, count: number = 1): string {
  return count === 0 ? "" : substring(text, -count);
}

/**
 * The last character.
 * @method String pop
 */
export function lastCharacter(text: string): string {
  return character(text, -1);
}

/**
 * The string without its last character.
 * @method String chop
 */
export function chop(text: string): string {
  return substring(text, 0, -1);
}

/**
 * The string without one final newline.
 * @method String chomp
 */
export function chomp(text: string): string {
  return endOf(text, 1).endsWith("\n") ? text.slice(0, -1) : text;
}

/**
 * The string without its first `count` characters.
 * @method String shift_left << drop_left
 */
export function dropLeft(text: string, count: number): string {
  return substring(text, count);
}

/**
 * The string without its last `count` characters.
 * @method String shift_right >> drop_right
 */
export function dropRight(text: string, count: number): string {
  return count === 0 ? text : substring(text, 0, -count);
}

/**
 * The string with its first `count` characters moved to the end; if negative, the other way round.
 * @method String rotate
 */
export function rotate(text: string, count: number): string {
  const length = lengthOf(text);
  const cut = offsetOf(text, ((count % length) + length) % length || 0);
  return text.slice(cut) + text.slice(0, cut);
}

/**
 * The characters in the opposite order.
 * @method String reverse flip
 */
export function reversed(text: string): string {
  // Up to this length the engine appends by copying, which is quicker than making an Array.
  if (text.length > 12 || lengthOf(text) !== text.length) return charactersOf(text).reverse().join("");
  let backwards = "";
  for (let at = text.length - 1; at >= 0; at--) backwards += text[at];
  return backwards;
}

/**
 * Whether the string reads the same backwards.
 * @method String is_palindrome
 */
export function isPalindrome(text: string): boolean {
  return text === reversed(text);
}

/**
 * The string padded on both sides to `width` characters, with the first character of `filler`.
 * @method String center
 */
export function center(text: string, width: number = 0, filler: string = " "): string {
  if (width === Infinity) fail("cannot pad a string to an infinite width");
  const spare = Math.max(0, width - lengthOf(text));
  const pad = character(filler);
  return pad.repeat(Math.floor(spare / 2)) + text + pad.repeat(Math.ceil(spare / 2));
}

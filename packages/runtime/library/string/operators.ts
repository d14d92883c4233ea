// Making, joining and comparing strings.
import { codePointsOf } from "../../values/code-points.js";
import { compareStrings } from "../../values/compare.js";
import { appendText } from "../../values/appending.js";
import { quote } from "../../values/text.js";

/**
 * The text of the values, run together.
 * @method String new call
 * @static
 */
export function newString(...parts: string[]): string {
  return parts.join("");
}

/**
 * The string itself.
 * @method String to_str to_s
 */
export function itself(text: string): string {
  return text;
}

/**
 * A double-quoted literal that spells the string in ASCII.
 * @method String dump inspect
 */
export function literalOf(text: string): string {
  return quote(text);
}

/**
 * The string followed by the text of `suffix`.
 * @method String append + add concat
 */
export function concatenate(text: string, suffix: string): string {
  return appendText(text, suffix);
}

/**
 * The string with `prefix` in front.
 * @method String prepend
 */
export function prepend(text: string, prefix: string): string {
  return prefix + text;
}

/**
 * The string `count` times over.
 * @method String mul * repeat
 */
export function repeat(text: string, count: number): string {
  return count > 0 && count < Infinity ? text.repeat(count) : "";
}

/**
 * The text of the values, with this string between them.
 * @method String join
 */
export function joinWith(separator: string, ...parts: string[]): string {
  return parts.join(separator);
}

/**
 * The empty string.
 * @method String clear
 * @static
 */
export function clear(): string {
  return "";
}

/**
 * Whether the two texts are the same.
 * @method String eq ==
 */
export function same(text: string, other: string): boolean {
  return text === other;
}

/**
 * Whether the two texts differ.
 * @method String ne != ≠
 */
export function different(text: string, other: string): boolean {
  return text !== other;
}

/**
 * -1, 0 or 1 as the string sorts before, with or after `other`, by code point.
 * @method String cmp <=>
 */
export function order(text: string, other: string): number {
  return compareStrings(text, other);
}

/**
 * Whether the text sorts before `other`.
 * @method String lt <
 * @method Regex lt <
 */
export function before(text: string, other: string): boolean {
  return compareStrings(text, other) < 0;
}

/**
 * Whether the text sorts before `other` or equals it.
 * @method String le <= ≤
 * @method Regex le <= ≤
 */
export function notAfter(text: string, other: string): boolean {
  return compareStrings(text, other) <= 0;
}

/**
 * Whether the text sorts after `other`.
 * @method String gt >
 * @method Regex gt >
 */
export function after(text: string, other: string): boolean {
  return compareStrings(text, other) > 0;
}

/**
 * Whether the text sorts after `other` or equals it.
 * @method String ge >= ≥
 * @method Regex ge >= ≥
 */
export function notBefore(text: string, other: string): boolean {
  return compareStrings(text, other) >= 0;
}

/**
 * The next string, counting like an odometer in which letters and digits keep their kind: `"Az"` gives `"Ba"`.
 * Text of any other form is read as a number.
 * @method String inc ++
 */
export function nextString(text: string): string {
  if (!/^(?=.)[a-zA-Z]*\d*$/.test(text)) return `${Number(((parseFloat(text) || 0) + 1).toPrecision(15))}`;
  const restarts: Record<string, string> = { z: "a", Z: "A", 9: "0" };
  let tail = "";
  for (let at = text.length - 1; at >= 0; at--) {
    const restart = restarts[text[at]];
    if (!restart) return text.slice(0, at) + String.fromCharCode(text.charCodeAt(at) + 1) + tail;
    tail = restart + tail;
  }
  return (tail[0] === "0" ? "1" : tail[0]) + tail;
}

/**
 * Whether the two strings have the same character at some position.
 * @method String overlaps
 */
export function overlaps(text: string, other: string): boolean {
  const codes = codePointsOf(other);
  return codePointsOf(text).some((code, i) => code === codes[i]);
}

// Sidef counts code points and JavaScript counts UTF-16 units. The two agree unless there are surrogates.
import { pushTo } from "../model/growth.js";
import { grown, LONG_TEXT } from "./growing-text.js";
import { lookUpOffsets, type Offsets, SHORT, SURROGATE } from "./text-offsets.js";

// The last two texts that were found to have no surrogates.
let recent = "";
let earlier = "";
/** Recognising an equal copy compares all of it until it is interned, which one look-up in this many brings about. */
const RECOGNITIONS_PER_LOOKUP = 61;
let recognitionsLeft = RECOGNITIONS_PER_LOOKUP;

function isKnownPlain(text: string): boolean {
  return (text === recent || text === earlier) && --recognitionsLeft > 0;
}

function offsetsOf(text: string): Offsets {
  if (recognitionsLeft <= 0) recognitionsLeft = RECOGNITIONS_PER_LOOKUP;
  if (text.length >= LONG_TEXT && grown(text)?.length === text.length) return null;
  const offsets = lookUpOffsets(text);
  if (!offsets && text !== recent) {
    earlier = recent;
    recent = text;
  }
  return offsets;
}

/** The number of units, 1 or 2, in the code point that starts at `offset`. */
export function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) as number) > 0xffff ? 2 : 1;
}

/** Up to this length, a loop finds surrogates sooner than a regex can start. */
const TINY = 16;

/**
 * A surrogate pair always covers an odd offset, so the even ones need no reading. Most words end before the loop,
 * which is dear when the engine inlines it in another.
 */
function isTinyWithoutPairs(text: string): boolean {
  const { length } = text;
  if (length > TINY) return false;
  if (length > 1 && text.charCodeAt(1) >= 0xd800) return false;
  if (length > 3 && text.charCodeAt(3) >= 0xd800) return false;
  if (length > 5 && text.charCodeAt(5) >= 0xd800) return false;
  return length < 8 || hasNoPairsFrom(text, 7);
}

function hasNoPairsFrom(text: string, start: number): boolean {
  for (let at = start; at < text.length; at += 2) if (text.charCodeAt(at) >= 0xd800) return false;
  return true;
}

export function lengthOf(text: string): number {
  if (isTinyWithoutPairs(text) || isKnownPlain(text)) return text.length;
  const counted = text.length >= LONG_TEXT ? grown(text)?.length : undefined;
  if (counted !== undefined) return counted;
  const offsets = offsetsOf(text);
  return offsets ? offsets.length - 1 : text.length;
}

/** The offset in units of a position in code points, which is first brought within the text. */
export function offsetOf(text: string, position: number): number {
  if (position <= 0) return 0;
  if (position >= text.length) return text.length;
  if (isTinyWithoutPairs(text) || isKnownPlain(text)) return position;
  const offsets = offsetsOf(text);
  return offsets ? (offsets[position] ?? text.length) : position;
}

/** The position in code points of an offset in units. */
export function positionOf(text: string, offset: number): number {
  const offsets = offset > 0 && !isTinyWithoutPairs(text) && offsetsOf(text);
  if (!offsets) return offset;
  let [low, high] = [0, offsets.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The character at a position, which counts from the end if negative. */
export function characterAt(text: string, position: number): string | undefined {
  return isTinyWithoutPairs(text) || isKnownPlain(text) ? unitAt(text, position) : measuredCharacterAt(text, position);
}

function unitAt(text: string, position: number): string | undefined {
  return text[position < 0 ? position + text.length : position];
}

function measuredCharacterAt(text: string, position: number): string | undefined {
  const codes = text.length >= LONG_TEXT ? grown(text)?.listed() : undefined;
  if (codes) {
    const code = codes.at(position);
    return code === undefined ? undefined : String.fromCodePoint(code);
  }
  const offsets = offsetsOf(text);
  if (!offsets) return unitAt(text, position);
  const at = position < 0 ? position + offsets.length - 1 : position;
  return at >= 0 && at < offsets.length - 1 ? text.slice(offsets[at], offsets[at + 1]) : undefined;
}

/** The characters from one position up to another. Neither is negative. */
export function sliceOf(text: string, start: number, end: number): string {
  return isTinyWithoutPairs(text) || isKnownPlain(text) ? text.slice(start, end) : measuredSliceOf(text, start, end);
}

function measuredSliceOf(text: string, start: number, end: number): string {
  const codes = text.length >= LONG_TEXT && end - start < SHORT ? grown(text)?.listed() : undefined;
  if (codes) return String.fromCodePoint(...codes.slice(start, end));
  return text.slice(offsetOf(text, start), offsetOf(text, end));
}

export function charactersOf(text: string): string[] {
  return !isTinyWithoutPairs(text) && SURROGATE.test(text) ? Array.from(text) : text.split("");
}

export function codePointsOf(text: string): number[] {
  const codes: number[] = [];
  for (let at = 0; at < text.length; at += widthAt(text, at)) pushTo(codes, text.codePointAt(at) as number);
  return codes;
}

// Binary data is a String whose characters are all below 256, one for each byte.
import { untilBreak } from "../../model/jumps.js";
import type { Block } from "../../model/value.js";
import { codePointsOf } from "../../values/code-points.js";
import { losslessBytes } from "../../values/utf8.js";

const CHUNK = 8192;

/** The string with these code points. */
export function fromCodes(codes: Uint8Array | readonly number[]): string {
  let text = "";
  for (let at = 0; at < codes.length; at += CHUNK) {
    const chunk = codes instanceof Uint8Array ? codes.subarray(at, at + CHUNK) : codes.slice(at, at + CHUNK);
    text += String.fromCodePoint.apply(null, chunk as number[]);
  }
  return text;
}

export function isBinary(text: string): boolean {
  return !/[^\0-\xff]/.test(text);
}

export function utf8Of(text: string): Uint8Array {
  return losslessBytes(text);
}

/** One byte for each character; text with wider characters can only mean its UTF-8. */
export function toBytes(text: string): Uint8Array {
  if (!isBinary(text)) return utf8Of(text);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

let lastText = "";
let lastBytes: Uint8Array | undefined;

function rememberedBytes(text: string): Uint8Array {
  if (!lastBytes || text !== lastText) lastBytes = toBytes(text);
  lastText = text;
  return lastBytes;
}

/**
 * The bytes as numbers: the characters' own codes if all are below 256, else the UTF-8.
 * @method String bytes
 */
export function bytes(text: string): number[] {
  return isBinary(text) ? codePointsOf(text) : Array.from(toBytes(text));
}

/**
 * The byte at `position`, which counts from the end if negative, or `nil`.
 * @method String byte byte_at
 */
export function byteAt(text: string, position: number = 0): number | undefined {
  return rememberedBytes(text).at(position);
}

/**
 * The number of bytes.
 * @method String bytes_length bytes_len
 */
export function byteCount(text: string): number {
  return text !== lastText && isBinary(text) ? text.length : rememberedBytes(text).length;
}

/**
 * Runs the block on each byte, and gives the string.
 * @method String each_byte
 */
export function eachByte(text: string, block: Block): string {
  untilBreak(() => toBytes(text).forEach((byte) => block(byte)));
  return text;
}

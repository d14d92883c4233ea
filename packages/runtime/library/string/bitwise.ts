// The bitwise operators, on strings of bytes.
import { fail } from "../../model/errors.js";
import { fromCodes } from "./bytes.js";

function bitwise(a: string, b: string, length: number, combine: (x: number, y: number) => number): string {
  if (/[^\0-\xff]/.test(a + b))
    fail("bitwise operators need characters below 256", "turn the text into bytes with `encode_utf8`");
  return fromCodes(Uint8Array.from({ length }, (_, i) => combine(a.charCodeAt(i), b.charCodeAt(i))));
}

/**
 * The bitwise AND of the two strings' characters, as long as the shorter string.
 * @method String and &
 */
export function bitwiseAnd(text: string, other: string): string {
  return bitwise(text, other, Math.min(text.length, other.length), (x, y) => x & y);
}

/**
 * The bitwise OR of the two strings' characters, as long as the longer string.
 * @method String or |
 */
export function bitwiseOr(text: string, other: string): string {
  return bitwise(text, other, Math.max(text.length, other.length), (x, y) => x | y);
}

/**
 * The bitwise XOR of the two strings' characters, as long as the longer string.
 * @method String xor ^
 */
export function bitwiseXor(text: string, other: string): string {
  return bitwise(text, other, Math.max(text.length, other.length), (x, y) => x ^ y);
}

/**
 * The string with the eight bits of each character inverted.
 * @method String not ~
 */
export function bitwiseNot(text: string): string {
  return bitwise(text, "", text.length, (x) => ~x);
}

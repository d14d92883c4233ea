// Moves integers into and out of typed arrays, lowest word first.
import { hostIntegerBytes, type IntegerBytes } from "../../host/processor/integer-bytes.js";
import { absBig } from "../integer.js";

/** Up to this many words, shifting is quicker than any conversion of the whole. */
const MOST_SHIFTED = 20;
/** Loading the host's copier takes as long as passing this many bytes through text. */
const BYTES_BEFORE_HOST = 300_000;

export const THROUGH_TEXT: IntegerBytes = {
  bytesOf(n) {
    const hex = absBig(n).toString(16);
    const digit = (at: number): number => (hex.charCodeAt(at) & 15) + 9 * (hex.charCodeAt(at) >> 6);
    const bytes = new Uint8Array(8 * Math.ceil(hex.length / 16));
    for (let at = hex.length - 1, i = 0; at >= 0; at -= 2) bytes[i++] = digit(at) + (at > 0 ? digit(at - 1) << 4 : 0);
    return bytes;
  },
  integerOf(bytes) {
    const code = (digit: number): number => digit + 48 + (((9 - digit) >> 31) & 39);
    const text = new Uint8Array(2 * bytes.length + 2);
    text.set([48, 120]);
    for (let i = bytes.length - 1, at = 2; i >= 0; i--) {
      text[at++] = code(bytes[i] >> 4);
      text[at++] = code(bytes[i] & 15);
    }
    return BigInt(new TextDecoder().decode(text));
  },
};

let copier = THROUGH_TEXT;
let copied = 0;

function count(bytes: Uint8Array): Uint8Array {
  if (copied < BYTES_BEFORE_HOST && (copied += bytes.length + 1000) >= BYTES_BEFORE_HOST)
    copier = hostIntegerBytes() ?? copier;
  return bytes;
}

/** The bytes of `|n|`, in whole words. */
export function bytesOf(n: bigint): Uint8Array {
  return count(copier.bytesOf(n));
}

/** Writes `n ≥ 0`, which fits, to `length` words from index `at`. */
export function writeWords(words: BigUint64Array, at: number, length: number, n: bigint): void {
  if (length <= MOST_SHIFTED) for (const end = at + length; at < end; n >>= 64n) words[at++] = n;
  else {
    const bytes = bytesOf(n);
    new Uint8Array(words.buffer, words.byteOffset + 8 * at, 8 * length).fill(0, bytes.length).set(bytes);
  }
}

export function readWords(words: BigUint64Array, at: number, length: number): bigint {
  if (length > MOST_SHIFTED / 2) {
    const bytes = count(new Uint8Array(words.buffer, words.byteOffset + 8 * at, 8 * length));
    return copier.integerOf(bytes);
  }
  let n = 0n;
  for (let i = at + length - 1; i >= at; i--) n = (n << 64n) | words[i];
  return n;
}

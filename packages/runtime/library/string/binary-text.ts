// Bytes spelled as bits, hexadecimal digits or Base64.
import { fromCodes, isBinary, toBytes } from "./bytes.js";

/** The digits of each byte, `bits` at a time, starting from its high end or its low end. */
export function spellBytes(data: string, bits: 1 | 4, highFirst = true): string {
  const spellings = Array.from(toBytes(data), (byte) => byte.toString(1 << bits).padStart(8 / bits, "0"));
  return (highFirst ? spellings : spellings.map((digits) => [...digits].reverse().join(""))).join("");
}

/** The inverse of `spellBytes`. As in Perl, any character counts for its lowest bits. */
export function readDigits(digits: string, bits: 1 | 4, highFirst = true): string {
  const bytes = new Uint8Array(Math.ceil((digits.length * bits) / 8));
  for (let i = 0; i < digits.length; i++) {
    const value = (digits.charCodeAt(i) + (bits === 4 && /[a-z]/i.test(digits[i]) ? 9 : 0)) & ((1 << bits) - 1);
    const offset = (i * bits) % 8;
    bytes[(i * bits) >> 3] |= value << (highFirst ? 8 - bits - offset : offset);
  }
  return fromCodes(bytes);
}

/**
 * Two hexadecimal digits for each byte.
 * @method String hexlify ascii2hex
 */
export function hexDigitsOf(data: string): string {
  return spellBytes(data, 4);
}

/**
 * The bytes that pairs of hexadecimal digits spell.
 * @method String unhexlify hex2ascii
 */
export function fromHexDigits(digits: string): string {
  return readDigits(digits, 4);
}

/**
 * Eight binary digits for each byte.
 * @method String ascii2bin
 */
export function binaryDigitsOf(data: string): string {
  return spellBytes(data, 1);
}

/**
 * The bits of each byte, highest first, as an Array of 0 and 1.
 * @method String ascii2bits
 */
export function bitsOf(data: string): number[] {
  return Array.from(spellBytes(data, 1), Number);
}

/**
 * The bytes that groups of eight binary digits spell.
 * @method String bin2ascii
 */
export function fromBinaryDigits(digits: string): string {
  return readDigits(digits, 1);
}

/**
 * The bytes in Base64, in lines of 76 characters that each end with a newline.
 * @method String encode_base64 base64_encode
 */
export function toBase64(data: string): string {
  return btoa(isBinary(data) ? data : fromCodes(toBytes(data))).replace(/.{1,76}/g, "$&\n");
}

/**
 * The bytes that Base64 spells. Other characters are skipped, and padding ends the data.
 * @method String decode_base64 base64_decode
 */
export function fromBase64(text: string): string {
  const digits = text.split("=", 1)[0].replace(/[^A-Za-z\d+/]/g, "");
  return atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
}

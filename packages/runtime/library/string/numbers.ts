// The numbers that a string spells.
import type { Block } from "../../model/value.js";
import type { Int } from "../../math/integer.js";
import { parseInBase } from "../../math/parse-in-base.js";
import { parseNumber } from "../../values/numbers/arithmetic.js";
import { type Num, truncatedOf } from "../../math/tower.js";
import { visitAll, words } from "./splitting.js";

/**
 * The Number that the string spells, in decimal or in a `base` from 2 to 62; NaN if it spells none.
 * @method String to_num num to_n
 */
export function toNumber(text: string, base?: number): Num {
  return base === undefined ? parseNumber(text) : parseInBase(text || "0", base);
}

/**
 * The integer part of the Number that the string spells, in decimal or in `base`.
 * @method String to_int to_i
 */
export function toInteger(text: string, base?: number): Num {
  return truncatedOf(toNumber(text, base)) ?? parseNumber("NaN");
}

/**
 * The Number that binary digits spell.
 * @method String bin
 */
export function fromBinary(text: string): Num {
  return toNumber(text, 2);
}

/**
 * The Number that octal digits spell.
 * @method String oct
 */
export function fromOctal(text: string): Num {
  return toNumber(text, 8);
}

/**
 * The Number that hexadecimal digits spell.
 * @method String hex
 */
export function fromHexadecimal(text: string): Num {
  return toNumber(text, 16);
}

/**
 * Whether the string is a decimal number, an infinity or NaN, with nothing but white space around it.
 * @method String looks_like_number is_numeric
 */
export function looksLikeNumber(text: string): boolean {
  return /^\s*[-+]?((\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan)\s*$/i.test(text);
}

/**
 * The words that are numbers.
 * @method String numbers nums
 */
export function numbersIn(text: string): Num[] {
  return words(text).filter(looksLikeNumber).map(parseNumber);
}

/**
 * The words that are integers.
 * @method String integers ints
 */
export function integersIn(text: string): Int[] {
  return words(text).flatMap((word) => (/^-?\d+$/.test(word) ? (parseNumber(word) as Int) : []));
}

/**
 * The value of each decimal digit in the string.
 * @method String digits
 */
export function digitsIn(text: string): number[] {
  return Array.from(text.replace(/\D/g, ""), Number);
}

/**
 * Runs the block on each word as a Number, and gives the string.
 * @method String each_number each_num
 */
export function eachNumber(text: string, block: Block): string {
  return visitAll(text, words(text).map(parseNumber), block);
}

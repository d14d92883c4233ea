// Numbers as text.
import { fail } from "../../model/errors.js";
import { builtInDump, toStr } from "../../values/text.js";
import { Complex } from "../../math/complex.js";
import { leadingDigits } from "../../math/decimal.js";
import { Float } from "../../math/float.js";
import { checkBits } from "../../math/limits.js";
import { decimalText } from "../../math/long/operations.js";
import { checkBase } from "../../math/parse-in-base.js";
import { precision } from "../../math/precision.js";
import { formatInteger } from "../../math/radix.js";
import { Rational } from "../../math/rational.js";
import { exactOf, type Num, truncatedOf } from "../../math/tower.js";
import { atPrecision } from "../../math/transcendental/working.js";
import { toFloat } from "./construction.js";

/**
 * The number in decimal, as `say` prints it.
 * @method Number to_str to_s
 */
export function toText(x: Num): string {
  return typeof x === "bigint" ? decimalText(x) : toStr(x);
}

/**
 * The number as it is shown inside an Array, where a fraction is `numerator/denominator`.
 * @method Number dump pretty stringify
 */
export function dumpNumber(x: Num): string {
  return builtInDump(x);
}

/**
 * The character with this code point.
 * @method Number chr
 */
export function character(code: number): string {
  return String.fromCodePoint(code < 0 || code > 0x10ffff ? 0xfffd : code);
}

/** With enough digits to read the float back. Above base 10 the exponent follows `@`, as `e` is a digit. */
function floatInBase(x: Float, base: number): string {
  if (!x.isFinite || x.isZero) return x.dump();
  const bitsPerDigit = Math.log2(base);
  const count = 1 + Math.ceil((precision.bits - (Number.isInteger(bitsPerDigit) ? 1 : 0)) / bitsPerDigit);
  const [leading, point] = leadingDigits(x.mantissa, x.exponent, count, base);
  const digits = formatInteger(leading, base);
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const exponent = point === 1 ? "" : `${base > 10 ? "@" : "e"}${point - 1}`;
  return `${x.sign < 0 ? "-" : ""}${digits[0]}${end > 1 ? "." : ""}${digits.slice(1, end)}${exponent}`;
}

/**
 * The number written in a base from 2 to 62.
 * @method Number base in_base
 */
export function inBase(x: Num, base: number = 10): string {
  checkBase(base);
  if (x instanceof Complex) return x.im.isZero ? inBase(x.re, base) : `(${inBase(x.re, base)} ${inBase(x.im, base)})`;
  if (x instanceof Rational) return `${formatInteger(x.numerator, base)}/${formatInteger(x.denominator, base)}`;
  return x instanceof Float ? floatInBase(x, base) : formatInteger(x, base);
}

/**
 * The integer part written in a base; `nil` if there is none.
 * @method Number as_int
 */
export function asInteger(x: Num, base: number = 10): string | undefined {
  const n = truncatedOf(x);
  return n === undefined ? undefined : inBase(n, base);
}

/**
 * The integer part in binary.
 * @method Number as_bin
 */
export function asBinary(x: Num): string | undefined {
  return asInteger(x, 2);
}

/**
 * The integer part in octal.
 * @method Number as_oct
 */
export function asOctal(x: Num): string | undefined {
  return asInteger(x, 8);
}

/**
 * The integer part in hexadecimal, with small letters.
 * @method Number as_hex
 */
export function asHexadecimal(x: Num): string | undefined {
  return asInteger(x, 16);
}

/**
 * The exact value as an integer or a fraction, written in a base; `nil` if it is not a finite real.
 * @method Number as_rat
 */
export function asRational(x: Num, base: number = 10): string | undefined {
  const exact = exactOf(x);
  return exact === undefined ? undefined : inBase(exact, base);
}

/**
 * Like `as_rat`, but an integer is written over 1.
 * @method Number as_frac
 */
export function asFraction(x: Num, base: number = 10): string | undefined {
  const text = asRational(x, base);
  return text === undefined || text.includes("/") ? text : `${text}/1`;
}

/**
 * The number in decimal, to a count of significant digits.
 * @method Number as_float as_dec
 */
export function asDecimal(x: Num, digits?: number): string {
  if (digits !== undefined && digits < 1) fail(`the number of digits must be at least 1, but is ${digits}`);
  const bits = digits === undefined ? precision.bits : 4 * digits;
  checkBits(4 * bits);
  return atPrecision(bits, () => toStr(toFloat(x)));
}

/**
 * The number in decimal, with commas between the thousands.
 * @method Number commify
 */
export function commify(x: Num): string {
  return toStr(x).replace(/\d+/, (whole) => {
    const head = ((whole.length - 1) % 3) + 1;
    return whole.slice(0, head) + whole.slice(head).replace(/\d{3}/g, ",$&");
  });
}

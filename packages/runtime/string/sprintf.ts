// Perl's `sprintf`.
import { fail } from "../base/errors.js";
import type { Value } from "../base/value.js";
import { codePointsOf, lengthOf, offsetOf } from "../core/code-points.js";
import { toNum } from "../core/coercions.js";
import { toStr } from "../core/text.js";
import type { Int } from "../numeric/integer.js";
import { doubleOf, truncatedOf } from "../numeric/tower.js";
import { fixedNotation, generalNotation, hexadecimalNotation, scientificNotation } from "./float-format.js";

const DIRECTIVE =
  /%(?:([1-9]\d*)\$)?([-+ 0#]*)((?:\*(?:\d+\$)?)?v)?(0*)(\*(?:\d+\$)?|\d+)?(?:\.(\*(?:\d+\$)?|\d*))?(?:hh|ll|[hlqLVztj])?([csdiuoxXbBeEfFgGaADUO%])/g;
const RADIXES: Record<string, number | undefined> = { x: 16, X: 16, o: 8, O: 8, b: 2, B: 2 };

interface Directive {
  flags: string;
  width: number;
  precision: number | undefined;
  conversion: string;
}

/** Text counts for the number that it starts with, as in Perl. */
export function looseDouble(value: Value): number {
  if (typeof value !== "string") return doubleOf(toNum(value ?? 0));
  return /^\s*[-+]?nan/i.test(value) ? NaN : parseFloat(value.replace(/^(\s*[-+]?)inf/i, "$1Infinity")) || 0;
}

/** The integer part, exact at any size; `undefined` for NaN and the infinities. */
export function looseInteger(value: Value): Int | undefined {
  if (typeof value !== "string" || /^-?\d+$/.test(value)) return truncatedOf(toNum(value ?? 0));
  const double = looseDouble(value);
  return Number.isFinite(double) ? BigInt(Math.trunc(double)) : undefined;
}

function pad(prefix: string, body: string, { flags, width }: Directive, zerosAllowed = true): string {
  const spare = width > 0 ? width - prefix.length - lengthOf(body) : 0;
  if (spare <= 0) return prefix + body;
  if (flags.includes("-")) return prefix + body + " ".repeat(spare);
  return zerosAllowed && flags.includes("0") ? prefix + "0".repeat(spare) + body : " ".repeat(spare) + prefix + body;
}

function signOf(negative: boolean, flags: string): string {
  return negative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function formatInteger(value: Value, directive: Directive): string {
  const { flags, precision, conversion } = directive;
  let n = looseInteger(value);
  if (n === undefined) return formatDouble(looseDouble(value), directive);
  const signed = "diD".includes(conversion);
  if (!signed && n < 0) n = BigInt.asUintN(64, BigInt(n));
  const radix = RADIXES[conversion] ?? 10;
  const isZero = Number(n) === 0;
  let digits = precision === 0 && isZero ? "" : (n < 0 ? -n : n).toString(radix).padStart(precision ?? 0, "0");
  if (conversion === "X") digits = digits.toUpperCase();
  let prefix = signed ? signOf(n < 0, flags) : "";
  if (flags.includes("#") && radix === 8 && digits[0] !== "0") digits = `0${digits}`;
  else if (flags.includes("#") && (radix === 2 || radix === 16) && !isZero) prefix = `0${conversion}`;
  return pad(prefix, digits, directive, precision === undefined);
}

function formatDouble(x: number, directive: Directive): string {
  const { flags, precision, conversion } = directive;
  const sign = signOf(x < 0 || Object.is(x, -0), flags);
  if (Number.isNaN(x)) return pad("", "NaN", directive);
  if (!Number.isFinite(x)) return pad("", `${sign.replace(" ", "+")}Inf`, directive);
  const size = Math.abs(x);
  const notation = conversion.toLowerCase();
  let text: string;
  if (notation === "f") text = fixedNotation(size, precision ?? 6);
  else if (notation === "e") text = scientificNotation(size, precision ?? 6);
  else if (notation === "g") text = generalNotation(size, (precision ?? 6) || 1, flags.includes("#"));
  else text = hexadecimalNotation(size, precision);
  if (flags.includes("#") && !text.includes(".")) text = text.replace(/(?=[ep][-+]|$)/, ".");
  return pad(sign, notation === conversion ? text : text.toUpperCase(), directive);
}

function formatValue(value: Value, directive: Directive): string {
  const { precision, conversion } = directive;
  if (conversion === "s") {
    const text = toStr(value);
    return pad("", precision === undefined ? text : text.slice(0, offsetOf(text, precision)), directive);
  }
  if (conversion === "c") {
    const code = Number(looseInteger(value) ?? fail(`cannot format ${toStr(value)} as a character`));
    return pad("", String.fromCodePoint(code >= 0 && code <= 0x10ffff ? code : 0xfffd), directive);
  }
  return "eEfFgGaA".includes(conversion)
    ? formatDouble(looseDouble(value), directive)
    : formatInteger(value, directive);
}

export function formatAll(template: string, values: readonly Value[]): string {
  let next = 0;
  /** The value that `*` or `*N$` stands for. */
  const starred = (spelling: string): Value => values[(parseInt(spelling.slice(1)) || ++next) - 1];
  const amount = (spelling: string): number =>
    spelling[0] === "*" ? Math.trunc(looseDouble(starred(spelling))) || 0 : Number(spelling);
  return template.replace(DIRECTIVE, (whole: string, ...parts: (string | undefined)[]) => {
    const [index, flags = "", vector, zeros = "", widthText = "0", precisionText, conversion = ""] = parts;
    if (conversion === "%") return whole === "%%" ? "%" : whole;
    const joiner = vector?.startsWith("*") ? toStr(starred(vector)) : ".";
    const width = amount(widthText);
    const precision = precisionText === undefined ? -1 : amount(precisionText);
    const directive: Directive = {
      flags: flags + zeros + (width < 0 ? "-" : ""),
      width: Math.abs(width),
      precision: precision < 0 ? undefined : precision,
      conversion,
    };
    const value = values[index ? Number(index) - 1 : next++];
    if (!vector) return formatValue(value, directive);
    return codePointsOf(toStr(value))
      .map((code) => formatValue(code, directive))
      .join(joiner);
  });
}

/**
 * The string with each directive, such as `%s`, `%5d` or `%.2f`, replaced by the next value.
 * @method String sprintf %
 */
export function sprintf(template: string, ...values: Value[]): string {
  return formatAll(template, values);
}

/**
 * Like `sprintf`, with a newline at the end.
 * @method String sprintlnf
 */
export function sprintLine(template: string, ...values: Value[]): string {
  return `${formatAll(template, values)}\n`;
}

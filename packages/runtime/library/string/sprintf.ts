// Perl's `sprintf`.
import { fail } from "../../model/errors.js";
import type { Value } from "../../model/value.js";
import { codePointsOf, lengthOf, offsetOf } from "../../values/code-points.js";
import { toNum } from "../../values/coercions.js";
import { toStr } from "../../values/text.js";
import { roundFloat } from "../../math/float.js";
import { bitLength, type Int } from "../../math/integer.js";
import { Rational } from "../../math/rational.js";
import { doubleOf, truncatedOf } from "../../math/tower.js";
import { fixedNotation, generalNotation, hexadecimalNotation, scientificNotation } from "./float-format.js";
import { remembering } from "./remembering.js";

const DIRECTIVE =
  /%(?:([1-9]\d*)\$)?([-+ 0#]*)((?:\*(?:\d+\$)?)?v)?(0*)(\*(?:\d+\$)?|\d+)?(?:\.(\*(?:\d+\$)?|\d*))?(?:hh|ll|[hlqLVztj])?([csdiuoxXbBeEfFgGaADUO%])/g;
const RADIXES: Record<string, number | undefined> = { x: 16, X: 16, o: 8, O: 8, b: 2, B: 2 };

interface Directive {
  flags: string;
  width: number;
  precision: number | undefined;
  conversion: string;
}

/** The reference rounds a fraction towards zero, which shows where `%.1f` meets 0.45. */
function truncatedDouble({ numerator, denominator }: Rational): number {
  const shift = 53 + bitLength(denominator) - bitLength(numerator);
  const scaled = shift >= 0 ? (numerator << BigInt(shift)) / denominator : numerator / (denominator << BigInt(-shift));
  const excess = bitLength(scaled) - 53;
  return doubleOf(roundFloat(excess > 0 ? scaled / 2n : scaled, excess - shift, 53));
}

/** Text counts for the number that it starts with, as in Perl. */
export function looseDouble(value: Value): number {
  if (value instanceof Rational) return truncatedDouble(value);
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
  if (spare === Infinity) fail("cannot pad a string to an infinite width");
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

/** Which value to take: the one with this number, counting from 1, or with 0 the next. */
type Source = number;

/** A directive as written. A `*` leaves its width, its precision or its joiner to a value. */
interface Placeholder extends Directive {
  readonly source: Source;
  readonly isVector: boolean;
  readonly joinerSource?: Source;
  readonly widthSource?: Source;
  readonly precisionSource?: Source;
}

function parseTemplate(template: string): (string | Placeholder)[] {
  const sourceOf = (spelling = ""): Source | undefined =>
    spelling[0] === "*" ? parseInt(spelling.slice(1)) || 0 : undefined;
  const pieces: (string | Placeholder)[] = [];
  let copied = 0;
  for (const found of template.matchAll(DIRECTIVE)) {
    const [whole, index, flags, vector, zeros, width, precision, conversion] = found;
    const placeholder: Placeholder = {
      flags: flags + zeros,
      width: Number(width) || 0,
      precision: precision === undefined ? undefined : Number(precision),
      conversion,
      source: Number(index ?? 0),
      isVector: vector !== undefined,
      joinerSource: sourceOf(vector),
      widthSource: sourceOf(width),
      precisionSource: sourceOf(precision),
    };
    pieces.push(template.slice(copied, found.index), conversion !== "%" ? placeholder : whole === "%%" ? "%" : whole);
    copied = found.index + whole.length;
  }
  return [...pieces, template.slice(copied)];
}

const parsedTemplate = /* @__PURE__ */ remembering(parseTemplate);

const WIDEST_FIELD = 100_000_000;

function fill(placeholder: Placeholder, take: (source: Source) => Value): string {
  const { source, isVector, joinerSource, widthSource, precisionSource } = placeholder;
  const amount = (from: Source): number => Math.trunc(looseDouble(take(from))) || 0;
  const joiner = joinerSource === undefined ? "." : toStr(take(joinerSource));
  let directive: Directive = placeholder;
  if (widthSource !== undefined) {
    const width = amount(widthSource);
    directive = { ...directive, width: Math.abs(width), flags: directive.flags + (width < 0 ? "-" : "") };
  }
  if (precisionSource !== undefined) {
    const precision = amount(precisionSource);
    directive = { ...directive, precision: precision < 0 ? undefined : precision };
  }
  if (Math.max(directive.width, directive.precision ?? 0) > WIDEST_FIELD)
    fail(`a width or a precision in a format cannot be above ${WIDEST_FIELD}`);
  if (!isVector) return formatValue(take(source), directive);
  return codePointsOf(toStr(take(source)))
    .map((code) => formatValue(code, directive))
    .join(joiner);
}

export function formatAll(template: string, values: readonly Value[]): string {
  let next = 0;
  const take = (source: Source): Value => values[(source || ++next) - 1];
  let text = "";
  for (const piece of parsedTemplate(template)) text += typeof piece === "string" ? piece : fill(piece, take);
  return text;
}

/**
 * The string with each directive replaced by the next value: `%s` text, `%c` the character of a code, `%d` or `%i` an
 * integer, `%u` an unsigned one, `%x`, `%o` and `%b` one in base 16, 8 and 2, `%f` fixed notation, `%e` scientific, `%g`
 * whichever suits, `%a` a hexadecimal float, and `%%` a percent sign. `%X`, `%E`, `%G` and `%A` use capitals. After the
 * `%` may stand, in this order: `2$` to take the second value; the flags `-` (align left), `0` (pad with zeros), `+` or
 * a space (show a sign) and `#` (prefix the base); `v` to format each character's code, with dots between; a width; and
 * `.2` for the decimals, the least digits or the most characters. A `*` takes a width or a precision from the values.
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

/**
 * The text as a Perl report format prints it: with a final newline. Picture fields take Perl code, so they are an error.
 * @method String format
 */
export function reportFormat(text: string): string {
  if (/[@^]/.test(text)) fail("picture fields in `format` are not supported", "use `sprintf`");
  return text.replace(/^#.*\n?/gm, "").replace(/(?<=[^\n])$/, "\n");
}

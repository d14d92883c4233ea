// Reading integers, fractions, floats and complex numbers written in a base from 2 to 62.
import { fail } from "../model/errors.js";
import { Complex } from "./complex.js";
import { NAN, roundRatio } from "./float.js";
import { normalize } from "./integer.js";
import { parseInteger } from "./radix.js";
import { ratio } from "./rational.js";
import { ipow } from "./roots.js";
import { floatOf, type Num, type Real } from "./tower.js";

export function checkBase(base: number): void {
  if (base < 2 || base > 62) fail(`the base must be from 2 to 62, but is ${base}`);
}

function parseReal(text: string, base: number): Real {
  const parts = text.split("/");
  if (parts.length === 2) {
    const [top, bottom] = parts.map((part) => parseInteger(part, base));
    return top !== undefined && bottom ? ratio(top, bottom) : NAN;
  }
  // The exponent is in decimal. It follows `@`, or `e` where that is not a digit.
  const [, body, exponent = "0"] = (base > 10 ? /^([^]*?)(?:@([+-]?\d+))?$/ : /^([^]*?)(?:[@eE]([+-]?\d+))?$/).exec(
    text,
  ) as RegExpExecArray;
  const point = body.indexOf(".");
  const digits = parseInteger(body.replace(".", ""), base);
  if (digits === undefined || point < 0) return digits === undefined || body !== text ? NAN : normalize(digits);
  const places = body.length - point - 1 - Number(exponent);
  const scale = BigInt(ipow(base, Math.abs(places)));
  return places < 0 ? roundRatio(digits * scale, 1n) : roundRatio(digits, scale);
}

/** The Number that a text spells, or NaN. A complex number is written `(re im)`. */
export function parseInBase(text: string, base: number): Num {
  checkBase(base);
  const parts = /^\((\S+) (\S+)\)$/.exec(text.trim());
  if (parts) return new Complex(floatOf(parseReal(parts[1], base)), floatOf(parseReal(parts[2], base)));
  return parseReal(text.replace(/\s/g, ""), base);
}

import { fail } from "../model/errors.js";
import { Complex } from "./complex.js";
import { INFINITY, NAN, NEGATIVE_INFINITY } from "./float.js";
import { normalize } from "./integer.js";
import { type Exact, ratio } from "./rational.js";
import { floatOf, type Num } from "./tower.js";

const LARGEST_EXPONENT = 1e8;

function parseExact(text: string): Exact | undefined {
  const fraction = /^\+?(-?\d+)\/\+?(-?[1-9]\d*)$/.exec(text);
  if (fraction) return ratio(BigInt(fraction[1]), BigInt(fraction[2]));
  const decimal = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d+))?(?:e([+-]?\d+))?$/.exec(text);
  if (!decimal) return undefined;
  const [, sign, whole, decimals = "", exponent = "0"] = decimal;
  const digits = BigInt(sign + whole + decimals);
  const power = Number(exponent) - decimals.length;
  if (Math.abs(power) > LARGEST_EXPONENT) fail(`the exponent ${exponent} is too large for an exact number`);
  return power >= 0 ? normalize(digits * 10n ** BigInt(power)) : ratio(digits, 10n ** BigInt(-power));
}

function parseComplex(text: string): Complex | undefined {
  const parts = /^(.*?[^e])??([+-]?)((?:[\d.]+(?:e[+-]?\d+)?)?)i$/.exec(text);
  if (!parts) return undefined;
  const [re, im] = [parseExact(parts[1] ?? "0"), parseExact(parts[2] + (parts[3] || "1"))];
  return re === undefined || im === undefined ? undefined : new Complex(floatOf(re), floatOf(im));
}

/** The Number that a string spells. Decimals are exact, the empty string is 0, and nonsense is NaN. */
export function parseNumber(spelling: string): Num {
  if (/^-?\d{1,15}$/.test(spelling)) return Number(spelling) + 0;
  if (spelling === "") return 0;
  const text = spelling.toLowerCase().replace(/[_\s]/g, "");
  if (/^[+-]?inf$/.test(text)) return text.startsWith("-") ? NEGATIVE_INFINITY : INFINITY;
  return parseExact(text) ?? parseComplex(text) ?? NAN;
}

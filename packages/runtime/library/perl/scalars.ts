// Values as they cross into Perl and back. Perl computes with doubles, and has no truth values of its own.
import type { Value } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { parseNumber } from "../../math/parse.js";
import { doubleOf, floatOf, type Num } from "../../math/tower.js";

export const toDouble = (value: Value): number => doubleOf(toNum(value ?? 0));

/** A double comes back through Perl's text for it, which has fifteen digits. */
export function fromDouble(x: number): Num {
  if (Number.isSafeInteger(x)) return x + 0;
  if (!Number.isFinite(x)) return parseNumber(`${x}`.replace("Infinity", "Inf"));
  return floatOf(parseNumber(x.toPrecision(15)));
}

/** Perl's false is the empty string. */
export const fromTruth = (truth: boolean): Value => (truth ? 1 : "");

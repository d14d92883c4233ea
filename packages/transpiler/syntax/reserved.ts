// The names that a program cannot declare for itself.
import { isBuiltInType } from "../library/table.js";

const TYPE_ALIASES = new Map([
  ["Arr", "Array"],
  ["Vec", "Vector"],
  ["Str", "String"],
  ["Num", "Number"],
  ["Poly", "Polynomial"],
  ["PolyMod", "PolynomialMod"],
  ["Frac", "Fraction"],
  ["RangeNum", "RangeNumber"],
  ["RangeStr", "RangeString"],
  ["Regexp", "Regex"],
]);

/** Types whose names a program is free to use for itself. */
const UNNAMED_TYPES = new Set(["Null", "Match", "Stat", "Try", "Fork", "GetOpt", "JavaScript", "PerlModule"]);

export const KEYWORDS = new Set(
  `next break return for foreach if elsif else with orwith while given continue import include eval read die warn assert assert_eq
   assert_ne local global var del const func enum class static define struct subset module DATA ARGV ARGF ENV STDIN STDOUT STDERR
   __FILE__ __LINE__ __END__ __DATA__ __TIME__ __DATE__ __NAMESPACE__ __COMPILED__ __OPTIMIZED__ true false nil null Parser`.split(
    /\s+/,
  ),
);

/** Words that start a construct in some places, and are free to be names in others. */
export const SOFT_KEYWORDS = new Set(
  "say print defined has method when case default take gather do loop try catch goto in and or is".split(" "),
);

export function builtInTypeNamed(name: string): string | undefined {
  return TYPE_ALIASES.get(name) ?? (isBuiltInType(name) && !UNNAMED_TYPES.has(name) ? name : undefined);
}

// POSIX: the C library's mathematics, its limits, and its functions of calendar time.
import { type Block, listOf, type Value, type Values } from "../../model/value.js";
import { toStr } from "../../values/text.js";
import { normalize } from "../../math/integer.js";
import { calendarOf, epochOf } from "../time/calendar.js";
import { formatCalendar } from "../time/patterns.js";
import { PerlObject } from "./module.js";
import { fromDouble, toDouble } from "./scalars.js";

const OWN_NAMES =
  "floor ceil trunc pow sqrt cbrt exp expm1 log log10 log2 log1p hypot sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh abs";

const roundAway = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));

function mathematics(): Record<string, Block> {
  const functions: Record<string, (...args: number[]) => number> = {
    ...Object.fromEntries(OWN_NAMES.split(" ").map((name) => [name, Reflect.get(Math, name)])),
    fabs: Math.abs,
    fmin: Math.min,
    fmax: Math.max,
    round: roundAway,
    lround: roundAway,
    fmod: (x, y) => x % y,
    ldexp: (x, exponent) => x * 2 ** exponent,
    copysign: (x, y) => (y < 0 ? -Math.abs(x) : Math.abs(x)),
    isnan: (x) => Number(Number.isNaN(x)),
    isinf: (x) => Number(Math.abs(x) === Infinity),
    isfinite: (x) => Number(Number.isFinite(x)),
    M_PI: () => Math.PI,
    M_E: () => Math.E,
    DBL_MAX: () => Number.MAX_VALUE,
    DBL_MIN: () => 2 ** -1022,
    DBL_EPSILON: () => Number.EPSILON,
    INT_MAX: () => 2 ** 31 - 1,
    INT_MIN: () => -(2 ** 31),
    UINT_MAX: () => 2 ** 32 - 1,
    EXIT_SUCCESS: () => 0,
    EXIT_FAILURE: () => 1,
  };
  return Object.fromEntries(
    Object.entries(functions).map(([name, f]): [string, Block] => [
      name,
      (...args) => fromDouble(f(...args.map(toDouble))),
    ]),
  );
}

/** The number at the start of the text, and how many characters are left over. */
function parseInteger(text: string, base: number): Values {
  const [whole, sign] = /^\s*([-+]?)/.exec(text) ?? ["", ""];
  const isHex = (base === 0 || base === 16) && /^0x[\da-f]/i.test(text.slice(whole.length));
  const radix = isHex ? 16 : base || (text[whole.length] === "0" ? 8 : 10);
  const start = whole.length + (isHex ? 2 : 0);
  let [value, end] = [0n, start];
  for (let digit; (digit = parseInt(text.charAt(end), radix)) >= 0; end++)
    value = value * BigInt(radix) + BigInt(digit);
  return listOf([normalize(sign === "-" ? -value : value), text.length - (end > start ? end : 0)]);
}

function parseDouble(text: string): Values {
  const number = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i.exec(text)?.[0] ?? "";
  return listOf([fromDouble(Number(number)), text.length - number.length]);
}

/** The fields of C's `struct tm`, where months count from 0 and years from 1900. */
function localEpoch(fields: Value[]): number {
  const [second = 0, minute = 0, hour = 0, day = 1, month = 0, year = 0] = fields.map(toDouble);
  return epochOf([year + 1900, month + 1, day, hour, minute, second], true);
}

export function perlPosix(): PerlObject {
  return new PerlObject("POSIX", {
    ...mathematics(),
    LONG_MAX: () => 2n ** 63n - 1n,
    LONG_MIN: () => -(2n ** 63n),
    ULONG_MAX: () => 2n ** 64n - 1n,
    modf: (x) => listOf([fromDouble(toDouble(x) % 1), fromDouble(Math.trunc(toDouble(x)))]),
    strtol: (text, base) => parseInteger(toStr(text), toDouble(base)),
    strtod: (text) => parseDouble(toStr(text)),
    mktime: (...fields) => localEpoch(fields),
    strftime: (pattern, ...fields) => formatCalendar(calendarOf(localEpoch(fields), true), toStr(pattern)),
  });
}

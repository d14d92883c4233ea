// The `%` patterns of `strftime` and `strptime`.
import { type Calendar, calendarOf, epochOf, isoWeek, MONTHS, WEEKDAYS } from "./calendar.js";

const SHORTHANDS: Readonly<Record<string, string | undefined>> = {
  c: "%a %d %b %Y %I:%M:%S %p",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  n: "\n",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  t: "\t",
  T: "%H:%M:%S",
  x: "%a %d %b %Y",
  X: "%I:%M:%S %p",
};

function expand(pattern: string): string {
  return pattern.replace(/%[EO]?([^])/g, (_, letter: string) => SHORTHANDS[letter] ?? `%${letter}`);
}

function zoneName({ epoch, local }: Calendar): string {
  const parts = local ? new Intl.DateTimeFormat("en-US", { timeZoneName: "short" }).formatToParts(epoch * 1000) : [];
  return parts.find(({ type }) => type === "timeZoneName")?.value ?? "UTC";
}

/** Text, or a number with its usual width and padding. */
type Conversion = string | readonly [value: number, width: number, padding?: string];

function conversionsOf(calendar: Calendar): Record<string, Conversion | undefined> {
  const { epoch, fields, weekday, yearDay, offset } = calendar;
  const [year, month, day, hour, minute, second] = fields;
  const [weekYear, week] = isoWeek(calendar);
  const minutesEast = Math.floor(Math.abs(offset) / 60);
  return {
    a: WEEKDAYS[weekday].slice(0, 3),
    A: WEEKDAYS[weekday],
    b: MONTHS[month - 1].slice(0, 3),
    B: MONTHS[month - 1],
    C: [Math.floor(year / 100), 2],
    d: [day, 2],
    e: [day, 2, " "],
    g: [weekYear % 100, 2],
    G: [weekYear, 1],
    H: [hour, 2],
    I: [hour % 12 || 12, 2],
    j: [yearDay + 1, 3],
    k: [hour, 2, " "],
    l: [hour % 12 || 12, 2, " "],
    m: [month, 2],
    M: [minute, 2],
    p: hour < 12 ? "AM" : "PM",
    P: hour < 12 ? "am" : "pm",
    s: [epoch, 1],
    S: [second, 2],
    u: [weekday || 7, 1],
    U: [Math.floor((yearDay + 7 - weekday) / 7), 2],
    V: [week, 2],
    w: [weekday, 1],
    W: [Math.floor((yearDay + 7 - ((weekday + 6) % 7)) / 7), 2],
    y: [year % 100, 2],
    Y: [year, 1],
    z: (offset < 0 ? "-" : "+") + `${Math.floor(minutesEast / 60) * 100 + (minutesEast % 60)}`.padStart(4, "0"),
    "%": "%",
  };
}

export function formatCalendar(calendar: Calendar, pattern: string): string {
  const conversions = conversionsOf(calendar);
  return expand(pattern).replace(/%([-_0^]*)(\d*)([^])/g, (whole, flags: string, width: string, letter: string) => {
    const conversion = letter === "Z" ? zoneName(calendar) : conversions[letter];
    if (conversion === undefined) return whole;
    const [value, usualWidth, usualPadding = "0"] = typeof conversion === "string" ? [conversion, 0, " "] : conversion;
    const padding = flags.includes("-") ? "" : flags.includes("_") ? " " : flags.includes("0") ? "0" : usualPadding;
    return (flags.includes("^") ? `${value}`.toUpperCase() : `${value}`).padStart(Number(width || usualWidth), padding);
  });
}

/** For each numeric conversion: the field that it sets, and the range of its value. */
const NUMERIC: Readonly<Record<string, readonly [field: string, min: number, max: number] | undefined>> = {
  d: ["day", 1, 31],
  e: ["day", 1, 31],
  H: ["hour", 0, 24],
  k: ["hour", 0, 24],
  I: ["hour", 1, 12],
  l: ["hour", 1, 12],
  j: ["day", 1, 366],
  m: ["month", 1, 12],
  M: ["minute", 0, 59],
  S: ["second", 0, 60],
  s: ["second", 0, 999_999_999_999],
  y: ["year", 0, 99],
  Y: ["year", 0, 9999],
  u: ["unused", 1, 7],
  w: ["unused", 0, 6],
  U: ["unused", 0, 53],
  V: ["unused", 1, 53],
  W: ["unused", 0, 53],
};

/** Reads one conversion into `found`, and gives how much of the text it took; `undefined` if the text does not fit. */
function readConversion(letter: string, text: string, found: Record<string, number>): number | undefined {
  const numeric = NUMERIC[letter];
  if (numeric) {
    const [field, min, max] = numeric;
    const digits = new RegExp(`^ *\\d{1,${`${max}`.length}}`).exec(text)?.[0];
    const value = Number(digits);
    found[field] = letter === "y" ? value + (value < 69 ? 2000 : 1900) : value;
    return value >= min && value <= max ? digits?.length : undefined;
  }
  if (/[abp]/i.test(letter)) {
    const [field, names] = /a/i.test(letter)
      ? ["unused", WEEKDAYS]
      : /b/i.test(letter)
        ? ["month", MONTHS]
        : ["half", ["AM", "PM"]];
    const taken = new RegExp(`^(${[...names, ...names.map((name) => name.slice(0, 3))].join("|")})`, "i").exec(
      text,
    )?.[0];
    found[field] = 1 + names.findIndex((name) => name.toLowerCase().startsWith(`${taken}`.toLowerCase()));
    return taken?.length;
  }
  if (letter !== "z") return { Z: /^[A-Z]*/, "%": /^%/ }[letter]?.exec(text)?.[0].length;
  const zone = /^(?:Z|([-+])(\d\d):?(\d\d)?)/.exec(text);
  found.offset = zone?.[1] ? Number(`${zone[1]}60`) * (60 * Number(zone[2]) + Number(zone[3] ?? 0)) : 0;
  return zone?.[0].length;
}

/** The moment that the text describes, in UTC unless it gives an offset. The text may stop short of the pattern. */
export function parseCalendar(text: string, pattern: string): Calendar | undefined {
  const found: Record<string, number> = {};
  for (const [token, letter] of expand(pattern).matchAll(/%[-_0^]?([^])|[^]/g)) {
    if (text === "") break;
    const literal = /\s/.test(token) ? text.length - text.trimStart().length : text[0] === token ? 1 : undefined;
    const length = letter ? readConversion(letter, text, found) : literal;
    if (length === undefined) return undefined;
    text = text.slice(length);
  }
  const { year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, half, offset = 0 } = found;
  const hourOfDay = half ? (hour % 12) + 12 * (half - 1) : hour;
  return calendarOf(epochOf([year, month, day, hourOfDay, minute, second], false) - offset, false);
}

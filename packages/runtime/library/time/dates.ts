// Making, moving and comparing Dates.
import { fail } from "../../model/errors.js";
import { asKin, type Value } from "../../model/value.js";
import { floorOf } from "../../math/tower.js";
import { toIndex, toNum } from "../../values/coercions.js";
import { quote } from "../../values/text.js";
import { currentEpoch, epochOf, type Fields, SECONDS_PER_DAY } from "./calendar.js";
import { CalendarDate, Time } from "./moments.js";
import { formatCalendar, parseCalendar } from "./patterns.js";

/** The date with each field changed, in the same time zone. */
function adjusted({ calendar }: CalendarDate, change: (field: number, index: number) => number): CalendarDate {
  return new CalendarDate(epochOf(calendar.fields.map(change) as unknown as Fields, calendar.local), calendar.local);
}

/** Keeps the first `count` of the year, month, day, hour, minute and second. */
function truncated(date: CalendarDate, count: number): CalendarDate {
  return adjusted(date, (field, index) => (index < count ? field : Number(index < 3)));
}

/**
 * The local date `epoch` seconds after the start of 1970, or at present.
 * @method Date new call
 * @static
 */
export function newDate(epoch: Value = currentEpoch()): CalendarDate {
  if (typeof epoch === "string" && Number.isNaN(Number(epoch)))
    fail(
      `a Date needs a number of seconds, but got ${quote(epoch)}`,
      'to read a date, use Date.parse(text, "%Y-%m-%d")',
    );
  return new CalendarDate(toIndex(epoch), true);
}

/**
 * The local date of a JavaScript Date, without its milliseconds.
 * @method Date from_js
 * @static
 */
export function dateFromJavaScript(date: Value): CalendarDate {
  const epoch = floorOf(toNum(date)) ?? fail("the JavaScript Date is not valid");
  return new CalendarDate(Number(epoch), true);
}

/**
 * The present local date and time.
 * @method Date today now
 * @static
 */
export function today(): CalendarDate {
  return newDate();
}

/**
 * The local date for text laid out by a pattern of C's `strptime`. The text is in UTC unless it gives an offset.
 * @method Date strptime parse
 * @static
 */
export function parseDate(text: string, pattern: string): CalendarDate {
  return newDate(
    parseCalendar(text, pattern)?.epoch ?? fail(`the date ${quote(text)} does not fit the pattern ${quote(pattern)}`),
  );
}

/**
 * Whether the text is a real date, written exactly as the pattern would write it.
 * @method Date valid_date valid
 * @static
 */
export function isValidDate(text: string, pattern: string): boolean {
  const calendar = parseCalendar(text, pattern);
  return calendar !== undefined && formatCalendar(calendar, pattern) === text;
}

/**
 * The same moment as a Time.
 * @method Date time
 */
export function timeOfDate(date: CalendarDate): Time {
  return new Time(date.epoch);
}

/**
 * The same moment, or the one at `epoch`, in the local time zone.
 * @method Date localtime local
 */
export function inLocalTime(date: CalendarDate, epoch: number = date.epoch): CalendarDate {
  return new CalendarDate(epoch, true);
}

/**
 * The same moment, or the one at `epoch`, in UTC.
 * @method Date gmtime gmt
 */
export function inUniversalTime(date: CalendarDate, epoch: number = date.epoch): CalendarDate {
  return new CalendarDate(epoch, false);
}

/**
 * The date that many seconds later.
 * @method Date add_seconds + add
 */
export function addSeconds(date: CalendarDate, seconds: number): CalendarDate {
  return new CalendarDate(date.epoch + seconds, date.calendar.local);
}

/**
 * The date that many times 24 hours later.
 * @method Date add_days
 */
export function addDays(date: CalendarDate, days: number): CalendarDate {
  return addSeconds(date, days * SECONDS_PER_DAY);
}

/**
 * The date that many months later. A day that the month lacks carries into the next.
 * @method Date add_months
 */
export function addMonths(date: CalendarDate, months: number): CalendarDate {
  return adjusted(date, (field, index) => (index === 1 ? field + months : field));
}

/**
 * The date that many years later.
 * @method Date add_years
 */
export function addYears(date: CalendarDate, years: number): CalendarDate {
  return addMonths(date, 12 * years);
}

/**
 * The seconds since another Date, or the date a number of seconds earlier.
 * @method Date subtract - sub
 */
export function subtractFromDate(date: CalendarDate, other: Value): Value {
  const moment = asKin(other);
  return moment instanceof CalendarDate ? date.epoch - moment.epoch : addSeconds(date, -toIndex(other));
}

/**
 * The start of the year.
 * @method Date truncate_to_year
 */
export function startOfYear(date: CalendarDate): CalendarDate {
  return truncated(date, 1);
}

/**
 * The start of the month.
 * @method Date truncate_to_month
 */
export function startOfMonth(date: CalendarDate): CalendarDate {
  return truncated(date, 2);
}

/**
 * The start of the day.
 * @method Date truncate_to_day
 */
export function startOfDay(date: CalendarDate): CalendarDate {
  return truncated(date, 3);
}

/**
 * The start of the hour.
 * @method Date truncate_to_hour
 */
export function startOfHour(date: CalendarDate): CalendarDate {
  return truncated(date, 4);
}

/**
 * The start of the minute.
 * @method Date truncate_to_minute
 */
export function startOfMinute(date: CalendarDate): CalendarDate {
  return truncated(date, 5);
}

/**
 * The start of the second.
 * @method Date truncate_to_second
 */
export function startOfSecond(date: CalendarDate): CalendarDate {
  return date;
}

/**
 * The start of the quarter of the year.
 * @method Date truncate_to_quarter
 */
export function startOfQuarter(date: CalendarDate): CalendarDate {
  return addMonths(truncated(date, 2), -((date.calendar.fields[1] - 1) % 3));
}

/**
 * -1, 0 or 1 as the date is before, at or after another Date or a number of seconds.
 * @method Date cmp <=>
 */
export function compareDates(date: CalendarDate, epoch: number): number {
  return date.compare(epoch);
}

/**
 * Whether the date is the same moment as the other.
 * @method Date eq ==
 */
export function isSameMoment(date: CalendarDate, epoch: number): boolean {
  return date.epoch === epoch;
}

/**
 * Whether the date is another moment than the other.
 * @method Date ne !=
 */
export function isOtherMoment(date: CalendarDate, epoch: number): boolean {
  return date.epoch !== epoch;
}

/**
 * Whether the date is before the other.
 * @method Date lt <
 */
export function isEarlier(date: CalendarDate, epoch: number): boolean {
  return date.epoch < epoch;
}

/**
 * Whether the date is before or at the other.
 * @method Date le <=
 */
export function isNotLater(date: CalendarDate, epoch: number): boolean {
  return date.epoch <= epoch;
}

/**
 * Whether the date is after the other.
 * @method Date gt >
 */
export function isLater(date: CalendarDate, epoch: number): boolean {
  return date.epoch > epoch;
}

/**
 * Whether the date is after or at the other.
 * @method Date ge >=
 */
export function isNotEarlier(date: CalendarDate, epoch: number): boolean {
  return date.epoch >= epoch;
}

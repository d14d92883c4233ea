// The parts of a Date, and its printed forms.
import { parseNumber } from "../../math/parse.js";
import type { Num } from "../../math/tower.js";
import { calendarOf, epochOf, isoWeek, SECONDS_PER_DAY } from "./calendar.js";
import type { CalendarDate } from "./moments.js";
import { formatCalendar } from "./patterns.js";

const JULIAN_DAY_OF_1970 = 2440587.5;

/**
 * The year.
 * @method Date year
 */
export function yearOf(date: CalendarDate): number {
  return date.calendar.fields[0];
}

/**
 * The month, from 1.
 * @method Date mon month
 */
export function monthOf(date: CalendarDate): number {
  return date.calendar.fields[1];
}

/**
 * The day of the month, from 1.
 * @method Date day mday month_day
 */
export function dayOf(date: CalendarDate): number {
  return date.calendar.fields[2];
}

/**
 * The hour, from 0 to 23.
 * @method Date hour
 */
export function hourOf(date: CalendarDate): number {
  return date.calendar.fields[3];
}

/**
 * The minute.
 * @method Date min minute
 */
export function minuteOf(date: CalendarDate): number {
  return date.calendar.fields[4];
}

/**
 * The second.
 * @method Date sec second
 */
export function secondOf(date: CalendarDate): number {
  return date.calendar.fields[5];
}

/**
 * The year within its century.
 * @method Date yy
 */
export function shortYearOf(date: CalendarDate): number {
  return ((yearOf(date) % 100) + 100) % 100;
}

/**
 * The seconds since the start of 1970.
 * @method Date epoch
 */
export function epochOfDate(date: CalendarDate): number {
  return date.epoch;
}

/**
 * The day of the week, from 1 for Sunday.
 * @method Date wday week_day
 */
export function weekdayOf(date: CalendarDate): number {
  return date.calendar.weekday + 1;
}

/**
 * The day of the year, from 0.
 * @method Date yday year_day
 */
export function yearDayOf(date: CalendarDate): number {
  return date.calendar.yearDay;
}

/**
 * The ISO 8601 week of the year.
 * @method Date week
 */
export function weekOf(date: CalendarDate): number {
  return isoWeek(date.calendar)[1];
}

/**
 * The number of days in the month.
 * @method Date month_last_day
 */
export function monthLengthOf(date: CalendarDate): number {
  return calendarOf(epochOf([yearOf(date), monthOf(date) + 1, 0, 0, 0, 0], false), false).fields[2];
}

/**
 * 1 during daylight saving time, else 0.
 * @method Date daylight_savings isdst
 */
export function daylightSavingOf(date: CalendarDate): number {
  const { local, offset } = date.calendar;
  const seasons = [1, 7].map((month) => calendarOf(epochOf([yearOf(date), month, 1, 0, 0, 0], false), local).offset);
  return Number(offset > Math.min(...seasons));
}

/**
 * The Julian day, with the time as its fraction.
 * @method Date julian_day
 */
export function julianDayOf(date: CalendarDate): Num {
  return parseNumber((date.epoch / SECONDS_PER_DAY + JULIAN_DAY_OF_1970).toPrecision(15));
}

/**
 * The date laid out by a pattern of C's `strftime`, such as `"%Y-%m-%d %H:%M"`, with English names.
 * @method Date strftime format
 */
export function formatDate(date: CalendarDate, pattern: string): string {
  return formatCalendar(date.calendar, pattern);
}

/**
 * The first three letters of the month's name.
 * @method Date monname
 */
export function shortMonthName(date: CalendarDate): string {
  return formatDate(date, "%b");
}

/**
 * The month's name.
 * @method Date fullmonth
 */
export function monthName(date: CalendarDate): string {
  return formatDate(date, "%B");
}

/**
 * The first three letters of the weekday's name.
 * @method Date wdayname
 */
export function shortWeekdayName(date: CalendarDate): string {
  return formatDate(date, "%a");
}

/**
 * The year, the month and the day, with `separator` between them.
 * @method Date ymd date
 */
export function yearMonthDay(date: CalendarDate, separator: string = "-"): string {
  return formatDate(date, "%Y %m %d").split(" ").join(separator);
}

/**
 * The month, the day and the year, with `separator` between them.
 * @method Date mdy
 */
export function monthDayYear(date: CalendarDate, separator: string = "-"): string {
  return formatDate(date, "%m %d %Y").split(" ").join(separator);
}

/**
 * The day, the month and the year, with `separator` between them.
 * @method Date dmy
 */
export function dayMonthYear(date: CalendarDate, separator: string = "-"): string {
  return formatDate(date, "%d %m %Y").split(" ").join(separator);
}

/**
 * The date in the form `Mon Feb  3 04:05:06 2020`.
 * @method Date ctime cdate to_s to_str
 */
export function dateText(date: CalendarDate): string {
  return date.toString();
}

/**
 * The expression that makes this Date.
 * @method Date dump
 */
export function dateExpression(date: CalendarDate): string {
  return date.dump();
}

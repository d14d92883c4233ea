// Between seconds since 1970 and the fields of the calendar, in the local time zone or in UTC.
import { fail } from "../../model/errors.js";

export const SECONDS_PER_DAY = 86400;
export const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];
export const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

/** The month and the day count from 1. A field beyond its range carries into the one before. */
export type Fields = readonly [year: number, month: number, day: number, hour: number, minute: number, second: number];

export interface Calendar {
  readonly epoch: number;
  readonly local: boolean;
  readonly fields: Fields;
  /** From 0 for Sunday. */
  readonly weekday: number;
  /** From 0 for the first of January. */
  readonly yearDay: number;
  /** Seconds east of UTC. */
  readonly offset: number;
}

export function currentEpoch(): number {
  return Math.floor(Date.now() / 1000);
}

export function epochOf([year, month, day, hour, minute, second]: Fields, local: boolean): number {
  // The constructor would take a year below 100 for one in the twentieth century.
  const date = new Date(2000, 0, 1, 12);
  date[local ? "setFullYear" : "setUTCFullYear"](year, month - 1, day);
  return date[local ? "setHours" : "setUTCHours"](hour, minute, second, 0) / 1000;
}

export function calendarOf(epoch: number, local: boolean): Calendar {
  const offset = local ? Math.round(-60 * new Date(epoch * 1000).getTimezoneOffset()) + 0 : 0;
  const date = new Date((epoch + offset) * 1000);
  const year = date.getUTCFullYear();
  if (Number.isNaN(year)) fail("the date is too far from the present");
  return {
    epoch,
    local,
    fields: [
      year,
      date.getUTCMonth() + 1,
      date.getUTCDate(),
      date.getUTCHours(),
      date.getUTCMinutes(),
      date.getUTCSeconds(),
    ],
    weekday: date.getUTCDay(),
    yearDay: Math.floor((epoch + offset - epochOf([year, 1, 1, 0, 0, 0], false)) / SECONDS_PER_DAY),
    offset,
  };
}

/** An ISO 8601 week belongs to the year that its Thursday is in. */
export function isoWeek({ epoch, offset, weekday }: Calendar): [year: number, week: number] {
  const thursday = calendarOf(epoch + offset + (3 - ((weekday + 6) % 7)) * SECONDS_PER_DAY, false);
  return [thursday.fields[0], Math.floor(thursday.yearDay / 7) + 1];
}

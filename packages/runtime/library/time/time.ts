import { fail } from "../../model/errors.js";
import { ratio } from "../../math/rational.js";
import type { Num } from "../../math/tower.js";
import { currentEpoch } from "./calendar.js";
import { CalendarDate, Time } from "./moments.js";

/**
 * The moment `epoch` seconds after the start of 1970, or the present.
 * @method Time new call
 * @static
 */
export function newTime(epoch: number = currentEpoch()): Time {
  return Number.isSafeInteger(epoch) ? new Time(epoch) : fail("the time is too far from the present");
}

/**
 * The seconds since the start of 1970.
 * @method Time time sec
 */
export function secondsOf(time: Time): number {
  return time.epoch;
}

/**
 * The present, in whole seconds since the start of 1970.
 * @method Time now
 * @static
 */
export function now(): number {
  return currentEpoch();
}

/**
 * The present, in seconds since the start of 1970, to the microsecond.
 * @method Time micro micro_sec micro_seconds
 * @static
 */
export function preciseNow(): Num {
  return ratio(BigInt(Math.round((performance.timeOrigin + performance.now()) * 1000)), 1_000_000n);
}

/**
 * The Date in the local time zone.
 * @method Time localtime local
 */
export function localDateOf(time: Time): CalendarDate {
  return new CalendarDate(time.epoch, true);
}

/**
 * The Date in UTC.
 * @method Time gmtime gmt
 */
export function universalDateOf(time: Time): CalendarDate {
  return new CalendarDate(time.epoch, false);
}

/**
 * The seconds since the start of 1970, as text.
 * @method Time to_str to_s
 */
export function timeText(time: Time): string {
  return time.toString();
}

/**
 * The expression that makes this Time.
 * @method Time dump
 */
export function timeExpression(time: Time): string {
  return time.dump();
}

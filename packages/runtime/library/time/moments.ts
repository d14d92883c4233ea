// The values of the types Time and Date. Used as a receiver, either type's name stands for the present.
import { DateType, TimeType } from "../../model/built-in-types.js";
import { Type } from "../../model/type.js";
import { SidefObject, type Value } from "../../model/value.js";
import { expectInstance, toIndex } from "../../values/coercions.js";
import { type Calendar, calendarOf, currentEpoch } from "./calendar.js";
import { formatCalendar } from "./patterns.js";

abstract class Moment extends SidefObject {
  constructor(readonly epoch: number) {
    super();
  }

  dump(): string {
    return `${this.type.name}(${this.epoch})`;
  }

  override toNumeric(): Value {
    return this.epoch;
  }

  override equals(other: Value): boolean {
    return other instanceof Moment && other.type === this.type && other.epoch === this.epoch;
  }

  override compare(other: Value): number {
    return Math.sign(this.epoch - toIndex(other));
  }
}

export class Time extends Moment {
  get type(): Type {
    return TimeType;
  }

  override toString(): string {
    return `${this.epoch}`;
  }

  override isTrue(): boolean {
    return this.epoch !== 0;
  }
}

export class CalendarDate extends Moment {
  readonly calendar: Calendar;

  constructor(epoch: number, local: boolean) {
    super(epoch);
    this.calendar = calendarOf(epoch, local);
  }

  get type(): Type {
    return DateType;
  }

  override toString(): string {
    return formatCalendar(this.calendar, "%a %b %e %T %Y");
  }
}

/** @coercion Time */
export function toTime(value: Value): Time {
  return value instanceof Type ? new Time(currentEpoch()) : expectInstance(value, Time, "Time");
}

/** @coercion CalendarDate */
export function toDate(value: Value): CalendarDate {
  return value instanceof Type ? new CalendarDate(currentEpoch(), true) : expectInstance(value, CalendarDate, "Date");
}

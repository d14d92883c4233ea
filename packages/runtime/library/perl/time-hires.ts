// Time::HiRes.
import { type Block, listOf, type Value } from "../../model/value.js";
import { toArray } from "../../values/coercions.js";
import { sleepMicroseconds } from "../../host/process/timers.js";
import { PerlObject } from "./module.js";
import { fromDouble, toDouble } from "./scalars.js";

const microsecondsNow = (): number => Math.round((performance.timeOrigin + performance.now()) * 1000);

/** Reads what `gettimeofday` gave: seconds and microseconds, in an Array. */
function microsecondsOf(moment: Value): number {
  const [seconds, microseconds = 0] = toArray(moment).map(toDouble);
  return seconds * 1e6 + microseconds;
}

/** Sleeps for a number of units, and gives how many have passed. */
function sleeping(microsecondsPerUnit: number): Block {
  return (amount) => {
    const start = microsecondsNow();
    sleepMicroseconds(Math.ceil(toDouble(amount) * microsecondsPerUnit));
    return fromDouble((microsecondsNow() - start) / microsecondsPerUnit);
  };
}

export function perlTimeHiRes(): PerlObject {
  return new PerlObject("Time::HiRes", {
    time: () => fromDouble(microsecondsNow() / 1e6),
    gettimeofday: () => {
      const now = microsecondsNow();
      return listOf([Math.floor(now / 1e6), now % 1e6]);
    },
    tv_interval: (from, to) => fromDouble(((to ? microsecondsOf(to) : microsecondsNow()) - microsecondsOf(from)) / 1e6),
    sleep: sleeping(1e6),
    usleep: sleeping(1),
    nanosleep: sleeping(1e-3),
  });
}

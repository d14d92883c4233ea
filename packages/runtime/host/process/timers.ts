// Sleeping and alarms.
import { fail } from "../../model/errors.js";
import type { Value } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { ratio } from "../../math/rational.js";
import { doubleOf, type Num } from "../../math/tower.js";
import { systemCall } from "../native.js";
import { flushEverything } from "../streams/stream.js";
import { pause, signals } from "../waiting.js";

const MILLISECONDS_BETWEEN_CHECKS = 10;
const MICROSECONDS = 1_000_000;

function duration(amount: Num): number {
  const double = doubleOf(amount);
  return double >= 0 ? double : fail(`a time must not be negative, but is ${amount.toString()}`);
}

function sleepFor(milliseconds: number): boolean {
  flushEverything();
  const end = performance.now() + milliseconds;
  for (let left = milliseconds; left > 0 && !signals.deliver?.(); left = end - performance.now())
    pause(signals.deliver ? Math.min(left, MILLISECONDS_BETWEEN_CHECKS) : left);
  return milliseconds > 0;
}

/** Gives the microseconds that were left of the previous alarm. */
function setTimer(microseconds: number): bigint {
  // The alarm may end the process, and the buffers with it.
  flushEverything();
  const delay = BigInt(Math.ceil(Math.min(microseconds, 1e14)));
  const [next, previous] = [BigInt64Array.of(0n, 0n, delay / 1_000_000n, delay % 1_000_000n), new BigInt64Array(4)];
  systemCall("int setitimer(int, void *, void *)", 0, next, previous);
  return previous[2] * 1_000_000n + previous[3];
}

/**
 * Pauses for a number of seconds: not at all for `nil`, and for ever with no argument. A handled signal ends the pause.
 * @method Sys sleep
 * @static
 */
export function sleep(...seconds: Value[]): boolean {
  return sleepFor(seconds.length === 0 ? Infinity : 1000 * duration(toNum(seconds[0] ?? 0)));
}

/**
 * Pauses for a number of microseconds.
 * @method Sys usleep micro_sleep
 * @static
 */
export function sleepMicroseconds(microseconds: Num): boolean {
  return sleepFor(duration(microseconds) / 1000);
}

/**
 * Pauses for a number of nanoseconds; a number below 1000 is taken for seconds.
 * @method Sys nanosleep nano_sleep
 * @static
 */
export function sleepNanoseconds(amount: Num): boolean {
  const size = duration(amount);
  return sleepFor(size < 1000 ? 1000 * size : size / 1e6);
}

/**
 * Has SIGALRM sent after a number of seconds, or with 0 cancels it. Gives the seconds left of the previous alarm.
 * @method Sys alarm
 * @static
 */
export function alarm(seconds: Num): Num {
  return ratio(setTimer(MICROSECONDS * duration(seconds)), BigInt(MICROSECONDS));
}

/**
 * Like `alarm`, in microseconds.
 * @method Sys ualarm micro_alarm
 * @static
 */
export function alarmMicroseconds(microseconds: Num): bigint {
  return setTimer(duration(microseconds));
}

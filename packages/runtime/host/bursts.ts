// Writing so that nothing is lost when the program is killed, yet many short writes stay cheap.
//
// Text goes straight to its descriptor, at about a microsecond a write. Only in a burst, when writes come so fast that
// this cost would dominate, does it wait in a buffer, which the thread in `courier.ts` empties within milliseconds.
import {
  BURST,
  CALM,
  CELLS_PER_LANE,
  COURIER,
  DESCRIPTOR,
  END,
  FIRST_LANE,
  LANE_SIZE,
  LANES,
  LOCK,
  NOBODY,
  PACE,
  PROGRAM,
  type Shared,
  START,
  startCourier,
} from "./courier.js";
import { writeFully } from "./descriptors.js";
import { signals } from "./waiting.js";

/** A run of this many writes within this time, with no flush among them, is a burst. */
const RUN_LENGTH = 128;
const RUN_MILLISECONDS = 3;
/** Starting the courier takes the program about as long as this many runs would. */
const RUNS_BEFORE_COURIER = 8;
/** Up to this length a loop copies text faster than a call into Node does. */
const SHORT_TEXT = 32;
const LONGEST_CHARACTER = 4;
const MOST_DIGITS = 10;
const DIGIT_ZERO = 48;

export type Encoder = (text: string) => Uint8Array;
/** What compiled code may print as it is: JavaScript spells each as Sidef does. */
export type Printable = string | number | bigint | boolean;

function digitCount(n: number): number {
  if (n >= 1e5) return n < 1e7 ? (n < 1e6 ? 6 : 7) : n < 1e8 ? 8 : n < 1e9 ? 9 : 10;
  return n < 100 ? (n < 10 ? 1 : 2) : n < 1e3 ? 3 : n < 1e4 ? 4 : 5;
}

class Lane {
  /** -1 while the lane is free. */
  descriptor = -1;
  private readonly cells: Int32Array;
  private readonly bytes: Buffer;
  private readonly at: number = 0;
  private readonly base: number = 0;
  private end = 0;

  constructor({ cells, bytes }: Shared, index: number) {
    this.cells = cells;
    this.bytes = Buffer.from(bytes.buffer);
    this.at = FIRST_LANE + index * CELLS_PER_LANE;
    this.end = this.base = cells[this.at + START] = index * LANE_SIZE;
  }

  assign(descriptor: number): this {
    this.descriptor = this.cells[this.at + DESCRIPTOR] = descriptor;
    return this;
  }

  get room(): number {
    return this.base + LANE_SIZE - this.end;
  }

  /** Takes the text only if it is ASCII and fits. */
  appendAscii(text: string): boolean {
    return this.publish(this.copyAscii(text, this.end));
  }

  /** The same for a text in parts, which then need never be joined. */
  appendParts(parts: readonly Printable[]): boolean {
    let { end } = this;
    for (let i = 0; i < parts.length && end >= 0; i++) {
      const part = parts[i];
      if (typeof part === "number" && part >= 0 && (part | 0) === part) end = this.copyDigits(part, end);
      else end = this.copyAscii(typeof part === "string" ? part : `${part}`, end);
    }
    return this.publish(end);
  }

  /** Like `copyDigits`, it gives the offset after what it copied, or -1 if it could not. */
  private copyAscii(text: string, at: number): number {
    const { bytes } = this;
    const { length } = text;
    if (at + length + LONGEST_CHARACTER > this.base + LANE_SIZE) return -1;
    // With room for one more character, a count equal to the length cannot come of a wider text cut short.
    if (length > SHORT_TEXT) return bytes.write(text, at, length + LONGEST_CHARACTER) === length ? at + length : -1;
    let bits = 0;
    for (let i = 0; i < length; i++) bits |= bytes[at + i] = text.charCodeAt(i);
    return bits < 128 ? at + length : -1;
  }

  private copyDigits(n: number, at: number): number {
    if (at + MOST_DIGITS > this.base + LANE_SIZE) return -1;
    const { bytes } = this;
    const end = at + digitCount(n);
    for (let i = end - 1, rest = n | 0; i >= at; i--) {
      const tens = (rest / 10) | 0;
      bytes[i] = (DIGIT_ZERO + rest - Math.imul(tens, 10)) | 0;
      rest = tens;
    }
    return end;
  }

  /** Lets the courier have the bytes up to `end`, unless that is -1. */
  private publish(end: number): boolean {
    if (end >= 0) Atomics.store(this.cells, this.at + END, (this.end = end));
    return end >= 0;
  }

  append(bytes: Uint8Array): void {
    this.bytes.set(bytes, this.end);
    this.publish(this.end + bytes.length);
  }

  /** Writes what the courier has not, and frees the lane. The lock is let go first, since a signal handler may print. */
  empty(): void {
    const { cells, at } = this;
    while (Atomics.compareExchange(cells, LOCK, NOBODY, PROGRAM) === COURIER)
      if (Atomics.wait(cells, LOCK, COURIER, 20) === "timed-out") signals.deliver?.();
    const { descriptor } = this;
    const left = Buffer.from(this.bytes.subarray(cells[at + START], this.end));
    this.end = cells[at + START] = cells[at + END] = this.base;
    this.descriptor = -1;
    Atomics.store(cells, LOCK, NOBODY);
    writeFully(descriptor, left);
  }
}

let shared: Shared | undefined;
let lanes: Lane[] = [];
let writesInRun = 0;
let runStart = 0;
let quickRuns = 0;

function laneOf(descriptor: number): Lane | undefined {
  for (let i = 0; i < lanes.length; i++) if (lanes[i].descriptor === descriptor) return lanes[i];
  return undefined;
}

/** Called after each write that went straight out. */
function watchPace(): void {
  if (++writesInRun % RUN_LENGTH !== 0) return;
  const now = Date.now();
  const isQuick = writesInRun > RUN_LENGTH && now - runStart <= RUN_MILLISECONDS;
  runStart = now;
  if (!isQuick) return;
  if (shared) {
    if (Atomics.compareExchange(shared.cells, PACE, CALM, BURST) === CALM) Atomics.notify(shared.cells, PACE);
  } else if (++quickRuns === RUNS_BEFORE_COURIER) {
    const started = (shared = startCourier());
    if (started) lanes = Array.from({ length: LANES }, (_, index) => new Lane(started, index));
  }
}

/**
 * Writes the text now or within a few milliseconds, and gives its length in bytes. `keepsAscii` says that `encode`
 * leaves ASCII as it is. The error of a write that was put off is thrown by a later one, or by `writeWaiting`.
 */
export function writeSoon(descriptor: number, text: string, encode: Encoder, keepsAscii: boolean): number {
  if (keepsAscii && shared?.cells[PACE] === BURST && laneOf(descriptor)?.appendAscii(text)) return text.length;
  const bytes = encode(text);
  const mayWait = shared?.cells[PACE] === BURST && bytes.length <= LANE_SIZE;
  const current = laneOf(descriptor);
  if (current && (!mayWait || bytes.length > current.room)) current.empty();
  const lane = mayWait ? (laneOf(descriptor) ?? laneOf(-1)?.assign(descriptor)) : undefined;
  if (lane && bytes.length <= lane.room) lane.append(bytes);
  else {
    writeFully(descriptor, bytes);
    watchPace();
  }
  return bytes.length;
}

/** A short cut for `writeSoon` of a text in parts, in an encoding that keeps ASCII. If false, it has done nothing. */
export function writePartsSoon(descriptor: number, parts: readonly Printable[]): boolean {
  return shared?.cells[PACE] === BURST && laneOf(descriptor)?.appendParts(parts) === true;
}

/** Writes whatever `writeSoon` has put off. It must come before any other use of the descriptor, closing included. */
export function writeWaiting(descriptor: number): void {
  writesInRun = 0;
  laneOf(descriptor)?.empty();
}

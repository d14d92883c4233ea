// Appending to a long string.
//
// The engine appends by linking the two pieces, and a link is many times the size of a short piece. A million of them
// keep the garbage collector busier than the program. So a run of appends to one string is followed, and its links
// are replaced, a batch at a time, by one link to the joined pieces.
import { LONG_TEXT, noteAppend } from "./growing-text.js";

/** The links of shorter text usually die young, which costs less than joining them. */
export const BATCHED_TEXT = 16_384;
const BATCH = 256;
/**
 * Telling the string from another of its length may copy both, and any break in a run may mean that this happened.
 * The next run therefore waits until the text appended since, times this, would pay for such a copy.
 */
const COPIES_ALLOWED = 4;

/** During a run, `latest` is `start` followed by the pieces. Between runs there are none. */
let start = "";
let latest: string | undefined;
let pieces: string[] = [];
let appendedSinceRun = 0;

function endRun(): void {
  start = "";
  latest = undefined;
  pieces = [];
  appendedSinceRun = 0;
}

function joinInBatches(text: string, suffix: string): string {
  if (latest !== undefined && latest !== text) endRun();
  if (latest === undefined) {
    appendedSinceRun += suffix.length;
    if (appendedSinceRun * COPIES_ALLOWED < text.length) return text + suffix;
    start = text;
  }
  // The sum comes first, so that a string too long to hold fails before the run has changed.
  latest = text + suffix;
  if (pieces.push(suffix) < BATCH) return latest;
  start += pieces.join("");
  pieces = [];
  return (latest = start);
}

function appendToLong(text: string, suffix: string): string {
  const joined = text.length < BATCHED_TEXT ? text + suffix : joinInBatches(text, suffix);
  noteAppend(text, suffix, joined);
  return joined;
}

/** `text + suffix`. */
export function appendText(text: string, suffix: string): string {
  return text.length < LONG_TEXT ? text + suffix : appendToLong(text, suffix);
}

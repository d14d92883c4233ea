import { fail } from "../model/errors.js";

/** JavaScript engines stop at 2^30 bits; this leaves room for one more operation. */
const MOST_BITS = 1e9;
const MOST_ELEMENTS = 1e8;

/** Refuses, before any work is done, a result of about this many bits if it could not be held. */
export function checkBits(bits: number): void {
  if (bits > MOST_BITS)
    fail("the result is too large to hold", "an exact number can have up to about 300 million digits");
}

/** Refuses a list, or a table of working values, of this length if it could not be held. */
export function checkLength(length: number): void {
  if (length > MOST_ELEMENTS) fail("the result is too large to hold", "an Array can have up to 100 million elements");
}

/** Refuses a computation of this many elementary steps if it would never finish. */
export function checkSteps(steps: number): void {
  if (steps > 1e12)
    fail("the argument is too large for this method", "the computation would not finish in any useful time");
}

// Pieces for generating Sidef source.
import fc from "fast-check";

/** `SEED` and `MORE_RUNS`, a factor, widen the search. */
export const settings = (runs) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: runs * Number(process.env.MORE_RUNS ?? 1),
});

export const pick = (words) => fc.constantFrom(...words.trim().split(/[ \n]+/));

/** A template whose holes are filled from arbitraries. */
export const text = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

export const listOf = (item, minLength, maxLength, separator = ", ") =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(separator));

export const perhaps = (source) => fc.oneof(fc.constant(""), source);

const EDGES = [
  2n ** 30n,
  2n ** 31n,
  -(2n ** 31n),
  2n ** 32n,
  0xdeadbeefn,
  2n ** 53n,
  -(2n ** 53n),
  2n ** 64n,
  94906266n,
];

/** Small, or next to a limit of some fast path. */
export const integer = fc
  .oneof(
    fc.integer({ min: -9, max: 40 }),
    fc.tuple(fc.constantFrom(...EDGES), fc.bigInt(-2n, 2n)).map(([edge, offset]) => edge + offset),
  )
  .map((n) => `(${n})`);

// The last step of the quadratic sieve: combining relations into a congruence of squares.
import { fail } from "../../model/errors.js";
import type { Int } from "../integer.js";
import { SIEVE_END, type SieveKernel } from "../kernel/sieve.js";
import { firstFound, properFactor } from "./proper-factor.js";

/** `root()² ≡ large · ∏ primes[column] (mod n)`. A column appears once for each time that its prime divides. */
export interface Relation {
  root(): bigint;
  readonly large: number;
  readonly columns: Int32Array;
}

/** One relation with no large prime, or two with the same. */
export type Row = readonly Relation[];

/** Sets of rows whose product is a square. */
function* dependencies({ heap, reduceRow }: SieveKernel, rows: readonly Row[], columnCount: number): Generator<Row[]> {
  const room = (bits: number): number => 16 * Math.ceil(bits / 128);
  const [left, pivots] = [room(columnCount), SIEVE_END];
  let at = pivots + 64 * left;
  if (!heap.reserve(at + rows.length * (left + 32 + room(rows.length) / 2)))
    fail("the quadratic sieve ran out of memory");
  const { bytes } = heap;
  bytes.fill(0, pivots, at);
  for (const [index, row] of rows.entries()) {
    const [start, record] = [at, at + left];
    bytes.fill(0, start, (at = record + room(index + 1)));
    for (const { columns } of row) for (const column of columns) bytes[start + (column >> 3)] ^= 1 << (column & 7);
    bytes[record + (index >> 3)] = 1 << (index & 7);
    if (reduceRow(start, left, at - start, pivots))
      yield rows.filter((_, i) => i <= index && (bytes[record + (i >> 3)] >> (i & 7)) & 1);
  }
}

export function factorFromRelations(
  machine: SieveKernel,
  n: bigint,
  rows: readonly Row[],
  primes: Int32Array,
): Int | undefined {
  return firstFound(dependencies(machine, rows, primes.length), (chosen) => {
    const isUnpaired = new Uint8Array(primes.length);
    let [x, y, word] = [1n, 1n, 1];
    const include = (factor: number): void => {
      if (Number.isSafeInteger(word * factor)) word *= factor;
      else [y, word] = [(y * BigInt(word)) % n, factor];
    };
    for (const row of chosen) {
      include(row[0].large);
      for (const relation of row) {
        x = (x * relation.root()) % n;
        for (const column of relation.columns) if ((isUnpaired[column] ^= 1) === 0) include(primes[column]);
      }
    }
    return properFactor(x - y * BigInt(word), n);
  });
}

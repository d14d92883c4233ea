// Partial sums that are dear to compute: near a point where the sum is known, only the gap is added up.
import { magnitude, minus, plus } from "../int-arithmetic.js";
import type { Int } from "../integer.js";

export type Checkpoint = readonly [x: Int, sum: Int];

export interface PartialSums {
  /** The sum from 1 to `x`, without the help of a checkpoint. */
  compute(x: Int): Int;
  /** The sum over a short range. */
  between(from: Int, to: Int): Int;
  /** The longest range below `x` that is cheaper to add up than the whole. */
  longestGap(x: number): number;
  published(): Checkpoint[];
}

/** Below this, a sum takes less time than the search for a checkpoint is worth. */
const LEAST_CHECKED = 1e9;
const MOST_RECENT = 8;

/** The published checkpoints of each function, and then the last few sums that were computed. */
const known: Map<PartialSums, { points: Checkpoint[]; published: number }> = /* @__PURE__ */ new Map();

function knownFor(sums: PartialSums): { points: Checkpoint[]; published: number } {
  if (!known.has(sums)) {
    const points = sums.published();
    known.set(sums, { points, published: points.length });
  }
  return known.get(sums)!;
}

/** The checkpoint nearest to `x`, if it is within `reach`. */
export function nearestCheckpoint(sums: PartialSums, x: Int, reach: number): Checkpoint | undefined {
  let nearest: Checkpoint | undefined;
  for (const point of knownFor(sums).points) {
    const gap = Number(magnitude(minus(x, point[0])));
    if (gap <= reach) [nearest, reach] = [point, gap];
  }
  return nearest;
}

export function sumUpTo(sums: PartialSums, x: Int): Int {
  if (x < LEAST_CHECKED) return sums.compute(x);
  const nearest = nearestCheckpoint(sums, x, sums.longestGap(Number(x)));
  if (nearest) {
    const [place, sum] = nearest;
    if (place === x) return sum;
    return place < x ? plus(sum, sums.between(plus(place, 1), x)) : minus(sum, sums.between(plus(x, 1), place));
  }
  const sum = sums.compute(x);
  const { points, published } = knownFor(sums);
  if (points.push([x, sum]) > published + MOST_RECENT) points.splice(published, 1);
  return sum;
}

/** For a function whose terms each need a factorization. */
export function longestFactoredGap(x: number): number {
  return Math.min(1e6, x ** (2 / 3) / 1000);
}

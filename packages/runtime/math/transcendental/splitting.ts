// Binary splitting, which sums a series of rational terms with a few large multiplications.
import { bitLength } from "../integer.js";
import { longProduct, longQuotient } from "../long/operations.js";

/** The ratio `p / q` of one term's product to the last one's, and the term's own factor `a`. */
export type SeriesTerm = (k: bigint) => [p: bigint, q: bigint, a: bigint];

/** The product `p / q` of a run of terms, and its sum `t / q`. */
type Run = [p: bigint, q: bigint, t: bigint];

/** Shorter runs are not worth measuring. */
const FEWEST_TRIMMED = 64;
/** Enough for terms that grow before they shrink, and for large factors `a`. */
const GUARD_BITS = 256;

function joined([leftP, leftQ, leftT]: Run, [rightP, rightQ, rightT]: Run, places: number, isLast: boolean): Run {
  const scaled = longProduct(leftT, rightQ) << BigInt(places);
  return [isLast ? 0n : longProduct(leftP, rightP), longProduct(leftQ, rightQ), scaled + longProduct(leftP, rightT)];
}

function split(from: number, to: number, term: SeriesTerm, shift: number, isLast: boolean): Run {
  if (to - from === 1) {
    const [p, q, a] = term(BigInt(from));
    return [p, q, p * a];
  }
  const middle = (from + to) >>> 1;
  return joined(
    split(from, middle, term, shift, false),
    split(middle, to, term, shift, isLast),
    shift * (to - middle),
    isLast,
  );
}

/** Like `split`, but only right to `bits` places. Exact runs grow far longer than that, and later ones need fewer. */
function trimmedSplit(from: number, to: number, term: SeriesTerm, bits: number, isLast: boolean): Run {
  if (to - from < FEWEST_TRIMMED) return split(from, to, term, 0, isLast);
  const middle = (from + to) >>> 1;
  const left = trimmedSplit(from, middle, term, bits, false);
  const decay = bitLength(left[1]) - bitLength(left[0]);
  const run = joined(left, trimmedSplit(middle, to, term, Math.max(0, bits - decay), isLast), 0, isLast);
  const excess = bitLength(run[1]) - bits - GUARD_BITS;
  return excess > 0 ? (run.map((part) => part >> BigInt(excess)) as Run) : run;
}

/** `numerator / denominator · 2^bits`, to within a unit, ignoring the digits that cannot affect it. */
export function fixedQuotient(numerator: bigint, denominator: bigint, bits: number): bigint {
  const size = bitLength(denominator);
  const excess = Math.max(0, size - Math.max(0, bitLength(numerator) - size + bits) - 8);
  return longQuotient(numerator << BigInt(bits - excess), denominator >> BigInt(excess));
}

/** `[T, Q]` with `T / Q = Σ a(k) · ∏ p(j) / q(j)`, over `1 ≤ j ≤ k ≤ count`, to `bits` places. */
export function seriesRatio(count: number, term: SeriesTerm, bits: number): [bigint, bigint] {
  const [, q, t] = trimmedSplit(1, count + 1, term, bits, true);
  return [t, q];
}

/** `2^bits · Σ a(k) · ∏ p(j) / (q(j) · 2^shift)`, over `1 ≤ j ≤ k ≤ count`. */
export function fixedSeries(count: number, term: SeriesTerm, bits: number, shift = 0): bigint {
  const [, q, t] = shift === 0 ? trimmedSplit(1, count + 1, term, bits, true) : split(1, count + 1, term, shift, true);
  return fixedQuotient(t, q, bits - shift * count);
}

/** How many terms `x^k / k!` are above `2^-bits`, for `x ≤ 2^log2x`. */
export function taylorTerms(log2x: number, bits: number): number {
  let count = 0;
  for (let log2Term = 0; log2Term > -bits;) log2Term += log2x - Math.log2(++count);
  return count;
}

/** `2^bits · atanh(p / q)`, for a small fraction well inside -1 to 1. */
export function fixedAtanh(p: bigint, q: bigint, bits: number): bigint {
  if (p === 0n) return 0n;
  const count = Math.ceil(bits / (2 * Math.log2(Math.abs(Number(q) / Number(p)))));
  const tail = fixedSeries(count, (k) => [p * p * (2n * k - 1n), q * q * (2n * k + 1n), 1n], bits);
  return ((tail + (1n << BigInt(bits))) * p) / q;
}

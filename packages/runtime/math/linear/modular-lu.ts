// The LU factorization of a square matrix modulo a prime. The prime is so small that a whole row of products adds up
// exactly in a double, so there is one reduction for each entry and none in the inner loop.
import { invmodSmall, mulmodSmall } from "../modular.js";

/** The primes that suit a matrix of `size` rows, in descending order. */
export function* primesFor(size: number): Generator<number> {
  for (let p = (Math.floor(Math.sqrt(2 ** 52 / (size + 1))) - 1) | 1; p > 2; p -= 2) {
    let divisor = 3;
    while (divisor * divisor <= p && p % divisor !== 0) divisor += 2;
    if (divisor * divisor > p) yield p;
  }
}

/** The least residue of an integer of at most 52 bits, for which the rounded quotient has the right floor. */
export function reduced(n: number, p: number): number {
  return n - Math.floor(n / p) * p;
}

/** The sum of `a[from + i] · b[i]` for `i` from `start` up to, but not including, `end`. */
export function dot(a: Float64Array, from: number, b: Float64Array, start: number, end: number): number {
  let [even, odd, i] = [0, 0, start];
  for (; i + 3 < end; i += 4) {
    even += a[from + i] * b[i] + a[from + i + 2] * b[i + 2];
    odd += a[from + i + 1] * b[i + 1] + a[from + i + 3] * b[i + 3];
  }
  for (; i < end; i++) even += a[from + i] * b[i];
  return even + odd;
}

export class ModularLu {
  /** Zero if the matrix is singular modulo the prime, and then nothing can be solved. */
  readonly determinant: number;
  /** The original place of each row. */
  private readonly order: number[];
  private readonly inversePivots: number[] = [];

  /** It overwrites `entries`, the residues row by row, with the factors. */
  constructor(
    private readonly entries: Float64Array,
    readonly size: number,
    readonly p: number,
  ) {
    this.order = Array.from({ length: size }, (_, i) => i);
    const column = new Float64Array(size);
    let determinant = 1;
    for (let j = 0; j < size && determinant !== 0; j++)
      determinant = mulmodSmall(determinant, this.factorColumn(j, column), p);
    this.determinant = determinant;
  }

  /** Gives the pivot, negated if rows were swapped to find it. */
  private factorColumn(j: number, column: Float64Array): number {
    const { entries, size, p, order } = this;
    for (let i = 0; i < size; i++)
      column[i] = reduced(entries[i * size + j] - dot(entries, i * size, column, 0, Math.min(i, j)), p);
    let found = j;
    while (found < size && column[found] === 0) found++;
    if (found === size) return 0;
    if (found !== j) {
      const row = entries.slice(j * size, (j + 1) * size);
      entries.copyWithin(j * size, found * size, (found + 1) * size).set(row, found * size);
      [order[j], order[found], column[j], column[found]] = [order[found], order[j], column[found], 0];
    }
    const inverse = (this.inversePivots[j] = invmodSmall(column[j], p) ?? 0);
    for (let i = 0; i < size; i++) entries[i * size + j] = i > j ? reduced(column[i] * inverse, p) : column[i];
    return found === j ? column[j] : p - column[j];
  }

  /** Leaves in `x` the residues that the matrix takes to `values`, which may be unreduced. */
  solve(values: Float64Array, x: Float64Array): void {
    const { entries, size, p, order, inversePivots } = this;
    for (let i = 0; i < size; i++) x[i] = reduced(values[order[i]] - dot(entries, i * size, x, 0, i), p);
    for (let i = size - 1; i >= 0; i--)
      x[i] = reduced(reduced(x[i] - dot(entries, i * size, x, i + 1, size), p) * inversePivots[i], p);
  }
}

// Elimination on integers in which every division is exact, since each entry is a minor: Bareiss, "Sylvester's
// identity and multistep integer-preserving Gaussian elimination" (1968).
import type { Int } from "../integer.js";
import { longProduct, longQuotient } from "../long/operations.js";

export interface Eliminated {
  /** After a full reduction, the reduced row echelon form times `minor`. */
  rows: bigint[][];
  /** The column of each row's pivot. */
  pivots: number[];
  /** The determinant of the pivots' rows and columns; for a regular square matrix, its own. */
  minor: bigint;
}

/** With `isFull`, it clears the entries above each pivot too. */
export function eliminate(matrix: readonly (readonly Int[])[], isFull: boolean): Eliminated {
  const rows = matrix.map((row) => row.map(BigInt));
  const pivots: number[] = [];
  let minor = 1n;
  for (let column = 0; column < rows[0].length; column++) {
    const rank = pivots.length;
    const found = rows.findIndex((row, i) => i >= rank && row[column] !== 0n);
    if (found < 0) continue;
    // Negating one of the rows that are swapped keeps the determinant.
    if (found !== rank) [rows[rank], rows[found]] = [rows[found], rows[rank].map((entry) => -entry)];
    const source = rows[rank];
    for (let i = isFull ? 0 : rank + 1; i < rows.length; i++) {
      if (i === rank) continue;
      const [row, factor] = [rows[i], rows[i][column]];
      for (let j = i < rank ? 0 : column; j < row.length; j++)
        row[j] = longQuotient(longProduct(row[j], source[column]) - longProduct(factor, source[j]), minor);
    }
    minor = source[column];
    pivots.push(column);
  }
  return { rows, pivots, minor };
}

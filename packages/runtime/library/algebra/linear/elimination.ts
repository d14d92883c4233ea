// Gaussian elimination: determinants, inverses and linear systems, over any field.
import { fail } from "../../../model/errors.js";
import type { Value } from "../../../model/value.js";
import { swap } from "../../array/mutation.js";
import { builtInCompare } from "../../../values/compare.js";
import { ask } from "../../../values/dispatch.js";
import { divideAny, multiplyAny, negateAny, subtractAny } from "../../../values/generic.js";
import { isNum } from "../../../math/tower.js";
import { isZero } from "../coefficients.js";
import { exactDeterminant, exactEchelonForm, isExactMatrix } from "./exact.js";
import { type Matrix, matrixOf, widthOf } from "./matrix.js";

/** A copy of the square that the rows begin with. Further columns, as in an augmented matrix, are left out. */
export function leadingSquare(rows: Value[][]): Value[][] {
  if (rows.some((row) => row.length < rows.length) && widthOf(rows) + rows.length > 1)
    fail(`expected a square matrix, but got one of ${rows.length}×${widthOf(rows)}`);
  return rows.map((row) => row.slice(0, rows.length));
}

/** `target -= factor·source`, from a column onwards. */
function subtractMultiple(target: Value[], factor: Value, source: Value[], from: number): void {
  for (let j = from; j < target.length; j++) target[j] = subtractAny(target[j], multiplyAny(factor, source[j]));
}

/** The row from `k` down whose entry in column `k` is largest, for accuracy; where size has no meaning, one that is not zero. */
function pivotRow(rows: Value[][], k: number): number {
  let best = k;
  for (let i = k + 1; i < rows.length; i++) {
    const [candidate, current] = [rows[i][k], rows[best][k]];
    const isLarger =
      isNum(candidate) && isNum(current) && builtInCompare(ask(candidate, "abs"), ask(current, "abs")) === 1;
    if (isLarger || (isZero(current) && !isZero(candidate))) best = i;
  }
  return best;
}

/** Makes the leading square upper triangular, in place. Tells whether the rows were swapped an odd number of times. */
function triangulate(rows: Value[][]): boolean {
  let isOdd = false;
  for (let k = 0; k < rows.length; k++) {
    const pivot = pivotRow(rows, k);
    isOdd = isOdd !== (pivot !== k);
    swap(rows, k, pivot);
    if (isZero(rows[k][k])) continue;
    for (let i = k + 1; i < rows.length; i++)
      subtractMultiple(rows[i], divideAny(rows[i][k], rows[k][k]), rows[k], k + 1);
  }
  return isOdd;
}

/** Solves for all the right-hand sides that follow the square in each row. */
function solveAugmented(rows: Value[][]): Value[][] {
  const size = rows.length;
  const [reduced, isRegular] = isExactMatrix(rows) ? exactEchelonForm(rows) : [rows, false];
  if (isRegular) return reduced.map((row) => row.slice(size));
  triangulate(rows);
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) subtractMultiple(rows[i], rows[i][k], rows[k], size);
    for (let j = size; j < rows[i].length; j++) rows[i][j] = divideAny(rows[i][j], rows[i][i]);
  }
  return rows.map((row) => row.slice(size));
}

function besideIdentity(rows: Value[][]): Value[][] {
  return leadingSquare(rows).map((row, i) => [...row, ...row.map((_, j) => Number(i === j))]);
}

function besideVector(rows: Value[][], vector: Value[]): Value[][] {
  if (vector.length < rows.length)
    fail(`a system of ${rows.length} equations needs as many values, but got ${vector.length}`);
  return rows.map((row, i) => [...row, vector[i]]);
}

/**
 * The inverse. A singular matrix gives infinite or NaN entries.
 * @method Matrix invert inv inverse
 * @method Array invert inv inverse
 */
export function inverse(rows: Value[][]): Matrix {
  return matrixOf(widthOf(rows) === 0 ? rows.map(() => []) : solveAugmented(besideIdentity(rows)));
}

/**
 * The Array `x` for which the matrix times `x` is the given vector.
 * @method Matrix solve
 * @method Array matrix_solve msolve
 */
export function solve(rows: Value[][], vector: Value[]): Value[] {
  return solveAugmented(besideVector(leadingSquare(rows), vector)).flat();
}

/**
 * The determinant by Bareiss's algorithm, whose divisions are all exact, so that it suits integers and polynomials.
 * @method Matrix det_bareiss
 * @method Array det_bareiss
 */
export function bareissDeterminant(matrix: Value[][]): Value {
  const rows = leadingSquare(matrix);
  if (isExactMatrix(rows)) return exactDeterminant(rows);
  let [pivot, isOdd]: [Value, boolean] = [1, false];
  for (let k = 0; k < widthOf(rows); k++) {
    const found = rows.findIndex((row, i) => i >= k && !isZero(row[k]));
    if (found < 0) return 0;
    isOdd = isOdd !== (found !== k);
    swap(rows, k, found);
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j < row.length; j++)
        row[j] = divideAny(subtractAny(multiplyAny(row[j], rows[k][k]), multiplyAny(row[k], rows[k][j])), pivot);
    }
    pivot = rows[k][k];
  }
  return isOdd ? negateAny(pivot) : pivot;
}

/**
 * The determinant.
 * @method Matrix determinant det
 * @method Array determinant det
 */
export function determinant(matrix: Value[][]): Value {
  const rows = leadingSquare(matrix);
  if (widthOf(rows) === 0) return 1;
  if (isExactMatrix(rows)) return exactDeterminant(rows);
  const isOdd = triangulate(rows);
  const product = rows.map((row, i) => row[i]).reduce(multiplyAny);
  return isOdd ? negateAny(product) : product;
}

function reduceRows(matrix: Value[][]): Value[][] {
  if (isExactMatrix(matrix)) return exactEchelonForm(matrix)[0];
  const rows = matrix.map((row) => row.slice());
  for (let column = 0, rank = 0; column < widthOf(rows); column++) {
    const found = rows.findIndex((row, i) => i >= rank && !isZero(row[column]));
    if (found < 0) continue;
    swap(rows, rank, found);
    const pivot = (rows[rank] = rows[rank].map((entry, _, row) => divideAny(entry, row[column])));
    for (const row of rows) if (row !== pivot) subtractMultiple(row, row[column], pivot, 0);
    rank++;
  }
  return rows;
}

/**
 * The reduced row echelon form.
 * @method Matrix rref reduced_row_echelon_form
 * @method Array rref reduced_row_echelon_form
 */
export function echelonForm(rows: Value[][]): Matrix {
  return matrixOf(reduceRows(rows));
}

/**
 * The inverse, read from the reduced row echelon form of the matrix beside the identity.
 * @method Matrix gauss_jordan_invert
 * @method Array gauss_jordan_invert
 */
export function echelonInverse(rows: Value[][]): Matrix {
  return matrixOf(reduceRows(besideIdentity(rows)).map((row) => row.slice(rows.length)));
}

/**
 * The solution, read from the reduced row echelon form of the matrix beside the vector.
 * @method Matrix gauss_jordan_solve
 * @method Array gauss_jordan_solve
 */
export function echelonSolve(rows: Value[][], vector: Value[]): Value[] {
  return reduceRows(besideVector(rows, vector)).map((row) => row.at(-1));
}

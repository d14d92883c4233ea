// Making matrices, and reading and rearranging their rows and columns.
import { MatrixType } from "../../../model/built-in-types.js";
import { fail } from "../../../model/errors.js";
import { Type } from "../../../model/type.js";
import { ArraySubtype, last, List, type Value, type Values } from "../../../model/value.js";
import { retype } from "../../array/subtype.js";
import { columnsOf } from "../../array/windows.js";
import { toArray, toBlock, toIndex } from "../../../values/coercions.js";
import { ask } from "../../../values/dispatch.js";
import { checkedLength } from "../../../values/iteration.js";
import { dumpOnce, toStr } from "../../../values/text.js";
import { setElement } from "../../../support/subscripts.js";

/** An array of rows, each a plain Array. */
export class Matrix extends ArraySubtype {
  get type(): Type {
    return MatrixType;
  }

  dump(): string {
    return dumpOnce(this, "Matrix", () => `Matrix(\n  ${this.map(toStr).join(",\n  ")}\n)`);
  }
}

/** Takes over a new array of rows. */
export function matrixOf(rows: Value[]): Matrix {
  return retype(rows, Matrix);
}

export function tabulate(height: number, width: number, entry: (row: number, column: number) => Value): Matrix {
  checkedLength(height * Math.max(width, 1));
  const rows: Value[] = [];
  for (let i = 0; i < height; i++) {
    const row: Value[] = [];
    for (let j = 0; j < width; j++) row.push(entry(i, j));
    rows.push(row);
  }
  return matrixOf(rows);
}

export function isMatrix(value: Value): value is Value[][] {
  return Array.isArray(value) && value.every((row) => Array.isArray(row));
}

/**
 * A Matrix with copies of these rows.
 * @method Object to_matrix to_m
 * @method Array to_matrix to_m
 */
export function toMatrix(rows: Value[][]): Matrix {
  return matrixOf(rows.map((row) => row.slice()));
}

/**
 * A Matrix with copies of the given rows.
 * @method Matrix new call
 * @static
 */
export function newMatrix(...rows: Value[][]): Matrix {
  return toMatrix(rows);
}

/**
 * A Matrix of what the block gives for each row index and column index. The width may be left out for a square one.
 * @method Matrix build
 * @static
 */
export function build(height: number, width: Value | undefined, block: Value): Matrix {
  const entry = toBlock(block ?? width);
  return tabulate(height, block === undefined ? height : toIndex(width), (i, j) => last(entry(i, j)));
}

/**
 * A square Matrix with the value along its diagonal.
 * @method Matrix scalar
 * @static
 */
export function scalarMatrix(size: number, value: Value): Matrix {
  return tabulate(size, size, (i, j) => (i === j ? value : 0));
}

/**
 * The identity matrix.
 * @method Matrix identity I
 * @static
 */
export function identity(size: number): Matrix {
  return scalarMatrix(size, 1);
}

/**
 * A Matrix of zeros, square unless a width is given.
 * @method Matrix zero
 * @static
 */
export function zeros(height: number, width: number = height): Matrix {
  return tabulate(height, width, () => 0);
}

/**
 * A Matrix of random numbers between 0 and 1, square unless a width is given.
 * @method Matrix rand
 * @static
 */
export function randomMatrix(height: number, width: number = height): Matrix {
  return tabulate(height, width, () => ask(1, "rand"));
}

/**
 * A Matrix of one row.
 * @method Matrix row_vector
 * @static
 */
export function singleRow(...entries: Value[]): Matrix {
  return matrixOf([entries]);
}

/**
 * A Matrix of one column.
 * @method Matrix column_vector col_vector
 * @static
 */
export function singleColumn(...entries: Value[]): Matrix {
  return matrixOf(entries.map((entry) => [entry]));
}

/**
 * An Array of the entries on the main diagonal. On the type, the Matrix with the arguments there.
 * @method Matrix diagonal
 */
export function diagonal(receiver: Value, ...entries: Value[]): Value[] {
  if (receiver instanceof Type) return tabulate(entries.length, entries.length, (i, j) => (i === j ? entries[i] : 0));
  return toArray(receiver).map((row, i) => toArray(row)[i]);
}

/**
 * An Array of the entries from the top right corner down to the left. On the type, the Matrix with the arguments there.
 * @method Matrix anti_diagonal
 */
export function antiDiagonal(receiver: Value, ...entries: Value[]): Value[] {
  if (receiver instanceof Type) return mirrored(diagonal(receiver, ...entries).map(toArray));
  return diagonal(mirrored(toArray(receiver).map(toArray)));
}

/**
 * An Array of the rows. On the type, the Matrix with the given rows.
 * @method Matrix rows from_rows
 */
export function allRows(receiver: Value, ...given: Value[]): Value[] {
  return receiver instanceof Type ? toMatrix(given.map(toArray)) : toArray(receiver).slice();
}

/**
 * An Array of the columns. On the type, the Matrix with the given columns.
 * @method Matrix columns cols from_columns from_cols
 */
export function allColumns(receiver: Value, ...given: Value[]): Value[] {
  return receiver instanceof Type ? matrixOf(columnsOf(given)) : columnsOf(toArray(receiver));
}

/**
 * A copy of the row at the index.
 * @method Matrix row get_row
 */
export function rowAt(rows: Value[][], index: number): Value[] {
  return (rows.at(index) ?? fail(`a matrix of ${rows.length} rows has no row ${index}`)).slice();
}

/**
 * An Array of the entries in the column at the index.
 * @method Matrix column col get_column
 */
export function columnAt(rows: Value[][], index: number): Value[] {
  return rows.map((row) => row.at(index));
}

/**
 * Replaces the row at the index, and gives the matrix.
 * @method Matrix set_row
 */
export function setRow(rows: Value[], index: number, row: Value[]): Value[] {
  if (index < -rows.length || index > rows.length) fail(`a matrix of ${rows.length} rows has no row ${index}`);
  rows[index < 0 ? index + rows.length : index] = row.slice();
  return rows;
}

/**
 * Replaces the column at the index, and gives the matrix.
 * @method Matrix set_column set_col
 */
export function setColumn(rows: Value[], index: number, column: Value[]): Value[] {
  column.forEach((entry, i) => setElement((rows[i] ??= []), index, entry));
  return rows;
}

/**
 * The number of rows.
 * @method Matrix row_count row_len row_size
 */
export function heightOf(rows: Value[]): number {
  return rows.length;
}

/**
 * The number of columns.
 * @method Matrix column_count column_len column_size col_count col_len col_size
 */
export function widthOf(rows: Value[]): number {
  return rows.length === 0 ? 0 : toArray(rows[0]).length;
}

/**
 * The numbers of rows and of columns, as two values.
 * @method Matrix size
 */
export function dimensions(rows: Value[]): Values {
  return new List([rows.length, widthOf(rows)]);
}

/**
 * Whether there are as many rows as columns.
 * @method Matrix is_square
 */
export function isSquare(rows: Value[]): boolean {
  return rows.length === widthOf(rows);
}

/**
 * The matrix with its rows as columns.
 * @method Matrix transpose t not
 */
export function transpose(rows: Value[][]): Matrix {
  return matrixOf(columnsOf(rows));
}

/**
 * The matrix with each row reversed.
 * @method Matrix horizontal_flip
 */
export function mirrored(rows: Value[][]): Matrix {
  return matrixOf(rows.map((row) => row.slice().reverse()));
}

/**
 * The matrix with its rows in the opposite order.
 * @method Matrix vertical_flip
 */
export function upsideDown(rows: Value[][]): Matrix {
  return toMatrix(rows.slice().reverse());
}

/**
 * The matrix turned half way round.
 * @method Matrix flip
 */
export function turned(rows: Value[][]): Matrix {
  return mirrored(rows.slice().reverse());
}

/**
 * The matrix with the columns of another, or a column of one value, added on the right.
 * @method Matrix concat
 */
export function augmented(rows: Value[][], other: Value): Matrix {
  return matrixOf(
    isMatrix(other)
      ? rows.slice(0, other.length).map((row, i) => [...row, ...other[i]])
      : rows.map((row) => [...row, other]),
  );
}

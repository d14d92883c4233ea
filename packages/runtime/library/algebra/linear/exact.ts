// Matrices of integers and fractions, handed to the algorithms for integers. Scaling a row clears its denominators.
import type { Value } from "../../../model/value.js";
import { integerDeterminant, integerEchelonForm } from "../../../math/linear/integer-systems.js";
import { accelerate } from "../../../math/long/acceleration.js";
import { productOf } from "../../../math/products.js";
import { type Exact, ratio } from "../../../math/rational.js";
import { areExact, fractionsOver, overCommonDenominator } from "../exact-lists.js";

type ExactRows = readonly (readonly Exact[])[];

/** Whether the rows are of one length, not zero, and hold only integers and fractions. */
export function isExactMatrix(rows: Value[][]): rows is Exact[][] {
  return rows[0]?.length > 0 && rows.every((row) => row.length === rows[0].length && areExact(row));
}

export function exactDeterminant(rows: ExactRows): Exact {
  accelerate();
  const scaled = rows.map(overCommonDenominator);
  return ratio(integerDeterminant(scaled.map(([row]) => row)), productOf(scaled.map(([, scale]) => scale)));
}

/** The reduced row echelon form, and whether it begins with an identity matrix. */
export function exactEchelonForm(matrix: ExactRows): [rows: Exact[][], isRegular: boolean] {
  accelerate();
  const { rows, denominator, isRegular } = integerEchelonForm(matrix.map((row) => overCommonDenominator(row)[0]));
  const entries = fractionsOver(rows.flat(), denominator);
  return [rows.map(({ length }, i) => entries.slice(i * length, (i + 1) * length)), isRegular];
}

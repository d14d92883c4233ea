// Arithmetic on matrices. An Array of rows serves as an operand, and answers the `matrix_` methods.
import { fail } from "../../../model/errors.js";
import type { Block, Value } from "../../../model/value.js";
import { mapLeaves } from "../../array/meta-operators.js";
import { product, sum } from "../../array/reduction.js";
import { ask } from "../../../values/dispatch.js";
import { addAny, divideAny, multiplyAny, negateAny, subtractAny } from "../../../values/generic.js";
import type { Int } from "../../../math/integer.js";
import { repeatedProduct } from "../../../math/roots.js";
import { remainderOf } from "../coefficients.js";
import { inverse, leadingSquare } from "./elimination.js";
import { identity, isMatrix, type Matrix, matrixOf, tabulate, widthOf } from "./matrix.js";

function shapeOf(rows: Value[]): string {
  return `${rows.length}×${widthOf(rows)}`;
}

/** Applies the operation to matching entries of two matrices, or to each entry and a scalar. */
function broadcast(rows: Value[][], operand: Value, operate: (a: Value, b: Value) => Value): Matrix {
  if (!isMatrix(operand)) return matrixOf(rows.map((row) => row.map((entry) => operate(entry, operand))));
  if (rows.some((row, i) => !(row.length <= operand[i]?.length)))
    fail(`cannot combine a ${shapeOf(rows)} matrix with a ${shapeOf(operand)} one`);
  return matrixOf(rows.map((row, i) => row.map((entry, j) => operate(entry, operand[i][j]))));
}

function dot(row: Value[], other: Value[][], column: number): Value {
  let total: Value = 0;
  for (let k = 0; k < other.length; k++) {
    const [a, b] = [row[k], other[k][column]];
    if (
      typeof a === "number" &&
      typeof b === "number" &&
      typeof total === "number" &&
      Math.abs(a * b) + Math.abs(total) < 2 ** 53
    )
      total += a * b;
    else total = k === 0 ? multiplyAny(a, b) : addAny(total, multiplyAny(a, b));
  }
  return total;
}

function multiply(rows: Value[], other: Value[]): Matrix {
  if (rows.length > 0 && widthOf(rows) < other.length)
    fail(`cannot multiply a ${shapeOf(rows)} matrix by a ${shapeOf(other)} one`);
  return tabulate(rows.length, widthOf(other), (i, j) => dot(rows[i] as Value[], other as Value[][], j));
}

/**
 * The sum with a matrix, or with a scalar added to each entry.
 * @method Matrix add +
 */
export function plus(rows: Value[][], operand: Value): Matrix {
  return broadcast(rows, operand, addAny);
}

/**
 * The difference from a matrix, or with a scalar taken from each entry.
 * @method Matrix sub -
 */
export function minus(rows: Value[][], operand: Value): Matrix {
  return broadcast(rows, operand, subtractAny);
}

/**
 * The matrix product, or each entry times a scalar.
 * @method Matrix mul *
 * @method Array matrix_mul mmul
 */
export function times(rows: Value[][], operand: Value): Matrix {
  return isMatrix(operand) ? multiply(rows, operand) : broadcast(rows, operand, multiplyAny);
}

/**
 * The product with a matrix's inverse, or each entry divided by a scalar.
 * @method Matrix div / ÷
 * @method Array matrix_div mdiv
 */
export function over(rows: Value[][], operand: Value): Matrix {
  return isMatrix(operand) ? multiply(rows, inverse(operand)) : broadcast(rows, operand, divideAny);
}

/**
 * The remainder of each entry by a scalar; for a matrix `B`, `A - B*floor(A/B)`.
 * @method Matrix mod %
 */
export function remainder(rows: Value[][], operand: Value): Matrix {
  return isMatrix(operand)
    ? minus(rows, multiply(operand, floor(over(rows, operand))))
    : broadcast(rows, operand, remainderOf);
}

/**
 * The bitwise AND with a matrix or a scalar.
 * @method Matrix and &
 */
export function bitwiseAnd(rows: Value[][], operand: Value): Matrix {
  return broadcast(rows, operand, (a, b) => ask(a, "&", b));
}

/**
 * The bitwise OR with a matrix or a scalar.
 * @method Matrix or |
 */
export function bitwiseOr(rows: Value[][], operand: Value): Matrix {
  return broadcast(rows, operand, (a, b) => ask(a, "|", b));
}

/**
 * The bitwise XOR with a matrix or a scalar.
 * @method Matrix xor ^
 */
export function bitwiseXor(rows: Value[][], operand: Value): Matrix {
  return broadcast(rows, operand, (a, b) => ask(a, "^", b));
}

/**
 * Each entry with its sign changed.
 * @method Matrix neg
 * @method Vector neg
 */
export function negated(entries: Value[]): Value[] {
  return mapLeaves([entries], negateAny);
}

/**
 * Each entry rounded down.
 * @method Matrix floor
 * @method Vector floor
 */
export function floor(entries: Value[]): Value[] {
  return mapLeaves([entries], (entry) => ask(entry, "floor"));
}

/**
 * Each entry rounded up.
 * @method Matrix ceil
 * @method Vector ceil
 */
export function ceiling(entries: Value[]): Value[] {
  return mapLeaves([entries], (entry) => ask(entry, "ceil"));
}

/**
 * The absolute value of each entry.
 * @method Matrix abs
 */
export function absolute(entries: Value[]): Value[] {
  return mapLeaves([entries], (entry) => ask(entry, "abs"));
}

/**
 * The sum of all the entries, or of what the block gives for them.
 * @method Matrix sum sum_by
 */
export function sumOfEntries(rows: Value[][], block?: Block): Value {
  return sum(rows.flat(), block);
}

/**
 * The product of all the entries, or of what the block gives for them.
 * @method Matrix prod prod_by
 */
export function productOfEntries(rows: Value[][], block?: Block): Value {
  return product(rows.flat(), block);
}

/**
 * The square matrix to an integer power.
 * @method Matrix pow **
 * @method Array matrix_pow mpow **
 */
export function power(rows: Value[][], exponent: Int): Matrix {
  if (exponent < 0) return inverse(power(rows, -exponent) as Value[] as Value[][]);
  return exponent === 0 ? identity(rows.length) : repeatedProduct(matrixOf(leadingSquare(rows)), exponent, multiply);
}

/**
 * The inverse, with each entry reduced by the modulus.
 * @method Matrix invmod
 */
export function inverseModulo(rows: Value[][], modulus: Value): Value[] {
  return reduced(inverse(rows), modulus);
}

function reduced(matrix: Value[], modulus: Value): Matrix {
  return broadcast(matrix as Value[][], modulus, remainderOf);
}

/**
 * The square matrix to an integer power, with each entry reduced by the modulus at each step.
 * @method Matrix powmod
 */
export function powerModulo(rows: Value[][], exponent: Int, modulus: Value): Matrix {
  const base = reduced(
    exponent === 0 ? identity(rows.length) : exponent < 0 ? inverse(rows) : leadingSquare(rows),
    modulus,
  );
  return repeatedProduct(base, exponent < 0 ? -exponent : exponent, (a, b) => reduced(multiply(a, b), modulus));
}

import { VectorType } from "../../../model/built-in-types.js";
import type { Type } from "../../../model/type.js";
import { ArraySubtype, type Value } from "../../../model/value.js";
import { repeat } from "../../array/construction.js";
import { mapLeaves, withScalar } from "../../array/meta-operators.js";
import { max } from "../../array/extremes.js";
import { sum } from "../../array/reduction.js";
import { retype } from "../../array/subtype.js";
import { columnsOf } from "../../array/windows.js";
import { ask } from "../../../values/dispatch.js";
import { addAny, divideAny, multiplyAny, subtractAny } from "../../../values/generic.js";
import { dump, dumpOnce } from "../../../values/text.js";
import { Range } from "../../../values/range.js";
import { fail } from "../../../model/errors.js";
import { isZero, squareOf } from "../coefficients.js";
import { matrixOf } from "./matrix.js";

export class Vector extends ArraySubtype {
  get type(): Type {
    return VectorType;
  }

  dump(): string {
    return dumpOnce(this, "Vector", () => `Vector(${this.map(dump).join(", ")})`);
  }
}

/** Applies the operation to matching elements of two vectors, or to each element and a scalar. */
function broadcast(v: Value[], operand: Value, operate: (a: Value, b: Value) => Value): Value[] {
  if (!Array.isArray(operand)) return withScalar(v, operate, operand);
  if (operand.length < v.length) fail(`cannot combine a vector of ${v.length} elements with one of ${operand.length}`);
  return mapLeaves([v, operand], operate);
}

/** The differences, as far as the shorter vector goes. */
function gaps(v: Value[], w: Value[]): Value[] {
  return v.slice(0, w.length).map((element, i) => subtractAny(element, w[i]));
}

function sizeOf(element: Value): Value {
  return ask(element, "abs");
}

/**
 * A Vector of the arguments.
 * @method Vector new call
 * @static
 */
export function newVector(...elements: Value[]): Vector {
  return retype(elements, Vector);
}

/**
 * A Vector of `length` zeros.
 * @method Vector zero
 * @static
 */
export function zeroVector(length: number): Vector {
  return retype(repeat([0], length), Vector);
}

/**
 * A Vector of the elements of an Array or a range, or of any other single value.
 * @method Object to_vector to_v
 * @method Array to_vector to_v
 * @method Range to_vector to_v to_vec
 */
export function toVector(value: Value): Vector {
  return retype(Array.isArray(value) ? value.slice() : value instanceof Range ? value.list() : [value], Vector);
}

/**
 * The sum with a vector, or with a scalar added to each element.
 * @method Vector add +
 */
export function plus(v: Value[], operand: Value): Value {
  return broadcast(v, operand, addAny);
}

/**
 * The difference from a vector, or with a scalar taken from each element.
 * @method Vector sub -
 */
export function minus(v: Value[], operand: Value): Value {
  return broadcast(v, operand, subtractAny);
}

/**
 * The dot product with a vector, or each element times a scalar.
 * @method Vector mul *
 */
export function times(v: Value[], operand: Value): Value {
  const products = broadcast(v, operand, multiplyAny);
  return Array.isArray(operand) ? sum(products) : products;
}

/**
 * The sum of the quotients of matching elements, or each element divided by a scalar.
 * @method Vector div / ÷
 */
export function over(v: Value[], operand: Value): Value {
  const quotients = broadcast(v, operand, divideAny);
  return Array.isArray(operand) ? sum(quotients) : quotients;
}

/**
 * Each element raised to a power; for a vector of powers, the Matrix of every pairing.
 * @method Vector pow **
 */
export function power(v: Value[], operand: Value): Value {
  const raise = (base: Value, exponent: Value): Value => ask(base, "**", exponent);
  return Array.isArray(operand)
    ? matrixOf(v.map((base) => operand.map((exponent) => raise(base, exponent))))
    : withScalar(v, raise, operand);
}

/**
 * The bitwise AND with a vector or a scalar.
 * @method Vector and &
 */
export function bitwiseAnd(v: Value[], operand: Value): Value {
  return broadcast(v, operand, (a, b) => ask(a, "&", b));
}

/**
 * The bitwise OR with a vector or a scalar.
 * @method Vector or |
 */
export function bitwiseOr(v: Value[], operand: Value): Value {
  return broadcast(v, operand, (a, b) => ask(a, "|", b));
}

/**
 * The bitwise XOR with a vector or a scalar.
 * @method Vector xor ^
 */
export function bitwiseXor(v: Value[], operand: Value): Value {
  return broadcast(v, operand, (a, b) => ask(a, "^", b));
}

/**
 * The bitwise complement of each element.
 * @method Vector not
 */
export function complement(v: Value[]): Value {
  return mapLeaves([v], (element) => ask(element, "not"));
}

/**
 * Each element rounded to the decimal place, as for a Number.
 * @method Vector round
 */
export function round(v: Value[], place?: Value): Value {
  return mapLeaves([v], (element) => ask(element, "round", place));
}

/**
 * The sum of the squares of the elements.
 * @method Vector norm
 */
export function norm(v: Value[]): Value {
  return sum(v, squareOf);
}

/**
 * The Euclidean length.
 * @method Vector abs
 */
export function length(v: Value[]): Value {
  return ask(norm(v), "sqrt");
}

/**
 * The sum of the absolute values of the elements.
 * @method Vector manhattan_norm
 */
export function manhattanNorm(v: Value[]): Value {
  return sum(v, sizeOf);
}

/**
 * The square of the Euclidean distance to another vector.
 * @method Vector dist_norm
 */
export function squaredDistance(v: Value[], w: Value[]): Value {
  return norm(gaps(v, w));
}

/**
 * The Euclidean distance to another vector.
 * @method Vector dist
 */
export function distance(v: Value[], w: Value[]): Value {
  return length(gaps(v, w));
}

/**
 * The sum of the distances along each axis.
 * @method Vector manhattan_dist
 */
export function manhattanDistance(v: Value[], w: Value[]): Value {
  return manhattanNorm(gaps(v, w));
}

/**
 * The greatest of the distances along each axis.
 * @method Vector chebyshev_dist
 */
export function chebyshevDistance(v: Value[], w: Value[]): Value {
  return max(gaps(v, w).map(sizeOf)) ?? 0;
}

/**
 * The angle to another vector, in radians. In two dimensions it has a sign.
 * @method Vector atan2
 */
export function angle(v: Value[], w: Value[]): Value {
  if (Math.min(v.length, w.length) === 2)
    return ask(subtractAny(multiplyAny(v[0], w[1]), multiplyAny(v[1], w[0])), "atan2", times(v.slice(0, 2), w));
  if (isZero(norm(v))) return 0;
  // Lagrange's identity gives the size of the cross product in any dimension.
  const dot = times(v, w);
  return ask(ask(sizeOf(subtractAny(multiplyAny(norm(v), norm(w)), squareOf(dot))), "sqrt"), "atan2", dot);
}

/**
 * The rows, as an Array of Vectors.
 * @method Matrix vector_rows vec_rows
 */
export function rowVectors(rows: Value[]): Value[] {
  return rows.map(toVector);
}

/**
 * The columns, as an Array of Vectors.
 * @method Matrix vector_columns vec_cols vec_columns
 */
export function columnVectors(rows: Value[]): Value[] {
  return rowVectors(columnsOf(rows));
}

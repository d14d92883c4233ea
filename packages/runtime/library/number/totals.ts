// Sums and products of many numbers, combined as balanced trees.
import type { Value } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { Product, Sum, type Total } from "../../values/totals.js";
import { Algebraic } from "../../math/numeric.js";

function totalOf(total: Total, values: readonly Value[]): Value {
  for (const value of values) total.include(value instanceof Algebraic ? value : toNum(value));
  return total.result();
}

/**
 * The sum of the receiver and all the arguments.
 * @method Number sum vecsum Σ
 */
export function sum(...terms: Value[]): Value {
  return totalOf(new Sum(false), terms);
}

/**
 * The product of the receiver and all the arguments.
 * @method Number prod vecprod Π
 */
export function product(...factors: Value[]): Value {
  return totalOf(new Product(false), factors);
}

// Comparing algebraic values. They order by their coefficients in turn, which serves for sorting.
import type { Value } from "../../model/value.js";
import { coefficient } from "./coefficients.js";
import { RingElement } from "./element.js";

/**
 * Whether the two are equal.
 * @method Fraction eq ==
 * @method Mod eq ==
 * @method Gauss eq ==
 * @method Quadratic eq ==
 * @method Quaternion eq ==
 * @method Polynomial eq ==
 * @method PolynomialMod eq ==
 */
export function isEqual(x: RingElement, y: Value): boolean {
  return x.equals(y);
}

/**
 * Whether the two differ.
 * @method Fraction ne !=
 * @method Mod ne !=
 * @method Gauss ne !=
 * @method Quadratic ne !=
 * @method Quaternion ne !=
 * @method Polynomial ne !=
 * @method PolynomialMod ne !=
 */
export function isUnequal(x: RingElement, y: Value): boolean {
  return !x.equals(y);
}

/**
 * -1, 0 or 1; `nil` if the two have no order.
 * @method Fraction cmp <=>
 * @method Mod cmp <=>
 * @method Gauss cmp <=>
 * @method Quadratic cmp <=>
 * @method Quaternion cmp <=>
 * @method Polynomial cmp <=>
 * @method PolynomialMod cmp <=>
 */
export function orderOf(x: RingElement, y: Value): number | undefined {
  return x.compare(coefficient(y ?? 0));
}

function holds(x: RingElement, y: Value, test: (order: number) => boolean): boolean | undefined {
  const order = orderOf(x, y);
  return order === undefined ? undefined : test(order);
}

/**
 * Whether this comes first; `nil` if the two have no order.
 * @method Fraction lt <
 * @method Mod lt <
 * @method Gauss lt <
 * @method Quadratic lt <
 * @method Quaternion lt <
 * @method Polynomial lt <
 * @method PolynomialMod lt <
 */
export function isLess(x: RingElement, y: Value): boolean | undefined {
  return holds(x, y, (order) => order < 0);
}

/**
 * Whether this comes first or is equal; `nil` if the two have no order.
 * @method Fraction le <= ≤
 * @method Mod le <= ≤
 * @method Gauss le <= ≤
 * @method Quadratic le <= ≤
 * @method Quaternion le <= ≤
 * @method Polynomial le <= ≤
 * @method PolynomialMod le <= ≤
 */
export function isAtMost(x: RingElement, y: Value): boolean | undefined {
  return holds(x, y, (order) => order <= 0);
}

/**
 * Whether this comes last; `nil` if the two have no order.
 * @method Fraction gt >
 * @method Mod gt >
 * @method Gauss gt >
 * @method Quadratic gt >
 * @method Quaternion gt >
 * @method Polynomial gt >
 * @method PolynomialMod gt >
 */
export function isGreater(x: RingElement, y: Value): boolean | undefined {
  return holds(x, y, (order) => order > 0);
}

/**
 * Whether this comes last or is equal; `nil` if the two have no order.
 * @method Fraction ge >= ≥
 * @method Mod ge >= ≥
 * @method Gauss ge >= ≥
 * @method Quadratic ge >= ≥
 * @method Quaternion ge >= ≥
 * @method Polynomial ge >= ≥
 * @method PolynomialMod ge >= ≥
 */
export function isAtLeast(x: RingElement, y: Value): boolean | undefined {
  return holds(x, y, (order) => order >= 0);
}

/**
 * Whether the value equals zero.
 * @method Fraction is_zero
 * @method Mod is_zero
 * @method Gauss is_zero
 * @method Quadratic is_zero
 * @method Quaternion is_zero
 * @method Polynomial is_zero
 * @method PolynomialMod is_zero
 */
export function equalsZero(x: RingElement): boolean {
  return x.equals(0);
}

/**
 * Whether the value equals one.
 * @method Fraction is_one
 * @method Mod is_one
 * @method Gauss is_one
 * @method Quadratic is_one
 * @method Quaternion is_one
 * @method Polynomial is_one
 * @method PolynomialMod is_one
 */
export function equalsOne(x: RingElement): boolean {
  return x.equals(1);
}

/**
 * Whether the value equals minus one.
 * @method Fraction is_mone
 * @method Mod is_mone
 * @method Gauss is_mone
 * @method Quadratic is_mone
 * @method Quaternion is_mone
 * @method Polynomial is_mone
 * @method PolynomialMod is_mone
 */
export function equalsMinusOne(x: RingElement): boolean {
  return x.equals(-1);
}

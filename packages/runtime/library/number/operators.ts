// The arithmetic operators. Compiled code handles small integers inline and comes here for the rest.
// The commonest four take any receiver, and convert it only once the quick forms have declined.
import type { Value } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { add, divide, modulo, multiply, negate, subtract } from "../../values/numbers/arithmetic.js";
import { quickDifference, quickProduct, quickQuotient, quickSum } from "../../values/numbers/quick.js";
import { Algebraic } from "../../math/numeric.js";
import type { Num } from "../../math/tower.js";

/**
 * The sum.
 * @method Number add +
 */
export function plus(x: Value, y: Value): Value {
  return quickSum(x, y) ?? addValue(toNum(x), y);
}

function addValue(x: Num, y: Value): Value {
  return y instanceof Algebraic ? y.reflected("+", x) : add(x, toNum(y));
}

/**
 * The difference.
 * @method Number sub -
 */
export function minus(x: Value, y: Value): Value {
  return quickDifference(x, y) ?? subtractValue(toNum(x), y);
}

function subtractValue(x: Num, y: Value): Value {
  return y instanceof Algebraic ? y.reflected("-", x) : subtract(x, toNum(y));
}

/**
 * The product.
 * @method Number mul *
 */
export function times(x: Value, y: Value): Value {
  return quickProduct(x, y) ?? multiplyValue(toNum(x), y);
}

function multiplyValue(x: Num, y: Value): Value {
  return y instanceof Algebraic ? y.reflected("*", x) : multiply(x, toNum(y));
}

/**
 * The quotient, exact when both operands are.
 * @method Number div / ÷
 */
export function over(x: Value, y: Value): Value {
  return quickQuotient(x, y) ?? divideValue(toNum(x), y);
}

function divideValue(x: Num, y: Value): Value {
  return y instanceof Algebraic ? y.reflected("/", x) : divide(x, toNum(y));
}

/**
 * The remainder, which takes the sign of the divisor.
 * @method Number mod %
 */
export function remainder(x: Num, y: Value): Value {
  return y instanceof Algebraic ? y.reflected("%", x) : modulo(x, toNum(y));
}

/**
 * The number with its sign changed.
 * @method Number neg
 */
export function negated(x: Num): Num {
  return negate(x);
}

/**
 * The number plus one.
 * @method Number inc ++
 */
export function successor(x: Num): Num {
  return add(x, 1);
}

/**
 * The number minus one.
 * @method Number dec --
 */
export function predecessor(x: Num): Num {
  return subtract(x, 1);
}

/**
 * The reciprocal.
 * @method Number inv
 */
export function reciprocal(x: Num): Num {
  return divide(1, x);
}

/**
 * The number times itself.
 * @method Number sqr square
 */
export function square(x: Num): Num {
  return multiply(x, x);
}

/**
 * The third power.
 * @method Number cube
 */
export function cube(x: Num): Num {
  return multiply(multiply(x, x), x);
}

// Arithmetic that truncates its operands to integers first, and the ways of rounding a quotient.
import { listOf, type Values } from "../../../model/value.js";
import {
  absReal,
  add,
  compareNumbers,
  divide,
  modulo,
  multiply,
  negate,
  signOf,
  subtract,
} from "../../../math/arithmetic.js";
import { infinityOf } from "../../../math/float.js";
import { floorDivide } from "../../../math/integer.js";
import { longProduct, longQuotient } from "../../../math/long/operations.js";
import { type Num, realOf } from "../../../math/tower.js";
import { onIntegers, pairOnIntegers } from "../arguments.js";
import { divideModulo } from "../modular/arithmetic.js";
import { truncate } from "../rounding.js";

/**
 * The sum of the integer parts.
 * @method Number iadd addint
 */
export function integerSum(x: Num, y: Num): Num {
  return add(truncate(x), truncate(y));
}

/**
 * The difference of the integer parts.
 * @method Number isub subint
 */
export function integerDifference(x: Num, y: Num): Num {
  return subtract(truncate(x), truncate(y));
}

/**
 * The product of the integer parts.
 * @method Number imul mulint
 */
export function integerProduct(x: Num, y: Num): Num {
  return multiply(truncate(x), truncate(y));
}

/**
 * The remainder of the integer parts, which takes the sign of the divisor.
 * @method Number imod modint
 */
export function integerRemainder(x: Num, y: Num): Num {
  return modulo(truncate(x), truncate(y));
}

/**
 * The integer part with its sign changed.
 * @method Number ineg negint
 */
export function integerNegation(x: Num): Num {
  return negate(truncate(x));
}

/**
 * The absolute value of the integer part.
 * @method Number iabs absint
 */
export function integerMagnitude(x: Num): Num {
  return absReal(realOf(truncate(x)));
}

/**
 * Compares the integer parts: -1, 0 or 1, or `nil` if one has none.
 * @method Number icmp cmpint
 */
export function compareIntegers(x: Num, y: Num): number | undefined {
  return compareNumbers(truncate(x), truncate(y));
}

function roundedQuotient(x: Num, y: Num, round: (a: bigint, b: bigint) => bigint): Num {
  return onIntegers([x, y], (a, b) => (b === 0n ? infinityOf(Number(a)) : round(a, b)));
}

/**
 * The quotient of the integer parts, rounded down.
 * @method Number idiv // divint fdiv fld idiv_floor
 */
export function flooredQuotient(x: Num, y: Num): Num {
  if (typeof x === "number" && typeof y === "number" && y !== 0) return Math.floor(x / y) + 0;
  return roundedQuotient(x, y, floorDivide);
}

/**
 * The quotient of the integer parts, rounded up.
 * @method Number idiv_ceil cld
 */
export function ceilingQuotient(x: Num, y: Num): Num {
  return negate(flooredQuotient(negate(x), y));
}

/**
 * The quotient of the integer parts, rounded towards zero.
 * @method Number idiv_trunc trd
 */
export function truncatedQuotient(x: Num, y: Num): Num {
  return roundedQuotient(x, y, longQuotient);
}

/**
 * The quotient of the integer parts, rounded to the nearest integer. A tie goes up.
 * @method Number idiv_round rdd
 */
export function nearestQuotient(x: Num, y: Num): Num {
  return roundedQuotient(x, y, (a, b) => floorDivide(2n * a + b, 2n * b));
}

/**
 * Two values: the quotient, rounded down, and the remainder. Given a `modulus`, one value: `x / y` modulo that.
 * @method Number divmod divrem
 */
export function quotientAndRemainder(x: Num, y: Num, modulus?: Num): Values {
  if (modulus !== undefined) return divideModulo(x, y, modulus);
  if (typeof x === "number" && typeof y === "number" && y !== 0) return listOf([flooredQuotient(x, y), modulo(x, y)]);
  return pairOnIntegers([x, y], (a, b) => {
    if (b === 0n) return undefined;
    const quotient = floorDivide(a, b);
    return [quotient, a - longProduct(quotient, b)];
  });
}

/**
 * The remainder nearest to zero: above `-m / 2` and at most `m / 2`.
 * @method Number smod
 */
export function symmetricRemainder(x: Num, m: Num): Num {
  const rest = modulo(x, m);
  return compareNumbers(add(rest, rest), m) === 1 ? subtract(rest, m) : rest;
}

/**
 * The remainders on dividing by each modulus in turn, then what is left, as in splitting seconds by 60, 60 and 24.
 * @method Number polymod
 */
export function mixedRadixDigits(x: Num, ...moduli: Num[]): Values {
  const digits = moduli.map((m) => {
    const rest = modulo(x, m);
    x = divide(subtract(x, rest), m);
    return rest;
  });
  return listOf([...digits, x]);
}

/**
 * Whether two numbers leave the same remainder modulo `m`.
 * @method Number is_congruent
 */
export function isCongruent(x: Num, y: Num, m: Num): boolean {
  return signOf(subtract(modulo(x, m), modulo(y, m))) === 0;
}

// Bernoulli, Euler and related numbers.
import { Type } from "../../../model/type.js";
import type { Value } from "../../../model/value.js";
import { toNum } from "../../../values/coercions.js";
import { ask } from "../../../values/dispatch.js";
import { compareNumbers, multiply, subtract } from "../../../math/arithmetic.js";
import { absBig, type Int } from "../../../math/integer.js";
import type { Exact } from "../../../math/rational.js";
import { ipow } from "../../../math/roots.js";
import {
  bernoulliNumber,
  eulerNumber,
  firstBernoulliNumbers,
  firstEulerNumbers,
} from "../../../math/sequences/bernoulli.js";
import { powerSum } from "../../../math/sequences/power-sums.js";
import type { Num } from "../../../math/tower.js";
import { indexOf, onIndex, onIntegers } from "../arguments.js";
import { eulerGamma } from "../elementary/constants.js";

function isOddIndex(n: Num): boolean {
  return typeof n === "bigint" && (n & 1n) === 1n;
}

/**
 * The nth Bernoulli number, with `B(1) = -1/2`; given `x`, the nth Bernoulli polynomial at `x`.
 * @method Number bernfrac Bernoulli BernoulliB bern bernoulli bernoulli_number
 */
export function bernoulli(n: Num, x?: Value): Value {
  return x === undefined
    ? onIndex(n, (k) => (isOddIndex(n) ? 0 : bernoulliNumber(k)))
    : ask(n, "bernoulli_polynomial", x);
}

/**
 * The nth Euler number; given `x`, the nth Euler polynomial at `x`. `Num.euler` is the Euler–Mascheroni constant.
 * @method Number euler Euler euler_number
 */
export function euler(receiver: Value, x?: Value): Value {
  if (receiver instanceof Type) return eulerGamma();
  const n = toNum(receiver);
  return x === undefined ? onIndex(n, (k) => (isOddIndex(n) ? 0 : eulerNumber(k))) : ask(n, "euler_polynomial", x);
}

/**
 * The Bernoulli numbers from index 0 to `n`.
 * @method Number bernoulli_numbers
 */
export function bernoulliNumbers(n: Num): Exact[] {
  return firstBernoulliNumbers((indexOf(n) ?? -1) + 1);
}

/**
 * The Euler numbers from index 0 to `n`.
 * @method Number euler_numbers
 */
export function eulerNumbers(n: Num): bigint[] {
  return firstEulerNumbers((indexOf(n) ?? -1) + 1);
}

/**
 * The nth secant number, counting from 0: 1, 1, 5, 61, 1385...
 * @method Number secant_number
 */
export function secantNumber(n: Num): Num {
  return onIndex(n, (k) => absBig(eulerNumber(2 * k)));
}

/**
 * The nth tangent number, counting from 1: 1, 2, 16, 272...
 * @method Number tangent_number
 */
export function tangentNumber(n: Num): Num {
  return onIndex(n, (k) => k && (absBig(genocchiNumber(k)) << BigInt(2 * k - 2)) / BigInt(k));
}

function genocchiNumber(k: number): bigint {
  return BigInt(multiply(bernoulliNumber(2 * k), multiply(2, subtract(1, ipow(4, k)))) as Int);
}

/**
 * The Genocchi number of index `2n`: 0, -1, 1, -3, 17...
 * @method Number genocchi
 */
export function genocchi(n: Num): Num {
  return onIndex(n, genocchiNumber);
}

/**
 * The sum of the `p`th powers of 1 to `n`.
 * @method Number faulhaber_sum Faulhaber FaulhaberSum faulhaber
 */
export function sumOfPowers(n: Num, p: Num): Num {
  return onIndex(p, (exponent) => onIntegers([n], (last) => powerSum(last, exponent)));
}

/**
 * The sum of the `p`th powers of the integers from the receiver to `to`.
 * @method Number faulhaber_range
 */
export function sumOfPowersBetween(from: Num, to: Num, p: Num): Num {
  return compareNumbers(to, from) === -1 ? 0 : subtract(sumOfPowers(to, p), sumOfPowers(subtract(from, 1), p));
}

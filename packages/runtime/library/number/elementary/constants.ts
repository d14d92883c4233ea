// Constants, as in `Num.pi`. Some of the names mean a function when the receiver is a number.
import { Type } from "../../../model/type.js";
import type { Value } from "../../../model/value.js";
import { toNum } from "../../../values/coercions.js";
import { ask } from "../../../values/dispatch.js";
import { multiply } from "../../../math/arithmetic.js";
import { Complex } from "../../../math/complex.js";
import {
  type Float,
  FLOAT_ONE,
  FLOAT_ZERO,
  floatOfInteger,
  INFINITY,
  NAN,
  NEGATIVE_INFINITY,
  shiftFloat,
  sqrtFloat,
} from "../../../math/float.js";
import { precision } from "../../../math/precision.js";
import type { Num } from "../../../math/tower.js";
import { CATALAN, EULER_GAMMA, LN2, PI, valueOf } from "../../../math/transcendental/constants.js";
import { exp } from "../../../math/transcendental/exponential.js";
import { correctlyRounded, plus } from "../../../math/transcendental/working.js";

/** Remembers the rounded value until the precision or the rounding mode changes. */
function rounded(approximate: () => Float): () => Float {
  let [value, bits, rounding] = [NAN, 0, 0];
  return () => {
    if (bits !== precision.bits || rounding !== precision.rounding) {
      value = correctlyRounded(approximate);
      ({ bits, rounding } = precision);
    }
    return value;
  };
}

export const roundedPi: () => Float = /* @__PURE__ */ rounded(() => valueOf(PI));
const roundedE = /* @__PURE__ */ rounded(() => exp(FLOAT_ONE));
const roundedPhi = /* @__PURE__ */ rounded(() => shiftFloat(plus(sqrtFloat(floatOfInteger(5)), 1), -1));

/**
 * `Num.pi` is π. `n.pi` is the number of primes up to `n`.
 * @method Number pi π
 */
export function pi(receiver: Value, ...rest: Value[]): Num {
  return receiver instanceof Type ? roundedPi() : toNum(ask(receiver, "prime_count", ...rest));
}

/**
 * `Num.tau` is 2π. `n.tau` is the number of divisors of `n`.
 * @method Number tau τ
 */
export function tau(receiver: Value, ...rest: Value[]): Num {
  return receiver instanceof Type ? shiftFloat(roundedPi(), 1) : toNum(ask(receiver, "sigma0", ...rest));
}

/**
 * `Num.phi` is the golden ratio. `n.phi` is Euler's totient of `n`.
 * @method Number phi φ
 */
export function phi(receiver: Value, ...rest: Value[]): Num {
  return receiver instanceof Type ? roundedPhi() : toNum(ask(receiver, "euler_phi", ...rest));
}

/**
 * `Num.i` is the imaginary unit. `x.i` is `x` times that.
 * @method Number i
 */
export function imaginaryUnit(receiver: Value): Num {
  const unit = new Complex(FLOAT_ZERO, FLOAT_ONE);
  return receiver instanceof Type ? unit : multiply(unit, toNum(receiver));
}

/**
 * The base of the natural logarithm.
 * @method Number e
 * @static
 */
export function e(): Float {
  return roundedE();
}

/**
 * The natural logarithm of 2.
 * @method Number ln2
 * @static
 */
export function logOfTwo(): Float {
  return correctlyRounded(() => valueOf(LN2));
}

/**
 * The Euler–Mascheroni constant.
 * @method Number EulerGamma euler_gamma y γ
 * @static
 */
export function eulerGamma(): Float {
  return correctlyRounded(() => valueOf(EULER_GAMMA));
}

/**
 * Catalan's constant.
 * @method Number CatalanG C
 * @static
 */
export function catalanConstant(): Float {
  return correctlyRounded(() => valueOf(CATALAN));
}

/**
 * Positive infinity.
 * @method Number inf Inf
 * @static
 */
export function infinity(): Float {
  return INFINITY;
}

/**
 * Negative infinity.
 * @method Number ninf
 * @static
 */
export function negativeInfinity(): Float {
  return NEGATIVE_INFINITY;
}

/**
 * The float that is not a number.
 * @method Number nan NaN
 * @static
 */
export function notANumber(): Float {
  return NAN;
}

/**
 * The number 0.
 * @method Number zero
 * @static
 */
export function zero(): number {
  return 0;
}

/**
 * The number 1.
 * @method Number one
 * @static
 */
export function one(): number {
  return 1;
}

/**
 * The number -1.
 * @method Number mone
 * @static
 */
export function minusOne(): number {
  return -1;
}

/**
 * The bits in a machine word of the reference, 64. Programs read it to choose the size of a task.
 * @method Number INTSIZE
 * @static
 */
export function wordSize(): number {
  return 64;
}

/**
 * The largest unsigned 64-bit integer.
 * @method Number ULONG_MAX
 * @static
 */
export function largestWord(): bigint {
  return 0xffffffffffffffffn;
}

/**
 * The least signed 64-bit integer.
 * @method Number LONG_MIN
 * @static
 */
export function leastWord(): bigint {
  return -0x8000000000000000n;
}

/**
 * True. Programs read it to learn whether sieving and prime counting are fast, which is optional in the reference.
 * @method Number HAS_PRIME_UTIL
 * @static
 */
export function hasFastPrimes(): boolean {
  return true;
}

// Powers, roots and means.
import type { Value } from "../../../model/value.js";
import { toNum } from "../../../values/coercions.js";
import { compact } from "../../../values/numbers/arithmetic.js";
import { hardwareResult } from "../../../values/numbers/hardware-float.js";
import { quickPower } from "../../../values/numbers/powers.js";
import { nearestDouble } from "../../../values/numbers/quick.js";
import { add, divide, multiply, signOf, subtract } from "../../../math/arithmetic.js";
import { Complex } from "../../../math/complex.js";
import { Float, FLOAT_ONE, FLOAT_ZERO, NAN, roundFloat } from "../../../math/float.js";
import { checkLength, checkSteps } from "../../../math/limits.js";
import { Algebraic } from "../../../math/numeric.js";
import { absolute, power, squareRoot } from "../../../math/power.js";
import { precision } from "../../../math/precision.js";
import { rootBig } from "../../../math/roots.js";
import { complexOf, floatOf, magnitudeOf, type Num } from "../../../math/tower.js";
import { type Inexact, inexactOf } from "../../../math/transcendental/evaluation.js";
import { correctlyRounded } from "../../../math/transcendental/working.js";
import { indexOf, onIndex } from "../arguments.js";
import { roundedPi } from "./constants.js";
import { unitAtAngle } from "./trigonometric.js";

/**
 * The number raised to a power. It is exact for an exact base and an integer exponent, and complex when it has to be.
 * @method Number pow **
 */
export function raised(x: Num, exponent: Value): Value {
  if (exponent instanceof Algebraic) return exponent.reflected("**", x);
  if (typeof x !== "object" && typeof exponent === "number" && exponent >= 0) return power(x, exponent);
  return quickPower(compact(x), exponent) ?? compact(power(x, toNum(exponent)));
}

/**
 * The square root, as a float; complex for a negative number.
 * @method Number sqrt
 */
export function principalSquareRoot(x: Num): Num {
  return hardwareResult(Math.sqrt(nearestDouble(x)), x === 0) ?? compact(squareRoot(x));
}

/**
 * The principal cube root, which is complex for a negative number.
 * @method Number cbrt
 */
export function cubeRoot(x: Num): Num {
  const value = inexactOf(x);
  if (value instanceof Complex || value.sign < 0) return power(complexOf(value), floatOf(divide(1, 3)));
  if (!value.isFinite || value.isZero) return value;
  const exponent = Math.floor(value.exponent / 3) - precision.bits - 3;
  const scaled = value.mantissa << BigInt(value.exponent - 3 * exponent);
  const root = rootBig(scaled, 3);
  return roundFloat(root ** 3n === scaled ? root : root | 1n, exponent);
}

/**
 * The principal root of a degree, `x ** (1 / degree)`.
 * @method Number root
 */
export function principalRoot(x: Num, degree: Num): Num {
  return power(x, divide(1, degree));
}

/**
 * The power tower `x ** x ** ... ** x` of a given height.
 * @method Number tetration
 */
export function tetration(x: Num, height: Num): Num {
  return onIndex(height, (levels) => {
    checkSteps(levels);
    let tower: Num = 1;
    for (let level = 0; level < levels; level++) tower = level === 0 ? x : power(x, tower);
    return tower;
  });
}

/**
 * The length of the hypotenuse with these two legs.
 * @method Number hypot
 */
export function hypotenuse(x: Num, y: Num): Num {
  return absolute(new Complex(floatOf(absolute(x)), floatOf(absolute(y))));
}

/**
 * The arithmetic–geometric mean of two numbers.
 * @method Number agm
 */
export function arithmeticGeometricMean(x: Num, y: Num): Num {
  const [first, second] = [inexactOf(x), inexactOf(y)];
  if (signOf(add(first, second)) === 0) return FLOAT_ZERO;
  const product = multiply(first, second);
  if (signOf(product) === 0 || !Number.isFinite(magnitudeOf(product))) return product instanceof Float ? product : NAN;
  return correctlyRounded(() => {
    let [a, b]: Num[] = [first, second];
    while (2 * (magnitudeOf(a) - magnitudeOf(subtract(a, b))) < precision.bits + 4) {
      const mean = divide(add(a, b), 2);
      // Of the two square roots of a·b, this is the one nearer the arithmetic mean.
      b = multiply(mean, squareRoot(multiply(divide(a, mean), divide(b, mean))));
      a = mean;
    }
    return divide(add(a, b), 2) as Inexact;
  });
}

/**
 * The `n` complex numbers whose `n`th power is 1, starting from 1 and going anticlockwise.
 * @method Number roots_of_unity
 */
export function rootsOfUnity(n: Num): Num[] {
  const count = indexOf(n) ?? 0;
  checkLength(count);
  return Array.from({ length: count }, (_, k) =>
    k === 0 ? FLOAT_ONE : unitAtAngle(divide(multiply(roundedPi(), 2 * k), count)),
  );
}

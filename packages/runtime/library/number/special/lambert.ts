// The principal branch of Lambert's W function, by Halley's iteration.
import { add, divide, multiply, signOf, subtract } from "../../../math/arithmetic.js";
import { FLOAT_ONE } from "../../../math/float.js";
import { squareRoot } from "../../../math/power.js";
import { precision } from "../../../math/precision.js";
import { complexOf, doubleOf, magnitudeOf, type Num } from "../../../math/tower.js";
import { approximate, type Inexact, inexactOf } from "../../../math/transcendental/evaluation.js";
import { exp } from "../../../math/transcendental/exponential.js";
import { correctlyRounded, withExtraBits } from "../../../math/transcendental/working.js";
import { EXP, LOG } from "../elementary/exponential.js";

/** From the series at the branch point `-1/e`, a Padé approximant near zero, or the expansion at infinity. */
function startingValue(z: Inexact, fromBranchPoint: Num): Num {
  const [re, im] = [doubleOf(complexOf(z).re), Math.abs(doubleOf(complexOf(z).im))];
  if (Math.hypot(re + 1 / Math.E, im) < 0.3) {
    const p = squareRoot(multiply(fromBranchPoint, 2));
    return subtract(subtract(p, divide(multiply(p, p), 3)), 1);
  }
  if (re > -1 && re < 1.5 && im < 1 && re > -2.5 * im - 0.2)
    return divide(multiply(z, add(multiply(z, 8), 6)), add(multiply(z, add(multiply(z, 5), 14)), 6));
  const log = approximate(LOG, z);
  return subtract(log, approximate(LOG, log));
}

function lambertOf(z: Inexact): Inexact {
  if (!Number.isFinite(magnitudeOf(z))) return signOf(z) === 0 ? z : approximate(LOG, z);
  const { bits } = precision;
  const fromBranchPoint = withExtraBits(bits, () => add(multiply(exp(FLOAT_ONE), z), 1));
  // The function is ill-conditioned near the branch point.
  return withExtraBits(32 + Math.min(bits, Math.max(0, -magnitudeOf(fromBranchPoint))), () => {
    let w = startingValue(z, fromBranchPoint);
    for (let round = 0; round < 100; round++) {
      const error = subtract(w, multiply(z, approximate(EXP, inexactOf(subtract(0, w)))));
      const slope = add(w, 1);
      const step = divide(error, subtract(slope, divide(multiply(add(w, 2), error), multiply(slope, 2))));
      w = subtract(w, step);
      if (!(magnitudeOf(step) > magnitudeOf(w) - bits)) break;
    }
    return inexactOf(w);
  });
}

/**
 * The principal solution `w` of `w · exp(w) = x`; complex below `-1/e`.
 * @method Number lambert_w LambertW
 */
export function lambertW(x: Num): Num {
  const z = inexactOf(x);
  return correctlyRounded(() => lambertOf(z));
}

/**
 * The principal solution `r` of `r ** r = x`.
 * @method Number lgrt
 */
export function superRoot(x: Num): Num {
  const z = inexactOf(x);
  return correctlyRounded(() => withExtraBits(32, () => approximate(EXP, lambertOf(approximate(LOG, z)))));
}

// One operation on a small fraction or a hardware float, and another such Number or a small integer.
// Each takes any values, and gives `undefined` for other operands, or if the result cannot be found in doubles.
import type { Value } from "../../model/value.js";
import type { Num } from "../../math/tower.js";
import { addDoubles, divideDoubles, HardwareFloat, multiplyDoubles } from "./hardware-float.js";
import { addSmall, compareSmall, multiplySmall, SmallFraction } from "./small-fraction.js";
import { addFraction, divideFraction, scaleByFraction } from "./split-double.js";

/** `x + sign·y`. */
function quickCombination(x: Value, y: Value, sign: number): Num | undefined {
  if (x instanceof HardwareFloat) {
    if (y instanceof HardwareFloat) return addDoubles(x.value, sign * y.value);
    if (typeof y === "number") return addDoubles(x.value, sign * y);
    return y instanceof SmallFraction ? addFraction(x.value, sign * y.n, y.d) : undefined;
  }
  if (x instanceof SmallFraction) {
    if (y instanceof SmallFraction) return addSmall(x.n, x.d, sign * y.n, y.d);
    if (typeof y === "number") return addSmall(x.n, x.d, sign * y, 1);
    return y instanceof HardwareFloat ? addFraction(sign * y.value, x.n, x.d) : undefined;
  }
  if (typeof x !== "number") return undefined;
  if (y instanceof SmallFraction) return addSmall(x, 1, sign * y.n, y.d);
  return y instanceof HardwareFloat ? addDoubles(x, sign * y.value) : undefined;
}

export function quickSum(x: Value, y: Value): Num | undefined {
  return quickCombination(x, y, 1);
}

export function quickDifference(x: Value, y: Value): Num | undefined {
  return quickCombination(x, y, -1);
}

export function quickProduct(x: Value, y: Value): Num | undefined {
  if (x instanceof HardwareFloat) {
    if (y instanceof HardwareFloat) return multiplyDoubles(x.value, y.value);
    if (typeof y === "number") return multiplyDoubles(x.value, y);
    return y instanceof SmallFraction ? scaleByFraction(x.value, y.n, y.d) : undefined;
  }
  if (x instanceof SmallFraction) {
    if (typeof y === "number") return multiplySmall(x.n, x.d, y, 1);
    if (y instanceof SmallFraction) return multiplySmall(x.n, x.d, y.n, y.d);
    return y instanceof HardwareFloat ? scaleByFraction(y.value, x.n, x.d) : undefined;
  }
  if (typeof x !== "number") return undefined;
  if (y instanceof SmallFraction) return multiplySmall(x, 1, y.n, y.d);
  return y instanceof HardwareFloat ? multiplyDoubles(x, y.value) : undefined;
}

/** Two small integers are served too. */
export function quickQuotient(x: Value, y: Value): Num | undefined {
  if (typeof x === "number") {
    if (typeof y === "number") return multiplySmall(x, 1, 1, y);
    if (y instanceof SmallFraction) return multiplySmall(x, 1, y.d, y.n);
    return y instanceof HardwareFloat ? divideDoubles(x, y.value) : undefined;
  }
  if (x instanceof HardwareFloat) {
    if (y instanceof HardwareFloat) return divideDoubles(x.value, y.value);
    if (typeof y === "number") return divideDoubles(x.value, y);
    return y instanceof SmallFraction ? scaleByFraction(x.value, y.d, y.n) : undefined;
  }
  if (!(x instanceof SmallFraction)) return undefined;
  if (typeof y === "number") return multiplySmall(x.n, x.d, 1, y);
  if (y instanceof SmallFraction) return multiplySmall(x.n, x.d, y.d, y.n);
  return y instanceof HardwareFloat ? divideFraction(x.n, x.d, y.value) : undefined;
}

/** The nearest double, or NaN if the value is not held in doubles. */
export function nearestDouble(x: Value): number {
  return typeof x === "number"
    ? x
    : x instanceof HardwareFloat
      ? x.value
      : x instanceof SmallFraction
        ? x.n / x.d
        : NaN;
}

/** The sign of `x - y`. Rounding keeps order, so only operands with the same nearest double need more thought. */
export function quickOrder(x: Value, y: Value): number | undefined {
  const left = nearestDouble(x);
  const right = nearestDouble(y);
  if (left !== right) return left < right ? -1 : left > right ? 1 : undefined;
  if (!(x instanceof SmallFraction)) return y instanceof SmallFraction ? undefined : 0;
  return y instanceof SmallFraction ? compareSmall(x.n, x.d, y.n, y.d) : undefined;
}

// Powers of small fractions and of hardware floats.
import type { Value } from "../../model/value.js";
import type { Num } from "../../math/tower.js";
import { HardwareFloat, hardwareResult, usesHardware } from "./hardware-float.js";
import { nearestDouble } from "./quick.js";
import { multiplySmall, SmallFraction } from "./small-fraction.js";
import { productError, quotientError, roundedSurely } from "./split-double.js";

const GREATEST_EXPONENT = 64;
/** Each of up to 65 steps errs by less than 2^-103. */
const ERROR = 1e-28;

function fractionPower(n: number, d: number, exponent: number): Num | undefined {
  let top = 1;
  let bottom = 1;
  for (let count = Math.abs(exponent); count > 0; count--) {
    top *= n;
    bottom *= d;
  }
  return exponent < 0 ? multiplySmall(bottom, 1, 1, top) : multiplySmall(top, 1, 1, bottom);
}

/** The product is carried as the sum of two doubles, and rounded once. */
function floatPower(x: number, exponent: number): HardwareFloat | undefined {
  if (exponent === 2) return hardwareResult(x * x, x === 0);
  let high = 1;
  let low = 0;
  for (let count = Math.abs(exponent); count > 0; count--) {
    const product = high * x;
    const rest = productError(high, x, product) + low * x;
    high = product + rest;
    low = rest - (high - product);
  }
  if (exponent >= 0) return roundedSurely(high, low, ERROR * Math.abs(high));
  const inverse = 1 / high;
  return roundedSurely(inverse, quotientError(1, high, inverse) - low * inverse * inverse, ERROR * Math.abs(inverse));
}

/** `x ** exponent`, or `undefined` if it cannot be found in doubles. */
export function quickPower(x: Num, exponent: Value): Num | undefined {
  if (typeof exponent !== "number")
    return usesHardware() && nearestDouble(exponent) === 0.5
      ? hardwareResult(Math.sqrt(nearestDouble(x)), false)
      : undefined;
  if (Math.abs(exponent) > GREATEST_EXPONENT) return undefined;
  if (typeof x === "number") return fractionPower(x, 1, exponent);
  if (x instanceof SmallFraction) return fractionPower(x.n, x.d, exponent);
  return x instanceof HardwareFloat ? floatPower(x.value, exponent) : undefined;
}

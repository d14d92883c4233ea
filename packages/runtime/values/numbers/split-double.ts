// A double combined with a fraction, as in `x * 0.1`, and rounded once.
//
// The fraction is not a double, so the result is first found to about 104 bits, as the sum of two doubles (Dekker, 1971).
// If every number within the error of that sum rounds to the same double, that is the answer (Ziv, 1991).
import { type HardwareFloat, hardwareResult } from "./hardware-float.js";

const SPLITTER = 134217729;
/** Above 2^-100, which bounds the relative error of each formula here. */
const ERROR = 1e-30;

/** `x·y - product` exactly, where `product` is `x·y` rounded. */
export function productError(x: number, y: number, product: number): number {
  const xHigh = x * SPLITTER - (x * SPLITTER - x);
  const yHigh = y * SPLITTER - (y * SPLITTER - y);
  const xLow = x - xHigh;
  const yLow = y - yHigh;
  return xHigh * yHigh - product + xHigh * yLow + xLow * yHigh + xLow * yLow;
}

/** `x + y - sum` exactly, where `sum` is `x + y` rounded. */
export function sumError(x: number, y: number, sum: number): number {
  const part = sum - x;
  return x - (sum - part) + (y - part);
}

/** `x/y - quotient`, to a double's precision, where `quotient` is `x/y` rounded. */
export function quotientError(x: number, y: number, quotient: number): number {
  const product = quotient * y;
  return (x - product - productError(quotient, y, product)) / y;
}

/** The float nearest to a number that is within `error` of `high + low`, if that decides it. */
export function roundedSurely(high: number, low: number, error: number): HardwareFloat | undefined {
  const result = high + (low + error);
  return result === high + (low - error) ? hardwareResult(result, false) : undefined;
}

/** `x + n/d`. */
export function addFraction(x: number, n: number, d: number): HardwareFloat | undefined {
  const y = n / d;
  const rest = quotientError(n, d, y);
  const sum = x + y;
  if (rest === 0) return hardwareResult(sum, x === -y);
  return roundedSurely(sum, sumError(x, y, sum) + rest, ERROR * (Math.abs(x) + Math.abs(y)));
}

/** `x · n/d`. */
export function scaleByFraction(x: number, n: number, d: number): HardwareFloat | undefined {
  const y = n / d;
  const rest = quotientError(n, d, y);
  const product = x * y;
  if (rest === 0 || x === 0) return hardwareResult(product, x === 0);
  return roundedSurely(product, productError(x, y, product) + x * rest, ERROR * Math.abs(product));
}

/** `n/d / x`. */
export function divideFraction(n: number, d: number, x: number): HardwareFloat | undefined {
  const y = n / d;
  const quotient = y / x;
  const low = quotientError(y, x, quotient) + quotientError(n, d, y) / x;
  return roundedSurely(quotient, low, ERROR * Math.abs(quotient));
}

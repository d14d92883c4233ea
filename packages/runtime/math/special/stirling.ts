// The two long parts of Stirling's formula: the product that moves the argument up, and the series. See Johansson,
// "Arbitrary-precision computation of the gamma function" (2021).
import { type Float, FLOAT_ONE, FLOAT_ZERO, floatToDouble } from "../float.js";
import { longProduct } from "../long/operations.js";
import { precision } from "../precision.js";
import { denominatorOf, type Exact, numeratorOf } from "../rational.js";
import { log2Of } from "../roots.js";
import { bernoulliNumbersDown } from "../sequences/bernoulli.js";
import { fixedPowers } from "../transcendental/rectangular.js";
import { fromFixed, over, plus, times, toFixed, withExtraBits } from "../transcendental/working.js";

/** How far to move `x > 0` up for the series. A longer way spares Bernoulli numbers, which are dear. */
export function stepsUp(x: Float): number {
  const { bits } = precision;
  return Math.max(0, Math.ceil(bits * (bits < 1000 ? 0.2 : bits < 5000 ? 0.3 : 0.6) + 8 - floatToDouble(x)));
}

/** The coefficients, lowest first, of the product of `y + i·(last - i)` for `i` from `from` up to, but not including, `to`. */
function pairedFactors(from: number, to: number, last: number): bigint[] {
  const coefficients = [1n];
  for (let i = from; i < to; i++) {
    const constant = BigInt(i) * BigInt(last - i);
    coefficients.push(1n);
    for (let k = coefficients.length - 2; k >= 0; k--)
      coefficients[k] = coefficients[k] * constant + (k > 0 ? coefficients[k - 1] : 0n);
  }
  return coefficients;
}

/**
 * `x·(x + 1)···(x + count - 1)` for `x > 0` and, if it is wanted, the sum of the factors' reciprocals. Factors from
 * opposite ends pair up as `y + i·(last - i)` with `y = x·(x + last)`. A block of pairs is a polynomial with short
 * coefficients, so with the powers of `y` at hand it takes one long product.
 */
export function risingProduct(x: Float, count: number, wantsSum: boolean): [product: Float, sum: Float] {
  if (count === 0) return [FLOAT_ONE, FLOAT_ZERO];
  return withExtraBits(Math.log2(count) + 4, () => {
    const [bits, last, pairs] = [precision.bits, count - 1, count >> 1];
    const y = times(x, plus(x, last));
    const width = Math.ceil(Math.min(Math.sqrt(pairs) / 2 + 2, 1.2 * Math.cbrt(bits)));
    const powers = fixedPowers(toFixed(y, bits), width, BigInt(bits));
    // The first pair, which may be tiny, stays out of the blocks. `slope` is the derivative by y.
    let [product, slope] = pairs > 0 ? [y, FLOAT_ONE] : [FLOAT_ONE, FLOAT_ZERO];
    for (let from = 1; from < pairs; from += width) {
      const coefficients = pairedFactors(from, Math.min(pairs, from + width), last);
      const block = fromFixed(
        coefficients.reduce((sum, c, k) => sum + c * powers[k], 0n),
        bits,
      );
      if (wantsSum) {
        const derivative = coefficients.reduce((sum, c, k) => (k > 0 ? sum + BigInt(k) * c * powers[k - 1] : sum), 0n);
        slope = plus(times(slope, block), times(product, fromFixed(derivative, bits)));
      }
      product = times(product, block);
    }
    const sum = wantsSum ? times(over(slope, product), plus(times(x, 2), last)) : FLOAT_ZERO;
    if (count % 2 === 0) return [product, sum];
    const middle = plus(x, pairs);
    return [times(product, middle), wantsSum ? plus(sum, over(1, middle)) : sum];
  });
}

/** `B(2k) / (2k·(2k - 1))` at index `k`, with as many bits after the point as its `scale`. */
const coefficients: { scale: number; value: bigint }[] = [];
/** The coefficients for a longer precision would fill the memory. */
const LONGEST_KEPT = 40_000;

function coefficientOf(k: number, bernoulli: Exact, scale: number): bigint {
  return (numeratorOf(bernoulli) << BigInt(scale)) / (denominatorOf(bernoulli) * BigInt(2 * k * (2 * k - 1)));
}

/** Each coefficient from the last down to the first, at its scale. */
function* coefficientsDown(count: number, scaleOf: (k: number) => number): Generator<bigint> {
  let stale = count;
  while (stale > 0 && coefficients[stale]?.scale >= scaleOf(stale)) {
    yield coefficients[stale].value >> BigInt(coefficients[stale].scale - scaleOf(stale));
    stale--;
  }
  for (const [n, bernoulli] of bernoulliNumbersDown(2 * stale)) {
    const scale = scaleOf(n / 2) + 64;
    const value = coefficientOf(n / 2, bernoulli, scale);
    if (precision.bits <= LONGEST_KEPT) coefficients[n / 2] = { scale, value };
    yield value >> 64n;
  }
}

/**
 * `Σ B(2k) / (2k·(2k - 1)) / z^(2k - 1)`, for a `z` that has been moved up; or with each term times `2k - 1`.
 * It goes by Horner's rule, and each partial sum has only the bits that will count in the end.
 */
export function stirlingTail(z: Float, isDifferentiated: boolean): Float {
  const bits = precision.bits + 24;
  const log2z = log2Of(z.mantissa) + z.exponent;
  if (log2z > bits) return FLOAT_ZERO;
  // A term is below the one before times 2k·(2k - 1) / (2πz)², and the error is below the first one left out.
  let count = 1;
  for (let log2Term = -log2z; log2Term > -bits; count++)
    log2Term += Math.log2((2 * count * (2 * count - 1)) / 39) - 2 * log2z;
  const scaleOf = (k: number): number => bits - Math.floor((2 * k - 1) * log2z);
  const step = over(1, times(z, z));
  let [k, sum] = [count, 0n];
  for (const coefficient of coefficientsDown(count, scaleOf)) {
    const dropped = Math.max(0, step.size - Math.ceil(log2Of(sum)) - 8);
    const places = scaleOf(k) - scaleOf(k + 1) + step.exponent + dropped;
    if (sum !== 0n) sum = longProduct(sum, step.mantissa >> BigInt(dropped)) << BigInt(places);
    sum += isDifferentiated ? coefficient * BigInt(2 * k - 1) : coefficient;
    k--;
  }
  return over(fromFixed(sum, scaleOf(1)), z);
}

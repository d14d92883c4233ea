// The zeta and eta functions over the reals, by Borwein's acceleration of the alternating series.
import {
  absFloat,
  type Float,
  FLOAT_ONE,
  floatOfInteger,
  floatToDouble,
  INFINITY,
  NAN,
  negateFloat,
  shiftFloat,
} from "../float.js";
import { longProduct, longQuotient } from "../long/operations.js";
import { precision } from "../precision.js";
import { factorialBig } from "../products.js";
import { denominatorOf, numeratorOf } from "../rational.js";
import { repeatedProduct } from "../roots.js";
import { bernoulliNumber } from "../sequences/bernoulli.js";
import { sinCosPi } from "../transcendental/circular.js";
import { LN2, PI, valueOf } from "../transcendental/constants.js";
import { exp, expm1, log } from "../transcendental/exponential.js";
import { isLong } from "../transcendental/fixed-point.js";
import { fixedAtanh } from "../transcendental/splitting.js";
import {
  exactSum,
  fromFixed,
  minus,
  order,
  over,
  plus,
  times,
  toFixed,
  withExtraBits,
} from "../transcendental/working.js";
import { LOG_TWO_PI, logGamma } from "./gamma.js";

const LONGEST_KEPT = 24_000;

/** What depends only on the precision, kept for the next call. */
let cache = { bits: 0, weights: [] as bigint[], logs: [] as Float[] };

/** Borwein's `d(n) - d(k)` for `k` from `n - 1` down to 0: partial sums of a Chebyshev polynomial's coefficients. */
function* borweinWeights(n: number): Generator<bigint> {
  for (let k = n - 1, term = 1n << BigInt(2 * n - 1), sum = 0n; k >= 0; k--) {
    yield (sum += term);
    term = (term * BigInt((2 * k + 1) * (k + 1))) / BigInt(2 * (n + k) * (n - k));
  }
}

/** The weights of a long precision would fill the memory, so they are not kept. */
function weightsFor(n: number, bits: number): Iterable<bigint> {
  if (bits > LONGEST_KEPT) return borweinWeights(n);
  return cache.weights.length > 0 ? cache.weights : (cache.weights = [...borweinWeights(n)]);
}

function leastFactor(k: number): number {
  for (let factor = 2; factor * factor <= k; factor++) if (k % factor === 0) return factor;
  return k;
}

/** At a long precision, the logarithm of a prime is the mean of its neighbours', and a series that converges fast. */
function logOfInteger(k: number, bits: number): Float {
  const factor = leastFactor(k);
  if (factor < k) return plus(logOfInteger(factor, bits), logOfInteger(k / factor, bits));
  return (cache.logs[k] ??= withExtraBits(32, () => {
    if (k === 2 || !isLong(2 * bits)) return log(floatOfInteger(k));
    const mean = shiftFloat(plus(logOfInteger(k - 1, bits), logOfInteger(k + 1, bits)), -1);
    return plus(mean, fromFixed(fixedAtanh(1n, BigInt(2 * k * k - 1), bits), bits));
  }));
}

/** `2^bits / k^s` at index `k`, up to `last`. Only the primes need an exponential. */
function inversePowers(s: Float, last: number, bits: number): bigint[] {
  const shift = BigInt(bits);
  const powers = [0n, 1n << shift];
  for (let k = 2; k <= last; k++) {
    const factor = leastFactor(k);
    if (factor < k) powers.push(longProduct(powers[factor], powers[k / factor]) >> shift);
    else powers.push(toFixed(exp(negateFloat(times(s, logOfInteger(k, bits + 32)))), bits));
  }
  return powers;
}

/** For `s ≥ 0`. */
function alternatingSum(s: Float): Float {
  const bits = precision.bits + 8;
  if (order(s, bits) > 0) return FLOAT_ONE;
  if (cache.bits !== bits) cache = { bits, weights: [], logs: [] };
  const accelerated = Math.ceil(0.394 * (bits + Math.log2(bits))) + 2;
  const plain = Math.ceil(2 ** (bits / floatToDouble(s)));
  const count = Math.min(plain, accelerated);
  // The largest weight exceeds `count · 2^bits`, so that a unit lost in each term does not show.
  const weights =
    count === accelerated ? weightsFor(count, bits) : new Array<bigint>(count).fill(1n << BigInt(bits + 32));
  // With an integer exponent each term is a short division.
  const exponent = s.isInteger ? toFixed(s, 0) : undefined;
  const powers = exponent === undefined ? inversePowers(s, count, bits) : [];
  let [k, sum, whole] = [count, 0n, 0n];
  for (const weight of weights) {
    sum = (exponent === undefined ? longProduct(weight, powers[k]) : weight / BigInt(k) ** exponent) - sum;
    whole = weight;
    k--;
  }
  return fromFixed(longQuotient(exponent === undefined ? sum : sum << BigInt(bits), whole + 1n), bits);
}

/** `1 - 2^(1 - s)`, the ratio of eta to zeta. */
function etaFactor(s: Float): Float {
  return negateFloat(expm1(withExtraBits(32, () => times(minus(1, s), valueOf(LN2)))));
}

/** Euler's `ζ(n) = |B(n)|·(2π)^n / (2·n!)`. */
function evenZeta(n: number): Float {
  const bernoulli = bernoulliNumber(n);
  const power = withExtraBits(32, () => repeatedProduct(valueOf(PI), n, times));
  return shiftFloat(
    absFloat(over(times(power, numeratorOf(bernoulli)), denominatorOf(bernoulli) * factorialBig(n))),
    n - 1,
  );
}

/** At the working precision. */
export function zetaOf(s: Float): Float {
  if (order(s, 1) === 0) return INFINITY;
  if (s.sign > 0 && shiftFloat(s, -1).isInteger && order(s, precision.bits >> 3) < 0) return evenZeta(floatToDouble(s));
  if (s.sign >= 0) return over(alternatingSum(s), etaFactor(s));
  if (!s.isFinite) return NAN;
  // The functional equation: ζ(s) = 2 · (2π)^(s - 1) · sin(πs / 2) · Γ(1 - s) · ζ(1 - s).
  const sine = sinCosPi(shiftFloat(s, -1))[0];
  if (sine.isZero) return sine;
  if (s.top < -precision.bits) return over(-1, 2);
  const mirror = exactSum(1, negateFloat(s));
  const growth = exp(withExtraBits(40, () => minus(logGamma(mirror), times(mirror, valueOf(LOG_TWO_PI)))));
  return shiftFloat(times(times(growth, sine), zetaOf(mirror)), 1);
}

export function etaOf(s: Float): Float {
  if (s.sign >= 0) return alternatingSum(s);
  const zeta = zetaOf(s);
  return zeta.isZero ? zeta : times(zeta, etaFactor(s));
}

// Float values and logarithms of sequences whose exact terms grow too large to use.
import { add, multiply } from "../../../math/arithmetic.js";
import { Complex } from "../../../math/complex.js";
import { type Float, FLOAT_ZERO, floatOfInteger, NAN, negateFloat, NEGATIVE_INFINITY } from "../../../math/float.js";
import { type Int, normalize } from "../../../math/integer.js";
import { precision } from "../../../math/precision.js";
import { bernoulliNumber } from "../../../math/sequences/bernoulli.js";
import { digammaOf, LOG_TWO_PI, logGamma } from "../../../math/special/gamma.js";
import { zetaOf } from "../../../math/special/zeta.js";
import { exactOf, floatOf, type Num, truncatedOf } from "../../../math/tower.js";
import { EULER_GAMMA, LN2, valueOf } from "../../../math/transcendental/constants.js";
import { evaluateReal } from "../../../math/transcendental/evaluation.js";
import { exp, log } from "../../../math/transcendental/exponential.js";
import {
  cancelling,
  correctlyRounded,
  exactSum,
  minus,
  over,
  plus,
  times,
  withExtraBits,
  withSign,
} from "../../../math/transcendental/working.js";
import { onIndex } from "../arguments.js";
import { roundedPi } from "../elementary/constants.js";
import { naturalLog } from "../elementary/exponential.js";
import { hyperharmonic } from "../sequences/sums.js";

/** `log |B(n)|` for an even `n > 0`, from `|B(n)| = 2 · n! · ζ(n) / (2π)^n`. */
function logBernoulli(n: Int): Float {
  const s = floatOfInteger(n);
  return cancelling(
    plus(logGamma(exactSum(s, 1)), log(zetaOf(s))),
    valueOf(LN2),
    negateFloat(times(s, valueOf(LOG_TWO_PI))),
  );
}

/** Exactly, by Horner's rule, so that nothing is lost to cancellation. */
function bernoulliPolynomialAt(n: Int, x: Num): Num {
  const point = exactOf(x);
  if (point === undefined) return NAN;
  let [sum, choices]: [Num, bigint] = [0, 1n];
  for (let k = 0; k <= n; k++) {
    sum = add(multiply(sum, point), multiply(bernoulliNumber(k), normalize(choices)));
    choices = (choices * (BigInt(n) - BigInt(k))) / BigInt(k + 1);
  }
  return sum;
}

/**
 * The nth Bernoulli number as a float; given `x`, the nth Bernoulli polynomial at `x`.
 * @method Number bernreal
 */
export function bernoulliFloat(index: Num, x?: Num): Num {
  return onIndex(index, () => {
    const n = BigInt(truncatedOf(index) as Int);
    if (x !== undefined) return floatOf(bernoulliPolynomialAt(n, x));
    if (n < 200n) return floatOf(bernoulliNumber(Number(n)));
    return n & 1n
      ? 0
      : correctlyRounded(() => withSign(exp(withExtraBits(40, () => logBernoulli(n))), n & 2n ? 1 : -1));
  });
}

/**
 * The logarithm of the nth Bernoulli number, or of the nth Bernoulli polynomial at `x`; complex if that is negative.
 * @method Number lnbernreal bern_log bernoulli_log lnbern
 */
export function bernoulliLog(index: Num, x?: Num): Num {
  const integer = truncatedOf(index);
  if (integer === undefined || integer < 0) return NAN;
  if (x !== undefined || integer < 2) return naturalLog(bernoulliFloat(integer, x));
  const n = BigInt(integer);
  if (n & 1n) return NEGATIVE_INFINITY;
  const size = correctlyRounded(() => logBernoulli(n));
  return n & 2n ? size : new Complex(size, roundedPi());
}

function harmonicOf(x: Num): Float {
  return evaluateReal((n) => (n.isZero ? n : cancelling(digammaOf(exactSum(n, 1)), valueOf(EULER_GAMMA))), x);
}

/**
 * The harmonic number of any real `n` as a float; given an `order`, the hyperharmonic number.
 * @method Number harmreal
 */
export function harmonicFloat(n: Num, order?: Num): Num {
  return order === undefined ? harmonicOf(n) : hyperharmonic(n, order, harmonicOf);
}

/** The Euler–Maclaurin expansion of `Σ k·log k` up to `n`, short of its constant. */
function hyperfactorialExpansion(n: number | bigint): Float {
  const x = floatOfInteger(n);
  const square = times(x, x);
  let sum = minus(times(over(plus(times(plus(square, x), 6), 1), 12), log(x)), over(square, 4));
  for (let k = 4, scale = square; ; k += 2, scale = times(scale, square)) {
    const term = over(floatOf(bernoulliNumber(k)), times(scale, k * (k - 1) * (k - 2)));
    if (term.top < -precision.bits) return sum;
    sum = minus(sum, term);
  }
}

/** Adds the first terms one by one, and the rest as a difference of expansions. */
function logHyperfactorial(n: Int): Float {
  const direct = n < 2 * precision.bits ? Number(n) : precision.bits;
  let sum = FLOAT_ZERO;
  for (let k = 2; k <= direct; k++) sum = plus(sum, times(log(floatOfInteger(k)), k));
  return n === direct ? sum : plus(sum, minus(hyperfactorialExpansion(n), hyperfactorialExpansion(direct)));
}

/**
 * The logarithm of `hyperfactorial`.
 * @method Number lnhyperfactorial hyperfactorial_ln hyperfactorial_log
 */
export function hyperfactorialLog(n: Num): Num {
  return onIndex(n, () => correctlyRounded(() => logHyperfactorial(truncatedOf(n) as Int)));
}

/**
 * The logarithm of `superfactorial`.
 * @method Number lnsuperfactorial superfactorial_ln superfactorial_log
 */
export function superfactorialLog(index: Num): Num {
  return onIndex(index, () => {
    const n = truncatedOf(index) as Int;
    return correctlyRounded(() => minus(times(plus(n, 1), logGamma(plus(n, 1))), logHyperfactorial(n)));
  });
}

// Sums with a closed form or a fast algorithm.
import { add, divide, multiply, subtract } from "../../../math/arithmetic.js";
import { absBig, floorDivide, floorModulo, gcdBig, sqrtBig } from "../../../math/integer.js";
import { checkBits, checkSteps } from "../../../math/limits.js";
import { invmodBig, powmodBig } from "../../../math/modular.js";
import { power } from "../../../math/power.js";
import { ratio } from "../../../math/rational.js";
import type { Num } from "../../../math/tower.js";
import { onIndex, onIntegers } from "../arguments.js";
import { binomial } from "./factorials.js";

/** `1/from + ... + 1/to`, not reduced. */
function reciprocalSum(from: number, to: number): [bigint, bigint] {
  if (from >= to) return from > to ? [0n, 1n] : [1n, BigInt(from)];
  const middle = (from + to) >>> 1;
  const [[a, b], [c, d]] = [reciprocalSum(from, middle), reciprocalSum(middle + 1, to)];
  return [a * d + c * b, b * d];
}

/** Conway and Guy's formula for the harmonic numbers summed `order - 1` times over. */
export function hyperharmonic(n: Num, order: Num, harmonicOf: (n: Num) => Num): Num {
  const below = subtract(order, 1);
  const top = add(n, below);
  return multiply(binomial(top, below), subtract(harmonicOf(top), harmonicOf(below)));
}

/**
 * The sum `1 + 1/2 + ... + 1/n`, exactly; given an `order`, the hyperharmonic number.
 * @method Number harmfrac harm harmonic harmonic_number
 */
export function harmonic(n: Num, order?: Num): Num {
  if (order !== undefined) return hyperharmonic(n, order, harmonic);
  return onIndex(n, (last) => {
    checkBits(last * Math.log2(last));
    return ratio(...reciprocalSum(1, last));
  });
}

/**
 * The sum of `ratio ** k` for `k` from 0 to `n`.
 * @method Number geometric_sum
 */
export function geometricSum(n: Num, commonRatio: Num): Num {
  if (commonRatio === 1) return add(n, 1);
  return divide(subtract(power(commonRatio, add(n, 1)), 1), subtract(commonRatio, 1));
}

/**
 * The sum of `ratio ** k` for `k` from 0 to `n`, modulo `modulus`.
 * @method Number geometric_summod
 */
export function geometricSumModulo(n: Num, commonRatio: Num, modulus: Num): Num {
  return onIntegers([n, commonRatio, modulus], (last, r, signed) => {
    const m = absBig(signed);
    if (m === 0n) return undefined;
    if (r === 1n) return floorModulo(last + 1n, m);
    // Working modulo m·(r - 1) makes the division exact even when r - 1 has no inverse.
    const wide = m * absBig(r - 1n);
    const base = last < -1n ? invmodBig(r, wide) : r;
    return base === undefined ? undefined : floorModulo((powmodBig(base, absBig(last + 1n), wide) - 1n) / (r - 1n), m);
  });
}

/**
 * The sum of `value % k` for `k` from 1 to `n`.
 * @method Number sum_remainders sum_of_remainders
 */
export function sumOfRemainders(n: Num, value: Num): Num {
  return onIntegers([n, value], (last, v) => {
    if (last <= 0n) return 0;
    checkSteps(10 * Math.min(Number(last), Number(sqrtBig(absBig(v)))));
    // The divisors come in runs that share one quotient.
    const size = v < 0n ? -v - 1n : v;
    let sum = last * v;
    for (let from = 1n; from <= last;) {
      const end = from > size ? last : size / (size / from);
      const to = end < last ? end : last;
      sum -= (floorDivide(v, from) * (from + to) * (to - from + 1n)) >> 1n;
      from = to + 1n;
    }
    return sum;
  });
}

/**
 * The Dedekind sum `s(h, k)`, for a positive `k`.
 * @method Number dedekind_sum
 */
export function dedekindSum(h: Num, k: Num): Num {
  return onIntegers([h, k], (top, b) => {
    if (b <= 0n) return undefined;
    const divisor = gcdBig(top, b);
    let sum: Num = 0;
    // Dedekind's reciprocity law, applied along Euclid's algorithm.
    b /= divisor;
    for (let a = floorModulo(top / divisor, b), sign = 1n; a > 0n; [a, b, sign] = [b % a, a, -sign])
      sum = add(sum, ratio(sign * (a * a + b * b + 1n - 3n * a * b), 12n * a * b));
    return sum;
  });
}

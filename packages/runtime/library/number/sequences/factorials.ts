// Factorials and their relatives.
import { divide } from "../../../math/arithmetic.js";
import { absBig, normalize } from "../../../math/integer.js";
import { checkBits } from "../../../math/limits.js";
import { binomialBig, factorialBig, primePowerProduct, productOf, progressionProduct } from "../../../math/products.js";
import type { Num } from "../../../math/tower.js";
import { indexOf, onIndex, onIntegers } from "../arguments.js";

/**
 * The product of the integers from 1 to `n`.
 * @method Number factorial ! fac
 */
export function factorial(n: Num): Num {
  return onIndex(n, factorialBig);
}

/**
 * The product `n · (n - step) · (n - 2·step) · ...` of the terms that are positive.
 * @method Number multi_factorial mfac mfactorial
 */
export function multiFactorial(n: Num, step: Num): Num {
  return onIntegers([n, step], (top, gap) => {
    if (indexOf(n) === undefined || indexOf(step) === undefined) return undefined;
    return gap === 0n ? top || 1 : progressionProduct(top, -gap, Number((top + gap - 1n) / gap));
  });
}

/**
 * The product `n · (n - 2) · (n - 4) · ...` down to 1 or 2.
 * @method Number double_factorial !! dfac dfactorial
 */
export function doubleFactorial(n: Num): Num {
  return onIndex(n, () => multiFactorial(n, 2));
}

/** A negative count continues the product backwards, which divides. */
function steppedProduct(x: Num, count: Num, step: bigint): Num {
  return onIntegers([x, count], (first, k) => {
    const [start, gap] = k < 0n ? [first - step, -step] : [first, step];
    const last = start + gap * (absBig(k) - 1n);
    if (k !== 0n && start * last <= 0n) return k < 0n ? undefined : 0;
    const product = progressionProduct(start, gap, Number(absBig(k)));
    return k < 0n ? divide(1, normalize(product)) : product;
  });
}

/**
 * The product `x · (x - 1) · (x - 2) · ...` of `count` factors.
 * @method Number falling_factorial
 */
export function fallingFactorial(x: Num, count: Num): Num {
  return steppedProduct(x, count, -1n);
}

/**
 * The product `x · (x + 1) · (x + 2) · ...` of `count` factors.
 * @method Number rising_factorial
 */
export function risingFactorial(x: Num, count: Num): Num {
  return steppedProduct(x, count, 1n);
}

/** For any integers, as Kronenburg extends it to a negative `k`. */
export function signedBinomial(n: bigint, k: bigint): bigint {
  return binomialBig(n, k < 0n && n < 0n ? n - k : k);
}

/**
 * The number of ways to choose `k` things from `n`. Either may be negative.
 * @method Number binomial nok
 */
export function binomial(n: Num, k: Num): Num {
  if (typeof n !== "number" || typeof k !== "number" || k < 0 || k > n || n > 50)
    return onIntegers([n, k], signedBinomial);
  let ways = 1;
  for (let i = 1; i <= k; i++) ways = (ways * (n - k + i)) / i;
  return ways;
}

/**
 * The number of ways to arrange things that fall into groups of these sizes, alike within a group.
 * @method Number multinomial
 */
export function multinomial(...sizes: Num[]): Num {
  return onIntegers(sizes, (total, ...rest) => productOf(rest.map((size) => signedBinomial((total += size), size))));
}

/** `[a, b]` such that applying `x → k·x + term(k)` for each `k` from `from` to `to` is `x → a·x + b`. */
function hornerSteps(from: number, to: number, term: (k: number) => bigint, downwards = false): [bigint, bigint] {
  if (from >= to) return from > to ? [1n, 0n] : [BigInt(from), term(from)];
  const middle = (from + to) >>> 1;
  const halves = [hornerSteps(from, middle, term, downwards), hornerSteps(middle + 1, to, term, downwards)];
  const [[a, b], [c, d]] = downwards ? halves.reverse() : halves;
  return [a * c, b * c + d];
}

/**
 * The number of permutations of `n` things that leave exactly `fixed` of them in place, by default none.
 * @method Number subfactorial rencontres
 */
export function subfactorial(n: Num, fixed: number = 0): Num {
  return onIndex(n, (size) => {
    if (fixed < 0 || fixed > size) return 0;
    checkBits((size - fixed) * Math.log2(size - fixed));
    const [a, b] = hornerSteps(1, size - fixed, (k) => (k & 1 ? -1n : 1n));
    return (a + b) * binomialBig(BigInt(size), BigInt(fixed));
  });
}

/**
 * The sum of the factorials of 0 to `n - 1`.
 * @method Number factorial_sum left_factorial
 */
export function leftFactorial(n: Num): Num {
  return onIndex(n, (count) => {
    checkBits(count * Math.log2(count));
    const [a, b] = hornerSteps(1, count - 1, () => 1n, true);
    return count === 0 ? 0 : a + b;
  });
}

/** `∏ k^weight(k)` for `k` up to `n`, from its prime factorization. */
function weightedProduct(n: Num, weight: (k: number, n: number) => number): Num {
  return onIndex(n, (last) => {
    checkBits((last * last * Math.log2(last)) / 2);
    return primePowerProduct(last, (p) => {
      let exponent = 0;
      for (let step = p; step <= last; step *= p) for (let k = step; k <= last; k += step) exponent += weight(k, last);
      return exponent;
    });
  });
}

/**
 * The product of the factorials of 1 to `n`.
 * @method Number superfactorial
 */
export function superfactorial(n: Num): Num {
  return weightedProduct(n, (k, last) => last - k + 1);
}

/**
 * The product of `k ** k` for `k` from 1 to `n`.
 * @method Number hyperfactorial
 */
export function hyperfactorial(n: Num): Num {
  return weightedProduct(n, (k) => k);
}

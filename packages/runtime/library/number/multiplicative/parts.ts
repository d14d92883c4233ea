// Numbers made by changing the exponents in a factorization, or by reading one prime from it.
import { toInt } from "../../../values/coercions.js";
import { divide } from "../../../math/arithmetic.js";
import { factorize } from "../../../math/factoring/factorize.js";
import { leastPrimeFactor } from "../../../math/factoring/partial.js";
import { NAN } from "../../../math/float.js";
import {
  divides,
  gcdOf,
  greatest,
  magnitude,
  minus,
  over,
  removeFactor,
  sumOf,
  times,
} from "../../../math/int-arithmetic.js";
import { type Int, normalize } from "../../../math/integer.js";
import { residue } from "../../../math/modular.js";
import { Rational } from "../../../math/rational.js";
import { ipow } from "../../../math/roots.js";
import { exactIntegerOf, type Num, truncatedOf } from "../../../math/tower.js";
import { evaluate, listFor, orderOf, satisfies } from "../primes/arguments.js";
import { multiplicative } from "./functions.js";

/** `n` with each exponent replaced, for an order `k >= 1`. */
function withExponents(change: (e: number, k: number) => number, order: Num, x: Num): Num {
  const k = orderOf(order);
  return k ? multiplicative((p, e) => ipow(p, change(e, k)), x) : NAN;
}

/** The least `m` whose factorial `p^e` divides. */
function kempnerLocal(p: Int, e: number): Int {
  let count = 0;
  while (e > 0) e -= 1 + removeFactor(++count, p)[1];
  return times(p, count);
}

function derivativeOf(n: Int): Int {
  return n === 0 ? 0 : sumOf(factorize(magnitude(n)).map(([p, e]) => times(over(n, p), e)));
}

/**
 * `n` divided by the greatest `k`th power that divides it.
 * @method Number powerfree_part
 */
export function powerfreePart(k: Num, n: Num): Num {
  return withExponents((e, order) => e % order, k, n);
}

/**
 * The greatest `k`th power that divides `n`.
 * @method Number power_part
 */
export function powerPart(k: Num, n: Num): Num {
  return n === 0 ? 0 : withExponents((e, order) => e - (e % order), k, n);
}

/**
 * The greatest `k`-powerful divisor of `n`.
 * @method Number powerful_part
 */
export function powerfulPart(k: Num, n: Num): Num {
  return withExponents((e, order) => (e >= order ? e : 0), k, n);
}

/**
 * The greatest `k`-powerfree divisor of `n`.
 * @method Number powerfree_kernel
 */
export function powerfreeKernel(k: Num, n: Num): Num {
  return withExponents((e, order) => Math.min(e, order - 1), k, n);
}

/**
 * `n` divided by the greatest square that divides it.
 * @method Number core squarefree_part
 */
export function core(n: Num): Num {
  return powerfreePart(2, n);
}

/**
 * `n` divided by the greatest cube that divides it.
 * @method Number cubefree_part
 */
export function cubefreePart(n: Num): Num {
  return powerfreePart(3, n);
}

/**
 * The greatest square that divides `n`.
 * @method Number square_part
 */
export function squarePart(n: Num): Num {
  return powerPart(2, n);
}

/**
 * The greatest cube that divides `n`.
 * @method Number cube_part
 */
export function cubePart(n: Num): Num {
  return powerPart(3, n);
}

/**
 * The greatest squarefull divisor of `n`.
 * @method Number squarefull_part
 */
export function squarefullPart(n: Num): Num {
  return powerfulPart(2, n);
}

/**
 * The greatest cubefull divisor of `n`.
 * @method Number cubefull_part
 */
export function cubefullPart(n: Num): Num {
  return powerfulPart(3, n);
}

/**
 * The radical: the product of the distinct primes of `n`.
 * @method Number rad squarefree_kernel
 */
export function rad(n: Num): Num {
  return powerfreeKernel(2, n);
}

/**
 * The greatest cubefree divisor of `n`.
 * @method Number cubefree_kernel
 */
export function cubefreeKernel(n: Num): Num {
  return powerfreeKernel(3, n);
}

/**
 * The least prime factor of `n`; 0 and 1 give themselves.
 * @method Number lpf
 */
export function lpf(n: Num): Num {
  return evaluate(leastPrimeFactor, n);
}

/**
 * The greatest prime factor of `n`; 0 and 1 give themselves.
 * @method Number gpf
 */
export function gpf(n: Num): Num {
  return evaluate((m) => factorize(m).at(-1)?.[0] ?? 1, n);
}

/**
 * The discriminant of the quadratic field that holds the square root of `n`.
 * @method Number coredisc fundamental_discriminant
 */
export function coredisc(n: Int): Int {
  const part = times(n < 0 ? -1 : 1, toInt(core(magnitude(n))));
  return residue(part, 4) === 1 ? part : times(4, part);
}

/**
 * Whether `n` is 1 or the discriminant of a quadratic field.
 * @method Number is_fundamental
 */
export function isFundamental(n: Num): boolean {
  const m = exactIntegerOf(n);
  return m !== undefined && m !== 0 && residue(m, 4) < 2 && coredisc(m) === m;
}

/**
 * The least `m` whose factorial `n` divides.
 * @method Number kempner smarandache
 */
export function kempner(n: Num): Int {
  return listFor(n, factorize).reduce<Int>((most, [p, e]) => greatest(most, kempnerLocal(p, e)), 1);
}

/**
 * The derivative that is 1 at every prime and obeys the product rule. It takes fractions too.
 * @method Number arithmetic_derivative derivative
 */
export function arithmeticDerivative(x: Num): Num {
  if (!(x instanceof Rational)) return truncatedOf(x) === undefined ? NAN : derivativeOf(toInt(x));
  const [top, bottom] = [normalize(x.numerator), normalize(x.denominator)];
  return divide(minus(times(derivativeOf(top), bottom), times(top, derivativeOf(bottom))), times(bottom, bottom));
}

/**
 * The arithmetic derivative of `x`, divided by `x`.
 * @method Number logarithmic_derivative
 */
export function logarithmicDerivative(x: Num): Num {
  return divide(arithmeticDerivative(x), x);
}

/**
 * The greatest common unitary divisor.
 * @method Number gcud
 */
export function gcud(...numbers: Int[]): Int {
  let common = numbers.reduce(gcdOf, 0);
  for (const n of numbers) {
    if (n !== 0) for (let shared; (shared = gcdOf(over(n, common), common)) !== 1;) common = over(common, shared);
  }
  return common;
}

/**
 * Whether two integers have no common factor.
 * @method Number is_coprime
 */
export function isCoprime(a: Num, b: Num): boolean {
  return (
    gcdOf(exactIntegerOf(a) ?? 0, exactIntegerOf(b) ?? 0) === 1 &&
    exactIntegerOf(a) !== undefined &&
    exactIntegerOf(b) !== undefined
  );
}

/**
 * Whether `d` divides `n` and is neither 1 nor `n`.
 * @method Number is_ntf is_nontrivial_factor
 */
export function isNtf(d: Num, n: Num = 0): boolean {
  return satisfies((m) => satisfies((factor) => factor > 1 && factor < m && divides(factor, m), d), n);
}

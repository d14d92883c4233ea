// Common divisors and multiples, and repeated factors.
import { listOf, type Values } from "../../../model/value.js";
import { NAN } from "../../../math/float.js";
import { absBig, floorModulo, gcdBig, gcdSmall } from "../../../math/integer.js";
import { accelerateEuclid } from "../../../math/long/euclid.js";
import { longProduct, longQuotient, longRemainder } from "../../../math/long/operations.js";
import { gcdCofactor, trailingZeros } from "../../../math/modular.js";
import { exactIntegerOf, type Num } from "../../../math/tower.js";
import { integersOf, onIntegers, orNaN } from "../arguments.js";

/**
 * The greatest common divisor of the receiver and all the arguments.
 * @method Number gcd
 */
export function gcd(...numbers: Num[]): Num {
  const [x, y] = numbers;
  if (numbers.length === 2 && typeof x === "number" && typeof y === "number") return gcdSmall(x, y);
  accelerateEuclid();
  if (numbers.length <= 2 && numbers.some((n) => exactIntegerOf(n) === undefined)) return NAN;
  return orNaN(integersOf(...numbers)?.reduce((a, b) => gcdBig(a, b), 0n));
}

export function lcmBig(a: bigint, b: bigint): bigint {
  return a === 0n ? a : absBig(longProduct(longQuotient(a, gcdBig(a, b)), b));
}

/**
 * The least common multiple of the receiver and all the arguments.
 * @method Number lcm
 */
export function lcm(...numbers: Num[]): Num {
  const [x, y] = numbers;
  if (numbers.length === 2 && typeof x === "number" && typeof y === "number" && Number.isSafeInteger(x * y))
    return x && Math.abs(x * y) / gcdSmall(x, y);
  if (numbers.length === 1 && exactIntegerOf(x) === undefined) return NAN;
  return orNaN(integersOf(...numbers)?.reduce((a, b) => lcmBig(b, a), 1n));
}

/** `[u, v, g]` with `u·a + v·b = g = gcd(a, b)`, and with `u` as small as it can be. */
export function bezout(a: bigint, b: bigint): [bigint, bigint, bigint] {
  const sign = (n: bigint): bigint => (n < 0n ? -1n : n > 0n ? 1n : 0n);
  if (b === 0n) return [sign(a), 0n, absBig(a)];
  const [divisor, cofactor] = gcdCofactor(floorModulo(a, absBig(b)), absBig(b));
  const period = absBig(b) / divisor;
  let u = floorModulo(cofactor, period);
  if (2n * u > period || (period === 2n && a < 0n)) u -= period;
  return [u, longQuotient(divisor - longProduct(u, a), b), divisor];
}

/**
 * Three values `u`, `v` and `g`, where `g` is the greatest common divisor and `u·x + v·y = g`.
 * @method Number gcdext
 */
export function extendedGcd(x: Num, y: Num): Values {
  const integers = integersOf(x, y);
  return listOf(integers ? bezout(integers[0], integers[1]).map(orNaN) : [NAN, NAN]);
}

/** `[r, e]` with `n = r · factor^e` and `e` as large as it can be, found by dividing by repeated squares. */
export function removeFactor(n: bigint, factor: bigint): [rest: bigint, count: number] {
  if (n === 0n || absBig(factor) < 2n || longRemainder(n, factor) !== 0n) return [n, 0];
  if (factor === 2n) return [n >> BigInt(trailingZeros(n)), trailingZeros(n)];
  const [rest, pairs] = removeFactor(longQuotient(n, factor), longProduct(factor, factor));
  return longRemainder(rest, factor) === 0n ? [longQuotient(rest, factor), 2 * pairs + 2] : [rest, 2 * pairs + 1];
}

/**
 * How many times `factor` divides the integer.
 * @method Number valuation multiplicity
 */
export function valuation(x: Num, factor: Num): Num {
  if (typeof x !== "number" || typeof factor !== "number" || x === 0 || factor < 2)
    return onIntegers([x, factor], (n, p) => removeFactor(n, p)[1]);
  let count = 0;
  for (; x % factor === 0; x /= factor) count++;
  return count;
}

/**
 * The integer divided by `factor` as often as that leaves no remainder.
 * @method Number remove remdiv
 */
export function withoutFactor(x: Num, factor: Num): Num {
  if (typeof x !== "number" || typeof factor !== "number" || x === 0 || factor < 2)
    return onIntegers([x, factor], (n, p) => removeFactor(n, p)[0]);
  while (x % factor === 0) x /= factor;
  return x;
}

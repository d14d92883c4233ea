// Random numbers and bytes, and seeding them.
import { add, multiply, subtract } from "../../values/numbers/arithmetic.js";
import { roundFloat } from "../../math/float.js";
import { type Int, normalize } from "../../math/integer.js";
import { checkLength } from "../../math/limits.js";
import { precision } from "../../math/precision.js";
import { floatGenerator, integerGenerator, randomBelow, randomIndex } from "../../math/random.js";
import type { Num } from "../../math/tower.js";
import { onIntegers } from "./arguments.js";

/**
 * A random float from 0 up to the number; or, given `to`, from the number up to that.
 * @method Number rand
 */
export function randomFloat(x: Num, to?: Num): Num {
  const fraction = roundFloat(floatGenerator().bits(precision.bits), -precision.bits);
  return to === undefined ? multiply(fraction, x) : add(multiply(fraction, subtract(to, x)), x);
}

/**
 * A random integer from 0 to the number, or from the number to `to`. Both ends can come up.
 * @method Number irand
 */
export function randomInteger(x: Num, to: Num = 0): Num {
  if (typeof x === "number" && typeof to === "number" && Math.abs(x - to) < 2 ** 52)
    return Math.min(x, to) + randomIndex(Math.abs(x - to) + 1);
  return onIntegers([x, to], (a, b) => (a < b ? a + randomBelow(b - a + 1n) : b + randomBelow(a - b + 1n)));
}

/**
 * A random integer from 0 to just below the number, or from the number to `to` inclusive. It is never negative.
 * @method Number urandomm urand
 */
export function randomNatural(n: Int, to?: Int): Num {
  if (to !== undefined) return randomInteger(n < 0 ? 0 : n, to < 0 ? 0 : to);
  return n < 1 ? 0 : randomInteger(subtract(n, 1));
}

/**
 * Makes the results of `rand` repeatable, and gives the seed.
 * @method Number seed
 */
export function seedFloats(seed: bigint): Int {
  floatGenerator().seed(seed);
  return normalize(seed);
}

/**
 * Makes the results of `irand`, `shuffle`, `pick` and the other random choices repeatable.
 * @method Number useed iseed
 */
export function seedIntegers(seed: bigint): boolean {
  integerGenerator().seed(~seed);
  return true;
}

/**
 * An Array of that many random integers from 0 to 255.
 * @method Number random_bytes
 */
export function randomBytes(count: number): number[] {
  checkLength(count);
  return Array.from({ length: count }, () => randomIndex(256));
}

/**
 * A String of that many random characters, with codes from 0 to 255.
 * @method Number random_string
 */
export function randomString(count: number): string {
  return randomBytes(count)
    .map((code) => String.fromCharCode(code))
    .join("");
}

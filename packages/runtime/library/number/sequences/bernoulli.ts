// Bernoulli, Euler and related numbers. Short runs come from triangular recurrences, and a single
// large one from an Euler product, computed to just enough bits to round to an integer.
import { Type } from "../../../model/type.js";
import type { Value } from "../../../model/value.js";
import { toNum } from "../../../values/coercions.js";
import { ask } from "../../../values/dispatch.js";
import { add, compareNumbers, multiply, subtract } from "../../../math/arithmetic.js";
import { addFloats, divideFloats, FLOAT_ONE, floatOfInteger, roundTo, shiftFloat } from "../../../math/float.js";
import { absBig, bitLength, type Int, normalize } from "../../../math/integer.js";
import { checkBits } from "../../../math/limits.js";
import { power } from "../../../math/power.js";
import { factorialBig } from "../../../math/products.js";
import { type Exact, ratio } from "../../../math/rational.js";
import { ipow } from "../../../math/roots.js";
import { floatOf, type Num } from "../../../math/tower.js";
import { PI, valueOf } from "../../../math/transcendental/constants.js";
import { atPrecision, over, times, toFixed, withSign } from "../../../math/transcendental/working.js";
import { checkSteps, indexOf, onIndex, onIntegers } from "../arguments.js";
import { eulerGamma } from "../elementary/constants.js";
import { isPrime } from "../primes/primality/is-prime.js";

/** Up to this index a whole table costs less than one Euler product. */
const TABULATED = 100;

/** Brent and Harvey's recurrence: the secant numbers (1, 1, 5, 61...) for offset 0, the tangent numbers for 1. */
function zigzagTable(count: number, offset: number): bigint[] {
  checkSteps(count ** 3);
  const table = [1n];
  for (let k = 1; k < count; k++) table.push(table[k - 1] * BigInt(k));
  const factors = Array.from({ length: count + 2 }, (_, k) => BigInt(k));
  for (let k = 1; k < count; k++)
    for (let j = k; j < count; j++) table[j] = factors[j - k] * table[j - 1] + factors[j - k + 1 + offset] * table[j];
  return table;
}

const tables: bigint[][] = [[], []];

function zigzagNumbers(count: number, offset: 0 | 1): readonly bigint[] {
  const known = tables[offset].length;
  if (count > known) tables[offset] = zigzagTable(Math.max(count, Math.ceil(1.3 * known)), offset);
  return tables[offset];
}

/** At least `count` tangent numbers: 1, 2, 16, 272... */
export function tangentNumbers(count: number): readonly bigint[] {
  return zigzagNumbers(count, 1);
}

/** The integer `scale · 2^twos · L(s) / π^s`, where `L` is the Dirichlet series of a character. */
function fromEulerProduct(scale: bigint, twos: number, s: number, character: (p: number) => number): bigint {
  const bits = Math.ceil(bitLength(scale) + twos - s * Math.log2(Math.PI)) + 64;
  return atPrecision(bits, () => {
    let inverse = FLOAT_ONE;
    for (let p = 2; s * Math.log2(p) < bits - 16; p++) {
      if (!isPrime(p) || character(p) === 0) continue;
      const short = Math.ceil(bits - s * Math.log2(p)) + 16;
      const term = divideFloats(roundTo(inverse, short), floatOfInteger(ipow(p, s)), short);
      inverse = addFloats(inverse, withSign(term, -character(p)));
    }
    const value = shiftFloat(over(scale, times(inverse, floatOf(power(valueOf(PI), s)))), twos);
    return (toFixed(value, 1) + 1n) >> 1n;
  });
}

/** `B(n)`, with `B(1) = -1/2`. */
export function bernoulliNumber(n: number): Exact {
  if (n < 2 || n % 2 === 1) return n === 0 ? 1 : n === 1 ? ratio(-1n, 2n) : 0;
  const sign = n % 4 === 0 ? -1n : 1n;
  if (n <= 2 * Math.max(TABULATED, tables[1].length)) {
    const fourPower = 1n << BigInt(n);
    return ratio(sign * BigInt(n) * tangentNumbers(n / 2)[n / 2 - 1], fourPower * (fourPower - 1n));
  }
  const scale = factorialBig(n);
  // By the von Staudt–Clausen theorem.
  let denominator = 1n;
  for (let d = 1; d <= n; d++) if (n % d === 0 && isPrime(d + 1)) denominator *= BigInt(d + 1);
  return ratio(sign * fromEulerProduct(scale * denominator, 1 - n, n, () => 1), denominator);
}

/** `E(n)`: 1, 0, -1, 0, 5... */
function eulerNumber(n: number): bigint {
  if (n % 2 === 1) return 0n;
  const size =
    n < 2 * Math.max(TABULATED, tables[0].length)
      ? zigzagNumbers(n / 2 + 1, 0)[n / 2]
      : fromEulerProduct(factorialBig(n), n + 2, n + 1, (p) => (p === 2 ? 0 : 2 - (p % 4)));
  return n % 4 === 0 ? size : -size;
}

function isOddIndex(n: Num): boolean {
  return typeof n === "bigint" && (n & 1n) === 1n;
}

/**
 * The nth Bernoulli number, with `B(1) = -1/2`; given `x`, the nth Bernoulli polynomial at `x`.
 * @method Number bernfrac Bernoulli BernoulliB bern bernoulli bernoulli_number
 */
export function bernoulli(n: Num, x: Value): Value {
  return x === undefined
    ? onIndex(n, (k) => (isOddIndex(n) ? 0 : bernoulliNumber(k)))
    : ask(n, "bernoulli_polynomial", x);
}

/**
 * The nth Euler number; given `x`, the nth Euler polynomial at `x`. `Num.euler` is the Euler–Mascheroni constant.
 * @method Number euler Euler euler_number
 */
export function euler(receiver: Value, x: Value): Value {
  if (receiver instanceof Type) return eulerGamma();
  const n = toNum(receiver);
  return x === undefined ? onIndex(n, (k) => (isOddIndex(n) ? 0 : eulerNumber(k))) : ask(n, "euler_polynomial", x);
}

function tableUpTo<T>(n: Num, offset: 0 | 1, term: (k: number) => T): T[] {
  const count = (indexOf(n) ?? -1) + 1;
  zigzagNumbers(Math.floor(count / 2) + 1, offset);
  return Array.from({ length: count }, (_, k) => term(k));
}

/**
 * The Bernoulli numbers from index 0 to `n`.
 * @method Number bernoulli_numbers
 */
export function bernoulliNumbers(n: Num): Exact[] {
  return tableUpTo(n, 1, bernoulliNumber);
}

/**
 * The Euler numbers from index 0 to `n`.
 * @method Number euler_numbers
 */
export function eulerNumbers(n: Num): bigint[] {
  return tableUpTo(n, 0, eulerNumber);
}

/**
 * The nth secant number, counting from 0: 1, 1, 5, 61, 1385...
 * @method Number secant_number
 */
export function secantNumber(n: Num): Num {
  return onIndex(n, (k) => absBig(eulerNumber(2 * k)));
}

/**
 * The nth tangent number, counting from 1: 1, 2, 16, 272...
 * @method Number tangent_number
 */
export function tangentNumber(n: Num): Num {
  return onIndex(n, (k) => k && (absBig(genocchiNumber(k)) << BigInt(2 * k - 2)) / BigInt(k));
}

function genocchiNumber(k: number): bigint {
  return BigInt(multiply(bernoulliNumber(2 * k), multiply(2, subtract(1, ipow(4, k)))) as Int);
}

/**
 * The Genocchi number of index `2n`: 0, -1, 1, -3, 17...
 * @method Number genocchi
 */
export function genocchi(n: Num): Num {
  return onIndex(n, genocchiNumber);
}

/** `1^p + ... + n^p`, by Faulhaber's formula unless there are fewer terms to add directly. */
export function powerSum(n: bigint, p: number): bigint {
  if (n <= 0n || p === 0) return n > 0n ? n : 0n;
  const triangle = (n * (n + 1n)) >> 1n;
  if (p <= 3) return p === 1 ? triangle : p === 2 ? (triangle * (2n * n + 1n)) / 3n : triangle * triangle;
  if (n === 1n) return n;
  checkBits(p * bitLength(n));
  if (n <= p) {
    let sum = 0n;
    for (let k = 1n; k <= n; k++) sum += k ** BigInt(p);
    return sum;
  }
  tangentNumbers(p >> 1);
  let [sum, choices]: [Num, bigint] = [0, 1n];
  for (let k = 0; k <= p; k++) {
    sum = multiply(add(sum, multiply(bernoulliNumber(k), normalize(choices))), normalize(n + 1n));
    choices = (choices * BigInt(p + 1 - k)) / BigInt(k + 1);
  }
  return BigInt(sum as Int) / BigInt(p + 1);
}

/**
 * The sum of the `p`th powers of 1 to `n`.
 * @method Number faulhaber_sum Faulhaber FaulhaberSum faulhaber
 */
export function sumOfPowers(n: Num, p: Num): Num {
  return onIndex(p, (exponent) => onIntegers([n], (last) => powerSum(last, exponent)));
}

/**
 * The sum of the `p`th powers of the integers from the receiver to `to`.
 * @method Number faulhaber_range
 */
export function sumOfPowersBetween(from: Num, to: Num, p: Num): Num {
  return compareNumbers(to, from) === -1 ? 0 : subtract(sumOfPowers(to, p), sumOfPowers(subtract(from, 1), p));
}

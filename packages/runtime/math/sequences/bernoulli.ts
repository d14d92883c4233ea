// Bernoulli and Euler numbers. Short runs come from triangular recurrences, and a single
// large one from an Euler product, computed to just enough bits to round to an integer.
import { addFloats, divideFloats, FLOAT_ONE, floatOfInteger, roundTo, shiftFloat } from "../float.js";
import { bitLength } from "../integer.js";
import { checkSteps } from "../limits.js";
import { power } from "../power.js";
import { isPrime } from "../primality/is-prime.js";
import { factorialBig } from "../products.js";
import { type Exact, ratio } from "../rational.js";
import { ipow } from "../roots.js";
import { floatOf } from "../tower.js";
import { PI, valueOf } from "../transcendental/constants.js";
import { atPrecision, over, times, toFixed, withSign } from "../transcendental/working.js";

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

export function zigzagNumbers(count: number, offset: 0 | 1): readonly bigint[] {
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
export function eulerNumber(n: number): bigint {
  if (n % 2 === 1) return 0n;
  const size =
    n < 2 * Math.max(TABULATED, tables[0].length)
      ? zigzagNumbers(n / 2 + 1, 0)[n / 2]
      : fromEulerProduct(factorialBig(n), n + 2, n + 1, (p) => (p === 2 ? 0 : 2 - (p % 4)));
  return n % 4 === 0 ? size : -size;
}

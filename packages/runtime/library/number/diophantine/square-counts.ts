// The number of ways to write an integer as a sum of squares.
import { toBig } from "../../../values/coercions.js";
import { normalize } from "../../../math/integer.js";
import { checkSteps } from "../../../math/limits.js";
import { primePowersOf } from "../../../math/residues/residue-classes.js";
import type { Num } from "../../../math/tower.js";
import { onIndex, onIntegers } from "../arguments.js";
import { removeFactor } from "../integers/divisibility.js";
import { heckePower, ramanujanTau } from "../multiplicative/ramanujan.js";
import { definiteSolutions, twelveClassNumbers } from "./forms.js";
import { wholeSqrt } from "./solutions.js";

/** Divisor sums of an odd number, with the character modulo 4 on the divisor (`twisted`) or on its cofactor. */
function oddDivisorSums(odd: bigint): (power: number, twisted?: "divisor" | "cofactor") => bigint {
  const factors = primePowersOf(odd);
  return (power, twisted) =>
    factors.reduce((product, [p, e]) => {
      const character = 2n - (p % 4n);
      const [up, down] = [
        p ** BigInt(power) * (twisted === "divisor" ? character : 1n),
        twisted === "cofactor" ? character : 1n,
      ];
      let sum = 1n;
      for (let i = 1; i <= e; i++) sum = sum * up + down ** BigInt(i);
      return product * sum;
    }, 1n);
}

/** A quarter of Σ z⁴ over the Gaussian integers of norm `n`. These are the coefficients of an eigenform. */
function fourthPowerSum(n: bigint): bigint {
  return primePowersOf(n).reduce((product, [p, e]) => {
    const atPrime = definiteSolutions(1n, p).reduce((sum, [x, y]) => sum + p * p - 8n * (x * y) ** 2n, 0n);
    return product * heckePower(atPrime, (2n - (p % 4n)) * p ** 4n, e);
  }, 1n);
}

/** The formulas of Jacobi, Liouville, Glaisher and Ramanujan, where they apply. */
function evenDimensionCount(n: bigint, k: number): bigint | undefined {
  const [odd, twos] = removeFactor(n, 2n);
  const sigma = oddDivisorSums(odd);
  const twoPower = (exponent: number): bigint => 1n << BigInt(exponent * twos);
  const twoSum = (exponent: number, count: number): bigint =>
    ((1n << BigInt(exponent * count)) - 1n) / ((1n << BigInt(exponent)) - 1n);
  const alternating = (exponent: number): bigint => sigma(exponent) * (twos ? twoSum(exponent, twos + 1) - 2n : 1n);
  const tau = (m: bigint): bigint => toBig(ramanujanTau(normalize(m)));
  switch (k) {
    case 2:
      return 4n * sigma(0, "divisor");
    case 4:
      return (twos ? 24n : 8n) * sigma(1);
    case 6:
      return 16n * twoPower(2) * sigma(2, "cofactor") - 4n * sigma(2, "divisor");
    case 8:
      return 16n * alternating(3);
    case 10:
      return (4n * (sigma(4, "divisor") + 16n * twoPower(4) * sigma(4, "cofactor") + 8n * fourthPowerSum(n))) / 5n;
    case 12:
      return twos ? sigma(5) * (8n * twoSum(5, twos + 1) - 512n * twoSum(5, twos - 1)) : undefined;
    case 24:
      return (16n * alternating(11) + 128n * (twos ? -259n * tau(n) - 512n * tau(n / 2n) : 259n * tau(n))) / 691n;
  }
  return undefined;
}

/** The coefficient of `q^n` in the `k`th power of the theta series, by Miller's recurrence for a power. */
function thetaCoefficient(n: number, k: number): bigint {
  checkSteps(100 * n ** 1.5);
  const counts = [1n];
  const squares = Array.from({ length: Math.sqrt(n) + 1 }, (_, j) => BigInt(j * j));
  for (let m = 1; m <= n; m++) {
    let [plain, weighted] = [0n, 0n];
    for (let j = 1; j * j <= m; j++) {
      plain += counts[m - j * j];
      weighted += squares[j] * counts[m - j * j];
    }
    counts.push(2n * (((BigInt(k) + 1n) * weighted) / BigInt(m) - plain));
  }
  return counts[n];
}

function representationCount(n: bigint, k: number): bigint {
  if (n <= 0n || k === 0) return n === 0n ? 1n : 0n;
  if (k === 1) return wholeSqrt(n) === undefined ? 0n : 2n;
  if (k === 3) {
    const [core] = removeFactor(n, 4n);
    return core % 8n === 7n ? 0n : core % 8n === 3n ? 2n * twelveClassNumbers(core) : twelveClassNumbers(4n * core);
  }
  if (k % 2 === 0 || k > 11) return (k <= 24 ? evenDimensionCount(n, k) : undefined) ?? thetaCoefficient(Number(n), k);
  checkSteps(1e3 * Math.sqrt(Number(n)));
  let count = representationCount(n, k - 1);
  for (let j = 1n; j * j <= n; j++) count += 2n * representationCount(n - j * j, k - 1);
  return count;
}

/**
 * How many ways there are to write the number as a sum of `count` squares, with signs and order counted.
 * @method Number sum_of_squares_count squares_r
 */
export function sumOfSquaresCount(x: Num, count: Num = 2): Num {
  return onIndex(count, (k) => onIntegers([x], (n) => representationCount(n, k)));
}

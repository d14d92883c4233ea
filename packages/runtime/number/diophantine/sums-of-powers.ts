// Integers as sums and differences of squares, cubes and polygonal numbers.
import { toBig } from "../../core/coercions.js";
import { ask } from "../../core/dispatch.js";
import { absBig, gcdSmall, normalize } from "../../numeric/integer.js";
import { checkLength } from "../../numeric/limits.js";
import { exactIntegerOf, type Num } from "../../numeric/tower.js";
import { checkSteps, indexOf, listOnIntegers, onIndex, onIntegers } from "../arguments.js";
import { removeFactor } from "../integers/divisibility.js";
import { primePowersOf } from "../modular/residue-classes.js";
import { divisors } from "../multiplicative/divisors.js";
import { definiteSolutions, solveQuadraticForm, twelveClassNumbers } from "./forms.js";
import { arranged, type Solution, wholeSqrt } from "./solutions.js";

/**
 * The pairs `[x, y]` with `0 ≤ x ≤ y` whose squares add up to the number.
 * @method Number sum_of_squares
 */
export function sumsOfSquares(n: Num): bigint[][] {
  return solveQuadraticForm(1, n);
}

/**
 * The pairs `[x, y]` with `0 ≤ x ≤ y` whose polygonal numbers with `k` sides add up to the number.
 * @method Number sum_of_polygonals
 */
export function sumsOfPolygonals(total: Num, sides: Num): bigint[][] {
  return listOnIntegers([total, sides], (n, k) => {
    if (n < 0n || k < 3n) return [];
    // Completing the square: 8·(k - 2)·P(x) + (k - 4)² = (2·(k - 2)·x - (k - 4))².
    const indices = (root: bigint): bigint[] =>
      [k - 4n + root, k - 4n - root].flatMap((top) =>
        top >= 0n && top % (2n * k - 4n) === 0n ? [top / (2n * k - 4n)] : [],
      );
    const squares = definiteSolutions(1n, 8n * (k - 2n) * n + 2n * (k - 4n) ** 2n);
    return arranged(
      squares.flatMap(([u, v]) => indices(u).flatMap((x) => indices(v).flatMap((y) => (x <= y ? [[x, y]] : [])))),
    );
  });
}

function factorPairs(n: bigint): Solution[] {
  return n === 0n ? [] : divisors(normalize(absBig(n))).map((d) => [BigInt(d), absBig(n) / BigInt(d)]);
}

/**
 * The pairs `[x, y]` with neither negative for which `x² - y²` is the number.
 * @method Number difference_of_squares diff_of_squares
 */
export function differencesOfSquares(x: Num): bigint[][] {
  return listOnIntegers([x], (n) =>
    arranged(
      (n < 0n ? [] : factorPairs(n)).flatMap(([a, b]) =>
        a <= b && (a + b) % 2n === 0n ? [[(b + a) / 2n, (b - a) / 2n]] : [],
      ),
    ),
  );
}

/** If `x³ + y³ = s·t` with `s = x + y`, then `(x - y)² = (4t - s²) / 3`. */
function cubePairs(total: Num): Solution[] {
  const n = BigInt(exactIntegerOf(total) ?? 0);
  return factorPairs(n).flatMap(([s, t]) => {
    const gap = (4n * t - s * s) % 3n === 0n ? wholeSqrt((4n * t - s * s) / 3n) : undefined;
    const sum = n < 0n ? -s : s;
    return gap === undefined || (s + gap) % 2n !== 0n ? [] : [[(sum - gap) / 2n, (sum + gap) / 2n]];
  });
}

/**
 * The pairs of integers `[x, y]` with `x ≤ y` whose cubes add up to the number.
 * @method Number sum_of_cubes
 */
export function sumsOfCubes(x: Num): bigint[][] {
  return arranged(cubePairs(x));
}

/**
 * The pairs of integers `[x, y]` for which `x³ - y³` is the number.
 * @method Number difference_of_cubes diff_of_cubes
 */
export function differencesOfCubes(x: Num): bigint[][] {
  return arranged(
    cubePairs(x).flatMap(([a, b]) => [
      [a, -b],
      [b, -a],
    ]),
  );
}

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

/** The formulas of Jacobi, Liouville, Glaisher and Ramanujan, where they apply. */
function evenDimensionCount(n: bigint, k: number): bigint | undefined {
  const [odd, twos] = removeFactor(n, 2n);
  const sigma = oddDivisorSums(odd);
  const twoPower = (exponent: number): bigint => 1n << BigInt(exponent * twos);
  const twoSum = (exponent: number, count: number): bigint =>
    ((1n << BigInt(exponent * count)) - 1n) / ((1n << BigInt(exponent)) - 1n);
  const alternating = (exponent: number): bigint => sigma(exponent) * (twos ? twoSum(exponent, twos + 1) - 2n : 1n);
  const tau = (m: bigint): bigint => toBig(ask(normalize(m), "ramanujan_tau"));
  switch (k) {
    case 2:
      return 4n * sigma(0, "divisor");
    case 4:
      return (twos ? 24n : 8n) * sigma(1);
    case 6:
      return 16n * twoPower(2) * sigma(2, "cofactor") - 4n * sigma(2, "divisor");
    case 8:
      return 16n * alternating(3);
    case 10: {
      const cusp = definiteSolutions(1n, n).reduce(
        (sum, [x, y]) => (x === 0n ? sum : sum + n * n - 8n * (x * y) ** 2n),
        0n,
      );
      return (4n * (sigma(4, "divisor") + 16n * twoPower(4) * sigma(4, "cofactor") + 8n * cusp)) / 5n;
    }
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
  for (let m = 1; m <= n; m++) {
    let [plain, weighted] = [0n, 0n];
    for (let j = 1; j * j <= m; j++) {
      plain += counts[m - j * j];
      weighted += BigInt(j * j) * counts[m - j * j];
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

/**
 * The right triangles `[a, b, c]` with coprime integer sides and a perimeter of at most this number.
 * @method Number primitive_pythagorean_triples
 */
export function primitiveTriples(perimeter: Num): number[][] {
  const limit = indexOf(perimeter) ?? 0;
  checkLength(limit / 4);
  const triples: number[][] = [];
  // By Euclid's formula.
  for (let m = 2; 2 * m * (m + 1) <= limit; m++)
    for (let n = 1 + (m & 1); n < m && 2 * m * (m + n) <= limit; n += 2) {
      const [odd, even] = [m * m - n * n, 2 * m * n];
      if (gcdSmall(m, n) === 1) triples.push([Math.min(odd, even), Math.max(odd, even), m * m + n * n]);
    }
  return triples.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

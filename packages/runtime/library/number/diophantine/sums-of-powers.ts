// Integers as sums and differences of squares, cubes and polygonal numbers.
import { absBig, gcdSmall, normalize } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import { exactIntegerOf, type Num } from "../../../math/tower.js";
import { indexOf, listOnIntegers } from "../arguments.js";
import { divisors } from "../multiplicative/divisors.js";
import { definiteSolutions, solveQuadraticForm } from "./forms.js";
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

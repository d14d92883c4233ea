// Pell's equation, by the continued fractions of Lagrange, Matthews and Mollin.
import { absBig, floorDivide, sqrtBig } from "../../../math/integer.js";
import type { Num } from "../../../math/tower.js";
import { listOnIntegers } from "../arguments.js";
import { rootsModulo } from "../modular/roots.js";
import { arranged, type Solution, squareParts, wholeSqrt } from "./solutions.js";

type Matrix = [bigint, bigint, bigint, bigint];

/** The product of `[[a, 1], [1, 0]]` over the terms, whose first column is their convergent. */
function convergentMatrix(terms: readonly bigint[], from: number, to: number): Matrix {
  if (to - from === 1) return [terms[from], 1n, 1n, 0n];
  const middle = (from + to) >>> 1;
  const [[a, b, c, d], [e, f, g, h]] = [convergentMatrix(terms, from, middle), convergentMatrix(terms, middle, to)];
  return [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h];
}

/** A solution of `x² - d·y² = ±m` in the class `x ≡ ±z·y (mod m)`, from the expansion of `(z + √d) / m`. */
function solutionInClass(d: bigint, z: bigint, m: bigint): Solution | undefined {
  const root = sqrtBig(d);
  const terms: bigint[] = [];
  let [p, q] = [z, m];
  for (let [markP, markQ] = [p, q]; ;) {
    const term = floorDivide(p + root + (q < 0n ? 1n : 0n), q);
    terms.push(term);
    p = term * q - p;
    q = (d - p * p) / q;
    if (absBig(q) === 1n) break;
    // Brent's cycle finding: a whole period without a unit denominator means no solution.
    if (p === markP && q === markQ) return undefined;
    if ((terms.length & (terms.length - 1)) === 0) [markP, markQ] = [p, q];
  }
  const [a, , b] = convergentMatrix(terms, 0, terms.length);
  return [m * a - z * b, b];
}

/** The least solutions of `x² - d·y² = n`, one for each class, with `x ≥ 0`. */
export function pellSolutions(d: bigint, n: bigint): Solution[] {
  if (d < 1n || wholeSqrt(d) !== undefined) return [];
  if (n === 0n) return [[0n, 0n]];
  const norm = ([x, y]: Solution): bigint => x * x - d * y * y;
  const times = ([x, y]: Solution, [u, v]: Solution): Solution => [x * u + d * y * v, x * v + y * u];
  const unit = solutionInClass(d, 0n, 1n) as Solution;
  const flipsSign = norm(unit) < 0n;
  const [u, v] = flipsSign ? times(unit, unit) : unit;
  if (absBig(n) === 1n) return n > 0n ? [[u, v]] : flipsSign ? [unit] : [];
  const found: Solution[] = [];
  for (const [g, factors] of squareParts(absBig(n), d)) {
    const m = n / (g * g);
    for (const z of rootsModulo(d, 2n, factors)) {
      let solution = 2n * z > absBig(m) ? undefined : solutionInClass(d, z, absBig(m));
      if (solution && norm(solution) !== m) solution = flipsSign ? times(solution, unit) : undefined;
      if (!solution) continue;
      let least = solution.map(absBig);
      for (let next; (next = times(least, [u, -v]).map(absBig))[1] < least[1];) least = next;
      found.push([g * least[0], g * least[1]], [g * least[0], -g * least[1]]);
    }
  }
  return arranged(found).map(([x, y]) => [x, -y]);
}

/**
 * The least solutions `[x, y]` of `x² - d·y² = n`, where `d` is the receiver and is not a square. The others
 * follow from these by multiplying by the solution for `n = 1`.
 * @method Number solve_pell
 */
export function solvePell(d: Num, n: Num = 1): bigint[][] {
  return listOnIntegers([d, n], pellSolutions);
}

// Quadratic forms: the integers that they represent, their reduction and their class numbers.
import { absBig, ascending, floorDivide, floorModulo, normalize, sqrtBig } from "../../../math/integer.js";
import { checkSteps } from "../../../math/limits.js";
import { kronecker } from "../../../math/modular.js";
import { ratio } from "../../../math/rational.js";
import type { Num } from "../../../math/tower.js";
import { listOnIntegers, onIntegers } from "../arguments.js";
import { removeFactor } from "../integers/divisibility.js";
import { rootsModulo } from "../modular/roots.js";
import { divisors } from "../multiplicative/divisors.js";
import { pellSolutions } from "./pell.js";
import { arranged, type Solution, squareParts, wholeSqrt } from "./solutions.js";

/** The solutions of `x² + d·y² = n` with `x, y ≥ 0`, for `d ≥ 1`, by Cornacchia's algorithm. */
export function definiteSolutions(d: bigint, n: bigint): Solution[] {
  if (n < 1n) return n === 0n ? [[0n, 0n]] : [];
  const found: Solution[] = [];
  for (const [g, factors] of squareParts(n, -d)) {
    const m = n / (g * g);
    if (m === 1n) found.push([g, 0n]);
    const limit = sqrtBig(m);
    for (let x of rootsModulo(-d, 2n, factors)) {
      if (2n * x > m) break;
      for (let previous = m; x > limit;) [previous, x] = [x, previous % x];
      const y = (m - x * x) % d === 0n ? wholeSqrt((m - x * x) / d) : undefined;
      if (y !== undefined) found.push([g * x, g * y]);
    }
  }
  return arranged(
    d === 1n
      ? found.flatMap(([x, y]) => [
          [x, y],
          [y, x],
        ])
      : found,
  );
}

/**
 * The solutions `[x, y]` of `x² + d·y² = n` with neither negative, where `d` is the receiver. For `d = 1` only
 * those with `x ≤ y` are listed, and a negative `d` gives what `solve_pell` does.
 * @method Number solve_quadratic_form cornacchia
 */
export function solveQuadraticForm(factor: Num, target: Num): bigint[][] {
  return listOnIntegers([factor, target], (d, n) => {
    if (d > 0n) return definiteSolutions(d, n).filter(([x, y]) => d > 1n || x <= y);
    if (d < 0n) return pellSolutions(-d, n);
    const root = wholeSqrt(n);
    return root === undefined ? [] : [[root, 0n]];
  });
}

/**
 * The integer solutions `[x, y]` of `a·x² + b·x·y + c·y² = n`. All are listed for a definite form, and only
 * some small ones for an indefinite form.
 * @method Number solve_binary_quadratic_form
 */
export function solveBinaryForm(first: Num, middle: Num, last: Num, target: Num): bigint[][] {
  return listOnIntegers([first, middle, last, target], (a, b, c, n) => {
    // Completing the square gives (2a·x + b·y)² + d·y² = 4a·n.
    const d = 4n * a * c - b * b;
    const diagonal = a === 0n ? [] : d < 1n ? pellSolutions(-d, 4n * a * n) : definiteSolutions(d, 4n * a * n);
    const signed = diagonal.flatMap(([u, y]) => [
      [u, y],
      [u, -y],
      [-u, y],
      [-u, -y],
    ]);
    return arranged(signed.flatMap(([u, y]) => ((u - b * y) % (2n * a) === 0n ? [[(u - b * y) / (2n * a), y]] : [])));
  });
}

/**
 * The solutions `[x, y, z]` of `a·x² + b·y² + c·z² = n` with none negative, for coefficients of one sign.
 * Unknowns that have equal coefficients are listed only in ascending order.
 * @method Number solve_ternary_quadratic_form
 */
export function solveTernaryForm(first: Num, second: Num, third: Num, target: Num): bigint[][] {
  return listOnIntegers([first, second, third, target], (...terms) => {
    const [a, b, c, n] = terms[0] < 0n ? terms.map((term) => -term) : terms;
    if (a < 1n || b < 1n || c < 1n || n < 0n) return [];
    checkSteps(1e4 * Math.sqrt(Number(n / c)));
    const found: Solution[] = [];
    for (let z = 0n; c * z * z <= n; z++)
      for (const [u, y] of definiteSolutions(a * b, a * (n - c * z * z))) {
        const x = u / a;
        if (u % a === 0n && (a !== b || x <= y) && (b !== c || y <= z) && (a !== c || x <= z)) found.push([x, y, z]);
      }
    return arranged(found);
  });
}

/**
 * The coefficients of the reduced form equivalent to `a·x² + b·x·y + c·y²`; empty unless that is positive definite.
 * @method Number reduce_quadratic_form
 */
export function reduceForm(first: Num, middle: Num, last: Num): bigint[] {
  return listOnIntegers([first, middle, last], (a, b, c) => {
    const d = 4n * a * c - b * b;
    while (a > 0n && d > 0n) {
      b += 2n * a * floorDivide(a - b, 2n * a);
      c = (d + b * b) / (4n * a);
      if (a <= c) return [a, a === c ? absBig(b) : b, c];
      [a, b] = [c, -b];
    }
    return [];
  });
}

/** Twelve times the Hurwitz class number of `n > 0`: a weighted count of the reduced forms of discriminant `-n`. */
export function twelveClassNumbers(n: bigint): bigint {
  if (n % 4n === 1n || n % 4n === 2n) return 0n;
  checkSteps(1e3 * Math.sqrt(Number(n)));
  let total = 0;
  for (let b = n & 1n; 3n * b * b <= n; b += 2n) {
    const product = (b * b + n) / 4n;
    const factors = divisors(normalize(product));
    for (let i = 0; 2 * i < factors.length; i++) {
      const [side, isSquare] = [ascending(factors[i], b), 2 * i + 1 === factors.length];
      if (side >= 0) total += isSquare ? (side === 0 ? 4 : b === 0n ? 6 : 12) : side === 0 || b === 0n ? 12 : 24;
    }
  }
  return BigInt(total);
}

/**
 * The Hurwitz class number of the discriminant `-n`.
 * @method Number hclassno
 */
export function hurwitzClassNumber(x: Num): Num {
  return onIntegers([x], (n) => ratio(n === 0n ? -1n : twelveClassNumbers(absBig(n)), 12n));
}

/**
 * The Hilbert symbol at a prime `p`: 1 if `z² = a·x² + b·y²` has a nonzero p-adic solution, else -1.
 * @method Number hilbert_symbol hilbert
 */
export function hilbertSymbol(first: Num, second: Num, prime: Num): Num {
  return onIntegers([first, second, prime], (a, b, p) => {
    if (a === 0n || b === 0n || p < 1n) return 0;
    const [[u, alpha], [v, beta]] = [removeFactor(a, p), removeFactor(b, p)];
    const isTwisted =
      p === 2n ? floorModulo(u, 4n) === 3n && floorModulo(v, 4n) === 3n : alpha & beta & 1 && p % 4n === 3n;
    const symbol = (isTwisted ? -1 : 1) * (beta & 1 ? kronecker(u, p) : 1) * (alpha & 1 ? kronecker(v, p) : 1);
    return symbol < 0 ? -1 : 1;
  });
}

// Polynomial congruences of low degree. Coefficients are listed from the constant term up.
import { compareNumbers, modulo } from "../../../math/arithmetic.js";
import { absBig, floorModulo, gcdBig, normalize } from "../../../math/integer.js";
import { invmodBig } from "../../../math/modular.js";
import { ratio } from "../../../math/rational.js";
import { primePowersOf, progression, solveByPrimePowers } from "../../../math/residues/residue-classes.js";
import { repeatedProduct } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { listOnIntegers, onIntegers } from "../arguments.js";
import { residueOf } from "./arithmetic.js";

type Coefficients = readonly bigint[];

/** The least solution of `a·x ≡ b`, and the gap between solutions. */
function linearSolution(a: bigint, b: bigint, m: bigint): [least: bigint, gap: bigint] | undefined {
  const shared = gcdBig(a, m);
  if (m === 0n || b % shared !== 0n) return undefined;
  const gap = absBig(m) / shared;
  return [floorModulo((b / shared) * (invmodBig(a / shared, gap) as bigint), gap), gap];
}

/**
 * The least `x` for which `a·x` equals `b` modulo `modulus`; NaN if there is none.
 * @method Number solve_lcg solve_linear_congruence
 */
export function solveLinear(factor: Num, target: Num, modulus: Num): Num {
  return onIntegers([factor, target, modulus], (a, b, m) => linearSolution(a, b, m)?.[0]);
}

/**
 * Every `x` for which `a·x` equals `b` modulo `modulus`, ascending.
 * @method Number solve_lcg_all linear_congruence
 */
export function allLinearSolutions(factor: Num, target: Num, modulus: Num): bigint[] {
  return listOnIntegers([factor, target, modulus], (a, b, m) => {
    const solution = linearSolution(a, b, m);
    return solution ? progression(...solution, absBig(m)) : [];
  });
}

function reduced(f: Coefficients, p: bigint): bigint[] {
  const rest = f.map((c) => floorModulo(c, p));
  while (rest[rest.length - 1] === 0n) rest.pop();
  return rest;
}

function remainder(f: Coefficients, divisor: Coefficients, p: bigint): bigint[] {
  const inverse = invmodBig(divisor[divisor.length - 1], p) as bigint;
  let rest = reduced(f, p);
  while (rest.length >= divisor.length) {
    const [scale, offset] = [rest[rest.length - 1] * inverse, rest.length - divisor.length];
    rest = reduced(
      rest.map((c, i) => c - scale * (divisor[i - offset] ?? 0n)),
      p,
    );
  }
  return rest;
}

function product(f: Coefficients, g: Coefficients): bigint[] {
  const terms = new Array<bigint>(f.length + g.length).fill(0n);
  f.forEach((a, i) => g.forEach((b, j) => (terms[i + j] += a * b)));
  return terms;
}

function commonFactor(f: Coefficients, g: Coefficients, p: bigint): Coefficients {
  return g.length === 0 ? f : commonFactor(g, remainder(f, g, p), p);
}

function valueAt(f: Coefficients, x: bigint): bigint {
  return f.reduceRight((sum, c) => sum * x + c, 0n);
}

/** Cantor and Zassenhaus's method: the roots `r` part ways by whether `r + shift` is a square. */
function rootsModuloPrime(f: Coefficients, p: bigint, shift = 0n): bigint[] {
  if (f.length <= 2) return f.length < 2 ? [] : [floorModulo(-f[0] * (invmodBig(f[1], p) as bigint), p)];
  if (p < 64n) return progression(0n, 1n, p).filter((x) => valueAt(f, x) % p === 0n);
  const character = repeatedProduct<Coefficients>([shift, 1n], p >> 1n, (a, b) => remainder(product(a, b), f, p));
  const halves = [1n, -1n].map((sign) =>
    commonFactor(f, reduced([(character[0] ?? 0n) - sign, ...character.slice(1)], p), p),
  );
  const roots = halves.flatMap((half) => rootsModuloPrime(half, p, shift + 1n));
  return valueAt(f, -shift) % p === 0n ? [floorModulo(-shift, p), ...roots] : roots;
}

/** The solutions modulo `m`, a power of `p`, as classes `x ≡ r (mod step)`. Each root modulo `p` is substituted in. */
function solutionClasses(f: Coefficients, p: bigint, m: bigint): [r: bigint, step: bigint][] {
  const content = f.reduce((a, b) => gcdBig(a, b), m);
  if (content === m) return [[0n, 1n]];
  const primitive = f.map((c) => (c % m) / content);
  return rootsModuloPrime(reduced(primitive, p), p).flatMap((root) => {
    const substituted = primitive.reduceRight<bigint[]>((sum, c) => {
      const next = product(sum, [root, p]).slice(0, f.length);
      next[0] += c;
      return next;
    }, []);
    return solutionClasses(substituted, p, m / content).map(([r, step]): [bigint, bigint] => [root + p * r, p * step]);
  });
}

function solvePolynomial(f: Coefficients, m: bigint): bigint[] {
  return solveByPrimePowers(primePowersOf(m), (p, _, size) =>
    solutionClasses(f, p, size).flatMap(([r, step]) => progression(r, step, size)),
  );
}

/** Gives `solve` the coefficients as residues. There is no solution unless they have some, and the modulus is positive. */
function onResidues<T>(coefficients: readonly Num[], modulus: Num, solve: (f: Coefficients, m: bigint) => T[]): T[] {
  return listOnIntegers([modulus], (m) => {
    const f = coefficients.map((c) => residueOf(c, absBig(m)));
    return m > 0n && f.every((c) => c !== undefined) ? solve(f, m) : [];
  });
}

/**
 * Every `x` for which `a·x² + b·x + c` is 0 modulo `modulus`, ascending. When `2a` shares a factor with the modulus,
 * they may include fractions, at which the value is a whole multiple of it.
 * @method Number modular_quadratic_formula quadratic_congruence solve_quadratic_mod
 */
export function solveQuadraticModulo(a: Num, b: Num, c: Num, modulus: Num): Num[] {
  return onResidues<Num>([c, b, a], modulus, (f, m) => {
    const [r, q, p] = f;
    if (p === 0n || gcdBig(2n * p, m) === 1n) return solvePolynomial(f, m).map(normalize);
    // Completing the square: (2ax + b)² ≡ b² − 4ac, modulo 4am.
    const roots = solvePolynomial([4n * p * r - q * q, 0n, 1n], 4n * p * m).map((k) =>
      modulo(ratio(k - q, 2n * p), normalize(m)),
    );
    roots.sort((x, y) => compareNumbers(x, y) ?? 0);
    return roots.filter((x, i) => i === 0 || compareNumbers(x, roots[i - 1]) !== 0);
  });
}

/**
 * Every `x` for which `a·x³ + b·x² + c·x + d` is 0 modulo `modulus`, ascending.
 * @method Number solve_cubic_mod
 */
export function solveCubicModulo(a: Num, b: Num, c: Num, d: Num, modulus: Num): bigint[] {
  return onResidues([d, c, b, a], modulus, solvePolynomial);
}

// Solving a congruence one prime power at a time, and joining the answers by the Chinese remainder theorem.
import { factorize } from "../factoring/factorize.js";
import { ascending, floorModulo, normalize } from "../integer.js";
import { checkLength } from "../limits.js";
import { invmodBig } from "../modular.js";

export type PrimePower = readonly [prime: bigint, exponent: number];

export function primePowersOf(n: bigint): PrimePower[] {
  return factorize(normalize(n)).map(([p, e]) => [BigInt(p), e]);
}

/** `start`, `start + step`, ... below `end`. */
export function progression(start: bigint, step: bigint, end: bigint): bigint[] {
  const length = Number((end - start + step - 1n) / step);
  checkLength(length);
  return Array.from({ length }, (_, i) => start + BigInt(i) * step);
}

/** All the residues modulo a product of prime powers that `solve` accepts modulo each of them, ascending. */
export function solveByPrimePowers(
  factors: readonly PrimePower[],
  solve: (p: bigint, exponent: number, modulus: bigint) => bigint[],
): bigint[] {
  const parts: [solutions: bigint[], modulus: bigint][] = [];
  for (const [p, exponent] of factors) {
    const modulus = p ** BigInt(exponent);
    const solutions = solve(p, exponent, modulus);
    if (solutions.length === 0) return [];
    parts.push([solutions, modulus]);
  }
  checkLength(parts.reduce((count, [solutions]) => count * solutions.length, 1));
  let [joined, product] = [[0n], 1n];
  for (const [solutions, modulus] of parts) {
    const inverse = invmodBig(product, modulus) as bigint;
    joined = joined.flatMap((x) => solutions.map((y) => x + product * floorModulo((y - x) * inverse, modulus)));
    product *= modulus;
  }
  return joined.sort(ascending);
}

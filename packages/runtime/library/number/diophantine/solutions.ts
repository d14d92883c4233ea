// What the solvers share.
import { ascending, normalize } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import { type PrimePower, primePowersOf } from "../../../math/residues/residue-classes.js";
import { exactSqrt } from "../../../math/roots.js";
import { rootsModulo } from "../modular/roots.js";

export type Solution = bigint[];

/** In lexicographic order, without repeats. */
export function arranged(solutions: Solution[]): Solution[] {
  const order = (a: Solution, b: Solution): number => a.reduce((sign, x, i) => sign || ascending(x, b[i]), 0);
  return solutions.sort(order).filter((solution, i) => i === 0 || order(solution, solutions[i - 1]) !== 0);
}

export function wholeSqrt(n: bigint): bigint | undefined {
  const root = exactSqrt(normalize(n));
  return root === undefined ? undefined : BigInt(root);
}

/** Each `g` whose square divides `n ≥ 1`, with the factors of `n / g²`, if `d` is a square modulo that. */
export function squareParts(n: bigint, d: bigint): [root: bigint, rest: PrimePower[]][] {
  let parts: [bigint, PrimePower[]][] = [[1n, []]];
  for (const [p, e] of primePowersOf(n)) {
    const choices = Array.from({ length: (e >> 1) + 1 }, (_, i): [bigint, PrimePower[]] => [
      p ** BigInt(i),
      2 * i === e ? [] : [[p, e - 2 * i]],
    ]).filter(([, left]) => rootsModulo(d, 2n, left, 1).length > 0);
    checkLength(parts.length * choices.length);
    parts = parts.flatMap(([root, rest]) =>
      choices.map(([power, left]): [bigint, PrimePower[]] => [root * power, [...rest, ...left]]),
    );
  }
  return parts;
}

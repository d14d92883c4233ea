// What the solvers share.
import { normalize } from "../../numeric/integer.js";
import { exactSqrt } from "../../numeric/roots.js";
import { ascending } from "../arguments.js";
import { type PrimePower, primePowersOf } from "../modular/residue-classes.js";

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

/** Each `g` whose square divides `n ≥ 1`, with the factors of `n / g²`. */
export function squareParts(n: bigint): [root: bigint, rest: PrimePower[]][] {
  let parts: [bigint, PrimePower[]][] = [[1n, []]];
  for (const [p, e] of primePowersOf(n))
    parts = parts.flatMap(([root, rest]) =>
      Array.from({ length: (e >> 1) + 1 }, (_, i): [bigint, PrimePower[]] => [
        root * p ** BigInt(i),
        2 * i === e ? rest : [...rest, [p, e - 2 * i]],
      ]),
    );
  return parts;
}

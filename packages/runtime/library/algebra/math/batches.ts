// Math's algorithms that treat many integers at once, for less than it costs to treat each.
import type { Value } from "../../../model/value.js";
import { product } from "../../array/reduction.js";
import { slices } from "../../array/windows.js";
import { ask } from "../../../values/dispatch.js";
import { divideAny } from "../../../values/generic.js";
import { NAN } from "../../../math/float.js";
import { isNum, type Num } from "../../../math/tower.js";
import { remainderOf, squareOf } from "../coefficients.js";
import { solveCongruences } from "../congruences.js";

function levelsAbove(values: Value[]): Value[][] {
  if (values.length <= 1) return [values];
  return [values, ...levelsAbove(slices(values, 2).map((pair) => product(pair as Value[])))];
}

/** Reduces `n` by each node of a product tree, from the root down to the leaves. */
function descend(n: Value, levels: Value[][], modulusOf: (node: Value) => Value): Value[] {
  return levels.reduceRight((above, level) => level.map((node, i) => remainderOf(above[i >> 1], modulusOf(node))), [n]);
}

/**
 * The levels of a product tree: the arguments, the products of their pairs, and so on up to one number.
 * @method Math product_tree
 * @static
 */
export function productTree(...values: Value[]): Value[] {
  return levelsAbove(values);
}

/**
 * The remainder of `n` by each of the moduli, through a remainder tree.
 * @method Math remainders
 * @static
 */
export function remainders(n: Value, moduli: Value[]): Value[] {
  return descend(n, levelsAbove(moduli), (node) => node);
}

/**
 * For each argument, its greatest common divisor with the product of the others (Bernstein's algorithm).
 * @method Math batch_gcd
 * @static
 */
export function batchGcd(...values: Value[]): Value[] {
  const levels = levelsAbove(values);
  return descend(levels[levels.length - 1][0], levels, squareOf).map((rest, i) =>
    ask(divideAny(rest, values[i]), "gcd", values[i]),
  );
}

/**
 * The inverse of each value modulo `modulus`, with a single inversion (Montgomery's trick). All are NaN if one has none.
 * @method Math batch_invmod
 * @static
 */
export function batchInverse(values: Value[], modulus: Value): Value[] {
  const times = (a: Value, b: Value): Value => ask(a, "mulmod", b, modulus);
  const prefixes: Value[] = [1];
  for (const value of values) prefixes.push(times(prefixes.at(-1), value));
  let inverse = ask(prefixes.pop(), "invmod", modulus);
  for (let i = values.length - 1; i >= 0; i--)
    [prefixes[i], inverse] = [times(inverse, prefixes[i]), times(inverse, values[i])];
  return prefixes;
}

/**
 * Factors of `n` that its common divisors with the values reveal; their product is `n`.
 * @method Math gcd_factors
 * @static
 */
export function factorsByGcd(n: Value, values: Value[]): Value {
  return ask(n, "gcd_factors", values);
}

/**
 * The least solution of congruences given as `[residue, modulus]`; NaN if they conflict.
 * @method Math chinese
 * @static
 */
export function chinese(...congruences: Value[][]): Num {
  if (!congruences.every((pair) => pair.length === 2 && pair.every(isNum))) return NAN;
  return solveCongruences(congruences)[0] ?? NAN;
}

// Numbers that count set partitions, cycles, paths and necklaces.
import { type Block, last, type Value } from "../../../model/value.js";
import { toInt, toNum } from "../../../values/coercions.js";
import { ask } from "../../../values/dispatch.js";
import { divide } from "../../../math/arithmetic.js";
import { factorize } from "../../../math/factoring/factorize.js";
import { floorDivide, floorModulo, type Int, normalize } from "../../../math/integer.js";
import { checkLength, checkSteps } from "../../../math/limits.js";
import { binomialBig, factorialBig, progressionProduct } from "../../../math/products.js";
import { ipow } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { product } from "../../array/reduction.js";
import { indexOf, onIndex, onIntegers } from "../arguments.js";
import { divisors } from "../multiplicative/divisors.js";
import { signedBinomial } from "./factorials.js";

/** `Σ (-1)^j · C(row, j) · (top - j)^n` for `j` from 0 to `top`. */
function alternatingPowerSum(row: number, top: number, n: number): bigint {
  checkSteps(top * n * Math.log2(top));
  let sum = 0n;
  for (let j = 0, choices = 1n; j <= top; choices = (choices * BigInt(j - row)) / BigInt(++j))
    sum += choices * BigInt(ipow(top - j, n));
  return sum;
}

/** `n` and `k` pick an entry of a triangle whose diagonal is 1 and whose first column is 0. */
function inTriangle(row: Num, column: Num, entry: (n: number, k: number) => bigint): Num {
  return onIntegers([row, column], (n, k) => {
    if (n < 0n || k < 0n) return undefined;
    return n === k ? 1 : k === 0n || k > n ? 0 : entry(Number(n), Number(k));
  });
}

/**
 * The Stirling number of the first kind, with its sign: how many permutations of `n` things have `k` cycles.
 * @method Number stirling Stirling Stirling1 stirling1
 */
export function stirlingCycles(row: Num, column: Num): Num {
  return inTriangle(row, column, (n, k) => {
    if (k === 1) return n % 2 ? factorialBig(n - 1) : -factorialBig(n - 1);
    checkSteps(k * (n - k) * (n - k + 100));
    // `band[d]` is the entry `d` places left of the diagonal, in the column reached so far.
    const band = Array.from({ length: n - k + 1 }, (_, d) => (d === 0 ? 1n : 0n));
    for (let j = 1; j <= k; j++) for (let d = 1; d <= n - k; d++) band[d] -= BigInt(j + d - 1) * band[d - 1];
    return band[n - k];
  });
}

/**
 * The Stirling number of the second kind: how many ways there are to split `n` things into `k` groups.
 * @method Number stirling2 Stirling2
 */
export function stirlingSubsets(row: Num, column: Num): Num {
  return inTriangle(row, column, (n, k) => alternatingPowerSum(k, k, n) / factorialBig(k));
}

/**
 * The Lah number: how many ways there are to split `n` things into `k` ordered groups.
 * @method Number stirling3 Stirling3
 */
export function lahNumber(row: Num, column: Num): Num {
  return inTriangle(
    row,
    column,
    (n, k) => progressionProduct(BigInt(n), -1n, n - k) * binomialBig(BigInt(n - 1), BigInt(k - 1)),
  );
}

/**
 * How many permutations of `n` things have exactly `k` ascents.
 * @method Number eulerian_number eulerian
 */
export function eulerianNumber(row: Num, column: Num): Num {
  return onIndex(row, (n) =>
    onIndex(column, (k) => (k === 0 ? 1 : k >= n ? 0 : alternatingPowerSum(n + 1, Math.min(k + 1, n - k), n))),
  );
}

/** `Σ C(n, k) · D(n - k) · k^n / n!`, a finite form of Dobiński's formula, where `D` counts derangements. */
function bellNumber(n: number): bigint {
  checkSteps(n * n * Math.log2(n));
  let [sum, weight, choices] = [0n, 1n, 1n];
  for (let j = 0; j <= n; j++) {
    sum += weight * BigInt(ipow(n - j, n));
    choices = (choices * BigInt(j - n)) / BigInt(j + 1);
    weight = weight * BigInt(n - j) + choices;
  }
  return sum / factorialBig(n);
}

/**
 * The nth Bell number: how many ways there are to split `n` things into groups.
 * @method Number bell Bell bell_number
 */
export function bell(n: Num): Num {
  return onIndex(n, bellNumber);
}

/** Aitken's triangle, for a modulus whose residues can be added in a double. */
function smallBellModulo(n: number, m: number): number {
  const diagonal = new Float64Array(n + 1).fill(1 % m);
  for (let size = 1; size < n; size++) {
    diagonal[size] = diagonal[0];
    for (let i = size - 1, sum = diagonal[0]; i >= 0; i--) {
      sum += diagonal[i];
      diagonal[i] = sum -= m * Number(sum >= m);
    }
  }
  return diagonal[0];
}

/**
 * The nth Bell number modulo `modulus`.
 * @method Number bellmod Bellmod
 */
export function bellModulo(index: Num, modulus: Num): Num {
  return onIndex(index, (n) =>
    onIntegers([modulus], (m) => {
      checkSteps(n * n);
      if (m === 0n) return undefined;
      return m > 0n && m < 2 ** 52 ? smallBellModulo(n, Number(m)) : floorModulo(bellNumber(n), m);
    }),
  );
}

/** `Σ weight(k) · k^n`, where the weights are alternating sums down the columns of Pascal's triangle. */
function fubiniNumber(n: number): bigint {
  checkSteps(n * n * Math.log2(n));
  let [sum, weight, choices] = [n === 0 ? 1n : 0n, n % 2 ? 0n : 1n, n % 2 ? -1n : 1n];
  for (let k = 1; k <= n; k++) {
    choices = (choices * BigInt(k - n - 2)) / BigInt(k);
    weight = (weight + choices) >> 1n;
    sum += weight * BigInt(ipow(k, n));
  }
  return sum;
}

/**
 * The nth Fubini number: how many ways there are to rank `n` things, with ties.
 * @method Number fubini Fubini fubini_number
 */
export function fubini(n: Num): Num {
  return onIndex(n, fubiniNumber);
}

/**
 * The Fubini numbers from index 0 to `n`.
 * @method Number fubini_numbers
 */
export function fubiniNumbers(n: Num): bigint[] {
  const count = (indexOf(n) ?? -1) + 1;
  checkSteps(count ** 3);
  // `row[k]` counts the rankings that have `k` levels.
  const row = [1n];
  return Array.from({ length: count }, () => {
    const total = row.reduce((a, b) => a + b);
    for (let k = row.push(0n) - 1; k >= 0; k--) row[k] = BigInt(k) * (row[k] + (row[k - 1] ?? 0n));
    return total;
  });
}

/**
 * The nth Catalan number; given `k`, entry `k` in row `n` of Catalan's triangle.
 * @method Number catalan Catalan
 */
export function catalan(index: Num, column?: Num): Num {
  return column === undefined
    ? onIndex(index, (n) => binomialBig(BigInt(2 * n), BigInt(n)) / BigInt(n + 1))
    : onIntegers([index, column], (n, k) =>
        k < 0n ? undefined : signedBinomial(n + k, k) - binomialBig(n + k, k - 1n),
      );
}

/**
 * The nth Motzkin number: 1, 1, 2, 4, 9, 21...
 * @method Number motzkin
 */
export function motzkin(index: Num): Num {
  return onIndex(index, (n) => {
    checkSteps((n * n) / 10);
    let [before, at] = [1n, 1n];
    for (let k = 2n; k <= n; k++) [before, at] = [at, ((2n * k + 1n) * at + 3n * (k - 1n) * before) / (k + 2n)];
    return at;
  });
}

/** Each `n / d` for a squarefree divisor `d`, with the Möbius function of `d`. */
export function moebiusTerms(n: Int): [cofactor: bigint, sign: number][] {
  const terms: [bigint, number][] = [[BigInt(n), 1]];
  for (const [p] of factorize(n)) {
    checkLength(2 * terms.length);
    for (const [cofactor, sign] of [...terms]) terms.push([cofactor / BigInt(p), -sign]);
  }
  return terms;
}

function lyndonWords(length: Int, colours: Int): bigint {
  const words = moebiusTerms(length).reduce(
    (sum, [d, sign]) => sum + BigInt(sign) * BigInt(ipow(colours, normalize(d))),
    0n,
  );
  return floorDivide(words, BigInt(length));
}

function countNecklaces(length: Num, colours: Value, count: (n: Int, k: Int) => bigint): Num {
  return onIntegers([length], (n) => (n < 1n ? Number(n === 0n) : count(normalize(n), toInt(colours))));
}

/**
 * How many necklaces of `n` beads can be made from a number of colours, counting rotations as the same.
 * @method Number necklaces
 */
export function necklaces(length: Num, colours: Value): Num {
  return countNecklaces(length, colours, (n, k) => divisors(n).reduce<bigint>((sum, d) => sum + lyndonWords(d, k), 0n));
}

/**
 * How many necklaces of `n` beads in a number of colours differ from all their own rotations.
 * @method Number necklaces_aperiodic
 */
export function aperiodicNecklaces(length: Num, colours: Value): Num {
  return countNecklaces(length, colours, lyndonWords);
}

/**
 * The part of the nth term of a divisibility sequence that no earlier term accounts for: the product of
 * `term(d) ** moebius(n / d)`. With no block it is `exp_mangoldt`.
 * @method Number primitive_part
 */
export function primitivePart(n: Int, term?: Block): Num {
  if (!term) return toNum(ask(n, "exp_mangoldt"));
  const terms = n < 1 ? [] : moebiusTerms(n);
  const side = (wanted: number): Num =>
    toNum(product(terms.filter(([, sign]) => sign === wanted).map(([d]) => toNum(last(term(normalize(d)))))));
  return divide(side(1), side(-1));
}

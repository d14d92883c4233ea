// All the divisors of a number: their list, their count and their sums.
import { untilBreak } from "../../base/jumps.js";
import { append, type Block, type Value } from "../../base/value.js";
import { toInt } from "../../core/coercions.js";
import { ask } from "../../core/dispatch.js";
import { add, divide, subtract } from "../../numeric/arithmetic.js";
import { NAN } from "../../numeric/float.js";
import { type Int, isInt } from "../../numeric/integer.js";
import { checkLength } from "../../numeric/limits.js";
import { power } from "../../numeric/power.js";
import { ipow, isqrt } from "../../numeric/roots.js";
import { exactIntegerOf, type Num } from "../../numeric/tower.js";
import { listFor, naturalOf, summed } from "../primes/arithmetic/arguments.js";
import {
  divides,
  greatest,
  magnitude,
  minus,
  over,
  plus,
  sorted,
  sumOf,
  times,
} from "../primes/arithmetic/integers.js";
import { factorize } from "../primes/factoring/factorize.js";
import { ANY, divisorsOf } from "./divisor-kinds.js";
import { multiplicative, multiplicativeOf, sigmaLocal, sopfr } from "./functions.js";

export function sigmaOf(n: Int): Int {
  return multiplicativeOf(sigmaLocal, n);
}

/** The results of a block for each list of arguments, until it says `break`. */
export function resultsFor(calls: readonly Value[][], block: Block): Value[] {
  const results: Value[] = [];
  untilBreak(() => calls.forEach((args) => append(results, block(...args))));
  return results;
}

function antidivisorsOf(n: Int): Int[] {
  const twice = times(2, n);
  const candidates = [minus(twice, 1), twice, plus(twice, 1)].flatMap((m) => divisors(m));
  return sorted(candidates.filter((d) => d < n && !divides(d, n)));
}

/** Σ d^k over the antidivisors, which are the divisors of 2n - 1, 2n and 2n + 1 below n that do not divide it. */
function antidivisorSumOf(n: Int, k: number): Int {
  const twice = times(2, n);
  const proper = [minus(twice, 1), twice, plus(twice, 1)].map((m) =>
    minus(multiplicativeOf(sigmaLocal, m, k), ipow(m, k)),
  );
  return n <= 2 ? 0 : minus(sumOf(proper), plus(multiplicativeOf(sigmaLocal, n, k), 2));
}

/**
 * The positive divisors of `n` in ascending order, or only those up to `limit`.
 * @method Number divisors
 */
export function divisors(n: Num, limit?: Num): Int[] {
  const most = limit === undefined ? limit : (naturalOf(limit) ?? 0);
  return most === 0 ? [] : listFor(n, (m) => divisorsOf(factorize(m), ANY, most));
}

/**
 * The divisors of `n` other than itself.
 * @method Number proper_divisors
 */
export function properDivisors(n: Num): Int[] {
  return divisors(n).slice(0, -1);
}

/**
 * The sum of the `k`th powers of the divisors of `n`. A negative `k` gives a fraction.
 * @method Number sigma σ
 */
export function sigma(n: Num, k: Int = 1): Num {
  const m = exactIntegerOf(n);
  if (m === undefined) return NAN;
  const sum = multiplicative(sigmaLocal, m, magnitude(k));
  return k < 0 && m > 0 ? divide(sum, ipow(m, magnitude(k))) : sum;
}

/**
 * The number of divisors of `n`.
 * @method Number sigma0 d divisor_count
 */
export function sigma0(n: Num): Num {
  return multiplicative((_p, e) => e + 1, exactIntegerOf(n) ?? NAN);
}

/**
 * The number of divisors of `n` other than itself.
 * @method Number proper_divisor_count proper_sigma0
 */
export function properDivisorCount(n: Num): Num | undefined {
  const count = sigma0(n);
  return isInt(count) ? greatest(0, minus(count, 1)) : undefined;
}

/**
 * The sum of the `k`th powers of the divisors of `n` other than itself.
 * @method Number aliquot aliquot_sum proper_sigma
 */
export function aliquot(n: Num, k: Int = 1): Num {
  return n === 0 ? 0 : subtract(sigma(n, k), power(n, k));
}

/**
 * The sum of the divisors of `n`, divided by `n`.
 * @method Number abundancy_index abundancy
 */
export function abundancyIndex(n: Num): Num {
  return divide(sigma(n), n);
}

/**
 * Passes the block each divisor of `n`, unsorted, without building the list.
 * @method Number divisor_each divisors_each
 */
export function divisorEach(n: Num, block: Block): undefined {
  const pairs = listFor(n, factorize);
  const visit = (index: number, divisor: Int): void => {
    if (index === pairs.length) block(divisor);
    else
      for (let i = 0; i <= pairs[index][1]; i++, divisor = times(divisor, pairs[index][0])) visit(index + 1, divisor);
  };
  if (naturalOf(n)) untilBreak(() => visit(0, 1));
  return undefined;
}

/**
 * What the block gives for the divisors of `n`, in ascending order.
 * @method Number divisor_map divisors_map
 */
export function divisorMap(n: Num, block: Block): Value[] {
  return resultsFor(
    divisors(n).map((d) => [d]),
    block,
  );
}

/**
 * The sum of what the block gives for the divisors of `n`, or of the divisors themselves.
 * @method Number divisor_sum divisors_sum
 */
export function divisorSum(n: Num, block?: Block): Value {
  return block ? ask(divisorMap(n, block), "sum") : sigma(n);
}

/**
 * The product of what the block gives for the divisors of `n`, or of the divisors themselves.
 * @method Number divisor_prod divisors_prod
 */
export function divisorProd(n: Num, block?: Block): Value {
  return ask(block ? divisorMap(n, block) : divisors(n), "prod");
}

/**
 * What the block gives for each prime of `n` and its exponent.
 * @method Number factor_map
 */
export function factorMap(n: Num, block: Block): Value[] {
  return resultsFor(listFor(n, factorize), block);
}

/**
 * The sum of what the block gives for each prime of `n` and its exponent, or of the prime factors.
 * @method Number factor_sum factors_sum
 */
export function factorSum(n: Num, block?: Block): Value {
  return block ? ask(factorMap(n, block), "sum") : sopfr(n);
}

/**
 * The product of what the block gives for each prime of `n` and its exponent.
 * @method Number factor_prod factors_prod
 */
export function factorProd(n: Num, block?: Block): Value {
  return block ? ask(factorMap(n, block), "prod") : n;
}

/**
 * The numbers below `n` that miss dividing it by as much as they can.
 * @method Number antidivisors
 */
export function antidivisors(n: Num): Int[] {
  return listFor(n, antidivisorsOf);
}

/**
 * The sum of the `k`th powers of the antidivisors of `n`.
 * @method Number antidivisor_sigma antidivisor_sum
 */
export function antidivisorSigma(n: Num, k: Int = 1): Num {
  if (k < 0) return antidivisors(n).reduce<Num>((sum, d) => add(sum, power(d, k)), 0);
  return summed(antidivisorSumOf, n, k);
}

/**
 * The number of antidivisors of `n`.
 * @method Number antidivisor_count antidivisor_sigma0
 */
export function antidivisorCount(n: Num): Num {
  return summed(antidivisorSumOf, n, 0);
}

/**
 * The ways to write `x` as a product of integers above 1, shortest first. Each factor and their sum can be limited.
 * @method Number multiplicative_partitions mpartitions
 */
export function multiplicativePartitions(x: Num, mostValue?: Num, mostSum?: Num): Int[][] {
  const [limit, budget] = [mostValue, mostSum].map((bound) =>
    bound === undefined ? undefined : (naturalOf(bound) ?? 0),
  );
  if (!naturalOf(x) || limit === 0 || budget === 0) return [];
  const parts = divisors(x, limit).slice(1);
  const found: Int[][] = [];
  const extend = (left: Int, first: number, chosen: Int[]): void => {
    if (budget !== undefined && sumOf(chosen) > budget) return;
    if (left === 1) return checkLength(found.push(chosen));
    for (let i = first, root = isqrt(left); i < parts.length && parts[i] <= root; i++) {
      if (divides(parts[i], left)) extend(over(left, parts[i]), i, [...chosen, parts[i]]);
    }
    if (limit === undefined || left <= limit) extend(1, first, [...chosen, left]);
  };
  extend(toInt(x), 0, []);
  return found.sort((a, b) => a.length - b.length);
}

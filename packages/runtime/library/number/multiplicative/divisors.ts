// All the divisors of a number: their list, their count and their sums.
import { untilBreak } from "../../../model/jumps.js";
import { append, type Block, type Value } from "../../../model/value.js";
import { ask } from "../../../values/dispatch.js";
import { divide, subtract } from "../../../math/arithmetic.js";
import { factorize } from "../../../math/factoring/factorize.js";
import { NAN } from "../../../math/float.js";
import { greatest, magnitude, minus, times } from "../../../math/int-arithmetic.js";
import { type Int, isInt } from "../../../math/integer.js";
import { power } from "../../../math/power.js";
import { ipow } from "../../../math/roots.js";
import { exactIntegerOf, type Num } from "../../../math/tower.js";
import { listFor, naturalOf } from "../primes/arguments.js";
import { ANY, divisorsOf } from "./divisor-kinds.js";
import { multiplicative, multiplicativeOf, sigmaLocal, sopfr } from "./functions.js";

export function sigmaOf(n: Int): Int {
  return multiplicativeOf(sigmaLocal, n);
}

/** The results of a block for each list of arguments, until it says `break`. */
function resultsFor(calls: readonly Value[][], block: Block): Value[] {
  const results: Value[] = [];
  untilBreak(() => calls.forEach((args) => append(results, block(...args))));
  return results;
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

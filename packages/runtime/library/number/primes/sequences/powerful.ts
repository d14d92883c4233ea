// Numbers in which every prime has an exponent of at least k. Each is a kth power times a core, whose exponents
// lie between k + 1 and 2k - 1, in just one way.
import type { Value } from "../../../../model/value.js";
import { toInt } from "../../../../values/coercions.js";
import { decideByFactoring } from "../../../../math/factoring/partial.js";
import { asPerfectPower } from "../../../../math/factoring/perfect-power.js";
import {
  greatest,
  minus,
  over,
  overRoundedUp,
  plus,
  rootRoundedUp,
  sorted,
  times,
  withinReach,
} from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { checkLength } from "../../../../math/limits.js";
import { ipow, iroot, log2Of } from "../../../../math/roots.js";
import { sumOfPowers } from "../../../../math/sequences/power-sums.js";
import type { SummedSequence } from "../../../../math/sequences/sequence.js";
import { MOST_TABULATED, primeAt } from "../../../../math/sieve/table.js";
import type { Num } from "../../../../math/tower.js";
import { satisfies, withOrder } from "../arguments.js";
import { countMembers, eachMember, listMembers, nextMember, nthMember, previousMember, sumMembers } from "./members.js";
import { isPower } from "./perfect-powers.js";

function hasOnlyHighPowers(n: Int, k: number): boolean {
  return (
    k < 2 ||
    decideByFactoring(n, (found, left, bound) => {
      if (found.some(([, exponent]) => exponent < k)) return false;
      if (left === 1 || asPerfectPower(left)[1] >= k) return true;
      // Short of being a high power, what is left would need two primes, to the powers k and k + 1 at least.
      return log2Of(left) < (2 * k + 1) * Math.log2(bound) ? false : undefined;
    })
  );
}

/** Passes each core up to `n`, with `n` over it, for as long as `visit` is true. */
function eachCore(n: Int, k: number, visit: (core: Int, quotient: Int) => boolean, core: Int = 1, index = 0): boolean {
  if (!visit(core, n)) return false;
  for (const top = iroot(n, k + 1); primeAt(index) <= top; index++) {
    const p = primeAt(index);
    for (
      let exponent = k + 1, power = ipow(p, exponent);
      exponent < 2 * k && power <= n;
      exponent++, power = times(power, p)
    ) {
      if (!eachCore(over(n, power), k, visit, times(core, power), index + 1)) return false;
    }
  }
  return true;
}

function sumOverCores(n: Int, k: number, term: (core: Int, root: Int) => Int): Int {
  withinReach(iroot(n, k + 1), MOST_TABULATED);
  let total: Int = 0;
  eachCore(n, k, (core, quotient) => ((total = plus(total, term(core, iroot(quotient, k)))), true));
  return total;
}

function generatePowerful(k: number, from: Int, to: Int, budget: number): Int[] | undefined {
  const members: Int[] = [];
  const isComplete = eachCore(to, k, (core, quotient) => {
    const [bottom, top] = [rootRoundedUp(overRoundedUp(from, core), k), iroot(quotient, k)];
    checkLength(members.length + Number(minus(top, bottom)));
    for (let root = bottom; root <= top; root = plus(root, 1)) members.push(times(core, ipow(root, k)));
    return budget-- > 0;
  });
  return isComplete ? sorted(members) : undefined;
}

export function powerfulNumbers(order: Num): SummedSequence | undefined {
  return withOrder(order, (k) =>
    k < 2
      ? { has: () => true, count: (n) => n, sum: (n) => sumOfPowers(n, 1), effort: 0, zeroth: 0 }
      : {
          has: (n) => hasOnlyHighPowers(n, k),
          spacing: (n) =>
            over(
              n,
              sumOverCores(n, k, (_core, root) => root),
            ),
          generate: (from, to, budget) => generatePowerful(k, from, to, budget),
          count: (n) => sumOverCores(n, k, (_core, root) => root),
          sum: (n) => sumOverCores(n, k, (core, root) => times(core, sumOfPowers(root, k))),
          effort: 1 / (k + 1),
          zeroth: 0,
        },
  );
}

/**
 * Whether every prime that divides `n` does so at least `k` times.
 * @method Number is_powerful
 */
export function isPowerful(n: Num, k: Num = 2): boolean {
  return satisfies(hasOnlyHighPowers, n, k);
}

/**
 * The `k`-powerful numbers from `a` to `b`, or up to `a`.
 * @method Number powerful
 */
export function powerful(k: Num, a: Num, b?: Num): Int[] {
  return listMembers(powerfulNumbers(k), a, b);
}

/**
 * Passes the block the `k`-powerful numbers from `a` to `b`, or up to `a`, and gives their number.
 * @method Number powerful_each each_powerful
 */
export function powerfulEach(k: Num, a: Value, b?: Value, block?: Value): number {
  return eachMember(powerfulNumbers(k), a, b, block);
}

/**
 * The number of `k`-powerful numbers from `a` to `b`, or up to `a`.
 * @method Number powerful_count
 */
export function powerfulCount(k: Num, a: Num, b?: Num): Int {
  return countMembers(powerfulNumbers(k), a, b);
}

/**
 * The sum of the `k`-powerful numbers from `a` to `b`, or up to `a`.
 * @method Number powerful_sum
 */
export function powerfulSum(k: Num, a: Num, b?: Num): Int {
  return sumMembers(powerfulNumbers(k), a, b);
}

/**
 * The `n`th `k`-powerful number, counted from 1.
 * @method Number nth_powerful
 */
export function nthPowerful(n: Num, k: Num = 2): Num {
  return nthMember(powerfulNumbers(k), n);
}

/**
 * The least `k`-powerful number above `n`.
 * @method Number next_powerful
 */
export function nextPowerful(n: Num, k: Num = 2): Num {
  return nextMember(powerfulNumbers(k), greatest(0, toInt(n)));
}

/**
 * The greatest `k`-powerful number below `n`, or 0 if there is none.
 * @method Number prev_powerful
 */
export function prevPowerful(n: Num, k: Num = 2): Num {
  return toInt(n) <= 1 ? 0 : previousMember(powerfulNumbers(k), n);
}

/**
 * Whether every prime that divides `n` does so at least twice.
 * @method Number is_squarefull
 */
export function isSquarefull(n: Num): boolean {
  return isPowerful(n, 2);
}

/**
 * The squarefull numbers from `a` to `b`, or up to `a`.
 * @method Number squarefull
 */
export function squarefull(a: Num, b?: Num): Int[] {
  return listMembers(powerfulNumbers(2), a, b);
}

/**
 * Passes the block the squarefull numbers from `a` to `b`, or up to `a`, and gives their number.
 * @method Number squarefull_each each_squarefull
 */
export function squarefullEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(powerfulNumbers(2), a, b, block);
}

/**
 * The number of squarefull numbers from `a` to `b`, or up to `a`.
 * @method Number squarefull_count
 */
export function squarefullCount(a: Num, b?: Num): Int {
  return countMembers(powerfulNumbers(2), a, b);
}

/**
 * The sum of the squarefull numbers from `a` to `b`, or up to `a`.
 * @method Number squarefull_sum
 */
export function squarefullSum(a: Num, b?: Num): Int {
  return sumMembers(powerfulNumbers(2), a, b);
}

/**
 * The `n`th squarefull number, counted from 1.
 * @method Number nth_squarefull
 */
export function nthSquarefull(n: Num): Num {
  return nthMember(powerfulNumbers(2), n);
}

/**
 * The least squarefull number above `n`.
 * @method Number next_squarefull
 */
export function nextSquarefull(n: Num): Num {
  return nextPowerful(n, 2);
}

/**
 * The greatest squarefull number below `n`, or 0 if there is none.
 * @method Number prev_squarefull
 */
export function prevSquarefull(n: Num): Num {
  return prevPowerful(n, 2);
}

/**
 * Whether every prime that divides `n` does so at least three times.
 * @method Number is_cubefull
 */
export function isCubefull(n: Num): boolean {
  return isPowerful(n, 3);
}

/**
 * The cubefull numbers from `a` to `b`, or up to `a`.
 * @method Number cubefull
 */
export function cubefull(a: Num, b?: Num): Int[] {
  return listMembers(powerfulNumbers(3), a, b);
}

/**
 * Passes the block the cubefull numbers from `a` to `b`, or up to `a`, and gives their number.
 * @method Number cubefull_each each_cubefull
 */
export function cubefullEach(a: Num, b?: Value, block?: Value): number {
  return eachMember(powerfulNumbers(3), a, b, block);
}

/**
 * The number of cubefull numbers from `a` to `b`, or up to `a`.
 * @method Number cubefull_count
 */
export function cubefullCount(a: Num, b?: Num): Int {
  return countMembers(powerfulNumbers(3), a, b);
}

/**
 * The sum of the cubefull numbers from `a` to `b`, or up to `a`.
 * @method Number cubefull_sum
 */
export function cubefullSum(a: Num, b?: Num): Int {
  return sumMembers(powerfulNumbers(3), a, b);
}

/**
 * The `n`th cubefull number, counted from 1.
 * @method Number nth_cubefull
 */
export function nthCubefull(n: Num): Num {
  return nthMember(powerfulNumbers(3), n);
}

/**
 * The least cubefull number above `n`.
 * @method Number next_cubefull
 */
export function nextCubefull(n: Num): Num {
  return nextPowerful(n, 3);
}

/**
 * The greatest cubefull number below `n`, or 0 if there is none.
 * @method Number prev_cubefull
 */
export function prevCubefull(n: Num): Num {
  return prevPowerful(n, 3);
}

/**
 * Whether `n` is powerful without being a perfect power.
 * @method Number is_achilles
 */
export function isAchilles(n: Num): boolean {
  return isPowerful(n) && !isPower(n);
}

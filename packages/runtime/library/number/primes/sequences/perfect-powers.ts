// Perfect powers, and the roots and exponents of single numbers.
import { toInt } from "../../../../values/coercions.js";
import { moebiusUpTo } from "../../../../math/counting/mertens.js";
import { sumOverRoots } from "../../../../math/counting/prime-count.js";
import { asPerfectPower, asPrimePower, exactRoot } from "../../../../math/factoring/perfect-power.js";
import { NAN } from "../../../../math/float.js";
import {
  bitsOf,
  magnitude,
  minus,
  over,
  plus,
  rootRoundedUp,
  sorted,
  splitTwos,
  times,
} from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { ipow, iroot, isqrt } from "../../../../math/roots.js";
import { sumOfPowers } from "../../../../math/sequences/power-sums.js";
import { type SummedSequence, trivialSequence } from "../../../../math/sequences/sequence.js";
import { primesUpTo } from "../../../../math/sieve/table.js";
import { exactIntegerOf, type Num, truncatedOf } from "../../../../math/tower.js";
import { orderOf, satisfies, withOrder } from "../arguments.js";
import { countMembers, nextMember, nthMember, previousMember, sumMembers } from "./members.js";

/** Sums over the perfect powers by inclusion and exclusion on the exponent; `total` sums over the `k`th powers. */
function overPerfectPowers(n: Int, total: (root: Int, k: number) => Int): Int {
  const mu = moebiusUpTo(bitsOf(n));
  return minus(
    1,
    sumOverRoots(n, (root, k) => (k === 1 || mu(k) === 0 ? 0 : times(mu(k), minus(total(root, k), 1)))),
  );
}

function powersBetween(exponents: Iterable<number>, from: Int, to: Int): Int[] {
  const powers = new Set<Int>();
  for (const k of exponents) {
    for (let root = rootRoundedUp(from, k), top = iroot(to, k); root <= top; root = plus(root, 1))
      powers.add(ipow(root, k));
  }
  return sorted([...powers]);
}

/** The `k`th powers, or all perfect powers. */
function perfectPowers(order: Num | undefined): SummedSequence | undefined {
  if (order === undefined) {
    return {
      has: (n) => isPower(n),
      spacing: isqrt,
      generate: (from, to) => powersBetween(primesUpTo(bitsOf(to) + 1), from, to),
      count: (n) => overPerfectPowers(n, (root) => root),
      sum: (n) => overPerfectPowers(n, sumOfPowers),
      effort: 0,
      zeroth: 0,
    };
  }
  return withOrder(order, (k) =>
    k === 0
      ? trivialSequence(true)
      : {
          has: (n) => exactRoot(n, k) !== undefined,
          spacing: (n) => over(n, iroot(n, k)),
          generate: (from, to) => powersBetween([k], from, to),
          count: (n) => iroot(n, k),
          sum: (n) => sumOfPowers(iroot(n, k), k),
          effort: 0,
          zeroth: 0,
        },
  );
}

/** The root and the greatest exponent of an integer; for a negative one that is the greatest odd exponent. */
function rootAndExponent(n: Int): [root: Int, exponent: number] {
  if (magnitude(n) < 2) return [n, 1];
  const [root, exponent] = asPerfectPower(magnitude(n));
  if (n > 0) return [root, exponent];
  const [odd, twos] = splitTwos(exponent);
  return [minus(0, ipow(root, 2 ** twos)), Number(odd)];
}

/**
 * Whether `x` is the `k`th power of an integer; with no `k`, whether it is a square or any higher power.
 * @method Number is_power is_perfect_power is_pow is_pp
 */
export function isPower(x: Num, k?: number): boolean {
  const n = exactIntegerOf(x);
  if (n === undefined) return false;
  if (k === undefined) return magnitude(n) < 2 || rootAndExponent(n)[1] > 1;
  if (n === 1 || (n === -1 && k % 2 !== 0)) return true;
  return k > 0 && (n >= 0 || k % 2 === 1) && (n === 0 || exactRoot(magnitude(n), k) !== undefined);
}

/**
 * The least integer of which `x` is a power.
 * @method Number perfect_root
 */
export function perfectRoot(x: Num): Num {
  const n = truncatedOf(x);
  return n === undefined || rootAndExponent(n)[1] === 1 ? x : rootAndExponent(n)[0];
}

/**
 * The greatest `k` for which `x` is a `k`th power.
 * @method Number perfect_power
 */
export function perfectPower(x: Num): number {
  return rootAndExponent(truncatedOf(x) ?? 1)[1];
}

/**
 * Whether `n` is a prime or a power of one.
 * @method Number is_prime_power
 */
export function isPrimePower(n: Num): boolean {
  return satisfies((m) => asPrimePower(m) !== undefined, n);
}

/**
 * The prime of which `n` is a power, or else `n`.
 * @method Number prime_root
 */
export function primeRoot(n: Num): Num {
  return asPrimePower(exactIntegerOf(n) ?? 0)?.[0] ?? n;
}

/**
 * The exponent of `n` as a power of a prime, or else 1.
 * @method Number prime_power
 */
export function primePower(n: Num): number {
  return asPrimePower(exactIntegerOf(n) ?? 0)?.[1] ?? 1;
}

/**
 * The number of perfect powers, or `k`th powers, from 1 to `n`.
 * @method Number perfect_power_count
 */
export function perfectPowerCount(n: Num, k?: Num): Int {
  return countMembers(perfectPowers(k), n);
}

/**
 * The sum of the perfect powers, or `k`th powers, from 1 to `n`.
 * @method Number perfect_power_sum
 */
export function perfectPowerSum(n: Num, k?: Num): Int {
  return sumMembers(perfectPowers(k), n);
}

/**
 * The `n`th perfect power, or `k`th power, counted from 1.
 * @method Number nth_perfect_power
 */
export function nthPerfectPower(n: Num, k?: Num): Num {
  return k === undefined ? nthMember(perfectPowers(k), n) : (withOrder(k, (order) => ipow(toInt(n), order)) ?? NAN);
}

/**
 * The least perfect power, or `k`th power, above `n`.
 * @method Number next_perfect_power
 */
export function nextPerfectPower(n: Num, k?: Num): Num {
  return nextMember(perfectPowers(k), n);
}

/**
 * The greatest perfect power, or `k`th power, below `n`.
 * @method Number prev_perfect_power
 */
export function prevPerfectPower(n: Num, k?: Num): Num {
  return n === 1 ? 0 : previousMember(perfectPowers(k), n);
}

/**
 * The number of `k`th powers from `a` to `b`, or up to `a`.
 * @method Number power_count
 */
export function powerCount(k: Num, a: Num, b?: Num): Int {
  return countMembers(perfectPowers(k), a, b);
}

/**
 * The sum of the `k`th powers from `a` to `b`, or up to `a`.
 * @method Number power_sum
 */
export function sumOfKthPowers(k: Num, a: Num, b?: Num): Num {
  return orderOf(k) === undefined ? NAN : sumMembers(perfectPowers(k), a, b);
}

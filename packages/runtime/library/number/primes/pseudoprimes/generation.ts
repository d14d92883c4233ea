// Pseudoprimes with a given number of prime factors, built from their factors. Each prime power of such a number n
// fixes n modulo some period, so once the others are chosen, the last lies in one arithmetic progression.
import { asPrimePower } from "../../../../math/factoring/perfect-power.js";
import {
  bitsOf,
  divides,
  gcdOf,
  greatest,
  least,
  minus,
  over,
  overRoundedUp,
  plus,
  rest,
  sorted,
  times,
} from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { invmod, powmod, trailingZeros } from "../../../../math/modular.js";
import { isStrongProbablePrime } from "../../../../math/primality/bpsw.js";
import { isPrime } from "../../../../math/primality/is-prime.js";
import { ipow, isqrt, log2Of } from "../../../../math/roots.js";
import type { Sequence } from "../../../../math/sequences/sequence.js";
import { hasShape, omegaShape, squarefreeShape } from "../../../../math/sequences/shapes.js";
import { eachPrime } from "../../../../math/sieve/segments.js";
import { primeAt } from "../../../../math/sieve/table.js";
import type { Num } from "../../../../math/tower.js";
import { orderOf } from "../arguments.js";
import { isRoughFrom } from "../sequences/smooth.js";
import { isCarmichaelNumber, isLucasCarmichaelNumber, orderModuloPrime, passesFermat } from "./fermat-tests.js";

interface Family {
  /** `n` must be this modulo every period. */
  target: 1 | -1;
  /** The period that `p^e` imposes, or nothing if it cannot divide a member. */
  period(p: number, e: number): Int | undefined;
  /** Whether `m·last` is a member, where `last` is prime to `m` and meets its periods. It is given any number. */
  completes(m: Int, last: Int): boolean;
  /** The last prime is at most the product of the others. */
  isKorselt?: boolean;
  hasRepeats?: boolean;
  /** For strong pseudoprimes: 2 must divide the order of this base equally often modulo every prime. */
  strongBase?: Int;
}

/** With this few numbers left in the progression, testing them is cheaper than choosing more primes. */
const FEW_CANDIDATES = 4;

function generateFamily(
  family: Family,
  has: (n: Int) => boolean,
  k: number,
  from: Int,
  to: Int,
  budget: number,
): Int[] | undefined {
  const members: Int[] = [];
  const periods: (Int | undefined)[] = [];
  const knownTwos: number[] = [];
  const twosAt = (index: number): number =>
    family.strongBase === undefined
      ? 0
      : (knownTwos[index] ??= trailingZeros(orderModuloPrime(family.strongBase, primeAt(index))));
  const width = Number(minus(to, from));
  const logs = [0];
  /** The binary logarithm of the product of the first primes. */
  const logPrimorial = (count: number): number => {
    while (logs.length <= count) logs.push(logs.at(-1)! + Math.log2(primeAt(logs.length - 1)));
    return logs[count];
  };
  const finish = (m: Int, modulus: Int, above: number, left: number): void => {
    const low = greatest(above + 1, overRoundedUp(from, m));
    const high = family.isKorselt && left === 1 ? least(m, over(to, m)) : over(to, m);
    if (low > high) return;
    const inverse = invmod(rest(m, modulus), modulus)!;
    const wanted = family.target > 0 ? inverse : minus(modulus, inverse);
    const start = plus(low, rest(minus(plus(wanted, modulus), rest(low, modulus)), modulus));
    for (let last = start; last <= high && budget-- > 0; last = plus(last, modulus)) {
      const fits =
        left > 1
          ? isRoughFrom(last, above + 1) && has(times(m, last))
          : family.completes(m, last) && (family.hasRepeats ? (asPrimePower(last)?.[0] ?? 0) > above : isPrime(last));
      if (fits) members.push(times(m, last));
    }
  };
  const extend = (m: Int, modulus: Int, index: number, left: number, twos?: number): void => {
    const isNarrow = m > 1 && width < FEW_CANDIDATES * Number(m) * Number(modulus);
    if (left === 1 || isNarrow) return finish(m, modulus, primeAt(index - 1), left);
    for (const room = log2Of(to) - log2Of(m) + 1e-6; budget-- > 0; index++) {
      const p = primeAt(index);
      const spare = room - logPrimorial(index + left) + logPrimorial(index);
      if (spare < 0) return;
      if ((twos !== undefined && twosAt(index) !== twos) || divides(p, modulus)) continue;
      for (let e = 1; e === 1 || (family.hasRepeats && (e - 1) * Math.log2(p) <= spare); e++) {
        const period = e === 1 ? (periods[index] ??= family.period(p, 1)) : family.period(p, e);
        if (period === undefined) break;

        if (gcdOf(period, rest(m, period)) !== 1) break;
        extend(
          times(m, ipow(p, e)),
          times(modulus, over(period, gcdOf(period, rest(modulus, period)))),
          index + 1,
          left - 1,
          twosAt(index),
        );
      }
    }
  };
  if (k < bitsOf(to)) extend(1, 1, 0, k);
  return budget < 0 ? undefined : sorted(members);
}

/** Powers of a single prime are pseudoprimes only when it is a Wieferich prime to the base. */
function primePowerMembers(has: (n: Int) => boolean, from: Int, to: Int): Int[] {
  const members: Int[] = [];
  eachPrime(2, isqrt(to), (p) => {
    for (let power = times(p, p); power <= to && has(power); power = times(power, p))
      if (power >= from) members.push(power);
  });
  return sorted(members);
}

function sequenceOfFamily(order: Num, family: Family, test: (n: Int) => boolean): Sequence | undefined {
  const k = orderOf(order);
  if (k === undefined || k < (family.isKorselt ? 3 : family.hasRepeats ? 1 : 2)) return undefined;
  const shape = (family.hasRepeats ? omegaShape : squarefreeShape)(k);
  const has = (n: Int): boolean => n > 1 && test(n) && !isPrime(n) && hasShape(shape, n);
  return {
    has,
    generate: (from, to, budget) =>
      k > 1
        ? generateFamily(family, has, k, from, to, budget)
        : isqrt(to) > budget
          ? undefined
          : primePowerMembers(test, from, to),
  };
}

function korseltFamily(target: 1 | -1, alsoPasses: (n: Int) => boolean = () => true): Family {
  return {
    target,
    period: (p) => (p === 2 ? undefined : p - target),
    completes: (m, last) => divides(minus(last, target), minus(m, 1)) && alsoPasses(times(m, last)),
    isKorselt: true,
  };
}

export function carmichaelNumbers(k: Num): Sequence | undefined {
  return sequenceOfFamily(k, korseltFamily(1), isCarmichaelNumber);
}

export function lucasCarmichaelNumbers(k: Num): Sequence | undefined {
  return sequenceOfFamily(k, korseltFamily(-1), isLucasCarmichaelNumber);
}

export function strongCarmichaelNumbers(k: Num, base: Int): Sequence | undefined {
  const isStrong = (n: Int): boolean => isStrongProbablePrime(n, base);
  return base < 2
    ? undefined
    : sequenceOfFamily(
        k,
        { ...korseltFamily(1, isStrong), strongBase: base },
        (n) => isStrong(n) && isCarmichaelNumber(n),
      );
}

export function fermatPseudoprimes(
  k: Num,
  base: Int,
  traits: { hasRepeats?: boolean; isStrong?: boolean },
): Sequence | undefined {
  const test = (n: Int): boolean => (traits.isStrong ? isStrongProbablePrime : passesFermat)(n, base);
  const family: Family = {
    hasRepeats: traits.hasRepeats,
    strongBase: traits.isStrong ? base : undefined,
    target: 1,
    period: (p, e) => (powmod(base, p - 1, ipow(p, e)) === 1 ? orderModuloPrime(base, p) : undefined),
    // Modulo a prime power whose order is prime to it, the exponent m·last - 1 can be cut to m - 1.
    completes: (m, last) => powmod(base, minus(m, 1), last) === 1 && test(times(m, last)),
  };
  return base < 2 ? undefined : sequenceOfFamily(k, family, test);
}

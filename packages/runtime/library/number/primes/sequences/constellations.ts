// Primes that come in patterns.
import { fail } from "../../../../model/errors.js";
import { bitsOf, minus, over, plus, sorted, sumOf, times, withinReach } from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { checkLength } from "../../../../math/limits.js";
import { invmod, mulmod } from "../../../../math/modular.js";
import { areAllPrime, isPrime } from "../../../../math/primality/is-prime.js";
import { digitsOf } from "../../../../math/radix.js";
import { primesUpTo } from "../../../../math/sieve/table.js";
import type { Num } from "../../../../math/tower.js";
import { boundsOf, naturalOf, satisfies } from "../arguments.js";
import { memberRun, nextMember } from "./members.js";
import { PRIMES } from "./primes.js";

/** `slope·m + offset`. */
type LinearForm = readonly [slope: Int, offset: Int];

const MOST_SPOKES = 8e6;

/** Which of the `p` numbers from `start` make some form a multiple of `p`. */
function struckResidues(p: number, start: Int, forms: readonly LinearForm[]): Uint8Array {
  const isStruck = new Uint8Array(p);
  for (const [slope, offset] of forms) {
    const inverse = invmod(slope, p);
    if (inverse !== undefined) isStruck[Number(mulmod(minus(0, plus(times(slope, start), offset)), inverse, p))] = 1;
  }
  return isStruck;
}

/**
 * Passes, in no order, the offsets from `start` at which no form has a prime factor up to `depth`, and may pass some
 * beyond `length`. The first primes make a wheel; each later one strikes a spoke in 32 turns of the wheel at once.
 */
function sieveForms(
  start: Int,
  length: number,
  depth: number,
  forms: readonly LinearForm[],
  visit: (offset: number) => void,
): void {
  const primes = primesUpTo(depth);
  let [modulus, spokes, used] = [1, [0], 0];
  for (
    ;
    modulus * primes[used] < Math.min(2 ** 30, length / 32) && spokes.length * primes[used] < MOST_SPOKES;
    used++
  ) {
    const [p, isStruck, wider] = [primes[used], struckResidues(primes[used], start, forms), [] as number[]];
    for (const spoke of spokes) for (let r = spoke; r < modulus * p; r += modulus) if (!isStruck[r % p]) wider.push(r);
    [modulus, spokes] = [modulus * p, wider];
  }
  const later = primes.subarray(used);
  const masks = Array.from(later, (p) => {
    const isStruck = struckResidues(p, start, forms);
    const mask = new Int32Array(p).fill(-1);
    const step = p - (modulus % p);
    for (let r = isStruck.indexOf(1); r >= 0; r = isStruck.indexOf(1, r + 1)) {
      for (let turn = 0; turn < 32; turn++) mask[(r + turn * step) % p] &= ~(1 << turn);
    }
    return mask;
  });
  for (let base = 0; base < length; base += 32 * modulus) {
    const phases = later.map((p) => base % p);
    for (const spoke of spokes) {
      let alive = -1;
      for (let i = 0; i < later.length && alive !== 0; i++) alive &= masks[i][((phases[i] + spoke) | 0) % later[i]];
      for (; alive !== 0; alive &= alive - 1) visit(base + spoke + modulus * (31 - Math.clz32(alive & -alive)));
    }
  }
}

/** The `m` of a range at which every form is prime. A shallow sieve removes most, and a test settles the rest. */
function primeAtAll(from: Int, to: Int, forms: readonly LinearForm[]): Int[] {
  const length = withinReach(plus(minus(to, from), 1), 1e15);
  const depth = forms.some(([slope]) => slope <= 0) ? 0 : Math.min(Math.floor(Math.sqrt(length)), 6 * bitsOf(to));
  const found: Int[] = [];
  const test = (m: Int): void => {
    if (m <= to && areAllPrime(forms.map(([slope, offset]) => plus(times(slope, m), offset))))
      checkLength(found.push(m));
  };
  // A value up to the depth may be one of the sieving primes, so the first few `m` are only tested.
  const isSmallAt = (m: Int): boolean => forms.some(([slope, offset]) => plus(times(slope, m), offset) <= depth);
  let start = from;
  for (; start <= to && isSmallAt(start); start = plus(start, 1)) test(start);
  sieveForms(start, Number(minus(to, start)) + 1, depth, forms, (offset) => test(plus(start, offset)));
  return sorted(found);
}

function isPrimeWith(x: Num, partner: (n: Int) => Int): boolean {
  return satisfies((n) => areAllPrime([n, partner(n)]), x);
}

/**
 * The `m` from `a` to `b` for which `slope*m + offset` is prime for every given `[slope, offset]`.
 * @method Number linear_forms_primes
 */
export function linearFormsPrimes(a: Num, b: Num, ...forms: Int[][]): Int[] {
  const [from, to] = [naturalOf(a), naturalOf(b)];
  if (forms.some((form) => form.length !== 2)) fail("a linear form is a pair of a slope and an offset");
  if (from === undefined || to === undefined || from > to || forms.length === 0) return [];
  return primeAtAll(
    from,
    to,
    forms.map(([slope, offset]) => [slope, offset]),
  );
}

/**
 * The primes `p` from `a` to `b` for which `p + gap` is prime for every given gap.
 * @method Number prime_cluster sieve_prime_cluster
 */
export function primeCluster(a: Num, b: Num, ...gaps: Int[]): Int[] | undefined {
  if (naturalOf(a) === undefined || naturalOf(b) === undefined || gaps.some((gap) => gap < 0)) return undefined;
  const bounds = boundsOf(a, b);
  return bounds
    ? primeAtAll(
        ...bounds,
        [0, ...gaps].map((gap) => [1, gap]),
      )
    : [];
}

/**
 * The primes `p` from `a` to `b`, or up to `a`, for which `p + 2` is prime.
 * @method Number twin_primes
 */
export function twinPrimes(a: Num, b?: Num): Int[] | undefined {
  return b === undefined ? primeCluster(3, a, 2) : primeCluster(a, b, 2);
}

/**
 * The least prime `p` above `n` for which `p + 2` is prime.
 * @method Number next_twin_prime
 */
export function nextTwinPrime(n: Num): Num {
  return nextMember({ has: isTwinPrime }, n);
}

/**
 * Whether `n` and `n + 2` are both prime.
 * @method Number is_twin_prime
 */
export function isTwinPrime(n: Num): boolean {
  return isPrimeWith(n, (p) => plus(p, 2));
}

/**
 * Whether `n` and `n + 6` are both prime.
 * @method Number is_sexy_prime
 */
export function isSexyPrime(n: Num): boolean {
  return isPrimeWith(n, (p) => plus(p, 6));
}

/**
 * Whether `n` and `2n + 1` are both prime.
 * @method Number is_sophie_germain is_sophie_germain_prime
 */
export function isSophieGermain(n: Num): boolean {
  return isPrimeWith(n, (p) => plus(times(2, p), 1));
}

/**
 * Whether `n` and `(n - 1)/2` are both prime.
 * @method Number is_safe_prime
 */
export function isSafePrime(n: Num): boolean {
  return isPrimeWith(n, (p) => over(p, 2));
}

/**
 * Whether `n` is a prime whose digits, reversed, spell another prime.
 * @method Number is_emirp
 */
export function isEmirp(n: Num, base: Int = 10): boolean {
  return (
    base > 1 &&
    isPrimeWith(n, (p) => {
      const reversed = digitsOf(p, base).reduce((value, digit) => plus(times(value, base), digit), 0);
      return reversed === p ? 0 : reversed;
    })
  );
}

/**
 * Whether `n` is a prime that is the mean of the `order` primes on each side of it.
 * @method Number is_balanced_prime
 */
export function isBalancedPrime(n: Num, order: Num = 1): boolean {
  return satisfies(
    (p, k) => {
      if (!isPrime(p)) return false;
      const below = memberRun(PRIMES, k, minus(p, 1), -1);
      return below.length === k && sumOf([...below, ...memberRun(PRIMES, k, plus(p, 1), 1)]) === times(p, 2 * k);
    },
    n,
    order,
  );
}

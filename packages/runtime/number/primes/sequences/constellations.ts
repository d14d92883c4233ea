// Primes that come in patterns.
import { fail } from "../../../base/errors.js";
import type { Int } from "../../../numeric/integer.js";
import { invmod, mulmod } from "../../../numeric/modular.js";
import { digitsOf } from "../../../numeric/radix.js";
import type { Num } from "../../../numeric/tower.js";
import { boundsOf, naturalOf, satisfies } from "../arithmetic/arguments.js";
import { greatest, magnitude, minus, over, plus, sumOf, times, withinReach } from "../arithmetic/integers.js";
import { areAllPrime, isPrime } from "../primality/is-prime.js";
import { primesUpTo } from "../sieve/table.js";
import { PRIMES } from "./primes.js";
import { memberRun, nextMember } from "./sequence.js";

/** `slope·m + offset`. */
type LinearForm = readonly [slope: Int, offset: Int];

const WINDOW = 1 << 18;

/** The `m` of a range at which every form is prime. A shallow sieve removes most, and a test settles the rest. */
function primeAtAll(from: Int, to: Int, forms: readonly LinearForm[]): Int[] {
  const length = withinReach(plus(minus(to, from), 1), 1e13);
  const depth = Math.min(2 ** 14, Math.ceil(length / 16));
  // A value up to the depth may be one of the sieving primes, so the first few `m` are not sieved.
  const unsieved = forms.reduce<Int>((most, [slope, offset]) => greatest(most, slope > 0 ? over(plus(depth, magnitude(offset)), slope) : 0), 0);
  const progressions = [...primesUpTo(depth)].flatMap((p) =>
    forms.flatMap(([slope, offset]) => {
      const inverse = invmod(slope, p);
      return inverse === undefined ? [] : { p, next: Number(mulmod(minus(0, plus(times(slope, from), offset)), inverse, p)) };
    }),
  );
  const found: Int[] = [];
  const isStruck = new Uint8Array(Math.min(WINDOW, length));
  for (let start = 0; start < length; start += WINDOW) {
    isStruck.fill(0);
    for (const progression of progressions) {
      let i = progression.next;
      for (const { p } = progression; i < isStruck.length; i += p) isStruck[i] = 1;
      progression.next = i - isStruck.length;
    }
    isStruck.fill(0, 0, Math.max(0, Number(minus(unsieved, from)) - start + 1));
    for (let i = isStruck.indexOf(0); i >= 0 && start + i < length; i = isStruck.indexOf(0, i + 1)) {
      const m = plus(from, start + i);
      if (areAllPrime(forms.map(([slope, offset]) => plus(times(slope, m), offset)))) found.push(m);
    }
  }
  return found;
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
return primeAtAll(from, to, forms.map(([slope, offset]) => [slope, offset]));
}

/**
 * The primes `p` from `a` to `b` for which `p + gap` is prime for every given gap.
 * @method Number prime_cluster sieve_prime_cluster
 */
export function primeCluster(a: Num, b: Num, ...gaps: Int[]): Int[] | undefined {
  if (naturalOf(a) === undefined || naturalOf(b) === undefined || gaps.some((gap) => gap < 0)) return undefined;
const bounds = boundsOf(a, b);
return bounds ? primeAtAll(...bounds, [0, ...gaps].map((gap) => [1, gap])) : [];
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
  return base > 1 && isPrimeWith(n, (p) => {
 const reversed = digitsOf(p, base).reduce((value, digit) => plus(times(value, base), digit), 0);
 return reversed === p ? 0 : reversed;
});
}

/**
 * Whether `n` is a prime that is the mean of the `order` primes on each side of it.
 * @method Number is_balanced_prime
 */
export function isBalancedPrime(n: Num, order: Num = 1): boolean {
  return satisfies((p, k) => {
 if (!isPrime(p)) return false;
 const below = memberRun(PRIMES, k, minus(p, 1), -1);
 return below.length === k && sumOf([...below, ...memberRun(PRIMES, k, plus(p, 1), 1)]) === times(p, 2 * k);
}, n, order);
}

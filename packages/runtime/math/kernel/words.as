// Primality and factoring of 64-bit words, in Montgomery arithmetic, and trial division of longer integers.
import { factorByCurves } from "./curves";
import { EXCHANGE, PRIMES, QUEUE, RECIPROCALS, SIEVE } from "./layout";
import { add, gcdWithOdd, inverseOf, multiply, subtract } from "./montgomery";

/** How many primes are tried as divisors before a primality test, and before Pollard's rho. */
const PRIMES_BEFORE_TEST = 40;
const PRIMES_BEFORE_RHO = 560;
/** Rho alone splits numbers of up to so many bits. On longer ones it stops after a run of this length. */
const RHO_BITS = 42;
const FIRST_RUN = 128;

@inline function primeAt(i: i32): u64 {
  return load<u32>(i << 2, PRIMES);
}

/** The quotient of `n` by the odd prime of index `i`, if that divides it. */
@inline function exactQuotient(n: u64, i: i32): u64 {
  return n * load<u64>(i << 4, RECIPROCALS);
}

@inline function isDivisible(n: u64, i: i32): bool {
  return exactQuotient(n, i) <= load<u64>(i << 4, RECIPROCALS + 8);
}

export function tabulatePrimes(): void {
  store<u32>(PRIMES, 2);
  for (let p = 3, count = 1; p < 65536; p += 2) {
    if (load<u8>(p, SIEVE)) continue;
    if (p < 256) for (let multiple = p * p; multiple < 65536; multiple += 2 * p) store<u8>(multiple, 1, SIEVE);
    store<u32>(count << 2, p, PRIMES);
    store<u64>(count << 4, inverseOf(p), RECIPROCALS);
    store<u64>(count << 4, u64.MAX_VALUE / <u64>p, RECIPROCALS + 8);
    count++;
  }
}

function jacobi(a: u64, n: u64): i32 {
  let sign = 1;
  while (a != 0) {
    const twos = ctz(a);
    a >>= twos;
    if (twos & 1 && ((n & 7) == 3 || (n & 7) == 5)) sign = -sign;
    if (a & n & 2) sign = -sign;
    const rest = n % a;
    n = a;
    a = rest;
  }
  return n == 1 ? sign : 0;
}

function passesBaseTwo(n: u64, inverse: u64, one: u64): bool {
  const twos = ctz(n - 1), odd = (n - 1) >> twos;
  let x = add(one, one, n);
  for (let bit = 62 - <i32>clz(odd); bit >= 0; bit--) {
    x = multiply(x, x, n, inverse);
    x = add(x, select<u64>(x, 0, (odd >> bit) & 1), n);
  }
  if (x == one) return true;
  for (let i: u64 = 1; i < twos && x != n - one; i++) x = multiply(x, x, n, inverse);
  return x == n - one;
}

/** The extra strong Lucas test. */
function passesLucas(n: u64, inverse: u64, one: u64): bool {
  const root = <u64>Math.sqrt(<f64>n);
  if (root * root == n) return false;
  const two = add(one, one, n);
  let p = add(two, one, n);
  for (let parameter: u64 = 3; jacobi(parameter * parameter - 4, n) != -1; parameter++) p = add(p, one, n);
  const twos = ctz(n + 1), odd = (n + 1) >> twos;
  let v = two, next = p;
  for (let bit = 63 - <i32>clz(odd); bit >= 0; bit--) {
    const isSet = ((odd >> bit) & 1) != 0;
    const chosen = select<u64>(next, v, isSet);
    const mixed = subtract(multiply(v, next, n, inverse), p, n);
    const doubled = subtract(multiply(chosen, chosen, n, inverse), two, n);
    v = select<u64>(mixed, doubled, isSet);
    next = select<u64>(doubled, mixed, isSet);
  }
  if ((v == two && next == p) || (v == n - two && next == n - p)) return true;
  for (let i: u64 = 1; i < twos; i++) {
    if (v == 0) return true;
    v = subtract(multiply(v, v, n, inverse), two, n);
  }
  return false;
}

/** For a number with no small factor. */
function passesBpsw(n: u64): bool {
  const inverse = inverseOf(n);
  const one = (n >> 32 == 0 ? <u64>1 << 32 : 0 - n) % n;
  return passesBaseTwo(n, inverse, one) && passesLucas(n, inverse, one);
}

export function isPrimeWord(n: u64): bool {
  if (n < 3 || (n & 1) == 0) return n == 2;
  for (let i = 1; i < PRIMES_BEFORE_TEST; i++) if (isDivisible(n, i)) return n == primeAt(i);
  return n < primeAt(PRIMES_BEFORE_TEST) * primeAt(PRIMES_BEFORE_TEST) || passesBpsw(n);
}

export function isPrimeDouble(n: f64): bool {
  return isPrimeWord(<i64>n);
}

/** A proper factor of an odd composite, by Brent's form of Pollard's rho; or 1, once a run is longer than `most`. */
function rho(n: u64, most: i32): u64 {
  const inverse = inverseOf(n);
  // When one batch of steps catches every factor at once, the next try takes shorter batches.
  let divisor = n;
  for (let c: u64 = 1, batch = 64; divisor == n; c++, batch = max(1, batch >> 2)) {
    let y: u64 = 2, product: u64 = 1;
    divisor = 1;
    for (let length = batch; divisor == 1 && length <= most; length *= 2) {
      const x = y;
      for (let done = 0; done < length && divisor == 1; done += batch) {
        for (let i = 0; i < batch; i++) {
          y = subtract(multiply(y, y, n, inverse), c, n);
          product = multiply(product, subtract(x, y, n), n, inverse);
        }
        divisor = gcdWithOdd(product, n);
      }
    }
  }
  return divisor;
}

/** Inserts the prime factors of `n`, which has no small one, in order among the `count` found so far. */
function split(n: u64, count: i32): i32 {
  if (n >= primeAt(PRIMES_BEFORE_RHO) * primeAt(PRIMES_BEFORE_RHO) && !passesBpsw(n)) {
    // Rho is quickest for a small factor, and curves for a large one; but they cannot split the square of a prime.
    const root = <u64>Math.sqrt(<f64>n);
    let factor = root * root == n ? root : rho(n, n >> RHO_BITS == 0 ? i32.MAX_VALUE : FIRST_RUN);
    if (factor == 1) factor = factorByCurves(n);
    if (factor == 1) factor = rho(n, i32.MAX_VALUE);
    return split(n / factor, split(factor, count));
  }
  let i = count;
  for (; i > 0 && load<u64>((i - 1) << 3, EXCHANGE) > n; i--) store<u64>(i << 3, load<u64>((i - 1) << 3, EXCHANGE), EXCHANGE);
  store<u64>(i << 3, n, EXCHANGE);
  return count + 1;
}

/** Writes the prime factors of `n >= 1` to the exchange, and gives their number. */
export function factorWord(n: u64): i32 {
  let count = 0;
  for (; (n & 1) == 0; n >>= 1) store<u64>(count++ << 3, 2, EXCHANGE);
  for (let from = 1; from < PRIMES_BEFORE_RHO && primeAt(from) * primeAt(from) <= n; from += 16) {
    for (let i = from; i < from + 16; i++) {
      for (; isDivisible(n, i); n = exactQuotient(n, i)) store<u64>(count++ << 3, primeAt(i), EXCHANGE);
    }
  }
  return n == 1 ? count : split(n, count);
}

export function factorDouble(n: f64): i32 {
  return factorWord(<i64>n);
}

/** One step of a Montgomery reduction from the low end, which leaves a multiple of the residue in the carry. */
@inline function carryOver(carry: u64, halfWord: u64, modulus: u64, inverse: u64): u64 {
  const difference = halfWord - carry;
  return ((((difference * inverse) & 0xffffffff) * modulus) >> 32) + (difference >> 63);
}

/**
 * The index of the first odd prime, from `from` and before `to`, that divides the integer in the exchange; else `to`
 * or a little more. Four primes are tried at once, as two products whose reductions overlap in the processor.
 */
export function findSmallFactor(halfWords: i32, from: i32, to: i32): i32 {
  for (let i = from; i < to; i += 4) {
    const first = primeAt(i) * primeAt(i + 1), firstInverse = exactQuotient(exactQuotient(1, i), i + 1);
    const second = primeAt(i + 2) * primeAt(i + 3), secondInverse = exactQuotient(exactQuotient(1, i + 2), i + 3);
    let a: u64 = 0, b: u64 = 0;
    for (let k = 0; k < halfWords; k++) {
      a = carryOver(a, load<u32>(k << 2, EXCHANGE), first, firstInverse);
      b = carryOver(b, load<u32>(k << 2, EXCHANGE), second, secondInverse);
    }
    if (isDivisible(a, i)) return i;
    if (isDivisible(a, i + 1)) return i + 1;
    if (isDivisible(b, i + 2)) return i + 2;
    if (isDivisible(b, i + 3)) return i + 3;
  }
  return to;
}

/** The same for the `count` odd primes in the queue. */
export function findQueuedFactor(halfWords: i32, count: i32): i32 {
  for (let i = 0; i < count; i += 2) {
    const first = <u64>load<u32>(i << 2, QUEUE), second = <u64>load<u32>(i << 2, QUEUE + 4);
    const firstInverse = inverseOf(first), secondInverse = inverseOf(second);
    let a: u64 = 0, b: u64 = 0;
    for (let k = 0; k < halfWords; k++) {
      a = carryOver(a, load<u32>(k << 2, EXCHANGE), first, firstInverse);
      b = carryOver(b, load<u32>(k << 2, EXCHANGE), second, secondInverse);
    }
    if (a == 0 || a == first) return i;
    if (b == 0 || b == second) return i + 1;
  }
  return count;
}

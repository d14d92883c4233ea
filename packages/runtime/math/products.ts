// Long products, multiplied as balanced trees so that the large multiplications are few.
import { checkBits } from "./limits.js";
import { accelerate } from "./long/acceleration.js";
import { longProduct, longQuotient } from "./long/operations.js";
import { log2Of } from "./roots.js";

/** `term(from) · … · term(to)`. */
export function productOver(from: number, to: number, term: (k: number) => bigint): bigint {
  if (to - from < 6) {
    let product = 1n;
    for (let k = from; k <= to; k++) product *= term(k);
    return product;
  }
  const middle = Math.floor((from + to) / 2);
  return longProduct(productOver(from, middle, term), productOver(middle + 1, to, term));
}

export function productOf(factors: readonly (number | bigint)[]): bigint {
  const words: bigint[] = [];
  let word = 1;
  for (const factor of factors) {
    if (typeof factor === "bigint") words.push(factor);
    else if (Number.isSafeInteger(word * factor)) word *= factor;
    else {
      words.push(BigInt(word));
      word = factor;
    }
  }
  return productOver(0, words.length - 1, (i) => words[i]) * BigInt(word);
}

/** `first · (first + step) · …`, with `count` factors. */
export function progressionProduct(first: bigint, step: bigint, count: number): bigint {
  checkBits(count * log2Of(first + step * BigInt(Math.floor(count / 2)) || step));
  return productOver(0, count - 1, (k) => first + step * BigInt(k));
}

/** `∏ p^exponentOf(p)` over the primes up to `limit`, by nested squaring on the bits of the exponents. */
export function primePowerProduct(limit: number, exponentOf: (prime: number) => number): bigint {
  accelerate();
  const byBit: number[][] = [];
  const composite = new Uint8Array(Math.floor(limit / 2) + 1);
  for (let p = 3; p <= limit; p += 2) {
    if (composite[p >>> 1]) continue;
    for (let multiple = p * p; multiple <= limit; multiple += 2 * p) composite[multiple >>> 1] = 1;
    for (let exponent = exponentOf(p), bit = 0; exponent > 0; exponent >>>= 1, bit++)
      if (exponent & 1) (byBit[bit] ??= []).push(p);
  }
  let product = 1n;
  for (let bit = byBit.length - 1; bit >= 0; bit--)
    product = longProduct(longProduct(product, product), productOf(byBit[bit] ?? []));
  return limit < 2 ? product : product << BigInt(exponentOf(2));
}

/** Legendre's formula: how many times the prime `p` divides `n!`. */
function factorialValuation(n: number, p: number): number {
  let total = 0;
  while (n >= p) total += n = Math.floor(n / p);
  return total;
}

const CACHED_FACTORIALS = 1000;
const factorials: bigint[] = [1n];

/** The last large factorial. A loop asks for one after another, and each is a short step from the one before. */
let latest = { n: 0, value: 1n };
const LONGEST_STEP = 100;
const LARGEST_KEPT = 1_000_000;

function largeFactorial(n: number): bigint {
  checkBits(n * Math.log2(n / Math.E));
  const step = n - latest.n;
  const value =
    step >= 0 && step <= LONGEST_STEP
      ? latest.value * progressionProduct(BigInt(n), -1n, step)
      : primePowerProduct(n, (p) => factorialValuation(n, p));
  if (n <= LARGEST_KEPT) latest = { n, value };
  return value;
}

export function factorialBig(n: number): bigint {
  if (n > CACHED_FACTORIALS) return largeFactorial(n);
  for (let k = factorials.length; k <= n; k++) factorials.push(factorials[k - 1] * BigInt(k));
  return factorials[n];
}

/** `n choose k` for any integer `n`; zero when `k` is negative. */
export function binomialBig(n: bigint, k: bigint): bigint {
  if (k < 0n) return 0n;
  if (n < 0n) return (k & 1n ? -1n : 1n) * binomialBig(k - n - 1n, k);
  if (k > n) return 0n;
  if (2n * k > n) k = n - k;
  const [size, count] = [Number(n), Number(k)];
  if (size <= 200) return factorialBig(size) / (factorialBig(count) * factorialBig(size - count));
  checkBits(count * (log2Of(n) - Math.log2(count)));
  if (count < 200 || size > 100 * count) return longQuotient(progressionProduct(n, -1n, count), factorialBig(count));
  return primePowerProduct(
    size,
    (p) => factorialValuation(size, p) - factorialValuation(count, p) - factorialValuation(size - count, p),
  );
}

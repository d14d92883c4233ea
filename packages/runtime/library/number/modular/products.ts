// Factorials and binomial coefficients modulo an integer, without forming them.
import { add } from "../../../math/arithmetic.js";
import { absBig, floorModulo, type Int, normalize } from "../../../math/integer.js";
import { checkSteps } from "../../../math/limits.js";
import { invmodBig, mulmod } from "../../../math/modular.js";
import { isPrime } from "../../../math/primality/is-prime.js";
import { binomialBig } from "../../../math/products.js";
import { consecutiveProduct } from "../../../math/residues/consecutive-products.js";
import { primePowersOf, solveByPrimePowers } from "../../../math/residues/residue-classes.js";
import { log2Of } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { onIntegers } from "../arguments.js";

/** How many times the prime `p` divides `n!`. */
function legendreValuation(n: bigint, p: bigint): bigint {
  let total = 0n;
  while (n >= p) total += n /= p;
  return total;
}

/**
 * The greatest `k` for which `factor ** k` divides the factorial of this number.
 * @method Number factorial_power factorial_valuation
 */
export function factorialPower(x: Num, factor: Num): Num {
  return onIntegers([x, factor], (n, base) =>
    base < 2n
      ? 0
      : primePowersOf(base)
          .map(([p, e]) => legendreValuation(n, p) / BigInt(e))
          .reduce((a, b) => (a < b ? a : b)),
  );
}

/**
 * The factorial modulo `modulus`.
 * @method Number factorialmod
 */
export function factorialModulo(x: Num, modulus: Num): Num {
  return onIntegers([x, modulus], (n, signed) => {
    const m = absBig(signed);
    if (n < 0n || m === 0n) return undefined;
    if (n >= m) return 0;
    if (n < 1000n || (m > 2 ** 64 && !isPrime(m))) return consecutiveProduct(0n, n, m);
    return solveByPrimePowers(primePowersOf(m), (p, exponent, power) => {
      if (legendreValuation(n, p) >= exponent) return [0n];
      if (exponent > 1 || 2n * n < p) return [consecutiveProduct(0n, n, power)];
      // Wilson's theorem counts from the other end.
      return [p - (invmodBig(consecutiveProduct(n, p - 1n, p), p) as bigint)];
    })[0];
  });
}

/** A polynomial in a multiple `x` of `p`. Modulo `p^e` only its first `e` coefficients matter. */
type Truncated = readonly bigint[];

/** `(x + 1)···(x + p - 1)`, the product of the units that follow `x`. */
function blockPolynomial(p: bigint, exponent: number, m: bigint): Truncated {
  checkSteps(10 * Number(p) * exponent);
  const modulus = normalize(m);
  const f = Array.from({ length: exponent }, (_, i): Int => Number(i === 0));
  for (let unit = 1, end = Number(p); unit < end; unit++)
    for (let i = exponent - 1; i >= 0; i--) f[i] = add(mulmod(f[i], unit, modulus), i > 0 ? f[i - 1] : 0) as Int;
  return f.map(BigInt);
}

/** `f(x + offset)`. */
function shifted(f: Truncated, offset: bigint, m: bigint): Truncated {
  const g = [...f];
  for (let i = 0; i < g.length; i++) for (let j = g.length - 2; j >= i; j--) g[j] = (g[j] + offset * g[j + 1]) % m;
  return g;
}

/** The product of the units in `count` blocks from `start` on, doubling the polynomial's span at each step. */
function blocksProduct(block: Truncated, start: bigint, count: bigint, p: bigint, m: bigint): bigint {
  let product = 1n;
  for (let [f, span] = [block, p]; count > 0n; count >>= 1n, span *= 2n) {
    if (count & 1n) {
      product = (product * f.reduceRight((sum, c) => (sum * start + c) % m, 0n)) % m;
      start += span;
    }
    const next = shifted(f, span, m);
    f = f.map((_, i, all) => all.reduce((sum, c, j) => (j > i ? sum : sum + c * next[i - j]), 0n) % m);
  }
  return product;
}

/** Gives the product of the integers from `low + 1` to `high` with every factor `p` taken out, modulo `m = p^exponent`. */
function unitProducts(p: bigint, exponent: number, m: bigint): (low: bigint, high: bigint) => bigint {
  let block: Truncated | undefined;
  const run = (low: bigint, high: bigint): bigint => {
    if (high - low <= (p + BigInt(20 * exponent)) * BigInt(2 * exponent)) return consecutiveProduct(low, high, m, p);
    const [first, last] = [low - (low % p) + p, high - (high % p)];
    const middle = blocksProduct((block ??= blockPolynomial(p, exponent, m)), first, (last - first) / p, p, m);
    return run(low, first) * middle * run(last, high);
  };
  return (low, high) => {
    let product = 1n;
    for (; high > low; high /= p, low /= p) {
      // A whole period of units multiplies to -1, or to 1 modulo 8 and higher powers of two.
      const periods = (high - low + m / 2n) / m;
      const end = low + periods * m;
      const rest = end <= high ? run(end, high) : (invmodBig(run(high, end), m) as bigint);
      product = floorModulo((periods & 1n && (p > 2n || m < 8n) ? -product : product) * rest, m);
    }
    return product;
  };
}

/** For `0 ≤ k ≤ n`. Kummer's theorem gives the power of each prime, and the units are multiplied apart from it. */
function binomialResidue(n: bigint, k: bigint, modulus: bigint): bigint {
  if (2n * k > n) k = n - k;
  if (k < 200n) return binomialBig(n, k);
  // A modulus that may be hard to factor is left whole when the coefficient itself is within reach.
  if (modulus > 2 ** 80 && Number(k) * log2Of(n) < 2e6) return binomialBig(n, k);
  return solveByPrimePowers(primePowersOf(modulus), (p, exponent, m) => {
    const carries = legendreValuation(n, p) - legendreValuation(k, p) - legendreValuation(n - k, p);
    if (carries >= exponent) return [0n];
    // The power of `p` in front leaves fewer digits of the units to be found.
    const short = m / p ** carries;
    const units = unitProducts(p, exponent - Number(carries), short);
    return [(p ** carries * units(n - k, n) * (invmodBig(units(0n, k), short) as bigint)) % m];
  })[0];
}

/**
 * The binomial coefficient modulo `modulus`. It is quick for a huge `n` when the modulus has only small prime factors.
 * @method Number binomialmod
 */
export function binomialModulo(top: Num, bottom: Num, modulus: Num): Num {
  return onIntegers([top, bottom, modulus], (n, chosen, m) => {
    if (m === 0n) return undefined;
    const k = chosen < 0n && n < 0n ? n - chosen : chosen;
    if (k < 0n || (n >= 0n && k > n)) return 0;
    const size = binomialResidue(n < 0n ? k - n - 1n : n, k, absBig(m));
    return floorModulo(n < 0n && k & 1n ? -size : size, m);
  });
}

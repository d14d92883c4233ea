// Runs of Bernoulli and Euler numbers from their Dirichlet series, in descending order, where each power follows from
// the one before by a short multiplication. The idea is Remco Bloemen's, and is described in Johansson,
// "Arbitrary-precision computation of the gamma function" (2021).
import { type Float, multiplyFloats, shiftFloat } from "../float.js";
import { checkSteps } from "../limits.js";
import { longPower, longProduct, longQuotient } from "../long/operations.js";
import { factorialBig } from "../products.js";
import { Rational } from "../rational.js";
import { log2Of, repeatedProduct } from "../roots.js";
import { PI, valueOf } from "../transcendental/constants.js";
import { atPrecision, over, times, toFixed } from "../transcendental/working.js";

/** From this index up, every error shrinks at each step down. */
export const LEAST_IN_RUN = 100;
const GUARD_BITS = 40;

/**
 * `2·n!·L(s) / ω^s` with `GUARD_BITS` bits after the point, for even `n` from `top` down to `low`. Here `s` is
 * `n + offset`, `ω` is `π·2^twos`, and `L` sums over the odd numbers, with alternating signs if `offset` is 1.
 */
function* scaledSeries(top: number, low: number, offset: 0 | 1, twos: number): Generator<[n: number, value: bigint]> {
  checkSteps((top - low) * (top / 64) ** 2);
  const log2Omega = Math.log2(Math.PI) + twos;
  let log2Size = 1 + log2Of(factorialBig(top)) - (top + offset) * log2Omega;
  let bits = Math.ceil(log2Size) + GUARD_BITS;
  const most = bits;
  const [first, omegaSquared] = atPrecision(bits + 64, () => {
    const omega = shiftFloat(valueOf(PI), twos);
    const power = repeatedProduct<Float>(omega, top + offset, (a, b) => multiplyFloats(a, b));
    return [toFixed(over(factorialBig(top), power), GUARD_BITS + 1), toFixed(times(omega, omega), most)];
  });
  const [squares, powers]: bigint[][] = [[], []];
  for (let j = 3; (top + offset) * Math.log2(j) < bits; j += 2) {
    squares.push(BigInt(j * j));
    powers.push(longQuotient(1n << BigInt(bits), longPower(BigInt(j), top + offset)));
  }
  for (let n = top, factor = first; n >= low; n -= 2) {
    const tail = powers.reduceRight((sum, power, i) => (offset && i % 2 === 0 ? sum - power : sum + power), 0n);
    yield [n, factor + (longProduct(factor, tail) >> BigInt(bits))];
    factor = (longProduct(factor, omegaSquared >> BigInt(most - bits)) >> BigInt(bits)) / BigInt(n * (n - 1));
    log2Size += 2 * log2Omega - Math.log2(n * (n - 1));
    const dropped = bits - (Math.ceil(log2Size) + GUARD_BITS);
    for (let i = 0, shift = BigInt(dropped); i < powers.length; i++) powers[i] = (powers[i] * squares[i]) >> shift;
    while (powers.at(-1) === 0n) powers.pop();
    bits -= dropped;
  }
}

function nearestInteger(value: bigint): bigint {
  return ((value >> BigInt(GUARD_BITS - 1)) + 1n) >> 1n;
}

/** For each even `n` up to `top`, at index `n / 2`: the odd primes `p` for which `p - 1` divides `n`. */
function staudtPrimes(top: number): number[][] {
  const lists = Array.from({ length: top / 2 + 1 }, (): number[] => []);
  const isComposite = new Uint8Array(top + 2);
  for (let p = 3; p <= top + 1; p += 2) {
    if (isComposite[p]) continue;
    for (let multiple = p * p; multiple <= top + 1; multiple += p) isComposite[multiple] = 1;
    for (let n = p - 1; n <= top; n += p - 1) lists[n / 2].push(p);
  }
  return lists;
}

/** `B(n)` for even `n` from `top` down to `low`. By von Staudt and Clausen, adding `1/p` for those primes makes it whole. */
export function* bernoulliRun(top: number, low: number): Generator<[n: number, value: Rational]> {
  let primes: number[][] | undefined;
  for (const [n, oddPart] of scaledSeries(top, low, 0, 1)) {
    primes ??= staudtPrimes(top);
    let size = oddPart;
    for (let term = oddPart; term > 0n;) size += term >>= BigInt(n);
    let [share, denominator] = [1n, 2n];
    for (const p of primes[n / 2].map(BigInt)) [share, denominator] = [share * p + denominator, denominator * p];
    const whole = nearestInteger((n % 4 === 0 ? -size : size) + (share << BigInt(GUARD_BITS)) / denominator);
    yield [n, new Rational(whole * denominator - share, denominator)];
  }
}

/** `E(n)` for even `n` from `top` down to `low`. */
export function* eulerRun(top: number, low: number): Generator<[n: number, value: bigint]> {
  for (const [n, size] of scaledSeries(top, low, 1, -1)) yield [n, nearestInteger(n % 4 === 0 ? size : -size)];
}

// Products of consecutive integers modulo an integer.
import { convolve } from "../convolution.js";
import { bitLength, floorModulo } from "../integer.js";
import { checkSteps } from "../limits.js";
import { invmodBig, mulmodSmall } from "../modular.js";

/** `(low + 1)···high`, one factor at a time. Multiples of `skipped` are left out. */
export function plainProduct(low: bigint, high: bigint, m: bigint, skipped?: bigint): bigint {
  checkSteps(10 * Number(high - low));
  if (m < 2 ** 51) {
    const [modulus, skip] = [Number(m), Number(skipped ?? 0n)];
    let product = 1 % modulus;
    for (let k = Number(high % m), left = Number(high - low); left > 0 && product !== 0; left--, k = (k || modulus) - 1)
      if (skip === 0 || k % skip !== 0) product = mulmodSmall(product, k, modulus);
    return BigInt(product);
  }
  let product = 1n;
  for (let k = high; k > low && product !== 0n; k--) if (!skipped || k % skipped !== 0n) product = (product * k) % m;
  return product;
}

/** The products of the first 0, 1, … `count` terms of a progression, and their inverses, if they have any. */
function runningProducts(first: bigint, count: number, m: bigint): [bigint[], inverses: bigint[]] | undefined {
  const products = [1n];
  for (let i = 0; i < count; i++) products.push((products[i] * (first + BigInt(i))) % m);
  const inverses = [invmodBig(products[count], m) ?? 0n];
  if (inverses[0] === 0n) return undefined;
  for (let i = 0; i < count; i++) inverses.push((inverses[i] * (first + BigInt(count - 1 - i))) % m);
  return [products, inverses.reverse()];
}

/** From a polynomial's values at 0, 1, …, its degree: `count` values from `start` on, by Lagrange's formula. */
function shiftSamples(samples: readonly bigint[], start: bigint, count: number, m: bigint): bigint[] | undefined {
  const degree = samples.length - 1;
  const factorials = runningProducts(1n, degree, m);
  const distances = runningProducts(floorModulo(start - BigInt(degree), m), degree + count, m);
  if (!factorials || !distances) return undefined;
  const [[, overFactorial], [products, inverses]] = [factorials, distances];
  const weighted = samples.map(
    (y, i) => (((degree - i) & 1 ? m - y : y) * overFactorial[i] * overFactorial[degree - i]) % m,
  );
  const reciprocals = inverses.slice(1).map((inverse, i) => (inverse * products[i]) % m);
  return convolve(weighted, reciprocals)
    .slice(degree, degree + count)
    .map((sum, i) => (sum * products[i + degree + 1] * inverses[i]) % m);
}

/**
 * `(low + 1)···high` in about the square root of the time, by the method of Bostan, Gaudry and Schost. It needs a
 * modulus that is prime to the integers up to the length of the run, which must be at least 6.
 */
export function productBySampling(low: bigint, high: bigint, m: bigint): bigint | undefined {
  const length = Number(high - low);
  const width = 2 ** Math.floor(Math.log2(Math.sqrt(length + 0.25) - 0.5));
  const overWidth = invmodBig(BigInt(width), m);
  if (overWidth === undefined) return undefined;
  // Sample j is the product of the d integers after low + j·width, a polynomial in j of degree d.
  let samples = [(low + 1n) % m, (low + BigInt(width + 1)) % m];
  for (let d = 1; d < width; d *= 2) {
    const further = shiftSamples(samples, BigInt(d + 1), d, m);
    const following = shiftSamples(samples, BigInt(d) * overWidth, 2 * d + 1, m);
    if (!further || !following) return undefined;
    samples = [...samples, ...further].map((y, j) => (y * following[j]) % m);
  }
  const blocks = Math.floor(length / width);
  return shiftSamples(samples, BigInt(width + 1), blocks - width - 1, m)
    ?.concat(samples)
    .reduce((product, y) => (product * y) % m, plainProduct(low + BigInt(blocks * width), high, m));
}

/** `(low + 1)···high` modulo `m`, for `low ≥ 0`. Multiples of the prime `skipped` are left out. */
export function consecutiveProduct(low: bigint, high: bigint, m: bigint, skipped?: bigint): bigint {
  const shortest = m < 2 ** 51 ? 2e7 : 5e4;
  const length = Number(high - low);
  if (length < shortest || (skipped && skipped < shortest)) return plainProduct(low, high, m, skipped);
  const multiple = skipped ? high - (high % skipped) : low;
  if (multiple > low)
    return (consecutiveProduct(low, multiple - 1n, m, skipped) * consecutiveProduct(multiple, high, m)) % m;
  // The longest convolution must fit in one integer.
  const fits = Math.sqrt(length) * (bitLength(m) + 16) < 2 ** 25;
  return (fits ? productBySampling(low, high, m) : undefined) ?? plainProduct(low, high, m);
}

// Series at middling precisions, by rectangular splitting: Smith, "Efficient multiple-precision evaluation of
// elementary functions" (1989). A few powers of the argument are made once. A block of terms is then a sum of short
// multiples of those powers, so only one product in each block is long.
import { sqrtBig } from "../integer.js";
import { longProduct } from "../long/operations.js";
import { log2Of } from "../roots.js";
import { taylorTerms } from "./splitting.js";

/** `1, x, x², …, x^last`, all scaled by `2^shift`. */
export function fixedPowers(x: bigint, last: number, shift: bigint): bigint[] {
  const powers = [1n << shift, x];
  for (let k = 2; k <= last; k++) powers.push(longProduct(powers[k >> 1], powers[k - (k >> 1)]) >> shift);
  return powers;
}

/** `Σ y^k / (2k)!` for `k < count`, where `|y| ≤ 2^log2y < 1`. */
function evenSeries(y: bigint, log2y: number, count: number, bits: number): bigint {
  const width = 2 * Math.ceil(Math.sqrt(count / 6));
  const powers = fixedPowers(y, width, BigInt(bits));
  let [sum, scale] = [0n, 0];
  for (let first = width * Math.floor((count - 1) / width); first >= 0; first -= width) {
    // The block is multiplied by y^first in the end, so it can do without that many bits.
    const kept = Math.max(0, bits + Math.ceil(first * log2y));
    const dropped = BigInt(bits - kept);
    let [total, multiple] = [longProduct(sum, powers[width] >> dropped) >> BigInt(scale), 1n];
    for (let i = width - 1; i >= 0; i--) {
      multiple *= BigInt((2 * (first + i) + 1) * (2 * (first + i) + 2));
      total += (powers[i] >> dropped) * multiple;
    }
    [sum, scale] = [total / multiple, kept];
  }
  return sum;
}

/**
 * The cosine and sine of `0 ≤ x < 1`; with a positive `sign`, the hyperbolic ones. The argument is halved, each
 * doubling of the cosine then takes one square, and the sine is a square root.
 */
export function cosineAndSine(x: bigint, sign: 1 | -1, bits: number): [cos: bigint, sin: bigint] {
  const zeros = bits - Math.ceil(log2Of(x));
  if (2 * zeros > bits) return [1n << BigInt(bits), x];
  const halvings = Math.max(1, Math.round(0.6 * Math.cbrt(bits)) - zeros);
  // A doubling multiplies the error by about four, and the root divides it by the sine.
  const wide = bits + 2 * halvings + zeros + 16;
  const [shift, extra] = [BigInt(wide), BigInt(wide - bits)];
  const square = longProduct(x, x) >> BigInt(2 * (bits + halvings) - wide);
  const count = (taylorTerms(-zeros - halvings, wide) >> 1) + 1;
  let cos = evenSeries(sign < 0 ? -square : square, -2 * (zeros + halvings), count, wide);
  const one = 1n << shift;
  for (let i = 0; i < halvings; i++) cos = (longProduct(cos, cos) >> (shift - 1n)) - one;
  const gap = longProduct(cos, cos) - (one << shift);
  return [cos >> extra, sqrtBig(sign < 0 ? -gap : gap) >> extra];
}

// Constants as integers scaled by `2^bits`. Each keeps the longest value computed so far.
import type { Float } from "../float.js";
import { sqrtBig } from "../integer.js";
import { checkBits } from "../limits.js";
import { longProduct } from "../long/operations.js";
import { precision } from "../precision.js";
import { fixedAtanh, fixedQuotient, fixedSeries, seriesRatio } from "./splitting.js";
import { fromFixed } from "./working.js";

export type Constant = (bits: number) => bigint;

export function cachedConstant(compute: Constant): Constant {
  let [value, known] = [0n, 0];
  return (bits) => {
    if (bits + 16 > known) {
      checkBits(8 * bits);
      value = compute(bits + 128);
      known = bits + 128;
    }
    return value >> BigInt(known - bits);
  };
}

/** A constant at the working precision. */
export function valueOf(constant: Constant): Float {
  return fromFixed(constant(precision.bits + 2), precision.bits + 2);
}

/** By the Chudnovskys' series. */
export const PI: Constant = /* @__PURE__ */ cachedConstant((bits) => {
  const [t, q] = seriesRatio(
    Math.ceil(bits / 47),
    (k) => [-(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n), 10939058860032000n * k * k * k, 13591409n + 545140134n * k],
    bits,
  );
  return (
    longProduct(fixedQuotient(426880n * q, 13591409n * q + t, bits), sqrtBig(10005n << BigInt(2 * bits))) >>
    BigInt(bits)
  );
});

/** By Zuniga's hypergeometric series, which gains 11.9 bits a term. */
export const LN2: Constant = /* @__PURE__ */ cachedConstant((bits) =>
  fixedSeries(
    Math.ceil(bits / 11.9) + 1,
    (k) => [k === 1n ? 1n : (k - 1n) * (2n * k - 3n), 216n * (6n * k - 1n) * (6n * k - 5n), 1794n * k - 297n],
    bits - 1,
  ),
);

export const LN10: Constant = /* @__PURE__ */ cachedConstant(
  (bits) => (10n * LN2(bits) - 2n * fixedAtanh(3n, 253n, bits)) / 3n,
);

/** Catalan's constant, by Lupas's series. */
export const CATALAN: Constant = /* @__PURE__ */ cachedConstant((bits) =>
  fixedSeries(
    (bits >> 1) + 8,
    (k) => [
      k === 1n ? 32n : -32n * (k - 1n) ** 3n * (2n * k - 3n),
      ((4n * k - 1n) * (4n * k - 3n)) ** 2n,
      40n * k * k - 24n * k + 3n,
    ],
    bits - 6,
  ),
);

/** Sums of `(n^k / k!)²` (`t / q`), of `1 / k` (`c / d`), and of their running products (`v / (q·d)`). */
type BesselSums = Record<"p" | "q" | "t" | "c" | "d" | "v", bigint>;

function besselSums(from: number, to: number, nSquared: bigint): BesselSums {
  const k = BigInt(from);
  if (to - from === 1) return { p: nSquared, q: k * k, t: nSquared, c: 1n, d: k, v: nSquared };
  const middle = (from + to) >>> 1;
  const [left, right] = [besselSums(from, middle, nSquared), besselSums(middle, to, nSquared)];
  const tail = longProduct(left.p, right.t);
  return {
    p: longProduct(left.p, right.p),
    q: longProduct(left.q, right.q),
    t: longProduct(left.t, right.q) + tail,
    c: longProduct(left.c, right.d) + longProduct(right.c, left.d),
    d: longProduct(left.d, right.d),
    v:
      longProduct(right.d, longProduct(left.v, right.q) + longProduct(left.c, tail)) +
      longProduct(longProduct(left.d, left.p), right.v),
  };
}

/** Euler's constant, by the Brent–McMillan formula with `n = 2^a` or `5 · 2^a`, whose logarithm is at hand. */
export const EULER_GAMMA: Constant = /* @__PURE__ */ cachedConstant((bits) => {
  const least = (bits * Math.LN2) / 4 + 1;
  const twos = Math.ceil(Math.log2(least));
  const hasFive = 5 * 2 ** (twos - 3) >= least;
  const n = hasFive ? 5 * 2 ** (twos - 3) : 2 ** twos;
  const { q, t, d, v } = besselSums(1, Math.ceil(3.6 * n) + 2, BigInt(n) ** 2n);
  return (
    fixedQuotient(v, longProduct(t + q, d), bits) -
    (hasFive ? LN10(bits) + BigInt(twos - 4) * LN2(bits) : BigInt(twos) * LN2(bits))
  );
});

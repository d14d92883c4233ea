// Algebraic factors of numbers of special form. Each search gives candidates that may share a factor with `n`.
import { minus, splitTwos } from "../int-arithmetic.js";
import { absBig, bitLength, type Int, normalize } from "../integer.js";
import { mulmod, powmodBig } from "../modular.js";
import { unitLucasPair } from "../primality/bpsw.js";
import { modularPower } from "../residues/powers.js";
import { ilog, log2Of, rootBig } from "../roots.js";
import { fermatFactor, hartFactor, littleTheoremFactor, squareFormFactor, totientSearchFactor } from "./classical.js";
import { asPerfectPower } from "./perfect-power.js";
import { refine, sieveSequence } from "./proper-factor.js";
import { pMinusOneFactor, pPlusOneFactor } from "./smooth-order.js";

/** The factors of `a^e ± b^f` are among `a^i ± b^j`, for divisors `i` of `e` and `j` of `f`. */
function* binomialFactors(n: bigint, a: bigint, e: number, difference: bigint): Generator<Int> {
  if (difference === 0n) return yield a;
  const [b, f] = difference === 1n ? [1, 1] : asPerfectPower(normalize(difference));
  if (f === 1 && b !== 1) return;
  const powersOf = (base: bigint, exponent: number): bigint[] =>
    Array.from({ length: exponent }, (_, i) => i + 1).flatMap((i) =>
      exponent % i === 0 ? powmodBig(base, BigInt(i), n) : [],
    );
  for (const left of powersOf(a, e)) for (const right of powersOf(BigInt(b), f)) yield* [left - right, left + right];
}

/** For `n = a^e ± b^f`, with `e` up to `limit`. */
export function* differenceOfPowersCandidates(n: bigint, limit: number): Generator<Int> {
  for (let e = Math.min(limit, bitLength(n)); e >= 2; e--) {
    const root = rootBig(n, e);
    for (const a of [root, root + 1n]) if (a > 1n) yield* binomialFactors(n, a, e, absBig(a ** BigInt(e) - n));
  }
}

/** For `a^e ≡ ±b^f (mod n)`, where `a^e` is near `n` and either `a` or `e` is at most `limit`. */
export function* congruentPowersCandidates(n: bigint, limit: number): Generator<Int> {
  const seen = new Set<string>();
  const isThorough = Math.min(limit, bitLength(n)) * bitLength(n) < 1e6;
  for (let k = Math.min(limit, bitLength(n)); k >= 2; k--) {
    for (const [root, e] of [[rootBig(n, k), k] as const, [BigInt(k), ilog(n, k)] as const]) {
      for (const a of [root - 1n, root, root + 1n]) {
        if (a < 2n || seen.has(`${a} ${e}`)) continue;
        seen.add(`${a} ${e}`);
        const power = powmodBig(a, BigInt(e), n);
        // An unreduced power only tries the factors of a^i ± 1, which is dear in a long search.
        if (isThorough || e * log2Of(a) > log2Of(n) - 1e-9) yield* binomialFactors(n, a, e, power);
        yield* binomialFactors(n, a, e, n - power);
      }
    }
  }
}

/** Parts the primes of `n` by the order of `base`, for orders up to `limit`: these are the cyclotomic factors. */
export function cyclotomicCandidates(n: bigint, base: bigint, limit: number): Iterable<Int> {
  let power = 1n;
  return sieveSequence(n, limit, () => (power = (power * base) % n) - 1n);
}

/** Parts the primes of `n` by the first Fibonacci number that each divides. */
export function fibonacciCandidates(n: bigint, limit: number): Iterable<Int> {
  let [a, b] = [0n, 1n];
  return sieveSequence(n, limit, () => ([a, b] = [b, (a + b) % n])[0]);
}

/** The two factors of `x⁴ + 4y⁴`, when one of the terms is much the greater. */
export function sophieGermainCandidates(n: bigint): Int[] {
  const [x, y] = [rootBig(n, 4), rootBig(n / 4n, 4)];
  return [
    [x, rootBig((n - x ** 4n) / 4n, 4)],
    [rootBig(n - 4n * y ** 4n, 4), y],
  ]
    .filter(([a, b]) => a ** 4n + 4n * b ** 4n === n)
    .flatMap(([a, b]) => [(a - b) ** 2n + b * b, (a + b) ** 2n + b * b]);
}

/** Bases start here, since some pseudoprimes are built to pass every small one. */
const SCATTERED = 2654435761;

/** Square roots of 1 met in the Miller–Rabin test, which split Carmichael numbers and Fermat pseudoprimes. */
export function* millerCandidates(n: bigint, tries: number): Generator<Int> {
  const [odd, twos] = splitTwos(n - 1n);
  for (let i = 0; i < tries; i++) {
    let power = modularPower(SCATTERED + i, odd, n);
    for (let k = 0; k <= twos && power !== 1; k++, power = mulmod(power, power, n)) yield minus(power, 1);
  }
}

/** The same with Lucas sequences of index `n + offset`, which also split Lucas–Carmichael numbers. */
export function* lucasCandidates(n: bigint, offset: bigint, tries: number): Generator<Int> {
  if (n + offset < 1n) return;
  const [odd, twos] = splitTwos(n + offset);
  for (let p = BigInt(SCATTERED); p < SCATTERED + tries; p++) {
    let v = unitLucasPair(n, p, odd)[0];
    for (let k = 0; k <= twos && v !== 2n; k++, v = (v * v - 2n) % n) yield* [v - 2n, v - p];
  }
}

/** The candidates that come from the form of the whole number, which is lost once a factor is divided out. */
export function* algebraicCandidates(n: bigint, effort: number): Generator<Int> {
  for (const neighbour of [n - 1n, n + 1n]) {
    const [a, e] = asPerfectPower(normalize(neighbour));
    if (e > 1) yield* binomialFactors(n, BigInt(a), e, 1n);
  }
  const tries = Math.max(100 * effort, bitLength(n) >> 4);
  yield fermatFactor(n, tries) ?? hartFactor(n, tries) ?? 1;
  if (effort < 1) return;
  yield* sophieGermainCandidates(n);
  yield* differenceOfPowersCandidates(n, 200 * effort);
  if (effort < 2) return;
  yield* congruentPowersCandidates(n, 10 * effort);
}

/** Tries every special form, with work in proportion to `effort`, and gives the parts from the first that fits. */
export function splitSpecialForm(n: bigint, effort: number): Int[] {
  const bits = bitLength(n);
  const one = (factor: Int | undefined): Int[] => (factor === undefined ? [] : [factor]);
  const searches: (() => Iterable<Int>)[] = [
    () => one(fermatFactor(n, 500 * effort) ?? hartFactor(n, 3000 * effort)),
    () => millerCandidates(n, 4 * effort),
    () => lucasCandidates(n, 1n, 4 * effort),
    () => lucasCandidates(n, -1n, 2 * effort),
    () => fibonacciCandidates(n, 6 * bits * effort),
    ...[2, 3, 5, 6, 7, 10, 11, 12].map(
      (base) => () => cyclotomicCandidates(n, BigInt(base), Math.ceil((6 * bits * effort) / Math.log2(base))),
    ),
    () => algebraicCandidates(n, effort),
    () => one(squareFormFactor(n, 500 * effort) ?? totientSearchFactor(n, 2000 * effort)),
    () => one(littleTheoremFactor(n, 2n, 2000 * effort) ?? littleTheoremFactor(n, 3n, 200 * effort)),
    () => one(pMinusOneFactor(n, 20000 * effort, 500000 * effort) ?? pPlusOneFactor(n, 5000 * effort, 100000 * effort)),
  ];
  for (const search of searches) {
    const parts = refine([normalize(n)], search());
    if (parts.length > 1) return parts;
  }
  return [normalize(n)];
}

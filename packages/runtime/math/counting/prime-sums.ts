// Sums of powers of the primes, by Lucy's sieve over the values floor(n/m), in about n^(3/4) steps.
import { minus, plus, withinReach } from "../int-arithmetic.js";
import { type Int, normalize } from "../integer.js";
import { reportProgress } from "../progress.js";
import { ipow, isqrtSmall } from "../roots.js";
import { sumOfPowers } from "../sequences/power-sums.js";
import { primeIndex, primesUpTo, primeTable } from "../sieve/table.js";
import { primePi } from "./prime-count.js";

/** A table of integers, held in the cheapest form that is exact for their size. */
interface Column {
  set(i: number, value: Int): void;
  get(i: number): Int;
  /** Fixes the weight, and the entry to subtract, for the steps that follow. */
  prepare(weight: Int, base: number): void;
  /** `table[target] -= weight · (table[source] - table[base])`. */
  step(target: number, source: number): void;
}

/** Each integer as a double beside its low 64 bits, which correct the rounding. It serves up to 2^96. */
class SplitColumn implements Column {
  private readonly rough: Float64Array;
  /** The last two entries are the weight and the base. */
  private readonly low: BigInt64Array;
  private weight = 0.5;
  private base = 0.5;

  constructor(private readonly size: number) {
    this.rough = new Float64Array(size);
    this.low = new BigInt64Array(size + 2);
  }

  set(i: number, value: Int): void {
    this.rough[i] = Number(value);
    this.low[i] = BigInt(value);
  }

  get(i: number): Int {
    const estimate = BigInt(Math.round(this.rough[i]));
    return normalize(estimate + BigInt.asIntN(64, this.low[i] - estimate));
  }

  prepare(weight: Int, base: number): void {
    [this.weight, this.base] = [Number(weight), this.rough[base]];
    this.low.set([BigInt(weight), this.low[base]], this.size);
  }

  step(target: number, source: number): void {
    const { low, size } = this;
    this.rough[target] -= this.weight * (this.rough[source] - this.base);
    low[target] = BigInt.asIntN(64, low[target] - low[size] * (low[source] - low[size + 1]));
  }
}

class BigColumn implements Column {
  private readonly values: bigint[];
  private weight = 0n;
  private base = 0n;

  constructor(size: number) {
    this.values = new Array<bigint>(size).fill(0n);
  }

  set(i: number, value: Int): void {
    this.values[i] = BigInt(value);
  }

  get(i: number): Int {
    return normalize(this.values[i]);
  }

  prepare(weight: Int, base: number): void {
    [this.weight, this.base] = [BigInt(weight), this.values[base]];
  }

  step(target: number, source: number): void {
    this.values[target] -= this.weight * (this.values[source] - this.base);
  }
}

// Entry `v` is for `v` up to `root`, and entry `root + m` is for floor(n/m). The loops are functions of their
// own for the reason that `mertens.ts` gives.

function siftLargeFromLarge(column: Column, root: number, p: number, last: number): void {
  for (let m = 1; m <= last; m++) column.step(root + m, root + m * p);
}

function siftLargeFromSmall(column: Column, root: number, quotient: number, first: number, last: number): void {
  for (let m = first; m <= last; m++) column.step(root + m, (quotient / m) | 0);
}

function siftSmall(column: Column, root: number, p: number): void {
  for (let v = root; v >= p * p; v--) column.step(v, (v / p) | 0);
}

/** Removes the multiples of `p`. */
function sift(column: Column, n: number, root: number, p: number): void {
  const last = Math.min(root, Math.floor(n / p / p)) | 0;
  const middle = Math.min(last, Math.floor(root / p)) | 0;
  siftLargeFromLarge(column, root, p, middle);
  siftLargeFromSmall(column, root, Math.floor(n / p), middle + 1, last);
  if (p * p <= root) siftSmall(column, root, p);
}

/** Σ p^k over the primes up to `x`, for every `x` that is floor(n/m) for some m. */
export function primeSumsAtQuotients(n: number, k: number): (x: number) => Int {
  const root = isqrtSmall(withinReach(n, 1e15)) | 0;
  const column = (k + 1) * Math.log2(n) <= 96 ? new SplitColumn(2 * root + 1) : new BigColumn(2 * root + 1);
  for (let m = 1; m <= root; m++) {
    column.set(m, minus(sumOfPowers(m, k), 1));
    column.set(root + m, minus(sumOfPowers(Math.floor(n / m), k), 1));
  }
  for (const p of primesUpTo(root)) {
    column.prepare(ipow(p, k), p - 1);
    sift(column, n, root, p);
    reportProgress(() => `summing primes up to ${n}: sifted by ${p} of ${root}`);
  }
  return (x) => column.get(x <= root ? x : root + Math.floor(n / x));
}

/** Running sums of p^k over the first primes, for the few exponents that programs ask about again and again. */
const runningSums: Int[][] = [];

function summedDirectly(x: number, k: number, sums: Int[]): Int {
  const [count, primes] = [primeIndex(x), primeTable(x)];
  for (let i = sums.length - 1; i < count; i++) sums.push(plus(sums[i], ipow(primes[i], k)));
  return sums[count];
}

/** Σ p^k over the primes up to `x`, where `x` is at most `top`, and is either floor(n/m) or at most √n. */
export function primeSummer(n: Int, k: number, top: Int = n): (x: Int) => Int {
  const sums = k <= 3 ? (runningSums[k] ??= [0]) : [0];
  if (top <= Math.max(2 ** 20, Math.min(2 ** 27, Number(n) ** 0.7))) return (x) => summedDirectly(Number(x), k, sums);
  if (n > 1e15 && top < n) return (x) => primePowerSumTo(x, k);
  const table = primeSumsAtQuotients(withinReach(n), k);
  return (x) => table(Number(x));
}

export function primePowerSumTo(n: Int, k: number): Int {
  return k === 0 ? primePi(n) : primeSummer(n, k)(n);
}

// The self-initializing quadratic sieve, with one large prime.
import { divides, over, withinReach } from "../int-arithmetic.js";
import { absBig, bitLength, type Int, normalize } from "../integer.js";
import { invmodSmall, jacobiSmall, mulmodSmall, trailingZeros } from "../modular.js";
import { productOf } from "../products.js";
import { sqrtModuloPrime } from "../residues/square-roots.js";
import { log2Of } from "../roots.js";
import { primeAt, primesUpTo } from "../sieve/table.js";
import { factorFromRelations, type Relation } from "./relations.js";

/** By the bits of `n`: the size of the factor base, and the length of the sieve. Sizes between are interpolated. */
const PARAMETERS: readonly (readonly [bits: number, primes: number, length: number])[] = [
  [40, 40, 2048],
  [64, 70, 4096],
  [100, 180, 16384],
  [128, 450, 32768],
  [150, 1000, 32768],
  [166, 1700, 65536],
  [183, 2800, 65536],
  [200, 4500, 65536],
  [216, 7500, 131072],
  [233, 12000, 131072],
  [266, 28000, 262144],
  [300, 50000, 393216],
];

export const MOST_SIEVE_BITS = 300;

/** The Knuth–Schroeppel multiplier: the one that makes the small primes contribute most. */
function chooseMultiplier(n: bigint): number {
  const primes = [...primesUpTo(600).subarray(1)];
  const symbols = primes.map((p) => jacobiSmall(Number(n % BigInt(p)), p));
  const score = (k: number): number => {
    const low = (Number(n & 7n) * k) & 7;
    let total = (low === 1 ? 2 : low === 5 ? 1 : 0.5) * Math.LN2 - Math.log(k) / 2;
    primes.forEach((p, i) => (total += (Math.log(p) / p) * (1 + symbols[i] * jacobiSmall(k, p))));
    return total;
  };
  const candidates = [1, 3, 5, 7, 11, 13, 15, 17, 19, 21, 23, 29, 31, 33, 35, 37, 39, 41, 43, 47];
  const scores = candidates.map(score);
  return candidates[scores.indexOf(Math.max(...scores))];
}

class QuadraticSieve {
  /** The factor base starts with -1 and 2. `roots` has a square root of `kn` modulo each odd prime. */
  readonly primes: Int32Array;
  readonly relations: Relation[] = [];
  private readonly roots: Int32Array;
  private readonly logs: Uint8Array;
  /** Where each prime first divides the current polynomial; far away for the primes of its leading coefficient. */
  private readonly first: Int32Array;
  private readonly second: Int32Array;
  private readonly sieve: Uint8Array;
  private readonly firstSieved: number;
  private readonly largeBound: number;
  private readonly initialByte: number;
  private readonly partials = new Map<number, Relation>();
  private readonly usedCoefficients = new Set<bigint>();
  private seed = 1;

  constructor(
    private readonly kn: bigint,
    size: number,
    private readonly length: number,
  ) {
    this.primes = new Int32Array(size);
    this.roots = new Int32Array(size);
    this.primes.set([-1, 2]);
    for (let i = 1, count = 2; count < size; i++) {
      const p = primeAt(i);
      const square = Number(kn % BigInt(p));
      if (jacobiSmall(square, p) < 0) continue;
      this.roots[count] = square && Number(sqrtModuloPrime(square, p));
      this.primes[count++] = p;
    }
    this.logs = Uint8Array.from(this.primes, (p) => Math.round(Math.log2(Math.abs(p))));
    this.first = new Int32Array(size);
    this.second = new Int32Array(size);
    this.sieve = new Uint8Array(length);
    this.firstSieved = size < 300 ? 5 : size < 2000 ? 14 : 24;
    const largest = this.primes[size - 1];
    this.largeBound = largest * Math.min(largest, 80);
    // A byte reaches 128 when what is left could be a large prime times the small primes that are not sieved.
    const slack = Math.log2(this.largeBound) + (size < 300 ? 3 : size < 2000 ? 10 : 14);
    this.initialByte = 128 - Math.min(127, Math.round(log2Of(kn) / 2 + Math.log2(length / 2) - 0.5 - slack));
  }

  /** Indexes of primes whose product is near √(2kn)/M, which makes the values of the polynomial least. */
  private chooseCoefficient(): number[] {
    const { primes, roots } = this;
    const target = (log2Of(this.kn) + 1) / 2 - Math.log2(this.length / 2);
    const count = Math.max(2, Math.ceil(target / Math.min(11.5, Math.log2(primes[primes.length >> 1]))));
    const indexNear = (bits: number): number => primes.findLastIndex((p) => p <= 2 ** bits);
    const centre = indexNear(target / count);
    for (let spread = 8 + count; ; spread++) {
      const chosen: number[] = [];
      let left = target;
      while (chosen.length < count) {
        this.seed = (this.seed * 48271) % 2147483647;
        const isLast = chosen.length === count - 1;
        const width = isLast ? spread - 7 - count : 2 * spread;
        chosen.push((isLast ? indexNear(left) : centre) + (this.seed % width) - (width >> 1));
        left -= Math.log2(primes[chosen.at(-1)!]);
      }
      if (new Set(chosen).size < count || chosen.some((i) => i < 2 || !roots[i])) continue;
      const product = productOf(chosen.map((i) => primes[i]));
      if (this.usedCoefficients.size < this.usedCoefficients.add(product).size) return chosen;
    }
  }

  /** Sieves the polynomials ((ax + b)² - kn)/a of one new `a`, taking its values of `b` in Gray code order. */
  sieveFamily(wanted: number): void {
    const { primes, roots, first, second } = this;
    const chosen = this.chooseCoefficient();
    const factors = chosen.map((i) => primes[i]);
    const a = productOf(factors);
    const weights = chosen.map((i) =>
      mulmodSmall(roots[i], invmodSmall(Number((a / BigInt(primes[i])) % BigInt(primes[i])), primes[i])!, primes[i]),
    );
    const terms = factors.map((q, l) => (a / BigInt(q)) * BigInt(weights[l]));
    const shifts = factors.map(() => new Int32Array(primes.length));
    this.startFamily(factors, weights, shifts);
    let b = terms.reduce((sum, term) => sum + term);
    for (let index = 1; ; index++) {
      for (const i of chosen) first[i] = second[i] = 2 ** 30;
      this.fillSieve();
      this.scan(a, b, chosen);
      if (index === 1 << (chosen.length - 1) || this.relations.length >= wanted) return;
      const l = trailingZeros(index);
      const isAdded = ((index >> l) & 2) !== 0;
      b += isAdded ? 2n * terms[l] : -2n * terms[l];
      this.shiftRoots(shifts[l], isAdded);
    }
  }

  /** The terms of `b` are `a/q · weight`, so modulo each prime `term/a` is `weight/q`. */
  private startFamily(factors: number[], weights: number[], shifts: Int32Array[]): void {
    const { primes, roots, first, second } = this;
    const before = new Float64Array(factors.length + 1).fill(1);
    for (let i = 2; i < primes.length; i++) {
      const p = primes[i];
      for (let l = 0; l < factors.length; l++) before[l + 1] = mulmodSmall(before[l], factors[l], p);
      const inverse = invmodSmall(before[factors.length], p) ?? 0;
      let centre = this.length / 2;
      for (let l = factors.length - 1, partial = inverse; l >= 0; l--) {
        const ratio = mulmodSmall(mulmodSmall(partial, before[l], p), weights[l], p);
        partial = mulmodSmall(partial, factors[l], p);
        shifts[l][i] = 2 * ratio >= p ? 2 * ratio - p : 2 * ratio;
        centre += p - ratio;
      }
      const offset = mulmodSmall(roots[i], inverse, p);
      first[i] = ((centre + offset) | 0) % p;
      second[i] = ((centre + p - offset) | 0) % p;
    }
  }

  private shiftRoots(shifts: Int32Array, isAdded: boolean): void {
    const { primes, first, second } = this;
    for (let i = 2; i < primes.length; i++) {
      const p = primes[i];
      const shift = isAdded ? shifts[i] : (p - shifts[i]) | 0;
      const [u, v] = [(first[i] - shift) | 0, (second[i] - shift) | 0];
      first[i] = u + (p & (u >> 31));
      second[i] = v + (p & (v >> 31));
    }
  }

  private fillSieve(): void {
    const { primes, logs, first, second, sieve } = this;
    const size = sieve.length;
    sieve.fill(this.initialByte);
    for (let i = this.firstSieved; i < primes.length; i++) {
      const p = primes[i];
      const log = logs[i];
      let u = Math.min(first[i], second[i]);
      let v = Math.max(first[i], second[i]);
      for (; v < size; u = (u + p) | 0, v = (v + p) | 0) {
        sieve[u] += log;
        sieve[v] += log;
      }
      if (u < size) sieve[u] += log;
    }
  }

  private scan(a: bigint, b: bigint, chosen: number[]): void {
    const words = new Int32Array(this.sieve.buffer);
    for (let w = 0; w < words.length; w += 4) {
      if (((words[w] | words[w + 1] | words[w + 2] | words[w + 3]) & 0x80808080) === 0) continue;
      for (let at = 4 * w; at < 4 * w + 16; at++) if (this.sieve[at] >= 128) this.examine(at, a, b, chosen);
    }
  }

  private dividingColumns(at: number, chosen: number[]): number[] {
    const { primes, first, second } = this;
    const found = [1, ...chosen];
    let i = 2;
    for (; i < primes.length && primes[i] <= at; i++) {
      const position = at % primes[i];
      if (position === first[i] || position === second[i]) found.push(i);
    }
    for (; i < primes.length; i++) if (at === first[i] || at === second[i]) found.push(i);
    return found;
  }

  private examine(at: number, a: bigint, b: bigint, chosen: number[]): void {
    const root = a * BigInt(at - this.length / 2) + b;
    const signed = (root * root - this.kn) / a;
    const columns = signed < 0n ? [0, ...chosen] : [...chosen];
    let value = normalize(absBig(signed));
    for (const i of this.dividingColumns(at, chosen)) {
      for (; divides(this.primes[i], value); value = over(value, this.primes[i])) columns.push(i);
    }
    if (typeof value === "bigint" || value > this.largeBound) return;
    const partner = this.partials.get(value);
    if (value === 1) this.relations.push({ root, extra: 1, columns });
    else if (!partner) this.partials.set(value, { root, extra: 1, columns });
    else this.relations.push({ root: root * partner.root, extra: value, columns: [...columns, ...partner.columns] });
  }
}

/** A proper factor of a composite of at least 60 bits that is not a perfect power and has no factor below 50. */
export function quadraticSieveFactor(n: bigint): Int {
  const bits = withinReach(bitLength(n), MOST_SIEVE_BITS);
  const row = PARAMETERS.findIndex(([most]) => most >= bits);
  const [[fewerBits, fewer], [moreBits, more, length]] = [PARAMETERS[row - 1], PARAMETERS[row]];
  const size = Math.round(fewer + ((more - fewer) * (bits - fewerBits)) / (moreBits - fewerBits));
  const sieve = new QuadraticSieve(n * BigInt(chooseMultiplier(n)), size, length);
  for (let wanted = size + 8; ; wanted += 24) {
    while (sieve.relations.length < wanted) sieve.sieveFamily(wanted);
    const factor = factorFromRelations(n, sieve.relations, sieve.primes);
    if (factor !== undefined) return factor;
  }
}

// The self-initializing quadratic sieve, with one large prime. `kernel/sieve.as` has its inner loops.
import { withinReach } from "../int-arithmetic.js";
import { ascending, bitLength, type Int } from "../integer.js";
import { SIEVE_EXCHANGE, type SieveKernel, sieveKernel } from "../kernel/sieve.js";
import { kernelTasks } from "../kernel/tasks.js";
import { jacobiSmall } from "../modular.js";
import { shared } from "../parallel.js";
import { productOf } from "../products.js";
import { reportProgress, reportStage, sizeInDigits } from "../progress.js";
import { log2Of } from "../roots.js";
import { primeAt, primesUpTo } from "../sieve/table.js";
import { factorFromRelations, type Relation, type Row } from "./relations.js";

/** By the bits of `n`: the size of the factor base, and the length of the sieve. Sizes between are interpolated. */
const PARAMETERS: readonly (readonly [bits: number, primes: number, length: number])[] = [
  [40, 40, 2048],
  [64, 60, 4096],
  [80, 90, 8192],
  [100, 180, 16384],
  [128, 450, 32768],
  [150, 1000, 32768],
  [166, 1700, 32768],
  [183, 2800, 65536],
  [200, 4500, 65536],
  [216, 7500, 131072],
  [233, 12000, 131072],
  [266, 28000, 262144],
  [300, 50000, 393216],
];

export const MOST_SIEVE_BITS = 300;

const MULTIPLIERS = [1, 3, 5, 7, 11, 13, 15, 17, 19, 21, 23, 29, 31, 33, 35, 37, 39, 41, 43, 47];
let contributions: number[][] | undefined;

/** The Knuth–Schroeppel multiplier: the one that makes the small primes contribute most. */
function chooseMultiplier(n: bigint): number {
  const primes = [...primesUpTo(400).subarray(1)];
  contributions ??= MULTIPLIERS.map((k) => primes.map((p) => (jacobiSmall(k, p) * Math.log(p)) / p));
  const symbols = primes.map((p) => jacobiSmall(Number(n % BigInt(p)), p));
  const scores = contributions.map((terms, j) => {
    const low = (Number(n & 7n) * MULTIPLIERS[j]) & 7;
    const start = (low === 1 ? 2.6 : low === 5 ? 1 : 0.5) * Math.LN2 - Math.log(MULTIPLIERS[j]) / 2;
    return terms.reduce((total, term, i) => total + term * symbols[i], start);
  });
  return MULTIPLIERS[scores.indexOf(Math.max(...scores))];
}

/** -1, 2, and the primes modulo which `kn` is a square. The kernel sees 1 for the first two, and so passes over them. */
function factorBase(machine: SieveKernel, kn: bigint, size: number): Int32Array {
  const primes = new Int32Array(size);
  primes.set([-1, 2]);
  for (const index of [0, 1]) machine.setPrime(index, 1, 0);
  for (let i = 1, count = 2; count < size; i++) {
    const p = primeAt(i);
    const root = machine.squareRoot(Number(kn % BigInt(p)), p);
    if (root < 0) continue;
    machine.setPrime(count, p, root);
    primes[count++] = p;
  }
  return primes;
}

/** Tasks for the kernel: the count and the indexes of primes whose product, never the same, is near `2^target`. */
function* coefficients(primes: Int32Array, target: number, multiplier: number): Generator<number[], never> {
  const count = Math.max(2, Math.ceil(target / Math.min(11.5, Math.log2(primes[primes.length >> 1]))));
  const indexNear = (bits: number): number => {
    const bound = 2 ** bits;
    let index = 0;
    for (let step = 1 << 15; step > 0; step >>= 1)
      if (index + step < primes.length && primes[index + step] <= bound) index += step;
    return index;
  };
  const centre = indexNear(target / count);
  const used = new Set<string>();
  for (let seed = 1, misses = 0; ; misses++) {
    const chosen: number[] = [];
    for (let left = target; chosen.length < count; left -= Math.log2(primes[chosen[chosen.length - 1]])) {
      seed = (seed * 48271) % 2147483647;
      const isLast = chosen.length === count - 1;
      const width = isLast ? 1 + misses : 2 * (8 + count + misses) + (centre >> 2);
      chosen.push((isLast ? indexNear(left) : centre) + (seed % width) - (width >> 1));
    }
    // A prime of the multiplier has only one root.
    const isFit = (i: number): boolean => i < primes.length && primes[i] > 2 && multiplier % primes[i] !== 0;
    const key = chosen.sort(ascending).join();
    if (new Set(chosen).size < count || !chosen.every(isFit) || used.has(key)) continue;
    used.add(key);
    misses = -1;
    yield [count, ...chosen];
  }
}

/** Reads what the kernel found in a family. The roots are long integers, so only those that are used get formed. */
function relationsOf([count, ...chosen]: number[], found: Int32Array, primes: Int32Array): Relation[] {
  let family: { a: bigint; terms: bigint[] } | undefined;
  const rootAt = (polynomial: number, x: number): bigint => {
    if (!family) {
      const a = productOf(chosen.map((i) => primes[i]));
      family = { a, terms: chosen.map((i, l) => (a / BigInt(primes[i])) * BigInt(found[l])) };
    }
    const negated = polynomial ^ (polynomial >> 1);
    return family.terms.reduce((sum, term, l) => ((negated >> l) & 1 ? sum - term : sum + term), family.a * BigInt(x));
  };
  const relations: Relation[] = [];
  for (let next = count; next < found.length; next += found[next]) {
    const at = next;
    const columns = found.subarray(at + 4, at + found[at]);
    relations.push({ root: () => rootAt(found[at + 1], found[at + 2]), large: found[at + 3], columns });
  }
  return relations;
}

/** Fills in the header of `sieve.as`, and gives the binary logarithm of the `a` that makes the values least. */
function configure({ heap }: SieveKernel, kn: bigint, primes: Int32Array, length: number): number {
  const size = primes.length;
  const stride = (kn & 7n) === 1n ? 2 : 1;
  const largeBound = primes[size - 1] * Math.min(primes[size - 1], size < 300 ? 30 : 80);
  const firstSieved = size < 150 ? 8 : size < 600 ? 16 : size < 2000 ? 24 : 32;
  // A byte reaches 128 when what is left could be a large prime times the small primes that are not sieved.
  const slack = Math.log2(largeBound) + stride + (size < 150 ? 4 : size < 600 ? 9 : size < 2000 ? 13 : 16);
  const needed = Math.round(log2Of(kn) / 2 + Math.log2((stride * length) / 2) - 0.5 - slack);
  new Int32Array(heap.bytes.buffer).set([size, length, firstSieved, 128 - Math.min(127, needed), largeBound, stride]);
  heap.words[3] = kn;
  new Float64Array(heap.bytes.buffer)[4] = Number(kn);
  return (log2Of(kn) + 1) / 2 - Math.log2((stride * length) / 2);
}

/**
 * A proper factor of a composite of at least 60 bits that is not a perfect power and has no factor below 50.
 * It is `undefined` on a host that cannot run the kernel.
 */
export function quadraticSieveFactor(n: bigint): Int | undefined {
  const bits = withinReach(bitLength(n), MOST_SIEVE_BITS);
  const machine = sieveKernel();
  if (!machine) return undefined;
  const place = PARAMETERS.findIndex(([most]) => most >= bits);
  const [[fewerBits, fewer], [moreBits, more, length]] = [PARAMETERS[place - 1], PARAMETERS[place]];
  const size = 4 * Math.round((fewer + ((more - fewer) * (bits - fewerBits)) / (moreBits - fewerBits)) / 4);
  const multiplier = chooseMultiplier(n);
  const kn = n * BigInt(multiplier);
  const primes = factorBase(machine, kn, size);
  const divisor = primes.find((p) => p > 50 && n % BigInt(p) === 0n);
  if (divisor) return divisor;
  const tasks = coefficients(primes, configure(machine, kn, primes, length), multiplier);
  const { heap, modules, sieveFamily: run } = machine;
  const work = { heap, modules, run, entry: "sieveFamily", state: SIEVE_EXCHANGE, exchange: SIEVE_EXCHANGE };

  reportStage(() => `factoring ${sizeInDigits(n)}: quadratic sieve with ${size} primes`);
  const [rows, partials]: [Row[], Map<number, Relation>] = [[], new Map()];
  let wanted = size;
  for (const [task, found] of shared(tasks, kernelTasks(work))) {
    for (const relation of relationsOf(task, new Int32Array(found), primes)) {
      const partner = partials.get(relation.large);
      if (relation.large === 1) rows.push([relation]);
      else if (partner) rows.push([relation, partner]);
      else partials.set(relation.large, relation);
    }
    reportProgress(() => `factoring ${sizeInDigits(n)}: ${rows.length} of ${wanted} relations`);
    if (rows.length < wanted) continue;
    reportStage(() => `factoring ${sizeInDigits(n)}: combining ${rows.length} relations`);
    const factor = factorFromRelations(machine, n, rows, primes);
    if (factor !== undefined) return factor;
    wanted = rows.length + 16;
  }
  return undefined;
}

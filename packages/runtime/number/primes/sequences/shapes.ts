// Sequences defined by the exponents in the factorizations of their members, such as the almost primes.
// One walk over products of ascending primes generates, counts and sums them all: the last prime is never
// chosen, but taken as a whole range.
import type { Int } from "../../../numeric/integer.js";
import { checkLength } from "../../../numeric/limits.js";
import { ipow, iroot, log2Of } from "../../../numeric/roots.js";
import {
  bitsOf,
  divides,
  greatest,
  minus,
  over,
  overRoundedUp,
  plus,
  rootRoundedUp,
  sorted,
  sumOf,
  times,
  withinReach,
} from "../arithmetic/integers.js";
import { countPrimePairs, primePi } from "../counting/prime-count.js";
import { primeSummer } from "../counting/prime-sums.js";
import { decideByFactoring, primeFactors } from "../factoring/factorize.js";
import { asPrimePower } from "../factoring/perfect-power.js";
import { eachPrime } from "../sieve/segments.js";
import { primeAt } from "../sieve/table.js";
import { type SummedSequence, trivialSequence } from "./sequence.js";

/** An automaton that reads a number's exponents in any order. State 0 accepts, and reads no more. */
export interface Shape {
  start: number;
  /** The state after an exponent, or a negative number if it is not allowed. */
  step(state: number, exponent: number): number;
  /** The least sum of exponents that leads from a state to acceptance. */
  weight(state: number): number;
  /** Whether one prime may take all the weight, which makes the least member easy to find. */
  isFree?: boolean;
}

interface Moves {
  finishing: number[];
  continuing: [exponent: number, state: number][];
  /** Whether two more primes, neither repeated, complete a member. */
  endsInPair: boolean;
  /** By the index of the least prime allowed: the binary logarithm of the least number that completes a member. */
  leastLogs: number[];
}

/** Receives the members `m·p^exponent`, for the primes `p` from that of an index up to `top`. */
type Leaf = (m: Int, exponent: number, index: number, top: Int) => void;

/** Receives the members `m·p·q` with `pq <= limit`, for the primes `p` from that of an index on, and `q > p`. */
type Pairs = (limit: Int, index: number) => void;

class ShapeWalk {
  budget = Infinity;
  /** If set, it takes over from the leaves where the last two primes are all that still fit. */
  pairs: Pairs | undefined;
  private readonly moves = new Map<number, Moves>();
  private readonly bits: number;

  constructor(
    private readonly shape: Shape,
    private readonly limit: Int,
  ) {
    this.bits = bitsOf(limit);
  }

  run(leaf: Leaf): void {
    if (this.shape.weight(this.shape.start) < this.bits) this.visit(this.limit, this.shape.start, 0, 1, leaf);
  }

  /** No last prime with the exponent 1 is greater than this. */
  greatestPrime(): Int {
    const others = this.shape.step(this.shape.start, 1);
    return others <= 0 ? this.limit : over(this.limit, ipow(2, Math.floor(this.leastLog(others, 0) - 1e-9)));
  }

  private movesFrom(state: number): Moves {
    let moves = this.moves.get(state);
    if (moves) return moves;
    const afterOne = this.shape.step(state, 1);
    const endsInPair = afterOne > 0 && this.shape.step(afterOne, 1) === 0;
    this.moves.set(state, (moves = { finishing: [], continuing: [], endsInPair, leastLogs: [] }));
    for (let exponent = 1; exponent < this.bits; exponent++) {
      const next = this.shape.step(state, exponent);
      if (next === 0) moves.finishing.push(exponent);
      else if (next > 0) moves.continuing.push([exponent, next]);
    }
    return moves;
  }

  private leastLog(state: number, index: number): number {
    const log = Math.log2(primeAt(index));
    if (this.shape.isFree) return this.shape.weight(state) * log;
    const { finishing, continuing, leastLogs } = this.movesFrom(state);
    if (leastLogs[index] !== undefined) return leastLogs[index];
    let best = (finishing[0] ?? Infinity) * log;
    for (const [exponent, next] of continuing) {
      if ((exponent + this.shape.weight(next)) * log < best)
        best = Math.min(best, exponent * log + this.leastLog(next, index + 1));
    }
    return (leastLogs[index] = best);
  }

  private visit(limit: Int, state: number, index: number, m: Int, leaf: Leaf): void {
    const { finishing, continuing, endsInPair } = this.movesFrom(state);
    for (const exponent of finishing) {
      const top = iroot(limit, exponent);
      if (top < primeAt(index)) break;
      leaf(m, exponent, index, top);
    }
    if (continuing.length === 0) return;
    const room = log2Of(limit) + 1e-9;
    for (let fits = true; fits && this.budget-- > 0; index++) {
      const p = primeAt(index);
      if (this.pairs && p * p * p > limit) {
        if (endsInPair) this.pairs(limit, index);
        return;
      }
      const log = Math.log2(p);
      fits = false;
      for (let i = 0; i < continuing.length && continuing[i][0] * log < room; i++) {
        const [exponent, next] = continuing[i];
        if (exponent * log + this.leastLog(next, index + 1) > room) continue;
        fits = true;
        const power = ipow(p, exponent);
        this.visit(over(limit, power), next, index + 1, times(m, power), leaf);
      }
    }
  }
}

export function hasShape(shape: Shape, n: Int): boolean {
  if (shape.weight(shape.start) >= bitsOf(n)) return false;
  return decideByFactoring(n, (found, left, bound) => {
    let state = shape.start;
    for (let i = 0; i < found.length && state >= 0; i++) state = state === 0 ? -1 : shape.step(state, found[i][1]);
    if (left === 1 || state <= 0) return left === 1 && state === 0;
    if (shape.weight(state) * Math.log2(bound) > log2Of(left)) return false;
    for (let exponent = bitsOf(left); exponent > 0; exponent--) if (shape.step(state, exponent) > 0) return undefined;
    const power = asPrimePower(left);
    return power !== undefined && shape.step(state, power[1]) === 0;
  });
}

function generateShape(shape: Shape, from: Int, to: Int, budget: number): Int[] | undefined {
  const walk = new ShapeWalk(shape, to);
  walk.budget = budget;
  const members: Int[] = [];
  walk.run((m, exponent, index, top) => {
    const bottom = greatest(primeAt(index), rootRoundedUp(overRoundedUp(from, m), exponent));
    if (bottom > top) return;
    checkLength(members.length + Number(minus(top, bottom)) / bitsOf(top));
    eachPrime(bottom, top, (p) => members.push(times(m, ipow(p, exponent))));
  });
  return walk.budget < 0 ? undefined : sorted(members);
}

function countShape(shape: Shape, n: Int): Int {
  let count: Int = 0;
  const walk = new ShapeWalk(shape, n);
  walk.pairs = (limit, index) => (count = plus(count, countPrimePairs(limit, index)));
  walk.run((_m, _exponent, index, top) => (count = plus(count, minus(primePi(top), index))));
  return count;
}

function sumShape(shape: Shape, n: Int): Int {
  const walk = new ShapeWalk(shape, n);
  const summers: ((x: Int) => Int)[] = [];
  let sum: Int = 0;
  walk.run((m, exponent, index, top) => {
    const sumTo = (summers[exponent] ??= primeSummer(
      n,
      exponent,
      exponent === 1 ? walk.greatestPrime() : iroot(n, exponent),
    ));
    sum = plus(sum, times(m, minus(sumTo(top), sumTo(primeAt(index) - 1))));
  });
  return sum;
}

export function sequenceOfShape(shape: Shape): SummedSequence {
  if (shape.start <= 0) return trivialSequence(shape.start === 0);
  return {
    has: (n) => hasShape(shape, n),
    generate: (from, to, budget) => generateShape(shape, from, to, budget),
    count: (n) => countShape(shape, n),
    sum: (n) => sumShape(shape, n),
    effort: 0.5,
    zeroth: 1,
  };
}

const itself = (state: number): number => state;

/** `k` prime factors, counted with repeats. */
export function almostPrimeShape(k: number): Shape {
  return { start: k, step: (state, exponent) => state - exponent, weight: itself, isFree: true };
}

/** `k` distinct prime factors. */
export function omegaShape(k: number): Shape {
  return { start: k, step: (state) => state - 1, weight: itself };
}

/** `k` prime factors, none repeated. */
export function squarefreeShape(k: number): Shape {
  return { start: k, step: (state, exponent) => (exponent === 1 ? state - 1 : -1), weight: itself };
}

/** `k` divisors. A state is one less than the factor of `k` that is still to come. */
export function divisorCountShape(k: number): Shape {
  const weights = new Map<number, number>();
  const weigh = (state: number): number => Number(sumOf(primeFactors(state + 1).map((p) => minus(p, 1))));
  return {
    start: k - 1,
    step: (state, exponent) => (divides(exponent + 1, state + 1) ? (state + 1) / (exponent + 1) - 1 : -1),
    weight: (state) => weights.get(state) ?? weights.set(state, weigh(state)).get(state)!,
  };
}

/** Exactly these exponents. A state has a digit for each distinct one, which says how many times it is still to come. */
export function signatureShape(exponents: readonly number[]): Shape {
  const distinct = [...new Set(exponents)];
  const radixes = distinct.map((exponent) => exponents.filter((other) => other === exponent).length + 1);
  const places = [1];
  for (const radix of radixes) places.push(withinReach(places.at(-1)! * radix));
  const digit = (state: number, i: number): number => Math.floor(state / places[i]) % radixes[i];
  return {
    start: places.at(-1)! - 1,
    step(state, exponent) {
      const i = distinct.indexOf(exponent);
      return i >= 0 && digit(state, i) > 0 ? state - places[i] : -1;
    },
    weight: (state) => distinct.reduce((sum, exponent, i) => sum + exponent * digit(state, i), 0),
  };
}

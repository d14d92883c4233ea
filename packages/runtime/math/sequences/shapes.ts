// Sequences defined by the exponents in the factorizations of their members, such as the almost primes.
import { countPrimePairs, primePi } from "../counting/prime-count.js";
import { primeSummer } from "../counting/prime-sums.js";
import { primeFactors } from "../factoring/factorize.js";
import { decideByFactoring } from "../factoring/partial.js";
import { asPrimePower } from "../factoring/perfect-power.js";
import {
  bitsOf,
  divides,
  greatest,
  minus,
  overRoundedUp,
  plus,
  rootRoundedUp,
  sorted,
  sumOf,
  times,
  withinReach,
} from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { checkLength } from "../limits.js";
import { ipow, iroot, log2Of } from "../roots.js";
import { eachPrime } from "../sieve/segments.js";
import { primeAt } from "../sieve/table.js";
import { type SummedSequence, trivialSequence } from "./sequence.js";
import { type Shape, ShapeWalk } from "./shape-walk.js";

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

// The methods that find a prime p when the order of some group modulo p is smooth: p-1, p+1 and elliptic curves.
// Each has doubling and differential addition, so all share the two stages.
import { withinReach } from "../int-arithmetic.js";
import { gcdBig, gcdSmall, type Int } from "../integer.js";
import { ringModulo } from "../kernel/ring.js";
import { invmodBig } from "../modular.js";
import { eachPrime } from "../sieve/segments.js";
import { primesUpTo } from "../sieve/table.js";
import { type Group, LucasGroup, PRODUCT, RESULT, type Steps } from "./groups.js";
import { firstFound, properFactor } from "./proper-factor.js";

const chainStarts: Map<number, number> = /* @__PURE__ */ new Map();

/** The `r` near `p/φ` for which Euclid's algorithm by subtraction, and so the addition chain, is shortest. */
function chainStart(p: number): number {
  let best = chainStarts.get(p) ?? 0;
  if (best > 0) return best;
  const centre = Math.round(p * 0.6180339887);
  for (let r = Math.max((p + 1) / 2, centre - 12), fewest = Infinity; r < Math.min(p, centre + 12); r++) {
    let steps = 0;
    for (let d = p - r, e = 2 * r - p; e > 0; [d, e] = [e, d % e]) steps += Math.floor(d / e);
    if (steps < fewest) [best, fewest] = [r, steps];
  }
  if (p < 1e6) chainStarts.set(p, best);
  return best;
}

/** Multiplies element 0 by a prime, along Montgomery's continued-fraction chain. It uses elements 1 to 3. */
function multiplyByPrime(group: Steps, p: number): void {
  if (p === 2) return group.double(0, 0);
  let [a, b, difference, spare] = [1, 0, 2, 3];
  group.double(a, 0);
  group.copy(difference, 0);
  const r = chainStart(p);
  // Throughout, d·a + e·b is p times the element.
  for (let d = p - r, e = 2 * r - p; d !== e; d -= e) {
    if (d < e) [d, e, a, b] = [e, d, b, a];
    group.add(spare, a, b, difference);
    [b, difference, spare] = [spare, b, difference];
  }
  group.add(0, a, b, difference);
}

/** Each prime of the second stage is a multiple of `stride`, plus or minus an odd number below half of it. */
interface Pairing {
  stride: number;
  /** The element that holds each such odd number. */
  places: Int16Array;
  /** Elements to compare with the current multiple; 0 moves on to the next. */
  steps: number[];
}

const pairings: Map<number, Pairing> = /* @__PURE__ */ new Map();

function pairPrimes(from: number, to: number): Pairing {
  const stride = to < 3000 ? 30 : to < 200000 ? 210 : 2310;
  const places = new Int16Array(stride / 2);
  for (let j = 1, place = 4; j < stride / 2; j += 2) if (gcdSmall(j, stride) === 1) places[j] = place++;
  const steps: number[] = [];
  const usedAt = new Int32Array(stride / 2).fill(-1);
  let multiple = 1;
  eachPrime(Math.max(from, stride / 2) + 1, to, (p) => {
    for (; Number(p) > (multiple + 0.5) * stride; multiple++) steps.push(0);
    const j = Math.abs(Number(p) - multiple * stride);
    if (usedAt[j] < multiple) steps.push(places[j]);
    usedAt[j] = multiple;
  });
  return { stride, places, steps };
}

/** The second stage, by baby steps and giant steps. `check` is called after each giant step, and may end it. */
export function secondStage(group: Steps, from: number, to: number, check?: () => boolean): void {
  const key = from * 2 ** 32 + to;
  if (pairings.size > 24) pairings.clear();
  if (!pairings.has(key)) pairings.set(key, pairPrimes(from, to));
  const { stride, places, steps } = pairings.get(key)!;
  let [previous, current] = [1, 2];
  group.double(3, 0);
  group.copy(previous, 0);
  group.copy(current, 0);
  for (let j = 1; j < stride / 2; j += 2, [previous, current] = [current, previous]) {
    if (places[j] > 0) group.copy(places[j], current);
    group.add(previous, current, 3, previous);
  }
  group.double(3, current);
  group.copy(current, 3);
  for (let i = 0, multiple = 1; i < steps.length; i++) {
    if (steps[i] > 0) {
      group.collect(current, steps[i]);
      continue;
    }
    if (check?.()) return;
    if (multiple++ === 1) group.double(previous, current);
    else group.add(previous, current, 3, previous);
    [previous, current] = [current, previous];
  }
}

/** The first stage: multiplies by every prime power up to `bound`. `check` is called after each prime, and may end it. */
export function firstStage(group: Steps, bound: number, check?: () => boolean): void {
  for (const p of primesUpTo(bound)) {
    for (let power = p; power <= bound; power *= p) {
      multiplyByPrime(group, p);
      if (check?.()) return;
    }
  }
}

/** A divisor of `n`, which may be 1 or `n`. A careful run looks after every step, to part primes that fall together. */
function runStages(group: Group, n: bigint, bound: number, secondBound: number, isCareful: boolean): bigint {
  const { ring } = group;
  const caught = (): bigint => (group.compare(0), gcdBig(ring.get(RESULT), n));
  const collected = (): bigint => gcdBig(ring.get(PRODUCT), n);
  group.start();
  firstStage(group, bound, isCareful ? () => caught() > 1n : undefined);
  if (secondBound <= bound || ((isCareful || bound > 1000) && caught() > 1n)) return caught();
  group.compare(0);
  ring.copy(PRODUCT, RESULT);
  secondStage(group, bound, withinReach(secondBound, 4e9), isCareful ? () => collected() > 1n : undefined);
  return collected();
}

export function searchInGroup(group: Group, n: bigint, bound: number, secondBound: number): Int | undefined {
  const divisor = runStages(group, n, bound, secondBound, false);
  return properFactor(divisor === n ? runStages(group, n, bound, secondBound, true) : divisor, n);
}

/** Finds a prime factor p of an odd `n` when p+1 is smooth, or p-1 if `seed² - 4` is a square modulo p. */
export function lucasSequenceFactor(n: bigint, seed: Int, bound: number, secondBound: number): Int | undefined {
  return searchInGroup(new LucasGroup(ringModulo(n), seed), n, bound, secondBound);
}

/** Pollard's p-1 method to base 3, as the Lucas sequence of 3 + 1/3. */
export function pMinusOneFactor(n: bigint, bound: number, secondBound: number): Int | undefined {
  const third = invmodBig(3n, n);
  return third === undefined ? properFactor(3n, n) : lucasSequenceFactor(n, 3n + third, bound, secondBound);
}

/** Williams's p+1 method, from Montgomery's two seeds 2/7 and 6/5 and then a third. */
export function pPlusOneFactor(n: bigint, bound: number, secondBound: number): Int | undefined {
  const inverse = invmodBig(35n, n);
  if (inverse === undefined) return properFactor(5n, n) ?? properFactor(7n, n);
  return firstFound([10n * inverse, 42n * inverse, 5n], (seed) => lucasSequenceFactor(n, seed, bound, secondBound));
}

// One description of an increasing sequence of positive integers, and the searches that follow from it.
import { greatest, least, magnitude, minus, over, plus, times } from "../int-arithmetic.js";
import { type Int, normalize } from "../integer.js";
import { checkLength } from "../limits.js";

export interface Sequence {
  has(n: Int): boolean;
  /** The members of a range in order, or nothing if that would take more than about `budget` small steps. */
  generate?(from: Int, to: Int, budget: number): Int[] | undefined;
  /** For a sparse sequence: about how far apart the members near `n >= 1` are. */
  spacing?(n: Int): Int;
  /** No member is greater than this. */
  last?: Int;
}

export interface CountedSequence extends Sequence {
  /** The number of members up to `n >= 1`. */
  count(n: Int): Int;
  /** Counting up to n costs about as much as listing a range of length n to this power. */
  effort: number;
  /** About where the `n`th member lies. */
  estimate?(n: Int): Int;
  /** What the reference gives as the member numbered 0. */
  zeroth?: Int;
}

export interface SummedSequence extends CountedSequence {
  sum(n: Int): Int;
}

/** The sequence whose only member is 1, or that has none. */
export function trivialSequence(hasOne: boolean): SummedSequence {
  const total = (): Int => Number(hasOne);
  return { has: (n) => hasOne && n === 1, last: Number(hasOne), count: total, sum: total, effort: 0 };
}

/** Generation is worth trying for as long as it costs less than testing each number would. */
function tryGenerating(sequence: Sequence, from: Int, to: Int): Int[] | undefined {
  const testCost = to < 2 ** 32 ? 2 : to < 2 ** 64 ? 20 : 1000;
  return sequence.generate?.(from, to, (Number(minus(to, from)) + 1) * testCost);
}

export function membersBetween(sequence: Sequence, from: Int, to: Int): Int[] {
  to = least(to, sequence.last ?? to);
  if (from > to) return [];
  const generated = tryGenerating(sequence, from, to);
  if (generated) return generated;
  checkLength(Number(minus(to, from)) / 10);
  const members: Int[] = [];
  for (let n = from; n <= to; n = plus(n, 1)) if (sequence.has(n)) members.push(n);
  return members;
}

/** The member that is `steps` members above `start`, or below it when `steps` is negative. */
export function stepFrom(sequence: Sequence, start: Int, steps: number): Int | undefined {
  const direction = Math.sign(steps);
  const { last = Infinity } = sequence;
  let left = Math.abs(steps);
  let near = direction > 0 ? plus(start, 1) : least(minus(start, 1), last);
  for (
    let span = times(left, greatest(4, sequence.spacing?.(greatest(1, start)) ?? 0));
    near >= 1 && near <= last;
    span = times(span, 2)
  ) {
    const far = greatest(1, least(last, plus(near, times(direction, span))));
    const members = span > 16 ? tryGenerating(sequence, least(near, far), greatest(near, far)) : undefined;
    if (members) {
      if (members.length >= left) return members.at(direction > 0 ? left - 1 : -left);
      left -= members.length;
    } else {
      for (let n = near; direction > 0 ? n <= far : n >= far; n = plus(n, direction)) {
        if (sequence.has(n) && --left === 0) return n;
      }
    }
    near = plus(far, direction);
  }
  return undefined;
}

/** Closes in on the `n`th member by the secant method, and walks the last part of the way. */
export function findNth(sequence: CountedSequence, n: Int): Int | undefined {
  if (sequence.last !== undefined && sequence.count(greatest(1, sequence.last)) < n) return undefined;
  let [low, high]: [Int, Int | undefined] = [0, undefined];
  let [before, countBefore]: Int[] = [0, 0];
  for (let x = sequence.estimate?.(n) ?? n, round = 0; ; round++) {
    const count = sequence.count(x);
    const missing = minus(n, count);
    if (missing > 0) low = x;
    else high = x;
    const isNear = magnitude(missing) <= Math.min(1e6, 2 + Number(x) ** sequence.effort / 50);
    if (isNear && missing > 0) return stepFrom(sequence, x, Number(missing));
    if (isNear || high === plus(low, 1)) return stepFrom(sequence, plus(x, 1), Number(missing) - 1);
    const rise = minus(count, countBefore);
    const secant =
      rise === 0 ? undefined : plus(x, normalize((BigInt(missing) * BigInt(minus(x, before))) / BigInt(rise)));
    [before, countBefore] = [x, count];
    if (high === undefined) x = secant === undefined || secant <= x ? times(x, 4) : least(secant, times(x, 64));
    else
      x = secant !== undefined && secant > low && secant < high && round % 8 !== 7 ? secant : over(plus(low, high), 2);
  }
}

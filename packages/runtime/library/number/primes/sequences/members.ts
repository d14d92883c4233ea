// The methods that every sequence has: each reads its arguments, and answers from the description of the sequence.
import { untilBreak } from "../../../../model/jumps.js";
import type { Value } from "../../../../model/value.js";
import { toBlock, toNum } from "../../../../values/coercions.js";
import { compareNumbers } from "../../../../math/arithmetic.js";
import { INFINITY, NAN } from "../../../../math/float.js";
import { greatest, least, minus, plus, sumOf, times } from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import { checkLength } from "../../../../math/limits.js";
import { ipow } from "../../../../math/roots.js";
import {
  type CountedSequence,
  findNth,
  membersBetween,
  type Sequence,
  stepFrom,
  type SummedSequence,
} from "../../../../math/sequences/sequence.js";
import { type Num, truncatedOf } from "../../../../math/tower.js";
import { boundsOf, naturalOf, orderOf, summedBetween, withOrder } from "../arguments.js";

export function listMembers(sequence: Sequence | undefined, a: Num, b?: Num): Int[] {
  const bounds = boundsOf(a, b);
  return sequence && bounds ? membersBetween(sequence, ...bounds) : [];
}

/** Passes the members to a block, a growing window at a time. The arguments are `to, block` or `from, to, block`. */
export function eachMember(sequence: Sequence | undefined, a: Value, b: Value, c?: Value): number {
  if (typeof a === "function") return 0;
  const [start, end] = c === undefined ? [1, toNum(a)] : [toNum(a), toNum(b)];
  const isEndless = compareNumbers(end, INFINITY) === 0;
  const bounds = boundsOf(start, isEndless ? greatest(1, truncatedOf(start) ?? 0) : end);
  if (!sequence || !bounds) return 0;
  const to = least(isEndless ? Infinity : bounds[1], sequence.last ?? Infinity);
  let visited = 0;
  untilBreak(() => {
    for (let from = bounds[0], span: Int = 256; from <= to;) {
      const high = least(to, plus(from, span));
      const members = membersBetween(sequence, from, high);
      for (const member of members) {
        visited++;
        toBlock(c ?? b)(member);
      }
      from = plus(high, 1);
      if (members.length < 100000) span = times(span, members.length === 0 ? 4 : 2);
    }
  });
  return visited;
}

/** Adds up something over a range: from the members if the range is short, else from totals counted from 1. */
function totalBetween(
  sequence: CountedSequence | undefined,
  a: Num,
  b: Num | undefined,
  ofMembers: (members: Int[]) => Int,
  upTo: (n: Int) => Int,
): Int {
  const bounds = boundsOf(a, b);
  if (!sequence || !bounds) return 0;
  const [from, to] = bounds;
  const isShort = from > 1 && minus(to, from) < Math.min(2e8, Number(to) ** sequence.effort / 4);
  return isShort ? ofMembers(membersBetween(sequence, from, to)) : summedBetween(upTo, from, to);
}

export function countMembers(sequence: CountedSequence | undefined, a: Num, b?: Num): Int {
  return totalBetween(
    sequence,
    a,
    b,
    (members) => members.length,
    (n) => sequence!.count(n),
  );
}

export function sumMembers(sequence: SummedSequence | undefined, a: Num, b?: Num): Int {
  return totalBetween(sequence, a, b, sumOf, (n) => sequence!.sum(n));
}

/** The sum of the `k`th powers of the members, where `upTo` gives it from 1. */
export function sumMemberPowers(
  sequence: CountedSequence,
  upTo: (n: Int, k: number) => Int,
  a: Num,
  b: Num | undefined,
  k: Num,
): Num {
  const sum = (order: number): Int =>
    totalBetween(
      sequence,
      a,
      b,
      (members) => sumOf(members.map((n) => ipow(n, order))),
      (n) => upTo(n, order),
    );
  return withOrder(k, sum) ?? NAN;
}

export function nthMember(sequence: CountedSequence | undefined, position: Num): Num {
  const n = naturalOf(position);
  return (sequence && n !== undefined ? (n === 0 ? sequence.zeroth : findNth(sequence, n)) : undefined) ?? NAN;
}

export function nextMember(sequence: Sequence | undefined, x: Num): Num {
  const n = naturalOf(x);
  return (sequence && n !== undefined ? stepFrom(sequence, n, 1) : undefined) ?? NAN;
}

export function previousMember(sequence: Sequence | undefined, x: Num): Num {
  const n = naturalOf(x);
  return (sequence && n !== undefined ? stepFrom(sequence, n, -1) : undefined) ?? NAN;
}

/** Up to `count` members in a row, going up or down from `start`, which may be the first of them. */
export function memberRun(sequence: Sequence, count: Num, start: Num, direction: 1 | -1): Int[] {
  const [length, from] = [orderOf(count), truncatedOf(start)];
  if (length === undefined || from === undefined) return [];
  if (direction > 0) checkLength(length);
  const members: Int[] = [];
  for (let n = greatest(from, direction); members.length < length && n > 0; n = plus(n, direction)) {
    if (sequence.has(n)) members.push(n);
  }
  return members;
}

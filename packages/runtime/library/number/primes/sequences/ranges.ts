// The members of a sequence that lie in a range. Steps of 1 and -1 use the fast methods; others test each element.
import { untilBreak } from "../../../../model/jumps.js";
import type { Block } from "../../../../model/value.js";
import { toNum } from "../../../../values/coercions.js";
import { RangeNumber } from "../../../../values/range.js";
import { sumOf } from "../../../../math/int-arithmetic.js";
import type { Int } from "../../../../math/integer.js";
import type { CountedSequence, Sequence, SummedSequence } from "../../../../math/sequences/sequence.js";
import { exactIntegerOf, type Num } from "../../../../math/tower.js";
import { countMembers, eachMember, listMembers, sumMembers } from "./members.js";

function unitBounds({ from, to, step }: RangeNumber): [Num, Num] | undefined {
  return step === 1 ? [from, to] : step === -1 ? [to, from] : undefined;
}

function visitByTesting(sequence: Sequence | undefined, range: RangeNumber, visit: (n: Int) => void): void {
  for (let next = range.iterate(), value = next(); sequence && value !== undefined; value = next()) {
    const n = exactIntegerOf(toNum(value));
    if (n !== undefined && n > 0 && sequence.has(n)) visit(n);
  }
}

export function listIn(sequence: Sequence | undefined, range: RangeNumber): Int[] {
  const bounds = unitBounds(range);
  const members = bounds ? listMembers(sequence, ...bounds) : [];
  if (!bounds) visitByTesting(sequence, range, (n) => members.push(n));
  return range.step === -1 ? members.reverse() : members;
}

export function eachIn(sequence: Sequence | undefined, range: RangeNumber, block: Block | undefined): RangeNumber {
  if (block && range.step === 1) eachMember(sequence, range.from, range.to, block);
  else if (block) untilBreak(() => visitByTesting(sequence, range, block));
  return range;
}

export function countIn(sequence: CountedSequence | undefined, range: RangeNumber): Int {
  const bounds = unitBounds(range);
  return bounds ? countMembers(sequence, ...bounds) : listIn(sequence, range).length;
}

export function sumIn(sequence: SummedSequence | undefined, range: RangeNumber): Int {
  const bounds = unitBounds(range);
  return bounds ? sumMembers(sequence, ...bounds) : sumOf(listIn(sequence, range));
}

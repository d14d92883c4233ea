// What compiled loops need.
import { NEXT } from "../model/jumps.js";
import { type Iterator, List, NOTHING, type Value, type Values } from "../model/value.js";
import { toNum } from "../values/coercions.js";
import { ask } from "../values/dispatch.js";
import { iteratorOf, sourceOf } from "../values/iteration.js";
import type { SignedBlock } from "../values/signature.js";
import type { Sum } from "../values/totals.js";
import { subtract } from "../math/arithmetic.js";
import { doubleOf, floorOf } from "../math/tower.js";
import { RangeNumber } from "../values/range.js";

/** The last value of a counter that runs up to `bound`. No loop lives to count past a safe integer. */
export function counterLimit(bound: Value): number {
  if (typeof bound === "number") return bound;
  const number = bound instanceof RangeNumber ? bound.to : toNum(bound);
  return doubleOf(floorOf(number) ?? number);
}

/** The last value of a counter that stops short of `bound`. */
export function counterLimitBelow(bound: Value): number {
  return typeof bound === "number" ? bound - 1 : counterLimit(subtract(toNum(bound), 1));
}

/** The elements `first + stride·i` for `i` up to `final`; or, where they are not small integers, those of `steps`. */
export interface Progression {
  readonly first: number;
  readonly stride: number;
  readonly final: number;
  readonly steps: Iterator | undefined;
}

export function progressionOf(value: Value): Progression {
  if (value instanceof RangeNumber) {
    const { from, to, step } = value;
    const isSmall = typeof from === "number" && typeof to === "number" && typeof step === "number";
    if (isSmall && step !== 0 && Number.isSafeInteger(to - from))
      return { first: from, stride: step, final: Math.floor((to - from) / step), steps: undefined };
  }
  return { first: 0, stride: 0, final: Infinity, steps: iteratorOf(value) };
}

/** The values that `for a, b in ...` takes from one element. */
export function unpack(element: Value): readonly Value[] {
  return Array.isArray(element) ? element : (ask(element, "to_a") as Value[]);
}

/** For a loop that may be given several sequences, as in `for x in (a, b)`. */
export function sourceOfAll(result: Values): readonly Value[] | Iterator {
  if (!(result instanceof List)) return sourceOf(result);
  const sequences = result.values;
  let position = 0;
  let next = iteratorOf(sequences[0]);
  return () => {
    let value = next();
    while (value === undefined && ++position < sequences.length) value = (next = iteratorOf(sequences[position]))();
    return value;
  };
}

export function iteratorOfAll(result: Values): Iterator {
  const source = sourceOfAll(result);
  let position = 0;
  return typeof source === "function" ? source : () => source[position++];
}

/** A block for one of the library's loops, where `next` ends a call of it. Anything else is left as it is. */
export function endingOnNext(operand: Values): Values {
  if (typeof operand !== "function") return operand;
  const block: SignedBlock = operand;
  const round: SignedBlock = (...args) => {
    try {
      return block(...args);
    } catch (thrown) {
      if (thrown !== NEXT) throw thrown;
      return NOTHING;
    }
  };
  round.signature = block.signature;
  return round;
}

export function addTerms(sum: Sum, terms: Values): void {
  sum.include(terms);
}

export function totalOf(sum: Sum): Value {
  return sum.result();
}

// Ranges that start from a number, and loops that count up to one.
import { untilBreak } from "../../model/jumps.js";
import { append, type Block, type Iterator, last, type Value } from "../../model/value.js";
import { toIndex, truthy } from "../../values/coercions.js";
import { send } from "../../values/dispatch.js";
import { iteratorOf } from "../../values/iteration.js";
import { RangeNumber } from "../../values/range.js";
import { negate, subtract } from "../../math/arithmetic.js";
import { checkLength } from "../../math/limits.js";
import type { Num } from "../../math/tower.js";

const LONG_ARRAY = 100_000;

/**
 * The range up to and including `to`. With no argument it is `range`.
 * @method Number to .. upto
 */
export function upTo(from: Num, to?: Num, step: Num = 1): RangeNumber {
  return to === undefined ? new RangeNumber(0, subtract(from, 1), step) : new RangeNumber(from, to, step);
}

/**
 * The range that stops one step short of `to`.
 * @method Number xto ..^ xupto
 */
export function upToExcluding(from: Num, to: Num, step: Num = 1): RangeNumber {
  return new RangeNumber(from, subtract(to, step), step);
}

/**
 * The range down to and including `to`. The step is given as a positive number.
 * @method Number downto
 */
export function downTo(from: Num, to?: Num, step: Num = 1): RangeNumber {
  return upTo(from, to, negate(step));
}

/**
 * The range down to `to` that starts one step below the number.
 * @method Number xdownto ^..
 */
export function downToExcluding(from: Num, to?: Num, step: Num = 1): RangeNumber {
  return downTo(subtract(from, step), to, step);
}

/**
 * The range from 0 to just below the number; or, given `to`, from the number up to that.
 * @method Number range
 */
export function range(x: Num, to?: Num, step: Num = 1): RangeNumber {
  return upTo(x, to, step);
}

/**
 * Runs the block that many times, passing 0, 1, 2, ..., and gives the number.
 * @method Number times
 */
export function repeat(x: Num, block: Block): Num {
  const count = toIndex(x);
  untilBreak(() => {
    for (let i = 0; i < count; i++) block(i);
  });
  return x;
}

/** Anything that answers `run` can stand for the block. */
function runnerOf(rule: Value): Block {
  return typeof rule === "function" ? rule : (item) => send(rule, "run", item);
}

function itemsOf(source: Value): Iterator {
  let index = 0;
  return source === undefined ? () => index++ : iteratorOf(source);
}

/** Feeds `take` from `source`, or else with 0, 1, 2, ..., until it has gathered `count` values. */
function gather(count: number, source: Value, take: (item: Value, gathered: Value[]) => void): Value[] {
  const gathered: Value[] = [];
  const next = itemsOf(source);
  untilBreak(() => {
    for (let item; gathered.length < count && (item = next()) !== undefined;) take(item, gathered);
  });
  return gathered;
}

/**
 * An Array of that many copies of a value, or of a block's results for 0, 1, 2, ... or for the elements of `source`.
 * @method Number of
 * @flow repeats
 */
export function of(count: number, item: Value, source?: Value): Value[] {
  if (typeof item !== "function") {
    checkLength(count);
    // Growing makes an array that reads a little quicker, but a long one would need its memory twice over.
    if (count > LONG_ARRAY) return new Array<Value>(count).fill(item);
    const copies: Value[] = [];
    for (let i = 0; i < count; i++) copies.push(item);
    return copies;
  }
  if (source !== undefined) return gather(count, source, (element, gathered) => append(gathered, item(element)));
  const results: Value[] = [];
  untilBreak(() => {
    for (let i = 0; i < count; i++) append(results, item(i));
  });
  return results;
}

/**
 * That many results of the block that are not `nil`, trying 0, 1, 2, ... or the elements of `source`.
 * @method Number defs
 */
export function definedResults(count: number, rule: Value, source?: Value): Value[] {
  const block = runnerOf(rule);
  return gather(count, typeof rule === "function" ? source : undefined, (item, gathered) => {
    const result = last(block(item));
    if (result !== undefined) gathered.push(result);
  });
}

/**
 * That many of 0, 1, 2, ..., or of the elements of `source`, for which the block is true.
 * @method Number by
 */
export function firstBy(count: number, rule: Value, source?: Value): Value[] {
  const block = runnerOf(rule);
  return gather(
    count,
    typeof rule === "function" ? source : undefined,
    (item, gathered) => truthy(block(item)) && gathered.push(item),
  );
}

/**
 * The nth of 0, 1, 2, ..., or of the elements of `source`, for which the block is true, counting from 1.
 * @method Number th st nd rd
 */
export function nthBy(n: number, block: Value, source?: Value): Value {
  if (typeof block !== "function") return undefined;
  let [found, nth]: [number, Value] = [0, undefined];
  const next = n < 1 ? () => undefined : itemsOf(source);
  untilBreak(() => {
    for (let item; nth === undefined && (item = next()) !== undefined;)
      if (truthy(block(item)) && ++found === n) nth = item;
  });
  return nth;
}

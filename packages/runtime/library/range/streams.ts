// Methods that read a range, a Lazy or an Enumerator one element at a time, and no further than they must.
import { pushTo } from "../../model/growth.js";
import { untilBreak } from "../../model/jumps.js";
import { append, type Block, last, NOTHING, type Value } from "../../model/value.js";
import { indexed, passes, rejecting } from "../array/iteration.js";
import { Extreme } from "../array/extremes.js";
import { combinerFor } from "../array/reduction.js";
import { forSlices, forWindows } from "../array/windows.js";
import { toIndex } from "../../values/coercions.js";
import { Stream, type Visitor } from "../../values/iteration.js";
import { Product, Sum, type Total } from "../../values/totals.js";

function walk(stream: Stream, visit: Visitor): void {
  untilBreak(() => stream.walk(visit));
}

/**
 * Runs the block on each element, and gives the sequence.
 * @method Range each for foreach
 */
export function each(stream: Stream, block: Block): Value {
  walk(stream, (element) => void block(element));
  return stream;
}

/**
 * Runs the block on each element until it is false.
 * @method Range while
 */
export function eachWhile(stream: Stream, block: Block): Value {
  walk(stream, (element) => !passes(block, element));
  return stream;
}

/**
 * Runs the block on every `size` consecutive elements, as separate arguments.
 * @method Range each_cons
 */
export function eachWindow(stream: Stream, size: number, block: Block): Value {
  forWindows((visit) => stream.walk(visit), size, block);
  return stream;
}

/**
 * Runs the block on the elements `size` at a time; the last call may get fewer.
 * @method Range each_slice
 */
export function eachSlice(stream: Stream, size: number, block: Block): Value {
  forSlices((visit) => stream.walk(visit), size, block);
  return stream;
}

/**
 * An Array of all the values that the block gives for the elements.
 * @method Range map
 * @method Enumerator map collect
 */
export function map(stream: Stream, block?: Block): Value[] {
  const mapped: Value[] = [];
  walk(stream, (element) => void append(mapped, block ? block(element) : element));
  return mapped;
}

/**
 * An Array of all the elements.
 * @method Lazy to_a
 * @method Enumerator to_a
 */
export function drain(stream: Stream): Value[] {
  return map(stream);
}

/** The first `limit` elements that pass the block. */
export function take(stream: Stream, limit: number, block?: Block): Value[] {
  const taken: Value[] = [];
  if (limit > 0) walk(stream, (element) => (!block || passes(block, element)) && pushTo(taken, element) >= limit);
  return taken;
}

/**
 * An Array of the elements for which the block is true.
 * @method Range grep select
 * @method Enumerator grep select
 */
export function grep(stream: Stream, block?: Block): Value[] {
  return take(stream, Infinity, block ?? ((element) => element));
}

/**
 * The first element for which the block is true.
 * @method Range first_by
 * @method Lazy first_by
 */
export function firstBy(stream: Stream, block?: Block): Value {
  return take(stream, 1, block ?? ((element) => element))[0];
}

/**
 * The first element; the first for which a block is true; or an Array of the first `n`.
 * @method Range first head
 * @method Lazy first
 */
export function head(stream: Stream, which?: Value): Value {
  return which === undefined || typeof which === "function" ? take(stream, 1, which)[0] : take(stream, toIndex(which));
}

/**
 * The `n`th element, counting from 1; with a block, the `n`th for which it is true.
 * @method Lazy nth
 */
export function nth(stream: Stream, n: number, block?: Block): Value {
  return n > 0 ? firstBy(stream, (element) => (!block || passes(block, element)) && --n === 0) : undefined;
}

/**
 * Whether the block is true for some element.
 * @method Range any
 */
export function any(stream: Stream, block?: Block): boolean {
  return firstBy(stream, block) !== undefined;
}

/**
 * Whether the block is true for no element.
 * @method Range none
 */
export function none(stream: Stream, block?: Block): boolean {
  return !any(stream, block);
}

/**
 * Whether the block is true for every element.
 * @method Range all
 */
export function all(stream: Stream, block?: Block): boolean {
  return !any(stream, rejecting(block));
}

/**
 * The number of elements for which the block is true.
 * @method Range count_by
 */
export function countBy(stream: Stream, block?: Block): number {
  let count = 0;
  walk(stream, (element) => {
    if (passes(block, element)) count++;
  });
  return count;
}

/**
 * Combines the elements from the left with a block or a named method, starting from `initial` if it is given.
 * @method Range reduce reduce_operator
 * @method Lazy reduce reduce_by
 */
export function reduce(stream: Stream, operation: Value, initial?: Value): Value {
  const combine = combinerFor(operation);
  let result = initial;
  let started = initial !== undefined;
  walk(stream, (element) => {
    const next = started ? combine(result, element) : element;
    if (next !== NOTHING) result = last(next);
    started = true;
  });
  return result;
}

function extremeOf(stream: Stream, direction: 1 | -1, block?: Block): Value {
  const extreme = new Extreme(direction);
  walk(stream, (element) => extreme.offer(element, block ? block(element) : element));
  return extreme.element;
}

/**
 * The first element for which the block gives the greatest value.
 * @method Range max_by
 */
export function maxBy(stream: Stream, block?: Block): Value {
  return extremeOf(stream, 1, block);
}

/**
 * The first element for which the block gives the least value.
 * @method Range min_by
 */
export function minBy(stream: Stream, block?: Block): Value {
  return extremeOf(stream, -1, block);
}

function totalOf(total: Total, stream: Stream, block?: Block): Value {
  walk(stream, (element) => total.include(block ? block(element) : element));
  return total.result();
}

/**
 * The sum of the elements, or of what the block gives for them.
 * @method RangeNumber sum_by
 * @method Lazy sum sum_by
 */
export function sumBy(stream: Stream, block?: Block): Value {
  return totalOf(new Sum(), stream, block);
}

/**
 * The product of the elements, or of what the block gives for them.
 * @method RangeNumber prod prod_by Π
 * @method Lazy prod prod_by
 */
export function productBy(stream: Stream, block?: Block): Value {
  return totalOf(new Product(), stream, block);
}

/**
 * The sum of what the block gives for each index and its element.
 * @method Lazy sum_kv
 */
export function sumIndexed(stream: Stream, block: Block): Value {
  return sumBy(stream, indexed(block));
}

/**
 * The product of what the block gives for each index and its element.
 * @method Lazy prod_kv
 */
export function productIndexed(stream: Stream, block: Block): Value {
  return productBy(stream, indexed(block));
}

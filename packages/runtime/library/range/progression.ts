// What follows from a range's ends and its step, without walking it.
import { type Block, List, type Value, type Values } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { Range, RangeNumber } from "../../values/range.js";
import { add, compareNumbers, divide, multiply, negate, signOf, subtract } from "../../values/numbers/arithmetic.js";
import { floorOf, isNum, type Num } from "../../math/tower.js";
import { countBy, firstBy, head, maxBy, minBy } from "./streams.js";

type RangeClass = new (from: Value, to: Value, step: Num) => Range;

/** A range of the same kind. */
function rebuilt(range: Range, from: Value, to: Value, step: Num): Range {
  return new (range.constructor as RangeClass)(from, to, step);
}

function ascends(range: Range): boolean {
  return signOf(range.step) === 1;
}

/**
 * The range that the first argument's `range` method makes from the others.
 * @method Range new call
 * @static
 */
export function newRange(from: Value, ...rest: Value[]): Value {
  return from === undefined ? new RangeNumber(0, -1, 1) : ask(from, "range", ...rest);
}

/**
 * A new Array of the elements.
 * @method Range to_a to_array
 */
export function toArray(range: Range): Value[] {
  return range.list();
}

/**
 * The number of elements.
 * @method Range length len
 */
export function length(range: Range): Num {
  return range.size();
}

/**
 * The step.
 * @method Range step
 */
export function step(range: Range): Num {
  return range.step;
}

/**
 * The same range with steps of the given size, in the same direction; with no argument, the step.
 * @method Range by
 */
export function by(range: Range, size?: Num): Value {
  return size === undefined
    ? range.step
    : rebuilt(range, range.from, range.to, signOf(range.step) === -1 ? negate(size) : size);
}

/**
 * The start; given one, a new range that starts there.
 * @method Range from
 */
export function from(range: Range, start?: Num): Value {
  return start === undefined ? range.from : rebuilt(range, start, range.to, range.step);
}

/**
 * The end; given one, a new range that ends there.
 * @method Range to
 */
export function to(range: Range, end?: Num): Value {
  return end === undefined ? range.to : rebuilt(range, range.from, end, range.step);
}

/**
 * The lower end; with a block, the element for which it gives the least.
 * @method Range min
 * @method RangeString min
 */
export function min(range: Range, block?: Block): Value {
  return block ? minBy(range, block) : ascends(range) ? range.from : range.to;
}

/**
 * The upper end; with a block, the element for which it gives the most.
 * @method Range max
 * @method RangeString max
 */
export function max(range: Range, block?: Block): Value {
  return block ? maxBy(range, block) : ascends(range) ? range.to : range.from;
}

/**
 * The lower and the upper end, as two values.
 * @method Range bounds
 */
export function bounds(range: Range): Values {
  return new List([min(range), max(range)]);
}

/**
 * The range that runs from this one's end back to its start.
 * @method Range reverse flip
 */
export function reverse(range: Range): Value {
  return rebuilt(range, range.to, range.from, negate(range.step));
}

export function elementAt(range: Range, index: Num): Value {
  return range instanceof RangeNumber ? add(range.from, multiply(index, range.step)) : range.elements()[Number(index)];
}

/** The same elements backwards, even if the steps do not land on the end. */
function backwards(range: Range): Range {
  const size = range.size();
  return rebuilt(range, size === 0 ? range.to : elementAt(range, subtract(size, 1)), range.from, negate(range.step));
}

/**
 * The last element; the last for which a block is true; or an Array of the last `n`.
 * @method Range last tail
 */
export function tail(range: Range, which?: Value): Value {
  const found = head(backwards(range), which);
  return Array.isArray(found) ? found.reverse() : found;
}

/**
 * The last element for which the block is true.
 * @method Range last_by
 */
export function lastBy(range: Range, block?: Block): Value {
  return firstBy(backwards(range), block);
}

/**
 * Whether the number is one of the elements.
 * @method Range contains contain include includes
 */
export function contains(range: RangeNumber, value: Num): boolean {
  const [low, high] = ascends(range) ? [range.from, range.to] : [range.to, range.from];
  if ((compareNumbers(low, value) ?? 1) > 0 || (compareNumbers(value, high) ?? 1) > 0) return false;
  const origin = floorOf(range.from) === undefined ? 0 : range.from;
  const steps = divide(subtract(value, origin), range.step);
  return compareNumbers(floorOf(steps) ?? 0, steps) === 0;
}

/**
 * The number of elements for which a block is true; for any other value, 1 if the range contains it and 0 if not.
 * @method Range count
 */
export function count(range: Range, sought: Value): number {
  return typeof sought === "function" ? countBy(range, sought) : Number(ask(range, "contains", sought));
}

/** Applies arithmetic to both ends; a character takes part as its code point. */
function withEnds(range: Range, operate: (end: Num, operand: Num) => Num, operand: Num): Value {
  const moved = (end: Value): Value =>
    isNum(end) ? operate(end, operand) : ask(operate(toNum(ask(end, "ord")), operand), "chr");
  return rebuilt(range, moved(range.from), moved(range.to), range.step);
}

/**
 * The range with the number added to both ends.
 * @method Range add +
 */
export function shiftUp(range: Range, amount: Num): Value {
  return withEnds(range, add, amount);
}

/**
 * The range with the number subtracted from both ends.
 * @method Range sub -
 */
export function shiftDown(range: Range, amount: Num): Value {
  return withEnds(range, subtract, amount);
}

/**
 * The range with both ends multiplied by the number, and the same step.
 * @method Range mul *
 */
export function stretch(range: Range, factor: Num): Value {
  return withEnds(range, multiply, factor);
}

/**
 * The range with both ends divided by the number, and the same step.
 * @method Range div / ÷
 */
export function shrink(range: Range, divisor: Num): Value {
  return withEnds(range, divide, divisor);
}

/**
 * The range with its start negated, so that `-(1..5)` reads as `-1..5`.
 * @method Range neg
 */
export function negateStart(range: RangeNumber): RangeNumber {
  return new RangeNumber(negate(range.from), range.to, range.step);
}

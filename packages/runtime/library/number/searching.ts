// Binary search over the numbers from `low` to `high`, or from 0 to the receiver when only a block is given.
// The block compares its argument with the goal, as `<=>` does.
import { fail } from "../../model/errors.js";
import { last, type Value } from "../../model/value.js";
import { toBlock, toIndex, toInt, toNum } from "../../values/coercions.js";
import { add, compareNumbers, divide, multiply, signOf } from "../../math/arithmetic.js";
import { NAN } from "../../math/float.js";
import type { Int } from "../../math/integer.js";
import { floatOf, type Num } from "../../math/tower.js";
import { shiftRight } from "./bits.js";

type Order = (candidate: Num) => number;
type Search = (low: Int, high: Int, order: Order) => Int | undefined;

function orderBy(block: Value): Order {
  const run = toBlock(block);
  return (candidate) => toIndex(last(run(candidate)) ?? 0);
}

function searchWith(search: Search, first: Value, second: Value, third: Value): Int | undefined {
  return third === undefined
    ? search(0, toInt(first), orderBy(second))
    : search(toInt(first), toInt(second), orderBy(third));
}

const step = (n: Int, by: number): Int => add(n, by) as Int;
const middleOf = (low: Int, high: Int): Int => shiftRight(add(low, high), 1) as Int;

/** A match, or else `miss` of the two neighbours between which the goal falls. */
function bisect(low: Int, high: Int, order: Order, miss: (below: Int, above: Int) => Int | undefined): Int | undefined {
  while (low <= high) {
    const middle = middleOf(low, high);
    const side = order(middle);
    if (side === 0) return middle;
    if (side > 0) high = step(middle, -1);
    else low = step(middle, 1);
  }
  return miss(high, low);
}

const SEARCHES: Readonly<Record<string, Search>> = {
  bsearch: (low, high, order) => bisect(low, high, order, () => undefined),
  bsearch_le: (low, high, order) => bisect(low, high, order, (below) => below),
  bsearch_ge: (low, high, order) => bisect(low, high, order, (_, above) => above),
  bsearch_min(low, high, order) {
    while (low < high) {
      const middle = middleOf(low, high);
      if (order(middle) < 0) low = step(middle, 1);
      else high = middle;
    }
    return low;
  },
  bsearch_max(low, high, order) {
    while (low < high) {
      const middle = step(middleOf(low, high), 1);
      if (order(middle) > 0) high = step(middle, -1);
      else low = middle;
    }
    return high;
  },
};

/**
 * An integer for which the block gives 0, or `nil`. The block compares as `<=>` does. The
 * search runs from `low` to `high`, or from 0 to the receiver when only a block is given.
 * @method Number bsearch
 */
export function findMatch(low: Value, high: Value | undefined, block: Value): Int | undefined {
  return searchWith(SEARCHES.bsearch, low, high, block);
}

/**
 * An integer for which the block gives 0, or else the last one for which it is negative. The block compares as `<=>` does. The
 * search runs from `low` to `high`, or from 0 to the receiver when only a block is given.
 * @method Number bsearch_le
 */
export function findAtMost(low: Value, high: Value | undefined, block: Value): Int | undefined {
  return searchWith(SEARCHES.bsearch_le, low, high, block);
}

/**
 * An integer for which the block gives 0, or else the first one for which it is positive. The block compares as `<=>` does. The
 * search runs from `low` to `high`, or from 0 to the receiver when only a block is given.
 * @method Number bsearch_ge
 */
export function findAtLeast(low: Value, high: Value | undefined, block: Value): Int | undefined {
  return searchWith(SEARCHES.bsearch_ge, low, high, block);
}

/**
 * The first integer for which the block is not negative. The block compares as `<=>` does. The
 * search runs from `low` to `high`, or from 0 to the receiver when only a block is given.
 * @method Number bsearch_min
 */
export function findFirst(low: Value, high: Value | undefined, block: Value): Int | undefined {
  return searchWith(SEARCHES.bsearch_min, low, high, block);
}

/**
 * The last integer for which the block is not positive. The block compares as `<=>` does. The
 * search runs from `low` to `high`, or from 0 to the receiver when only a block is given.
 * @method Number bsearch_max
 */
export function findLast(low: Value, high: Value | undefined, block: Value): Int | undefined {
  return searchWith(SEARCHES.bsearch_max, low, high, block);
}

/**
 * A float for which the block gives 0, or as near to one as the precision allows. The search runs from
 * `low` to `high`, or from 0 to the receiver when only a block is given.
 * @method Number bsearch_inverse bsearch_solve
 */
export function findFloat(from: Num, to: Value | undefined, block: Value): Num | undefined {
  let [low, high]: Num[] = block === undefined ? [floatOf(0), floatOf(from)] : [floatOf(from), floatOf(toNum(to))];
  const order = orderBy(block ?? to);
  for (let previous: Num = NAN; ;) {
    const middle = divide(add(low, high), 2);
    const side = order(middle);
    if (side > 0) high = middle;
    else low = middle;
    if (side === 0 || compareNumbers(middle, previous) === 0) return middle;
    if (compareNumbers(low, high) !== -1) return undefined;
    previous = middle;
  }
}

/**
 * The least integer at which a counting function reaches this number. `search` names another `bsearch` method to use.
 * @method Number inverse_count
 */
export function inverseCount(goal: Num, counter: Value, search: string = "bsearch_min"): Num | undefined {
  if (!Object.hasOwn(SEARCHES, search))
    fail(`\`${search}\` is not a binary search`, `use one of ${Object.keys(SEARCHES).join(", ")}`);
  if (signOf(goal) === -1) return NAN;
  const count = toBlock(counter);
  const order: Order = (n) => compareNumbers(toNum(last(count(n))), goal) ?? 0;
  let [low, high]: Int[] = [0, 1];
  while (order(high) < 0) [low, high] = [high, multiply(high, 2) as Int];
  return SEARCHES[search](low, high, order);
}

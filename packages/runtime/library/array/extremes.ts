// The least and the greatest element.
import { untilBreak } from "../../model/jumps.js";
import { type Block, last, List, NOTHING, type Value, type Values } from "../../model/value.js";
import { redefined } from "../../values/redefined.js";
import { order } from "./ordering.js";

/** Keeps the first element whose key is furthest in one direction: 1 for the greatest, -1 for the least. */
export class Extreme {
  element: Value;
  private key: Value;
  private empty = true;

  constructor(private readonly direction: 1 | -1) {}

  /** `result` is what a block gave for the element. */
  offer(element: Value, result: Values): void {
    if (result === NOTHING) return;
    const key = last(result);
    if (!this.empty && order(key, this.key) !== this.direction) return;
    this.element = element;
    this.key = key;
    this.empty = false;
  }
}

function extremeOf(array: Value[], direction: 1 | -1, block?: Block): Value {
  const extreme = new Extreme(direction);
  untilBreak(() => {
    for (let i = 0; i < array.length; i++) {
      const element = array[i];
      extreme.offer(element, block ? block(element) : element);
    }
  });
  return extreme.element;
}

/** Small integers, the usual case, need neither keys nor the general comparison. */
function plainExtremeOf(array: Value[], direction: 1 | -1): Value {
  if (redefined.compare) return extremeOf(array, direction);
  let best = array[0];
  for (let i = 1; i < array.length; i++) {
    const element = array[i];
    if (typeof element !== "number" || typeof best !== "number") return extremeOf(array, direction);
    if (direction > 0 ? element > best : element < best) best = element;
  }
  return best;
}

/**
 * The greatest element.
 * @method Array max imax
 * @method Set max
 * @method Bag max
 * @flow picks
 */
export function max(array: Value[]): Value {
  return plainExtremeOf(array, 1);
}

/**
 * The least element.
 * @method Array min imin
 * @method Set min
 * @method Bag min
 * @flow picks
 */
export function min(array: Value[]): Value {
  return plainExtremeOf(array, -1);
}

/**
 * The least and the greatest element, as two values.
 * @method Array minmax iminmax
 */
export function minMax(array: Value[]): Values {
  return new List([min(array), max(array)]);
}

/**
 * The first element for which the block gives the greatest value.
 * @method Array max_by
 * @method Set max_by
 * @method Bag max_by
 * @flow picks
 */
export function maxBy(array: Value[], block?: Block): Value {
  return extremeOf(array, 1, block);
}

/**
 * The first element for which the block gives the least value.
 * @method Array min_by
 * @method Set min_by
 * @method Bag min_by
 * @flow picks
 */
export function minBy(array: Value[], block?: Block): Value {
  return extremeOf(array, -1, block);
}

// A sequence that a block produces, by calling the callback that it is given with each element.
import { pushTo } from "../../model/growth.js";
import { EnumeratorType } from "../../model/built-in-types.js";
import { Jump, untilBreak } from "../../model/jumps.js";
import type { Type } from "../../model/type.js";
import type { Block, Value } from "../../model/value.js";
import { truthy } from "../../values/coercions.js";
import { Stream, type Visitor } from "../../values/iteration.js";

export class Enumerator extends Stream {
  constructor(readonly producer: Block) {
    super();
  }

  get type(): Type {
    return EnumeratorType;
  }

  dump(): string {
    return "Enumerator()";
  }

  walk(visit: Visitor): void {
    produce(this, (values) => values.some((value) => visit(value)));
  }
}

/** Passes on the arguments of each call of the callback, until `receive` gives `true`. */
function produce({ producer }: Enumerator, receive: (values: Value[]) => boolean | void): void {
  const stop = new Jump();
  try {
    producer((...values) => {
      if (receive(values)) throw stop;
      return true;
    });
  } catch (thrown) {
    if (thrown !== stop) throw thrown;
  }
}

/**
 * The sequence of the values that the block passes to the callback that it is given.
 * @method Enumerator new call
 * @static
 */
export function newEnumerator(producer: Block): Enumerator {
  return new Enumerator(producer);
}

/**
 * Runs the block on each element, and gives the enumerator.
 * @method Enumerator each
 */
export function each(enumerator: Enumerator, block: Block): Enumerator {
  untilBreak(() => enumerator.producer(block));
  return enumerator;
}

/**
 * An Array of the first `count` elements, or of the first for which the block is true.
 * @method Enumerator first
 */
export function take(enumerator: Enumerator, count = 1, block?: Block): Value[] {
  const taken: Value[] = [];
  if (count <= 0) return taken;
  produce(enumerator, (values) => {
    if (block && !truthy(block(...values))) return false;
    for (const value of values) pushTo(taken, value);
    return --count === 0;
  });
  return taken;
}

/**
 * The `n`th element, counting from 1; with a block, the `n`th for which it is true.
 * @method Enumerator nth
 */
export function nth(enumerator: Enumerator, n: number, block?: Block): Value {
  return n > 0 ? take(enumerator, 1, (...values) => (!block || truthy(block(...values))) && --n === 0)[0] : undefined;
}

/**
 * An Array of the elements before the first for which the block is false.
 * @method Enumerator while
 */
export function takeWhile(enumerator: Enumerator, block: Block): Value[] {
  const taken: Value[] = [];
  produce(enumerator, (values) => !truthy(block(...values)) || values.forEach((value) => pushTo(taken, value)));
  return taken;
}

/**
 * The number of elements, or of those for which the block is true.
 * @method Enumerator count count_by length len size
 */
export function count(enumerator: Enumerator, block?: Block): number {
  let total = 0;
  produce(enumerator, (values) => {
    if (!block || truthy(block(...values))) total++;
  });
  return total;
}

// A sequence with `map` and `grep` steps that run only as elements are asked for.
import { LazyType } from "../../model/built-in-types.js";
import { untilBreak } from "../../model/jumps.js";
import type { Type } from "../../model/type.js";
import {
  append,
  type Block,
  flatten,
  type Iterator,
  List,
  listOf,
  NOTHING,
  spread,
  type Value,
} from "../../model/value.js";
import { passes } from "../array/iteration.js";
import { truthy } from "../../values/coercions.js";
import { hashOf } from "../../values/hash.js";
import { iteratorOf, Stream, type Visitor, walkIterator } from "../../values/iteration.js";
import { dump } from "../../values/text.js";

export class Lazy extends Stream {
  constructor(
    readonly source: Value,
    /** Turns an element of the source into any number of elements. */
    readonly steps: Block = (element) => element,
  ) {
    super();
  }

  get type(): Type {
    return LazyType;
  }

  dump(): string {
    return `Lazy(${dump(this.source)})`;
  }

  walk(visit: Visitor): void {
    const { source, steps } = this;
    const pass: Visitor = (element) => {
      const result = steps(element);
      return result instanceof List ? result !== NOTHING && result.values.some((value) => visit(value)) : visit(result);
    };
    if (source instanceof Stream) source.walk(pass);
    else walkIterator(iteratorOf(source), pass);
  }

  override iterate(): Iterator {
    const next = iteratorOf(this.source);
    let waiting: Value[] = [];
    return () => {
      while (waiting.length === 0) {
        const element = next();
        if (element === undefined) return undefined;
        const result = this.steps(element);
        if (!(result instanceof List)) return result;
        if (result !== NOTHING) waiting = [...result.values];
      }
      return waiting.shift();
    };
  }
}

/**
 * A Lazy over the elements.
 * @method Object lazy
 * @method Lazy lazy
 */
export function lazily(source: Value): Lazy {
  return source instanceof Lazy ? source : new Lazy(source);
}

/**
 * A Lazy over the sequence that follows the key `obj`, as in `Lazy.new(obj => 1..10)`.
 * @method Lazy new
 * @static
 */
export function newLazy(...options: Value[]): Lazy {
  return new Lazy(hashOf(options).get("obj"));
}

function withStep({ source, steps }: Lazy, step: Block): Lazy {
  return new Lazy(source, (element) => {
    const result = steps(element);
    if (!(result instanceof List)) return step(result);
    return result === NOTHING ? result : listOf(flatten(result.values.map((value) => step(value))));
  });
}

/**
 * A Lazy of what the block gives for each element.
 * @method Lazy map collect
 */
export function map(lazy: Lazy, block: Block): Lazy {
  return withStep(lazy, block);
}

/**
 * A Lazy of the elements for which the block is true.
 * @method Lazy grep select
 */
export function grep(lazy: Lazy, block?: Block): Lazy {
  return withStep(lazy, (element) => (passes(block, element) ? element : NOTHING));
}

/** Visits together the values that the steps make of one element, until `visit` gives `true`. */
function walkGroups({ source, steps }: Lazy, visit: (values: readonly Value[]) => boolean | void): void {
  untilBreak(() =>
    new Lazy(source).walk((element) => {
      const values = spread(steps(element));
      return values.length > 0 && visit(values);
    }),
  );
}

/**
 * Runs the block on each element, and gives the Lazy. Several values from one call of a `map` go to it together.
 * @method Lazy each
 */
export function each(lazy: Lazy, block: Block): Lazy {
  walkGroups(lazy, (values) => void block(...values));
  return lazy;
}

/**
 * An Array of the elements before the first for which the block is false. It is given values as by `each`.
 * @method Lazy while
 */
export function takeWhile(lazy: Lazy, block: Block): Value[] {
  const taken: Value[] = [];
  walkGroups(lazy, (values) => !truthy(block(...values)) || void append(taken, listOf(values)));
  return taken;
}

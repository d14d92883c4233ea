// A sequence with `map` and `grep` steps that run only as elements are asked for.
import { LazyType } from "../base/built-in-types.js";
import type { Type } from "../base/type.js";
import { type Block, flatten, type Iterator, List, listOf, NOTHING, type Value } from "../base/value.js";
import { passes } from "../array/iteration.js";
import { hashOf } from "../core/hash.js";
import { iteratorOf, Stream, type Visitor, walkIterator } from "../core/iteration.js";
import { dump } from "../core/text.js";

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

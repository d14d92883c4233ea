// Running and combining blocks.
import { untilBreak } from "../../model/jumps.js";
import { type Block, last, listOf, NOTHING, spread, type Value, type Values } from "../../model/value.js";
import { gathered } from "../array/iteration.js";
import { type SwitchableBlock, switchable } from "../../values/cache.js";
import { truthy } from "../../values/coercions.js";
import { send } from "../../values/dispatch.js";
import { selectOutput } from "../../host/output.js";
import { divide } from "../../math/arithmetic.js";
import type { Num } from "../../math/tower.js";

/**
 * A block that does nothing.
 * @method Block new
 * @static
 */
export function newBlock(): Block {
  return () => NOTHING;
}

/**
 * Runs the block with the arguments, and gives its result.
 * @method Block call run do
 */
export function call(block: Block, ...args: Value[]): Values {
  return block(...args);
}

/**
 * Runs the block with the arguments, and gives the block.
 * @method Block exec
 */
export function exec(block: Block, ...args: Value[]): Block {
  block(...args);
  return block;
}

/**
 * Runs the block if the condition is true; otherwise gives the condition.
 * @method Block if
 */
export function runIf(block: Block, condition: Value): Values {
  return truthy(condition) ? block() : condition;
}

/**
 * Runs the block for as long as the condition block is true.
 * @method Block while
 */
export function runWhile(block: Block, condition: Block): Block {
  untilBreak(() => {
    while (truthy(condition())) block();
  });
  return block;
}

/**
 * Runs the block until it says `break`.
 * @method Block loop
 */
export function loop(block: Block): Block {
  return runWhile(block, () => true);
}

/**
 * A block that passes the results of `inner` to this one.
 * @method Block compose ∘
 */
export function compose(outer: Block, inner: Block): Block {
  return (...args) => outer(...spread(inner(...args)));
}

/**
 * Runs the block on each of 0 to `count - 1`; given another block, composes the two.
 * @method Block repeat *
 */
export function repeat(block: Block, count: Value): Values {
  return typeof count === "function" ? compose(block, count) : send(count, "times", block);
}

/**
 * Applies the block `count` times, first to `value` (0 by default) and then to its own result.
 * @method Block nest
 */
export function nest(block: Block, count: number, value?: Value): Value {
  value ??= 0;
  untilBreak(() => {
    for (let i = 0; i < count; i++) value = last(block(value));
  });
  return value;
}

/**
 * Runs the block, and gives what it printed instead of printing it.
 * @method Block capture cap
 */
export function capture(block: Block): string {
  let printed = "";
  const previous = selectOutput((text) => (printed += text));
  try {
    block();
  } finally {
    selectOutput(previous);
  }
  return printed;
}

/**
 * Runs the block, and gives the seconds that it took.
 * @method Block time
 */
export function time(block: Block): Num {
  const start = performance.now();
  block();
  return divide(Math.ceil((performance.now() - start) * 1000), 1_000_000);
}

/**
 * Makes the block remember its result for each list of arguments, and gives it.
 * @method Block cache
 */
export function cache(block: Block): Block {
  const target: SwitchableBlock = block;
  if (target.cache === undefined) return switchable(block, true);
  target.cache ??= new Map();
  return block;
}

/**
 * Makes the block stop remembering results, and gives it.
 * @method Block uncache
 */
export function uncache(block: Block): Block {
  const target: SwitchableBlock = block;
  target.cache &&= null;
  return block;
}

/**
 * Makes the block forget the results so far, and gives it.
 * @method Block flush_cache
 */
export function flushCache(block: Block): Block {
  (block as SwitchableBlock).cache?.clear();
  return block;
}

const IDENTITY: Block = (value) => value;
const LIST_IDENTITY: Block = (...values) => listOf(values);
const NULL_IDENTITY: Block = () => NOTHING;

/**
 * The block that gives its first argument.
 * @method Block identity
 * @static
 */
export function identity(): Block {
  return IDENTITY;
}

/**
 * The block that gives all its arguments.
 * @method Block list_identity
 * @static
 */
export function listIdentity(): Block {
  return LIST_IDENTITY;
}

/**
 * The block that gives an Array of its arguments.
 * @method Block array_identity
 * @static
 */
export function arrayIdentity(): Block {
  return gathered;
}

/**
 * The block that gives no value.
 * @method Block null_identity
 * @static
 */
export function nullIdentity(): Block {
  return NULL_IDENTITY;
}

/**
 * Whether this is one of the four identity blocks.
 * @method Block is_identity
 */
export function isIdentity(block: Block): boolean {
  return [IDENTITY, LIST_IDENTITY, NULL_IDENTITY, gathered].includes(block);
}

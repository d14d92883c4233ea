// Methods that pass each element to a block.
import { untilBreak } from "../base/jumps.js";
import { append, type Block, type Value } from "../base/value.js";
import { truthy } from "../core/coercions.js";

/**
 * Runs the block on each element, and gives the array.
 * @method Array each for foreach
 */
export function each(array: Value[], block: Block): Value[] {
  untilBreak(() => {
    for (let i = 0; i < array.length; i++) block(array[i]);
  });
  return array;
}

/**
 * A new array of all the values that the block gives for the elements.
 * @method Array map collect
 */
export function map(array: Value[], block?: Block): Value[] {
  if (!block) return [...array];
  const mapped: Value[] = [];
  untilBreak(() => {
    for (let i = 0; i < array.length; i++) append(mapped, block(array[i]));
  });
  return mapped;
}

/**
 * The elements for which the block is true; with no block, the elements that are true.
 * @method Array grep select
 */
export function grep(array: Value[], block?: Block): Value[] {
  const kept: Value[] = [];
  untilBreak(() => {
    for (let i = 0; i < array.length; i++) if (truthy(block ? block(array[i]) : array[i])) kept.push(array[i]);
  });
  return kept;
}

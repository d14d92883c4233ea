// Methods that pass each element to a block.
import { pushTo } from "../../model/growth.js";
import { untilBreak } from "../../model/jumps.js";
import { append, type Block, last, NOTHING, type Value } from "../../model/value.js";
import { toArray, truthy } from "../../values/coercions.js";
import { alike } from "./subtype.js";

/** With no block, an element is its own test. */
export function passes(block: Block | undefined, element: Value): boolean {
  return truthy(block ? block(element) : element);
}

/** With no block, an element is its own key. */
export function keyFor(block: Block | undefined, element: Value): Value {
  return block ? last(block(element)) : element;
}

/** Visits each element with its key. The block's `next` leaves an element out, and its `break` all the rest. */
export function forKeys(
  array: readonly Value[],
  block: Block | undefined,
  visit: (element: Value, key: Value, index: number) => unknown,
): void {
  untilBreak(() => {
    for (let i = 0; i < array.length; i++) {
      const element = array[i];
      const result = block ? block(element) : element;
      if (result !== NOTHING) visit(element, last(result), i);
    }
  });
}

/** The opposite test. An element for which the block says `next` passes neither. */
export function rejecting(block: Block | undefined): Block {
  return (element) => {
    const result = block ? block(element) : element;
    return result !== NOTHING && !truthy(result);
  };
}

/** The default block of methods that pass several values at a time. */
export function gathered(...values: Value[]): Value[] {
  return values;
}

/** Adapts a block to take the elements of a row as separate arguments. */
export function spreading(block: Block = gathered): Block {
  return (row) => block(...toArray(row));
}

/** Adapts a block to take a running index before each element. */
export function indexed(block: Block = gathered): Block {
  let index = 0;
  return (element) => block(index++, element);
}

/**
 * Runs the block on each element, and gives the array.
 * @method Array each for foreach
 * @flow keeps
 */
export function each(array: Value[], block: Block): Value[] {
  untilBreak(() => {
    for (let i = 0; i < array.length; i++) block(array[i]);
  });
  return array;
}

/**
 * Runs the block on each row, with the row's elements as its arguments.
 * @method Array each_2d
 */
export function eachRow(array: Value[], block: Block): Value[] {
  return each(array, spreading(block));
}

/**
 * Runs the block on each index.
 * @method Array each_index each_k each_key
 * @flow keeps
 */
export function eachIndex(array: Value[], block: Block): Value[] {
  return eachIndexed(array, (index) => block(index));
}

/**
 * Runs the block on each index and its element.
 * @method Array each_kv
 * @flow keeps
 */
export function eachIndexed(array: Value[], block: Block): Value[] {
  untilBreak(() => {
    for (let i = 0, n = array.length; i < n; i++) block(i, array[i]);
  });
  return array;
}

/**
 * A new array of all the values that the block gives for the elements.
 * @method Array map collect
 * @method Set collect
 * @method Bag collect
 * @flow reads
 */
export function map(array: Value[], block?: Block): Value[] {
  if (!block) return alike(array, array.slice());
  const mapped: Value[] = [];
  untilBreak(() => {
    for (let i = 0; i < array.length; i++) append(mapped, block(array[i]));
  });
  return alike(array, mapped);
}

/**
 * Maps each row, passing the row's elements as separate arguments.
 * @method Array map_2d
 */
export function mapRows(array: Value[], block?: Block): Value[] {
  return map(array, spreading(block));
}

/**
 * Maps each index and its element.
 * @method Array map_kv collect_kv
 * @flow reads
 */
export function mapIndexed(array: Value[], block?: Block): Value[] {
  return map(array, indexed(block));
}

/**
 * Joins the arrays that the block gives for the elements.
 * @method Array flat_map
 * @flow reads
 */
export function flatMap(array: Value[], block: Block = gathered): Value[] {
  const joined: Value[] = [];
  forKeys(array, block, (_element, part) => {
    if (part !== undefined) for (const inner of toArray(part)) pushTo(joined, inner);
  });
  return joined;
}

/**
 * The elements for which the block is true; with no block, the elements that are true.
 * @method Array grep select
 * @flow selects
 */
export function grep(array: Value[], block?: Block): Value[] {
  const kept: Value[] = [];
  untilBreak(() => {
    for (let i = 0; i < array.length; i++) {
      const element = array[i];
      if (passes(block, element)) kept.push(element);
    }
  });
  return alike(array, kept);
}

/**
 * The elements for which the block is false.
 * @method Array skip_by
 * @flow selects
 */
export function reject(array: Value[], block?: Block): Value[] {
  return grep(array, rejecting(block));
}

/**
 * The rows for which the block is true, given the row's elements as separate arguments.
 * @method Array grep_2d
 */
export function grepRows(array: Value[], block: Block): Value[] {
  return grep(array, spreading(block));
}

/**
 * The elements for which the block is true, given the index and the element.
 * @method Array grep_kv select_kv
 */
export function grepIndexed(array: Value[], block: Block): Value[] {
  return grep(array, indexed(block));
}

/** Works through a queue that grows by each Array that the block gives; other results go to `leaves`. */
function unfold(array: Value[], block: Block | undefined, leaves?: Value[]): Value[] {
  const queue = array.slice();
  forKeys(queue, block, (_element, result) => {
    if (Array.isArray(result)) for (const inner of result) pushTo(queue, inner);
    else leaves?.push(result);
  });
  return queue;
}

/**
 * Maps each element; when the block gives an Array, its elements are queued to be mapped in their turn.
 * @method Array expand expand_by
 */
export function expand(array: Value[], block?: Block): Value[] {
  const leaves: Value[] = [];
  unfold(array, block, leaves);
  return leaves;
}

/**
 * The elements, followed by those of each Array that the block gives for them, which go to the block in their turn.
 * @method Array recmap
 */
export function recursiveMap(array: Value[], block?: Block): Value[] {
  return unfold(array, block);
}

// Taking the elements several at a time: sliding windows, slices, and columns of nested arrays.
import { untilBreak } from "../../model/jumps.js";
import { append, type Block, spread, type Value } from "../../model/value.js";
import { toArray } from "../../values/coercions.js";
import type { Visitor } from "../../values/iteration.js";
import { each, gathered } from "./iteration.js";

/** Feeds elements to a visitor, as a Stream's `walk` does. */
type Walk = (visit: Visitor) => void;

export function forWindows(walk: Walk, size: number, block: Block): void {
  if (size < 1) return;
  const window: Value[] = [];
  untilBreak(() =>
    walk((element) => {
      if (window.push(element) > size) window.shift();
      if (window.length === size) block(...window);
    }),
  );
}

export function forSlices(walk: Walk, size: number, block: Block): void {
  if (size < 1) return;
  const slice: Value[] = [];
  untilBreak(() => {
    walk((element) => {
      if (slice.push(element) === size) block(...slice.splice(0));
    });
    if (slice.length > 0) block(...slice);
  });
}

/** Runs a loop that calls a block, and gives everything that the block gave. */
function resultsOf(loop: (block: Block) => void, block: Block = gathered): Value[] {
  const results: Value[] = [];
  loop((...values) => append(results, block(...values)));
  return results;
}

/**
 * Runs the block on every `size` consecutive elements, as separate arguments.
 * @method Array each_cons
 */
export function eachWindow(array: Value[], size: number, block: Block): Value[] {
  forWindows((visit) => array.forEach(visit), size, block);
  return array;
}

/**
 * Runs the block on the elements `size` at a time; the last call may get fewer.
 * @method Array each_slice
 */
export function eachSlice(array: Value[], size: number, block: Block): Value[] {
  forSlices((visit) => array.slice().forEach(visit), size, block);
  return array;
}

/**
 * Every run of `size` consecutive elements as an array, or what the block gives for it.
 * @method Array map_cons cons
 * @method Range map_cons cons
 */
export function windows(array: Value[], size: number, block?: Block): Value[] {
  return resultsOf((collect) => eachWindow(array, size, collect), block);
}

/**
 * The elements in arrays of `size`, of which the last may be shorter; or what the block gives for each.
 * @method Array map_slice slices
 * @method Range map_slice slices
 */
export function slices(array: Value[], size: number, block?: Block): Value[] {
  if (block) return resultsOf((collect) => eachSlice(array, size, collect), block);
  const parts: Value[] = [];
  for (let start = 0; start < array.length && size > 0; start += size) parts.push(array.slice(start, start + size));
  return parts;
}

/**
 * Maps the elements two at a time, ignoring an odd one at the end.
 * @method Array pairmap pair_map
 */
export function mapPairs(array: Value[], block?: Block): Value[] {
  return slices(array.slice(0, array.length - (array.length % 2)), 2, block);
}

export function columnsOf(array: Value[]): Value[][] {
  const rows = array.map(toArray);
  const width = rows.reduce((least, row) => Math.min(least, row.length), rows[0]?.length ?? 0);
  return Array.from({ length: width }, (_, i) => rows.map((row) => row[i]));
}

/**
 * The columns of an array of rows, as far as the shortest row goes. A block gets each column as its arguments instead.
 * @method Array zip transpose
 */
export function zip(array: Value[], block?: Block): Value[] {
  if (!block) return columnsOf(array);
  untilBreak(() => columnsOf(array).forEach((column) => block(...column)));
  return array;
}

/**
 * What the block gives for each column of an array of rows.
 * @method Array zip_by
 */
export function zipBy(array: Value[], block?: Block): Value[] {
  return resultsOf((collect) => zip(array, collect), block);
}

/**
 * An array of the first values that the block gives for the elements, one of the second values, and so on.
 * @method Array unzip_by
 */
export function unzipBy(array: Value[], block: Block): Value[] {
  const rows: (readonly Value[])[] = [];
  each(array, (element) => rows.push(spread(block(element))));
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return Array.from({ length: width }, (_, i) => rows.map((row) => row[i]));
}

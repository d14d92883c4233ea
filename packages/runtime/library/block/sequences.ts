// Methods that run a block over sequences, which are the arguments: `{ .is_prime }.first(10)`.
import { pushTo } from "../../model/growth.js";
import { untilBreak } from "../../model/jumps.js";
import { append, type Block, type Value } from "../../model/value.js";
import { passes } from "../array/iteration.js";
import { toNum } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { sourceOf, type Visitor, walkIterator } from "../../values/iteration.js";
import { add, compareNumbers, multiply } from "../../values/numbers/arithmetic.js";
import { isNum, type Num } from "../../math/tower.js";

function walk(sequence: Value, visit: Visitor): void {
  const source = sourceOf(sequence);
  if (typeof source === "function") walkIterator(source, visit);
  else for (const element of source) if (visit(element)) return;
}

function walkAll(sequences: Value[], visit: (element: Value) => unknown): void {
  untilBreak(() => sequences.forEach((sequence) => walk(sequence, (element) => void visit(element))));
}

/**
 * Runs the block on each element of each sequence, and gives the block.
 * @method Block for each foreach <<
 */
export function each(block: Block, ...sequences: Value[]): Block {
  walkAll(sequences, block);
  return block;
}

/**
 * An Array of what the block gives for each element of each sequence.
 * @method Block map >>
 */
export function map(block: Block, ...sequences: Value[]): Value[] {
  const mapped: Value[] = [];
  walkAll(sequences, (element) => append(mapped, block(element)));
  return mapped;
}

/**
 * An Array of the elements of the sequences for which the block is true.
 * @method Block grep &
 */
export function grep(block: Block, ...sequences: Value[]): Value[] {
  const kept: Value[] = [];
  walkAll(sequences, (element) => passes(block, element) && pushTo(kept, element));
  return kept;
}

/** Visits the elements that pass the block; with no sequence, the integers from zero. */
function walkMatches(block: Block, sequence: Value, visit: Visitor): void {
  const test: Visitor = (element) => passes(block, element) && visit(element);
  let n = 0;
  untilBreak(() => (sequence === undefined ? walkIterator(() => n++, test) : walk(sequence, test)));
}

/**
 * The first element of the sequence (0, 1, 2... by default) for which the block is true, or an Array of the first `count`.
 * @method Block first
 */
export function firstMatches(block: Block, count?: number, sequence?: Value): Value {
  const found: Value[] = [];
  const wanted = count ?? 1;
  if (wanted > 0) walkMatches(block, sequence, (element) => pushTo(found, element) >= wanted);
  return count === undefined ? found[0] : found;
}

/**
 * The `n`th element of the sequence (0, 1, 2... by default) for which the block is true, counting from 1.
 * @method Block nth
 */
export function nthMatch(block: Block, n: number, sequence?: Value): Value {
  let found: Value;
  if (n > 0) walkMatches(block, sequence, (element) => ((found = element), --n === 0));
  return n === 0 ? found : undefined;
}

/**
 * The sum of what the block gives for the elements of the sequence.
 * @method Block sum Σ
 */
export function sum(block: Block, sequence: Value): Value {
  return ask(sequence, "sum_by", block);
}

/**
 * The product of what the block gives for the elements of the sequence.
 * @method Block prod Π
 */
export function product(block: Block, sequence: Value): Value {
  return ask(sequence, "prod_by", block);
}

/** No answer has more bits than this, so a search that passes it has none to find. */
const MOST_DOUBLINGS = 10_000;

/** Searches intervals that double in size until one holds the answer. */
function gallop(search: (from: Num, to: Num) => Value, from: Num = 0, to: Num = multiply(add(from, 1), 2)): Value {
  for (let round = 0; round < MOST_DOUBLINGS; round++) {
    const found = search(from, to);
    if (isNum(found) && compareNumbers(found, from) !== -1 && compareNumbers(found, to) !== 1) return found;
    from = add(to, 1);
    to = compareNumbers(from, 0) === 1 ? multiply(from, 2) : 0;
  }
  return undefined;
}

/**
 * The integer for which the block, which compares as `<=>` does, gives 0. The search widens upwards from `from..to`.
 * @method Block bsearch
 */
export function search(block: Block, from?: Num, to?: Num): Value {
  return gallop((low, high) => ask(low, "bsearch", high, block), from, to);
}

/**
 * Like `bsearch`, but with no exact match gives the nearest integer below.
 * @method Block bsearch_le
 */
export function searchAtMost(block: Block, from?: Num, to?: Num): Value {
  const above = searchAtLeast(block, from, to);
  return above === undefined || !passes(block, above) ? above : add(toNum(above), -1);
}

/**
 * Like `bsearch`, but with no exact match gives the nearest integer above.
 * @method Block bsearch_ge
 */
export function searchAtLeast(block: Block, from?: Num, to?: Num): Value {
  return gallop((low, high) => ask(low, "bsearch_ge", high, block), from, to);
}

/**
 * The real number at which the block, which compares as `<=>` does, gives 0. The search widens upwards from `from..to`.
 * @method Block bsearch_inverse
 */
export function searchInverse(block: Block, from?: Num, to?: Num): Value {
  return gallop((low, high) => ask(low, "bsearch_inverse", high, block), from, to);
}

// Combining all the elements into one value, or into running totals.
import { untilBreak } from "../../model/jumps.js";
import { type Block, last, NOTHING, type Value } from "../../model/value.js";
import { toBlock, toNum } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { addAny, divideAny, subtractAny } from "../../values/generic.js";
import { BalancedFold, Product, Sum, type Total } from "../../values/totals.js";
import { forKeys, indexed, map, spreading } from "./iteration.js";
import { alike } from "./subtype.js";

/** A block, or the name of a method to call on the first argument with the second. */
export function combinerFor(operation: Value): Block {
  return typeof operation === "string" ? (a, b) => ask(a, operation, b) : toBlock(operation);
}

function fold(array: Value[], combine: Block, initial: Value, steps?: Value[]): Value {
  let result = initial ?? array[0];
  steps?.push(result);
  untilBreak(() => {
    for (let i = initial === undefined ? 1 : 0; i < array.length; i++) {
      const next = combine(result, array[i]);
      if (next !== NOTHING) result = last(next);
      steps?.push(result);
    }
  });
  return result;
}

/**
 * Combines the elements from the left with a block or a named method, starting from `initial` if it is given.
 * @method Array reduce inject
 * @flow reads
 */
export function reduce(array: Value[], operation: Value, initial?: Value): Value {
  return fold(array, combinerFor(operation), initial);
}

/**
 * Combines the elements from the left with the named operator: `array«+»`.
 * @method Array reduce_operator reduce_op
 */
export function reduceOperator(array: Value[], operator: string, initial?: Value): Value {
  return reduce(array, operator, initial);
}

/**
 * Like `reduce`, but gives every intermediate result.
 * @method Array map_reduce reduce_map
 */
export function mapReduce(array: Value[], block: Block, initial?: Value): Value[] {
  const steps: Value[] = [];
  if (array.length > 0 || initial !== undefined) fold(array, block, initial, steps);
  return alike(array, steps);
}

/**
 * The elements joined with `+`, after `initial` if it is given.
 * @method Array collapse
 */
export function collapse(array: Value[], initial?: Value): Value {
  return fold(array, addAny, initial);
}

/**
 * Combines neighbours with the block, then neighbouring results, and so on: binary splitting.
 * @method Array binsplit
 */
export function binarySplit(array: Value[], block: Block): Value {
  const tree = new BalancedFold((a, b) => last(block(a, b)));
  for (const element of array) tree.include(element);
  return tree.result();
}

/** The sum, if every term and every partial sum is a small integer. */
function smallSum(array: readonly Value[]): number | undefined {
  let total = 0;
  for (let i = 0; i < array.length; i++) {
    const term = array[i];
    if (typeof term !== "number" || !Number.isSafeInteger((total += term))) return undefined;
  }
  return total;
}

function totalOf(total: Total, array: Value[], block?: Block): Value {
  untilBreak(() => {
    for (let i = 0; i < array.length; i++) total.include(block ? block(array[i]) : array[i]);
  });
  return total.result();
}

/**
 * The sum of the elements, or of what the block gives for them.
 * @method Array sum sum_by
 * @method Set sum sum_by
 * @flow totals
 */
export function sum(array: Value[], block?: Block): Value {
  return (block ? undefined : smallSum(array)) ?? totalOf(new Sum(block !== undefined), array, block);
}

/**
 * The product of the elements, or of what the block gives for them.
 * @method Array prod prod_by
 * @method Set prod prod_by
 * @flow totals
 */
export function product(array: Value[], block?: Block): Value {
  return totalOf(new Product(block !== undefined), array, block);
}

/**
 * The sum of what the block gives for each index and its element.
 * @method Array sum_kv
 */
export function sumIndexed(array: Value[], block: Block): Value {
  return sum(array, indexed(block));
}

/**
 * The product of what the block gives for each index and its element.
 * @method Array prod_kv
 */
export function productIndexed(array: Value[], block: Block): Value {
  return product(array, indexed(block));
}

/**
 * The sum of what the block gives for each row, whose elements are its arguments.
 * @method Array sum_2d
 * @method Set sum_2d
 */
export function sumRows(array: Value[], block: Block): Value {
  return sum(array, spreading(block));
}

/**
 * The product of what the block gives for each row, whose elements are its arguments.
 * @method Array prod_2d
 * @method Set prod_2d
 */
export function productRows(array: Value[], block: Block): Value {
  return product(array, spreading(block));
}

/**
 * The mean of the elements, or of what the block gives for them.
 * @method Array avg avg_by
 * @flow reads
 */
export function average(array: Value[], block?: Block): Value {
  return divideAny(sum(array, block), array.length);
}

/**
 * The sum of the elements, modulo `modulus`.
 * @method Array summod
 */
export function sumModulo(array: Value[], modulus: Value): Value {
  return ask(
    fold(array, (a, b) => ask(a, "addmod", b, modulus), 0),
    "%",
    modulus,
  );
}

/**
 * The product of the elements, reduced modulo `modulus` at each step.
 * @method Array prodmod
 */
export function productModulo(array: Value[], modulus: Value): Value {
  return ask(
    fold(array, (a, b) => ask(a, "mulmod", b, modulus), 1),
    "%",
    modulus,
  );
}

/** A String or a Bool counts as the Number that it stands for. */
function numeric(value: Value): Value {
  return typeof value === "object" ? value : toNum(value);
}

/**
 * The greatest common divisor of the elements, or of what the block gives for them.
 * @method Array gcd gcd_by
 * @method RangeNumber gcd gcd_by
 */
export function gcd(array: Value[], block?: Block): Value {
  return fold(map(array, block), (a, b) => ask(a, "gcd", b), 0);
}

/**
 * The greatest common unitary divisor of the elements, or of what the block gives for them.
 * @method Array gcud gcud_by
 */
export function gcud(array: Value[], block?: Block): Value {
  return fold(map(array, block).map(numeric), (a, b) => ask(a, "gcud", b), undefined) ?? 0;
}

/**
 * The least common multiple of the elements, or of what the block gives for them.
 * @method Array lcm lcm_by
 */
export function lcm(array: Value[], block?: Block): Value {
  return binarySplit(map(array, block).map(numeric), (a, b) => ask(a, "lcm", b)) ?? 1;
}

/**
 * The running sums of the elements, or of what the block gives for them.
 * @method Array accumulate acc accumulate_by acc_by
 * @method Range accumulate accumulate_by
 */
export function accumulate(array: Value[], block?: Block): Value[] {
  const totals: Value[] = [];
  forKeys(array, block, (_element, term) => totals.push(totals.length === 0 ? term : addAny(totals.at(-1), term)));
  return alike(array, totals);
}

/**
 * The differences between neighbours, taken `times` times over.
 * @method Array differences diffs deltas nth_differences
 */
export function differences(array: Value[], times = 1): Value[] {
  const terms = array.slice();
  for (let round = 0; round < times && terms.length > 0; round++) {
    for (let i = 1; i < terms.length; i++) terms[i - 1] = subtractAny(terms[i], terms[i - 1]);
    terms.pop();
  }
  return alike(array, terms);
}

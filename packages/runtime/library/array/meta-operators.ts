// Applying an operator or a callback across arrays: `»op»`, `~X`, `~Z`, `~W`, `~S` and the pipelines.
import type { Method } from "../../model/type.js";
import { append, type Block, last, type Value, type Values } from "../../model/value.js";
import { toArray, toBlock } from "../../values/coercions.js";
import { methodOf, send } from "../../values/dispatch.js";
import { addAny, divideAny, multiplyAny, subtractAny } from "../../values/generic.js";
import { gathered, map } from "./iteration.js";
import { alike } from "./subtype.js";

/** No operator at all, as in `a ~Z b`, pairs the operands in an array. */
function operatorNamed(operator: string): Block {
  return operator === "" ? gathered : senderOf(operator);
}

/** Sends the operator to its first argument. The method of small integers is looked up once. */
function senderOf(operator: string): Block {
  let forIntegers: Method | undefined;
  return (a, b) => (typeof a === "number" ? (forIntegers ??= methodOf(a, operator)) : methodOf(a, operator))(a, b);
}

function tabulate(model: Value[], length: number, at: (index: number) => Values): Value[] {
  const results: Value[] = [];
  for (let i = 0; i < length; i++) append(results, at(i));
  return alike(model, results);
}

/**
 * Calls the operator on each element, with the arguments: `array »op» x`.
 * @method Array map_operator map_op
 * @method Range map_operator
 */
export function mapOperator(array: Value[], operator: string, ...args: Value[]): Value[] {
  if (args.length !== 1) return map(array, (element) => send(element, operator, ...args));
  const apply = senderOf(operator);
  return map(array, (element) => apply(element, args[0]));
}

/**
 * Calls the operator on `left`, with each element as its operand: `array «op« left`.
 * @method Array pam_operator pam_op
 * @method Range pam_operator
 */
export function reversedMapOperator(array: Value[], operator: string, left: Value): Value[] {
  const apply = senderOf(operator);
  return map(array, (element) => apply(left, element));
}

/**
 * Applies the operator to elements at equal indices, repeating the shorter array: `a »op« b`.
 * @method Array unroll_operator unroll_op
 * @method Range unroll_operator
 */
export function unrollOperator(array: Value[], operator: string, operand: Value): Value[] {
  const [apply, other] = [operatorNamed(operator), elementsOrSelf(operand)];
  if (other.length === 0 || array.length === 0) return map(array);
  if (other.length === array.length) return tabulate(array, array.length, (i) => apply(array[i], other[i]));
  return tabulate(array, Math.max(array.length, other.length), (i) =>
    apply(array[i % array.length], other[i % other.length]),
  );
}

/** An operand that is not a collection stands for an array of itself. */
export function elementsOrSelf(operand: Value): Value[] {
  return Array.isArray(operand) ? operand : toArray(last(send(operand, "to_a")));
}

/**
 * Applies the operator to elements at equal indices, as far as the shorter array goes: `a ~Zop b`.
 * @method Array zip_operator zip_op
 * @method Range zip_operator
 */
export function zipOperator(array: Value[], operator: string, operand: Value): Value[] {
  const [apply, other] = [operatorNamed(operator), elementsOrSelf(operand)];
  return tabulate(array, Math.min(array.length, other.length), (i) => apply(array[i], other[i]));
}

/**
 * Applies the operator to every pairing of an element of each array: `a ~Xop b`.
 * @method Array cross_operator cross_op
 * @method Range cross_operator
 */
export function crossOperator(array: Value[], operator: string, operand: Value): Value[] {
  const [apply, other] = [operatorNamed(operator), elementsOrSelf(operand)];
  const width = other.length;
  return tabulate(array, array.length * width, (i) => apply(array[Math.floor(i / width)], other[i % width]));
}

/** Applies the block to the innermost elements of arrays that are nested like the first, which may hold itself. */
export function mapLeaves(arrays: Value[][], block: Block, open = new Map<Value, Value[]>()): Value[] {
  const [model] = arrays;
  const results = alike(model, []);
  open.set(model, results);
  for (let i = 0; i < model.length; i++) {
    if (arrays.length <= 2 && !Array.isArray(model[i])) {
      append(results, arrays.length === 1 ? block(model[i]) : block(model[i], arrays[1][i]));
      continue;
    }
    const column = arrays.map((array) => array[i]);
    if (Array.isArray(model[i])) results.push(open.get(model[i]) ?? mapLeaves(column.map(toArray), block, open));
    else append(results, block(...column));
  }
  open.delete(model);
  return results;
}

/**
 * Applies the operator to the elements at equal places in two nested arrays: `a ~Wop b`.
 * @method Array wise_operator wise_op
 */
export function wiseOperator(array: Value[], operator: string, operand: Value): Value[] {
  return mapLeaves([array, elementsOrSelf(operand)], operatorNamed(operator));
}

/**
 * Applies the operator to each innermost element and the scalar: `array ~Sop scalar`.
 * @method Array scalar_operator scalar_op
 */
export function scalarOperator(array: Value[], operator: string, scalar: Value): Value[] {
  return withScalar(array, operatorNamed(operator), scalar);
}

/**
 * Applies the operator to the scalar and each innermost element: `array ~RSop scalar`.
 * @method Array rscalar_operator rscalar_op
 */
export function reversedScalarOperator(array: Value[], operator: string, scalar: Value): Value[] {
  const apply = operatorNamed(operator);
  return mapLeaves([array], (element) => apply(scalar, element));
}

export function withScalar(array: Value[], apply: Block, scalar: Value): Value[] {
  return mapLeaves([array], (element) => apply(element, scalar));
}

/**
 * Merges the nested arrays that this one holds: the block gets their elements at each place.
 * @method Array combine
 */
export function combine(array: Value[], block: Block): Value[] {
  return array.length === 0 ? [] : mapLeaves(array.map(toArray), block);
}

/**
 * Adds the scalar to each innermost element.
 * @method Array scalar_add sadd
 */
export function scalarAdd(array: Value[], scalar: Value): Value[] {
  return withScalar(array, addAny, scalar);
}

/**
 * Subtracts the scalar from each innermost element.
 * @method Array scalar_sub ssub
 */
export function scalarSubtract(array: Value[], scalar: Value): Value[] {
  return withScalar(array, subtractAny, scalar);
}

/**
 * Multiplies each innermost element by the scalar.
 * @method Array scalar_mul smul
 */
export function scalarMultiply(array: Value[], scalar: Value): Value[] {
  return withScalar(array, multiplyAny, scalar);
}

/**
 * Divides each innermost element by the scalar.
 * @method Array scalar_div sdiv
 */
export function scalarDivide(array: Value[], scalar: Value): Value[] {
  return withScalar(array, divideAny, scalar);
}

/**
 * The sum of two nested arrays, place by place.
 * @method Array matrix_add madd
 */
export function addPlaceByPlace(array: Value[], other: Value[]): Value[] {
  return mapLeaves([array, other], addAny);
}

/**
 * The difference of two nested arrays, place by place.
 * @method Array matrix_sub msub
 */
export function subtractPlaceByPlace(array: Value[], other: Value[]): Value[] {
  return mapLeaves([array, other], subtractAny);
}

/**
 * Passes the value to a block, or calls a named method on it. An Array gives the callback and then more arguments.
 * @method Object |>
 */
export function pipe(value: Value, callback: Value, ...args: Value[]): Values {
  if (Array.isArray(callback)) return pipe(value, callback[0], ...callback.slice(1));
  return typeof callback === "string" ? send(value, callback, ...args) : toBlock(callback)(value, ...args);
}

/**
 * Pipes each element into the callback, as `|>` does.
 * @method Array pipeline_map_op |>>
 */
export function pipeEach(array: Value[], callback: Value, ...args: Value[]): Value[] {
  return map(array, (element) => pipe(element, callback, ...args));
}

/**
 * Pipes each element into every callback.
 * @method Array pipeline_cross_op |X>
 */
export function pipeCross(array: Value[], ...callbacks: Value[]): Value[] {
  const width = callbacks.length;
  return tabulate(array, array.length * width, (i) => pipe(array[Math.floor(i / width)], callbacks[i % width]));
}

/**
 * Pipes the elements into the callbacks in rotation, dropping an incomplete last round.
 * @method Array pipeline_zip_op |Z>
 */
export function pipeZip(array: Value[], ...callbacks: Value[]): Value[] {
  const width = callbacks.length;
  return tabulate(array, array.length - (array.length % width), (i) => pipe(array[i], callbacks[i % width]));
}

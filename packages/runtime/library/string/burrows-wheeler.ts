import { fail } from "../../model/errors.js";
import { listOf, type Values } from "../../model/value.js";
import { codePointsOf } from "../../values/code-points.js";
import { fromCodes } from "./bytes.js";

/** The starts of the rotations in sorted order, by prefix doubling. */
function sortedRotations(codes: readonly number[]): number[] {
  const { length } = codes;
  const order = codes.map((_, i) => i);
  let ranks = codes;
  for (let span = 1; span < length; span *= 2) {
    const previous = ranks;
    const compare = (a: number, b: number): number =>
      previous[a] - previous[b] || previous[(a + span) % length] - previous[(b + span) % length];
    order.sort(compare);
    const next = new Array<number>(length).fill(0);
    for (let i = 1; i < length; i++) next[order[i]] = next[order[i - 1]] + Math.sign(compare(order[i], order[i - 1]));
    ranks = next;
    if (next[order[length - 1]] === length - 1) break;
  }
  return order;
}

/**
 * Two values: the Burrows–Wheeler transform, and the index that `bwt_decode` needs.
 * @method String bwt_encode
 */
export function bwtEncode(text: string): Values {
  const codes = codePointsOf(text);
  const order = sortedRotations(codes);
  return listOf([fromCodes(order.map((start) => codes.at(start - 1) as number)), Math.max(0, order.indexOf(0))]);
}

/**
 * The string whose Burrows–Wheeler transform this is, given the index that came with it.
 * @method String bwt_decode
 */
export function bwtDecode(text: string, index: number): string {
  const codes = codePointsOf(text);
  if (text !== "" && !(index in codes)) fail(`the index ${index} is outside a transform of ${codes.length} characters`);
  const successors = codes.map((_, i) => i).sort((a, b) => codes[a] - codes[b]);
  return fromCodes(codes.map(() => codes[(index = successors[index])]));
}

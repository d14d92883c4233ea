// Random elements of a range, found without listing it.
import type { Value } from "../../model/value.js";
import { shuffle } from "../array/random.js";
import { toBig } from "../../values/coercions.js";
import { checkedLength } from "../../values/iteration.js";
import { Range } from "../../values/range.js";
import { randomBelow } from "../../math/random.js";
import { normalize } from "../../math/integer.js";
import { elementAt } from "./progression.js";

/**
 * A random element, or an Array of `count` of them, which may repeat.
 * @method Range rand sample
 * @method RangeString rand sample
 */
export function sample(range: Range, count?: number): Value {
  const size = toBig(range.size());
  const draw = (): Value => (size === 0n ? undefined : elementAt(range, normalize(randomBelow(size))));
  return count === undefined ? draw() : Array.from({ length: size === 0n ? 0 : checkedLength(count) }, draw);
}

/**
 * A random element, or an Array of up to `count` different ones.
 * @method Range pick
 * @method RangeString pick
 */
export function pick(range: Range, count?: number): Value {
  if (count === undefined) return sample(range);
  const size = toBig(range.size());
  if (size < 2 * count) return shuffle(range.list()).slice(0, count);
  const indices = new Set<bigint>();
  while (indices.size < checkedLength(count)) indices.add(randomBelow(size));
  return Array.from(indices, (index) => elementAt(range, normalize(index)));
}

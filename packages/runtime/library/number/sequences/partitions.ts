// Ways of writing an integer as a sum.
import type { Value } from "../../../model/value.js";
import { toNum } from "../../../values/coercions.js";
import { collect, iteratorOf } from "../../../values/iteration.js";
import { FLOAT_ZERO, floatOfInteger, shiftFloat, sqrtFloat } from "../../../math/float.js";
import { checkLength, checkSteps } from "../../../math/limits.js";
import { isNum, type Num } from "../../../math/tower.js";
import { sinCosPi } from "../../../math/transcendental/circular.js";
import { PI, valueOf } from "../../../math/transcendental/constants.js";
import { exp } from "../../../math/transcendental/exponential.js";
import { atPrecision, minus, over, plus, times, toFixed, withSign } from "../../../math/transcendental/working.js";
import { indexOf, onIndex, orNaN } from "../arguments.js";

const TABULATED = 3000;
const partitionNumbers = [1n];

/** By Euler's pentagonal number theorem. */
function tabulatedPartitionNumber(n: number): bigint {
  for (let m = partitionNumbers.length; m <= n; m++) {
    let sum = 0n;
    for (let k = 1, gap = 1; gap <= m; gap += 3 * k++ + 1) {
      const pair = partitionNumbers[m - gap] + (partitionNumbers[m - gap - k] ?? 0n);
      sum += k & 1 ? pair : -pair;
    }
    partitionNumbers.push(sum);
  }
  return partitionNumbers[n];
}

/** The Hardy–Ramanujan–Rademacher series, with Selberg's form of its exponential sums. */
function partitionNumber(n: number): bigint {
  if (n <= TABULATED) return tabulatedPartitionNumber(n);
  checkSteps(10 * n);
  const bitsFor = (k: number): number => Math.ceil((3.71 * Math.sqrt(n)) / k) + 64;
  const growth = atPrecision(bitsFor(1), () => over(times(valueOf(PI), sqrtFloat(floatOfInteger(24 * n - 1))), 6));
  let total = 0n;
  for (let k = Math.ceil(Math.sqrt(n)) + 20; k >= 1; k--) {
    total += atPrecision(bitsFor(k), () => {
      let waves = FLOAT_ZERO;
      for (let l = 0, rest = n % k; l < 2 * k; rest = (rest + 3 * l++ + 2) % k)
        if (rest === 0) waves = plus(waves, withSign(sinCosPi(over(6 * l + 1, 6 * k))[1], l & 1 ? -1 : 1));
      if (waves.isZero) return 0n;
      const x = over(growth, k);
      const [grown, inverse] = [exp(x), over(1, x)];
      const bend = plus(times(grown, minus(1, inverse)), over(plus(1, inverse), grown));
      return toFixed(over(shiftFloat(times(bend, waves), 1), 24 * n - 1), 32);
    });
  }
  return (total + (1n << 31n)) >> 32n;
}

/** How many ways there are to make `total` from any number of each of these parts. */
function waysToMake(total: number, parts: Iterable<number>): bigint {
  checkLength(total);
  const ways = new Array<bigint>(total + 1).fill(0n);
  ways[0] = 1n;
  for (const part of parts) for (let sum = part; sum <= total; sum++) ways[sum] += ways[sum - part];
  return ways[total];
}

function partitionsInto(n: number, count: number): bigint {
  if (count > n || count <= 1) return count <= n && (count === 1 || n === 0) ? 1n : 0n;
  if (2 * count >= n) return partitionNumber(n - count);
  checkSteps(100 * n * count);
  return waysToMake(
    n - count,
    Array.from({ length: count }, (_, i) => i + 1),
  );
}

/**
 * How many ways there are to write `n` as a sum of positive integers, in any order. Given a number, only
 * sums of that many parts count; given a collection, only sums of its elements.
 * @method Number partition_count partition_number
 */
export function partitionCount(n: Num, restriction?: Value): Num {
  if (restriction === undefined) return onIndex(n, partitionNumber);
  const total = indexOf(n);
  const parts = (isNum(restriction) ? [restriction] : collect(iteratorOf(restriction))).map((part) =>
    indexOf(toNum(part)),
  );
  if (total === undefined || !parts.every((part) => part !== undefined)) return 0;
  return orNaN(
    isNum(restriction) ? partitionsInto(total, parts[0]) : waysToMake(total, new Set(parts.filter(Boolean))),
  );
}

/** Each part is at least `gap` below the one before it. */
function listPartitions(n: Num, largest: Num, gap: 0 | 1): number[][] {
  const [total, limit] = [indexOf(n), indexOf(largest)];
  const found: number[][] = [];
  if (total === undefined || limit === undefined) return found;
  if (limit >= total) checkLength(Math.exp((gap ? 1.55 : 2.1) * Math.sqrt(total)) / 10);
  const parts: number[] = [];
  let size = 0;
  const extend = (rest: number, most: number): void => {
    if (rest === 0) checkLength((size += found[found.push([...parts]) - 1].length / 4 + 1));
    for (let part = Math.min(rest, most); part >= 1 && (!gap || part * (part + 1) >= 2 * rest); part--) {
      parts.push(part);
      extend(rest - part, part - gap);
      parts.pop();
    }
  };
  extend(total, limit);
  return found;
}

/**
 * The ways to write `n` as a sum of positive integers no larger than `largest`, each in descending order.
 * @method Number partitions
 */
export function partitions(n: Num, largest: Num = n): number[][] {
  return listPartitions(n, largest, 0);
}

/**
 * The ways to write `n` as a sum of different positive integers no larger than `largest`.
 * @method Number strict_partitions
 */
export function strictPartitions(n: Num, largest: Num = n): number[][] {
  return listPartitions(n, largest, 1);
}

/**
 * The descending lists of `n` integers from 1 to `largest`, with repeats, that add up to at most `greatestSum`.
 * @method Number multisets
 */
export function multisets(n: Num, largest: Num, greatestSum: number = Infinity): number[][] {
  const [length, limit] = [indexOf(n), indexOf(largest)];
  const found: number[][] = [];
  if (length === undefined || limit === undefined || greatestSum < length) return found;
  checkLength(length);
  const members = new Array<number>(length).fill(1);
  // Like an odometer: raise the last member that can rise, and reset those after it.
  for (let sum = length; limit > 0 || length === 0;) {
    checkLength(found.push([...members]) * (1 + length / 4));
    let i = length - 1;
    for (; i >= 0 && (members[i] >= (members[i - 1] ?? limit) || sum >= greatestSum); i--) {
      sum -= members[i] - 1;
      members[i] = 1;
    }
    if (i < 0) break;
    members[i]++;
    sum++;
  }
  return found;
}

// How alike two arrays, or two strings, are.
import type { Value } from "../../model/value.js";
import { codePointsOf } from "../../values/code-points.js";
import { equals } from "../../values/compare.js";
import { parseNumber } from "../../math/parse.js";
import type { Num } from "../../math/tower.js";

/**
 * The least number of insertions, removals and replacements that turn this array into the other.
 * @method Array levenshtein leven lev
 */
export function editDistance(from: Value[], to: Value[]): number {
  const costs = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (const element of from) {
    let diagonal = costs[0]++;
    for (let j = 1; j <= to.length; j++) {
      const above = costs[j];
      costs[j] = equals(element, to[j - 1]) ? diagonal : 1 + Math.min(diagonal, above, costs[j - 1]);
      diagonal = above;
    }
  }
  return costs[to.length];
}

/**
 * The Jaro similarity, from 0 to 1; with `winkler` true, raised for a common prefix.
 * @method Array jaro jaro_distance
 */
export function jaroSimilarity(a: Value[], b: Value[], winkler = false): Num {
  if (a.length === 0 && b.length === 0) return 1;
  const reach = Math.max((Math.max(a.length, b.length) >> 1) - 1, 0);
  const taken = new Uint8Array(b.length);
  const matchedInA = a.filter((element, i) => {
    for (let j = Math.max(i - reach, 0); j <= i + reach && j < b.length; j++) {
      if (!taken[j] && equals(element, b[j])) return (taken[j] = 1);
    }
    return false;
  });
  const matches = matchedInA.length;
  if (matches === 0) return 0;
  const misplaced = b.filter((_, j) => taken[j]).filter((element, k) => !equals(element, matchedInA[k])).length;
  const jaro = (matches / a.length + matches / b.length + (matches - misplaced / 2) / matches) / 3;
  let prefix = 0;
  while (winkler && prefix < Math.min(4, a.length, b.length) && equals(a[prefix], b[prefix])) prefix++;
  return parseNumber((jaro + prefix * 0.1 * (1 - jaro)).toPrecision(15));
}

/**
 * The fewest insertions, deletions and substitutions that turn the string into `other`.
 * @method String levenshtein lev leven
 */
export function levenshtein(text: string, other: string): number {
  return editDistance(codePointsOf(text), codePointsOf(other));
}

/**
 * The Jaro similarity with `other`, from 0 to 1; with `winkler`, raised for a common prefix.
 * @method String jaro
 */
export function jaro(text: string, other: string, winkler: boolean): Num {
  return jaroSimilarity(codePointsOf(text), codePointsOf(other), winkler);
}

import { codePointsOf } from "../core/code-points.js";
import { parseNumber } from "../numeric/parse.js";
import type { Num } from "../numeric/tower.js";

/**
 * The fewest insertions, deletions and substitutions that turn the string into `other`.
 * @method String levenshtein lev leven
 */
export function levenshtein(text: string, other: string): number {
  const target = codePointsOf(other);
  const row = Uint32Array.from({ length: target.length + 1 }, (_, i) => i);
  for (const code of codePointsOf(text)) {
    let diagonal = row[0]++;
    for (let j = 1; j < row.length; j++) {
      const cost = Math.min(row[j] + 1, row[j - 1] + 1, diagonal + Number(code !== target[j - 1]));
      diagonal = row[j];
      row[j] = cost;
    }
  }
  return row[target.length];
}

/**
 * The Jaro similarity with `other`, from 0 to 1; with `winkler`, raised for a common prefix.
 * @method String jaro
 */
export function jaro(text: string, other: string, winkler: boolean): Num {
  if (text === other) return 1;
  const [a, b] = [codePointsOf(text), codePointsOf(other)];
  const reach = (Math.max(a.length, b.length) >> 1) - 1;
  const taken = new Uint8Array(b.length);
  const common = a.filter((code, i) => {
    for (let j = Math.max(0, i - reach); j <= i + reach && j < b.length; j++)
      if (!taken[j] && b[j] === code) return (taken[j] = 1);
    return false;
  });
  const count = common.length;
  if (count === 0) return 0;
  const misplaced = b.filter((_, j) => taken[j]).filter((code, k) => code !== common[k]).length;
  const similarity = (count / a.length + count / b.length + (count - misplaced / 2) / count) / 3;
  let prefix = 0;
  while (winkler && prefix < 4 && a[prefix] === b[prefix]) prefix++;
  return parseNumber((similarity + prefix * 0.1 * (1 - similarity)).toPrecision(15));
}

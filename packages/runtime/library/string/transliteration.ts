import { fail } from "../../model/errors.js";
import type { Value } from "../../model/value.js";
import { charactersOf, codePointsOf } from "../../values/code-points.js";
import { toArray } from "../../values/coercions.js";
import { toStr } from "../../values/text.js";
import { remembering } from "./remembering.js";

/** The characters of a list in which `a-z` is a range. */
function expandRanges(list: string): string[] {
  return charactersOf(
    list.replace(/(.)-(.)/gsu, (range) => {
      const [low, , high] = codePointsOf(range);
      if (high < low) fail(`the range \`${range}\` runs backwards`);
      return Array.from({ length: high - low + 1 }, (_, i) => String.fromCodePoint(low + i)).join("");
    }),
  );
}

const charactersIn = /* @__PURE__ */ remembering(expandRanges);

/** Where each character of a list first occurs. */
const positionsIn = /* @__PURE__ */ remembering(
  (list) =>
    new Map(
      expandRanges(list)
        .map((character, i) => [character, i] as const)
        .reverse(),
    ),
);

/** The position of a character among all those that are not listed, or -1 if it is listed. */
function complementIndex(listed: ReadonlyMap<string, number>, character: string): number {
  if (listed.has(character)) return -1;
  const code = character.codePointAt(0) as number;
  return code - [...listed.keys()].filter((other) => (other.codePointAt(0) as number) < code).length;
}

/**
 * Replaces each character listed in `from` with the one at its place in `to`; `a-z` is a range. Among the `modes`,
 * `c` takes the characters not listed, `d` deletes those with no replacement, and `s` squeezes repeats.
 * Given Arrays, it is `trans`.
 * @method String translit tr
 */
export function transliterate(text: string, from: Value, to: Value, modes: string = ""): string {
  if (Array.isArray(from)) return replaceEach(text, from, to === undefined ? undefined : toArray(to));
  if (/[^cdsr]/.test(modes)) fail(`the modes of \`tr\` are c, d and s, but got \`${modes}\``);
  const [complemented, deletes, squeezes] = [modes.includes("c"), modes.includes("d"), modes.includes("s")];
  const [listed, replacements] = [positionsIn(toStr(from)), charactersIn(toStr(to))];
  let result = "";
  let previous: string | undefined;
  for (const character of text) {
    const index = complemented ? complementIndex(listed, character) : (listed.get(character) ?? -1);
    const replacement =
      index < 0 ? undefined : (replacements[index] ?? (deletes ? "" : (replacements.at(-1) ?? character)));
    if (replacement === "" || (squeezes && index >= 0 && replacement === previous)) continue;
    result += replacement ?? character;
    previous = replacement;
  }
  return result;
}

/**
 * Replaces each string in `from` with the one at its place in `to`, longest first. Without `to`, `from` holds pairs.
 * @method String trans
 */
export function replaceEach(text: string, from: Value[], to?: Value[]): string {
  const pairs = from.map((item, i) => (to ? [item, to[i]] : toArray(item)));
  const table = new Map(pairs.map(([old, replacement]) => [toStr(old), toStr(replacement)]));
  const choices = [...table.keys()].sort((a, b) => b.length - a.length).map((old) => old.replace(/\W/g, "\\$&"));
  return text.replace(new RegExp(choices.join("|"), "g"), (old) => table.get(old) ?? "");
}

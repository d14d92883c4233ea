// `#1` stands for the first result and `#-1` for the last, where an operand belongs. Elsewhere it begins a comment.
import { inspect } from "../../transpiler/inspect.js";

/** In `#1 of many` the words make it a comment. */
const RECALL = /^#(-?[1-9]\d*)(?![\w.]*[ \t]+(?!(?:if|while|and|or)\b)\p{L})\b/u;

/** The tokens that an operand may follow. */
const BEFORE_OPERAND = new Set(["newline", "open", "separator", "operator", "keyword"]);

/** `count` is how many results there are, and `spell` gives the code for one, by its number from 1. */
export function replaceRecalls(entry: string, count: number, spell: (number: number) => string): string {
  const pattern = /#-?[1-9]/g;
  for (let found; (found = pattern.exec(entry));) {
    const { index } = found;
    const [written, digits] = RECALL.exec(entry.slice(index)) ?? [];
    if (!written || Math.abs(Number(digits)) > count) continue;
    // With a digit in place of the `#`, the parser shows whether this is code, a string or the inside of a comment.
    const tokens = inspect(`${entry.slice(0, index)} 0${entry.slice(index + written.length)}`).tokens();
    const at = tokens.findIndex(({ end }) => end > index + 1);
    const previous = tokens.slice(0, at).findLast(({ kind }) => kind !== "space");
    const isAfterValue =
      previous && /^(?:true|false|nil|null|\+\+|--|!)$/.test(entry.slice(previous.start, previous.end));
    if (tokens[at]?.kind !== "number" || isAfterValue || (previous && !BEFORE_OPERAND.has(previous.kind))) continue;
    const code = spell(Number(digits) > 0 ? Number(digits) : count + 1 + Number(digits));
    entry = entry.slice(0, index) + code + entry.slice(index + written.length);
    pattern.lastIndex = index + code.length;
  }
  return entry;
}

// Whether a space stands between two words of a line. Spaces group in Sidef, so the author's choice stands wherever
// the parser might see it: before an operator, a subscript, a dot or the parenthesis of a call.
import type { Line, Word } from "./lines.js";

/** The keywords that take a space before their parenthesis. */
const HEADERS = new Set(["if", "elsif", "while", "for", "foreach", "given", "when", "case", "with", "orwith", "in"]);
const BEFORE_BODY = new Set<Word["kind"]>(["close", "keyword", "method", "name", "type"]);

/** Whether it is a brace around statements. */
function isBodyBrace(word: Word): boolean {
  const opening = word.kind === "open" ? word : word.partner;
  return opening?.text === "{" && opening.role !== "subscript";
}

const isArrow = ({ kind, text }: Word): boolean => kind === "operator" && text === "=>";
const isInitializer = (word: Word, next?: Word): boolean => word.text === "=" && next?.role === "initial";

/** Undefined where it is for the author to say. */
function wantsSpace(words: readonly Word[], i: number): boolean | undefined {
  const [left, right] = [words[i - 1], words[i]];
  if (right.kind === "comment" && !right.text.startsWith("#")) return undefined;
  if (right.kind === "comment") return true;
  if (left.kind === "comment") return undefined;
  if (right.kind === "separator") return false;
  if (right.kind === "close") {
    // In `|a = 1 |` a bar without the space would be an operator.
    if (right.text === "|")
      return left.kind === "name" && /open|separator/.test(words[i - 2]?.kind) ? false : undefined;
    return isBodyBrace(right) && right.partner !== left;
  }
  if (left.kind === "open") return isBodyBrace(left) && !(right.kind === "open" && right.text === "|");
  if (left.kind === "separator" || (left.kind === "close" && left.text === "|")) return true;
  if (isArrow(left) || isArrow(right) || isInitializer(left, right) || isInitializer(right, words[i + 1])) return true;
  // Only the space before an operator groups, so in `a -1` the other can be made to match.
  if (left.kind === "operator" && left.role === "infix" && left.gap > 0) return true;
  if (right.kind === "open" && isBodyBrace(right) && BEFORE_BODY.has(left.kind)) return true;
  if (left.kind === "keyword" && HEADERS.has(left.text) && right.text === "(") return true;
  return left.kind === "close" && right.kind === "keyword" ? true : undefined;
}

export function space({ words }: Line): void {
  for (let i = 1; i < words.length; i++) {
    const word = words[i];
    word.leastGap = Number(wantsSpace(words, i) ?? word.gap > 0);
    word.gap = Math.max(word.gap, word.leastGap);
  }
}

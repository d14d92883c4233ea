// A line stands one level deeper than the line that opened its bracket, and one more if it continues an expression.
import { type Line, spansLines, type Word } from "./lines.js";

const LEVEL = "    ";

/** A line that ends with one of these goes on in the next. So does one that ends with an infix operator. */
const JOINERS = new Set(["\\", ".", "->", "=>", "=", "?", ":", "and", "or", "if", "while"]);

interface Bracket {
  /** The level of the line to which its closer goes back. */
  readonly level: number;
  readonly isBrace: boolean;
  /** Whether its contents begin on its own line, as in `if (a &&`, so that the lines below are indented already. */
  readonly isHanging: boolean;
}

const isPunctuation = ({ kind }: Word): boolean => kind === "operator" || kind === "keyword";

function continues(previous: Word | undefined, first: Word, around: Bracket | undefined): boolean {
  if (around?.isHanging && !around.isBrace) return false;
  if (first.kind === "operator" && (first.text === "?" || (first.text === ":" && previous?.kind !== "open")))
    return previous?.kind !== "separator";
  if (!previous || !isPunctuation(previous)) return false;
  // The terms of a sum in parentheses stand one under another.
  return previous.role === "infix" ? !around || around.isBrace : JOINERS.has(previous.text);
}

export function indent(lines: readonly Line[]): void {
  const open: Bracket[] = [];
  /** The last word of code in the lines above. */
  let previous: Word | undefined;
  for (const line of lines) {
    const [first] = line.words;
    if (!first || first.kind === "heredoc") continue;
    const around = open.at(-1);
    let level = around ? around.level + 1 : 0;
    if (first.kind === "close") level = Math.max(0, level - 1);
    else if (continues(previous, first, around)) level++;
    // POD starts in the first column, and the later lines of a comment may line up with its first.
    const isFixed = first.kind === "comment" && (spansLines(first) || first.text.startsWith("="));
    if (!isFixed) line.margin = LEVEL.repeat(level);
    const code = line.words.filter(({ kind }) => kind !== "comment");
    for (const word of code) {
      if (word.kind === "open") open.push({ level, isBrace: word.text === "{", isHanging: word !== code.at(-1) });
      // In `b) {`, the brace belongs to the line that opened the parenthesis.
      else if (word.kind === "close") level = Math.min(level, open.pop()?.level ?? 0);
    }
    previous = code.at(-1) ?? previous;
  }
}

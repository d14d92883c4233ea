import { messages } from "../diagnostics/messages.js";
import { readQuoted } from "./delimiters.js";
import type { Parser } from "./parser.js";

/** Skips white space, comments, POD and the text of here-documents. Tells whether a line ended on the way. */
export function skipSpace(p: Parser): boolean {
  let crossedLine = false;
  for (;;) {
    p.skipBlanks();
    const next = p.peek();
    if (next === "\n") {
      passLineEnd(p);
      crossedLine = true;
    } else if (next === "#" || (next === "/" && p.peek(1) === "*")) {
      const { position: from, offset } = p;
      skipComment(p);
      p.mark("comment", offset);
      p.hasPlainValues ||= asksForPlainValues(p, from);
      crossedLine ||= p.text.lastIndexOf("\n", p.position - 1) >= from;
    } else if (next === "\f" || next === "\v" || next === "\u0085" || next === "\u2028" || next === "\u2029") {
      p.position++;
      crossedLine = true;
    } else if (!(next === "=" && skipPod(p))) return crossedLine;
  }
}

const FIRST_LINES = 20;

/** Whether the comment just read, from `from`, is `# values: plain` among the first lines of the main file. */
function asksForPlainValues(p: Parser, from: number): boolean {
  if (p.base !== 0 || !/^#\s*values:\s*plain\s*$/.test(p.text.slice(from, p.position))) return false;
  const lines = p.text.slice(0, from).split("\n");
  return lines.length <= FIRST_LINES || lines.every((line) => /^\s*(?:#|$)/.test(line));
}

/** The parser sometimes looks past a line end and comes back, so it remembers where here-documents ended. */
export function passLineEnd(p: Parser): void {
  const lineEnd = p.position++;
  if (p.heredocs.length > 0) {
    p.readHeredocs();
    p.heredocEnds.set(lineEnd, p.position);
  } else if (p.heredocEnds.size > 0) p.position = p.heredocEnds.get(lineEnd) ?? p.position;
}

function skipComment(p: Parser): void {
  if (p.match(/#`(?=[!-/:-@[-`{-~«‹„“‘「『【〔⟨])/y)) readQuoted(p);
  else if (p.peek() === "#") p.match(/[^\n]*/y);
  else {
    const end = p.text.indexOf("*/", p.position + 2);
    const start = p.offset;
    p.position = end < 0 ? p.text.length : end + 2;
    if (end < 0) p.syntaxError(messages.unclosed("/*", "*/"), start);
    p.problems.hasOverrun ||= end < 0;
  }
}

function skipPod(p: Parser): boolean {
  if (p.position > 0 && p.peek(-1) !== "\n") return false;
  const start = p.offset;
  p.match(/=(?:pod|head\d|begin|over|item|encoding|for)\b[^]*?(?:\n=cut\b[^\n]*|$)/y);
  p.mark("comment", start);
  return p.offset > start;
}

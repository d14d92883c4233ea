// Getting back in step after a syntax error. Brackets say where a broken statement ends, and where they are
// broken too, indentation does.
import { CompileError } from "../diagnostics/diagnostic.js";
import { COMMENT_HINT } from "../diagnostics/habits.js";
import { messages } from "../diagnostics/messages.js";
import type { Node } from "../syntax/tree.js";
import { closerOf } from "./delimiters.js";
import { parseHeredoc } from "./heredoc.js";
import type { Parser } from "./parser.js";
import { passLineEnd } from "./space.js";

/** Strings, comments and escapes, as far as they can be told without parsing. */
const OPAQUE = /"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'|#(?!\{).*|\\./y;
const HEREDOC = /<<-?(["']?)[A-Z]+\b\1/y;

function lineStart(p: Parser, position: number): number {
  return position > 0 ? p.text.lastIndexOf("\n", position - 1) + 1 : 0;
}

function indentationAt(p: Parser, position: number): number {
  const start = lineStart(p, position);
  return p.afterBlanks(start) - start;
}

/** At a line end: whether the next line with anything on it belongs to a statement that is indented by `margin`. */
function continuesBelow(p: Parser, margin: number, awaited: string[], isIndented: boolean): boolean {
  if (awaited.includes("}")) return true;
  let next = p.position;
  while (p.text[next] === "\n") next = p.afterBlanks(next + 1);
  const [indentation, character] = [indentationAt(p, next), p.text.charAt(next)];
  if (indentation > margin || awaited.includes(character)) return true;
  if (indentation < margin) return false;
  if (/^(?:els|elif$|catch$|except$|rescue$|end$)/.test(p.wordAt(next))) return true;
  // A body whose `{` is missing still has its `}`, unless that lines up with the brace around the statement.
  const outer = p.open.at(-1);
  if (character !== "}" || !isIndented || (outer && indentationAt(p, outer.position) >= margin)) return false;
  awaited.push("}");
  return true;
}

/** `awaited` are the closing brackets that the statement, which starts at `from`, owes already. */
function skipStatement(p: Parser, from: number, awaited: string[]): void {
  const margin = indentationAt(p, from);
  let isIndented = false;
  while (!p.atEnd) {
    const next = p.peek();
    if (next === "\n") {
      if (!continuesBelow(p, margin, awaited, isIndented)) return;
      do passLineEnd(p);
      while (p.reaches("\n"));
      isIndented = true;
    } else if (next === ";" && awaited.length === 0) return;
    else if (")]}".includes(next)) {
      if (awaited.includes(next)) awaited.length = awaited.lastIndexOf(next);
      else if (p.awaits(next)) return;
      p.position++;
    } else if ("([{".includes(next)) awaited.push(closerOf(p.take(next)) ?? "");
    else if (!skipHeredoc(p) && !p.match(OPAQUE)) p.position++;
  }
  p.problems.hasOverrun ||= awaited.length > 0;
}

/** Notes the start of a here-document, so that its text is passed over with the line. */
function skipHeredoc(p: Parser): boolean {
  HEREDOC.lastIndex = p.position;
  const isFound = HEREDOC.test(p.text);
  if (isFound) parseHeredoc(p);
  return isFound;
}

/**
 * A string that lacks its closing quote ends at the opening quote of the next, lines later, whose text is then read
 * as code. If that explains an error at `offset`, this goes back to the first string, and gives the error to report.
 */
export function blameQuote(p: Parser, offset: number): CompileError | undefined {
  const { suspectQuote: quote } = p;
  if (!quote || quote.text !== p.text || quote.depth !== p.open.length) return undefined;
  if (offset < quote.end || offset > p.problems.lineAt(quote.end).end) return undefined;
  p.suspectQuote = undefined;
  p.problems.retractFrom(quote.start);
  p.recorder?.forget({ start: quote.start, end: p.offset });
  p.position = quote.position + 1;
  return new CompileError(messages.unclosedText(p.peek(-1)), quote.start);
}

/** Reports the error in the statement that starts at `from`, inside `depth` brackets, and skips the rest of it. */
export function recover(p: Parser, thrown: CompileError, from: number, depth: number): Node {
  const awaited = p.open.splice(depth).map(({ closing }) => closing);
  const { detail, offset, end, fix } = blameQuote(p, thrown.offset) ?? thrown;
  const { hint } = p.problems.addSyntaxError(detail, { start: offset, end }, fix);
  const [failedAt, start] = [p.position, Math.min(from, p.position)];
  if (hint === COMMENT_HINT) p.match(/.*/y);
  else {
    skipStatement(p, start, awaited);
    const unread = p.text.slice(Math.max(start, lineStart(p, failedAt)), p.position);
    for (const [word] of unread.matchAll(/[\w\u0080-\uffff]+/g)) p.problems.unread.add(word);
  }
  p.mark("skipped", p.offsetAt(failedAt));
  return p.node("Error", p.offsetAt(start), { parts: [] });
}

/** Passes a closing bracket that has no partner. */
export function skipStrayCloser(p: Parser): void {
  if (p.peek() === "}" && p.afterBlanks(lineStart(p, p.position)) === p.position) {
    // One `}` too many ended a body early, so the indented lines above have lost sight of its names.
    const margin = indentationAt(p, p.position);
    let top = lineStart(p, p.position);
    while (top > 0 && (indentationAt(p, top - 1) > margin || p.text[top - 2] === "\n")) top = lineStart(p, top - 1);
    p.problems.retractFrom(p.offsetAt(top), ({ detail }) => detail.message.includes("declared"));
  }
  p.syntaxError(messages.unmatched(p.peek()));
  p.position++;
}

/**
 * At what should be the `closing` partner of the bracket at `start`, and is not. Tells whether the brackets'
 * contents go on, as they do after a closer that is merely one too many.
 */
export function recoverCloser(p: Parser, opening: string, closing: string, start: number): boolean {
  if (p.atEnd) {
    if (!p.problems.hasOverrun) p.syntaxError(messages.unclosed(opening, closing), start);
    p.problems.hasOverrun = true;
    return false;
  }
  const found = p.peek();
  const isOthers = p.awaits(found);
  if (!isOthers && (opening === "{" || p.text[p.afterBlanks(p.position + 1)] === closing)) {
    skipStrayCloser(p);
    return true;
  }
  p.syntaxError(messages.mismatched(opening, found, p.sources.locate(p.offset).line), start);
  if (!isOthers) p.position++;
  return false;
}

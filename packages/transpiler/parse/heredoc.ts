import { messages } from "../diagnostics/messages.js";
import type { Node } from "../syntax/tree.js";
import { readQuoted } from "./delimiters.js";
import { parseInterpolation } from "./interpolation.js";
import type { Parser } from "./parser.js";
import type { Excerpt } from "./scanner.js";

/** `<<END`, `<<"END"`, `<<'END'`, and `<<-END` for indented text. The node is filled in when the line ends. */
export function parseHeredoc(p: Parser): Node {
  const start = p.offset;
  p.eat("<<");
  const indented = p.eat("-");
  const quote = /['"„]/.test(p.peek()) ? p.peek() : "";
  const name = quote ? readQuoted(p).text : p.take(p.wordAt()) || p.expected("the name that ends the here-document");
  p.mark("text", start);
  const node = p.node("Interpolation", start, { parts: [] });
  const { scope, context } = p;
  p.heredocs.push(() => {
    const from = p.position;
    const lines = readLines(p, name, indented);
    p.recorder?.mark("heredoc", p.offsetAt(from), p.offsetAt(p.position - Number(p.peek(-1) === "\n")));
    if (!lines) {
      p.syntaxError(messages.unclosedHeredoc(name, hasPaddedEnd(p.text.slice(from), name)), start);
      p.problems.hasOverrun = true;
    } else if (quote === "'") node.parts = [{ ...p.constant(lines.text, start), end: node.end }];
    else node.parts = [{ ...p.inside(scope, context, () => parseInterpolation(p, lines, start)), end: node.end }];
  });
  return node;
}

function readLines(p: Parser, name: string, indented: boolean): Excerpt | undefined {
  const lines: [from: number, to: number][] = [];
  const first = p.position;
  while (!p.atEnd) {
    const lineStart = p.position;
    const margin = indented ? p.afterBlanks() - lineStart : 0;
    const line = (p.match(/([^\n]*)\n?/y) as RegExpExecArray)[1];
    if (line.slice(margin) !== name) lines.push([lineStart, p.position]);
    else if (margin === 0 || lines.length === 0) return p.excerpt([[first, lineStart]]);
    else return p.excerpt(lines.map(([from, to]) => [from + p.text.substr(from, margin).search(/[^ \t]|$/), to]));
  }
  return undefined;
}

/** Whether a line would end the here-document but for the spaces around the name. */
function hasPaddedEnd(text: string, name: string): boolean {
  return text.split("\n").some((line) => line.trim() === name);
}

import { messages } from "../diagnostics/messages.js";
import type { Node } from "../syntax/tree.js";
import { readQuoted } from "./delimiters.js";
import { parseInterpolation } from "./interpolation.js";
import type { Parser } from "./parser.js";

/** `<<END`, `<<"END"`, `<<'END'`, and `<<-END` for indented text. The node is filled in when the line ends. */
export function parseHeredoc(p: Parser): Node {
  const start = p.offset;
  p.eat("<<");
  const indented = p.eat("-");
  const quote = /['"„]/.test(p.peek()) ? p.peek() : "";
  const name = quote ? readQuoted(p).text : p.take(p.wordAt()) || p.expected("the name that ends the here-document");
  const node = p.node("Interpolation", start, { parts: [] });
  const { scope, context } = p;
  p.heredocs.push(() => {
    const base = p.offset;
    const text =
      readLines(p, name, indented) ??
      p.fail(messages.unclosedHeredoc(name, hasPaddedEnd(p.text.slice(base - p.base), name)), start);
    node.parts = [
      quote === "'"
        ? p.constant(text, start)
        : p.inside(scope, context, () => parseInterpolation(p, text, base, start)),
    ];
  });
  return node;
}

function readLines(p: Parser, name: string, indented: boolean): string | undefined {
  const from = p.position;
  while (!p.atEnd) {
    const lineStart = p.position;
    const margin = indented ? p.afterBlanks() - lineStart : 0;
    const line = (p.match(/([^\n]*)\n?/y) as RegExpExecArray)[1];
    if (line.slice(margin) !== name) continue;
    const text = p.text.slice(from, lineStart);
    return margin > 0 ? text.replace(new RegExp(`^[ \\t]{1,${margin}}`, "gm"), "") : text;
  }
  return undefined;
}

/** Whether a line would end the here-document but for the spaces around the name. */
function hasPaddedEnd(text: string, name: string): boolean {
  return text.split("\n").some((line) => line.trim() === name);
}

// `%js{ ... }`: JavaScript statements, whose last expression is the result.
import { parse, tokenizer } from "acorn";
import type { Statement } from "estree";
import { messages } from "../diagnostics/messages.js";
import type { Node } from "../syntax/tree.js";
import type { Parser } from "./parser.js";

const OPTIONS = { ecmaVersion: "latest", sourceType: "script" } as const;
const PROLOGUE = 'function f(){"use strict";';

/** The length up to the matching brace, and the identifiers on the way, with the positions of each. */
function scan(text: string): [length: number | undefined, identifiers: Map<string, number[]>] {
  const identifiers = new Map<string, number[]>();
  let depth = 0;
  let previous = "";
  for (const { type, start, end } of tokenizer(text, OPTIONS)) {
    if (type.label === "name" && previous !== "." && previous !== "?.") {
      const name = text.slice(start, end);
      const positions = identifiers.get(name) ?? [];
      identifiers.set(name, positions);
      positions.push(start);
    }
    if (type.label === "{" || type.label === "${") depth++;
    if (type.label === "}" && --depth === 0) return [end, identifiers];
    previous = type.label;
  }
  return [undefined, identifiers];
}

export function parseEmbeddedJavaScript(p: Parser, start: number): Node {
  if (p.peek() !== "{") p.expected("the `{` of `%js{...}`");
  const from = p.position;
  const text = p.text.slice(from);
  let origin = from;
  try {
    const [length, identifiers] = scan(text);
    if (length === undefined) p.fail(messages.unclosed("{", "}"));
    p.takeAs("javascript", text.slice(0, length));
    origin += 1 - PROLOGUE.length;
    const [wrapper] = parse(PROLOGUE + text.slice(1, length), OPTIONS).body as unknown as [
      { body: { body: Statement[] } },
    ];
    const variables = [...identifiers].flatMap(([name, positions]) => {
      const variable = p.find(name);
      if (!variable || variable.kind === "deleted") return [];
      for (const position of positions) p.occurs(variable, "use", name, p.offsetAt(from + position));
      return [p.mention(variable, start)];
    });
    const statements = wrapper.body.body.slice(1);
    return p.node("JavaScript", start, { statements, identifiers: new Set(identifiers.keys()), variables });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return p.fail(
      messages.badJavaScript(error.message.replace(/ \(\d+:\d+\)$/, "")),
      p.offsetAt(origin + (error as SyntaxError & { pos: number }).pos),
    );
  }
}

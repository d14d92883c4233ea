// `%js{ ... }`: JavaScript statements, whose last expression is the result.
import { parse, tokenizer } from "acorn";
import type { Statement } from "estree";
import { messages } from "../diagnostics/messages.js";
import type { Node } from "../syntax/tree.js";
import type { Parser } from "./parser.js";

const OPTIONS = { ecmaVersion: "latest", sourceType: "script" } as const;
const PROLOGUE = 'function f(){"use strict";';

/** The length up to the matching brace, and the identifiers on the way. */
function scan(text: string): [length: number | undefined, identifiers: Set<string>] {
  const identifiers = new Set<string>();
  let depth = 0;
  let previous = "";
  for (const { type, start, end } of tokenizer(text, OPTIONS)) {
    if (type.label === "name" && previous !== "." && previous !== "?.") identifiers.add(text.slice(start, end));
    if (type.label === "{" || type.label === "${") depth++;
    if (type.label === "}" && --depth === 0) return [end, identifiers];
    previous = type.label;
  }
  return [undefined, identifiers];
}

export function parseEmbeddedJavaScript(p: Parser, start: number): Node {
  if (p.peek() !== "{") p.expected("the `{` of `%js{...}`");
  const text = p.text.slice(p.position);
  let origin = p.offset;
  try {
    const [length, identifiers] = scan(text);
    if (length === undefined) p.fail(messages.unclosed("{", "}"));
    origin += 1 - PROLOGUE.length;
    const [wrapper] = parse(PROLOGUE + text.slice(1, length), OPTIONS).body as unknown as [
      { body: { body: Statement[] } },
    ];
    p.position += length;
    const variables = [...identifiers].flatMap((name) => {
      const variable = p.find(name);
      return variable && variable.kind !== "deleted" ? [p.mention(variable, start)] : [];
    });
    return p.node("JavaScript", start, { statements: wrapper.body.body.slice(1), identifiers, variables });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return p.fail(
      messages.badJavaScript(error.message.replace(/ \(\d+:\d+\)$/, "")),
      origin + (error as SyntaxError & { pos: number }).pos,
    );
  }
}

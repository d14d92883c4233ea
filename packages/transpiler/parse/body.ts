import { messages } from "../diagnostics/messages.js";
import type { Scope } from "../syntax/scope.js";
import type { Body, Node, Parameter } from "../syntax/tree.js";
import { parseSignature } from "./parameters.js";
import type { Context, Parser } from "./parser.js";
import { parseUpToCloser } from "./sequence.js";
import { skipSpace } from "./space.js";

/** Whether braces may start with `|a, b|`; with `topic`, those that do not take `_`. */
export type ParameterRule = "none" | "optional" | "topic";

export function parseBody(
  p: Parser,
  rule: ParameterRule,
  changes?: Partial<Context>,
  scope: Scope = p.newScope("plain"),
): Body {
  const start = p.offset;
  if (!p.eat("{")) p.fail(messages.bareBody(p.character()));
  const body = { scope, parameters: [] as Parameter[], statements: [] as Node[], start, end: start };
  p.inside(scope, scope.kind === "closure" && rule !== "none" ? { ...changes, block: body } : changes, () => {
    skipSpace(p);
    const declare = (name: string): Parameter["variable"] => p.declare(name, "var");
    if (rule !== "none" && p.peek() === "|") parseSignature(p, { declare, into: body.parameters });
    else if (rule === "topic") body.parameters.push({ variable: declare("_"), start, end: start });
    body.statements = parseUpToCloser(p, "{", start);
  });
  body.end = p.offset;
  return body;
}

/** The braces that a construct requires next on the line. */
export function requireBody(p: Parser, rule: ParameterRule, changes?: Partial<Context>, scope?: Scope): Body {
  p.skipBlanks();
  return parseBody(p, rule, changes, scope);
}

/** A block as a value. */
export function parseBlock(p: Parser): Node {
  p.skipBlanks();
  const start = p.offset;
  return p.node("Block", start, { body: parseBody(p, "topic", undefined, p.newScope("closure")) });
}

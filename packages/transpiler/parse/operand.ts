// An operand is a primary expression and all that clings to it: calls, subscripts, and each operator
// written without a space before it. Such an operator's right side is an operand too, so `2*3+4` is 14.
import { messages } from "../diagnostics/messages.js";
import type { Node } from "../syntax/tree.js";
import { parseBlock } from "./body.js";
import { SUPERSCRIPTS } from "./numbers.js";
import { apply, invoke, type Operator, operatorAt } from "./operators.js";
import type { Parser } from "./parser.js";
import { parsePrimary } from "./primary.js";
import { parseBracketed, parseGroup } from "./sequence.js";
import { skipSpace } from "./space.js";

export function parseOperand(p: Parser): Node | undefined {
  p.lengthenChain();
  let node = parsePrimary(p);
  if (!node) return undefined;
  for (let previous; node !== previous;) {
    previous = node;
    node = parseSuffix(p, node);
  }
  return node;
}

/** The operand that has to follow `after`. */
export function requireOperand(p: Parser, after: string): Node {
  const start = p.offset - after.length;
  const operand = parseOperand(p);
  if (operand) return operand;
  p.syntaxError(messages.missingOperand(after), start);
  return p.node("Error", p.offset, { parts: [] });
}

/** What a keyword takes: parentheses end it, so `say(x).foo` calls `foo` on the result of `say`. */
export function parseArgument(p: Parser, keyword: string): Node {
  return p.reaches("(") ? parseGroup(p) : requireOperand(p, keyword);
}

/** Gives `node` itself if nothing clings to it. */
function parseSuffix(p: Parser, node: Node): Node {
  const next = p.afterBlanks();
  const character = p.text.charAt(next);
  if (character === "\\" && p.text[next + 1] !== "\\") {
    p.position = next + 1;
    skipSpace(p);
    return parseSuffix(p, node);
  }
  if (character === "." && p.text[next + 1] !== ".") {
    const after = p.afterBlanks(next + 1);
    const following = p.text.charAt(after);
    if (next === p.position && (following === "[" || following === "{")) p.position = after;
    else if (following === "(" || following === "$" || p.identifierAt(after)) {
      p.position = next + 1;
      return parseMethods(p, parseMethod(p, node));
    } else if (operatorAt(p, after)) p.position = after;
  }
  const start = p.offset;
  if (node.kind === "Do" && p.wordAt(next) === "while") {
    p.position = next + "while".length;
    return p.node("Repeat", start, { statement: node, test: requireOperand(p, "while") });
  }
  const subscripted = parseSubscripts(p, node);
  if (subscripted !== node) return subscripted;
  const operator = operatorAt(p);
  if (operator) return parseOperation(p, node, operator, false);
  return p.peek() > "~" && SUPERSCRIPTS.includes(p.peek()) ? p.call(node, "**", [requireOperand(p, "")], start) : node;
}

export function parseSubscripts(p: Parser, node: Node): Node {
  for (;;) {
    const start = p.offset;
    const next = p.peek();
    if (next === "[" || next === "{")
      node = p.node("Subscript", start, {
        target: node,
        brackets: next === "[" ? "[]" : "{}",
        keys: parseBracketed(p),
      });
    else if (p.reaches("(")) node = invoke(p, node, parseBracketed(p), start);
    else return node;
  }
}

/** A run of `.name` calls and operators with no space between them. */
export function parseMethods(p: Parser, node: Node): Node {
  for (;;) {
    const operator = operatorAt(p);
    if (operator) node = parseOperation(p, node, operator, true);
    else if (p.peek() === "." && p.peek(1) !== "[" && p.eat(".")) node = parseMethod(p, node);
    else return node;
  }
}

/** What follows a `.` or a `->`. */
export function parseMethod(p: Parser, receiver: Node): Node {
  p.lengthenChain();
  const dot = p.offset - 1;
  skipSpace(p);
  const start = p.offset;
  p.recorder?.reachWord(p, receiver);
  let name = p.take(p.sees("SUPER::") ? p.nameAt() : p.identifierAt());
  if (name) {
    if (p.peek(1) !== "=" && p.eat("!")) name += "!";
    p.mark("method", start);
    return apply(p, receiver, name, parseMethodArguments(p), start);
  }
  const operator = operatorAt(p);
  if (operator) return parseOperation(p, receiver, operator, true);
  const method = parsePrimary(p);
  if (!method) {
    const isOnItsLine = p.problems.lineAt(dot).end >= p.offset;
    p.syntaxError(messages.expected("the name of a method", p.character()), isOnItsLine ? p.offset : dot + 1);
    return { kind: "Error", start: dot, end: dot + 1, parts: [receiver] };
  }
  return p.node("ComputedCall", start, { receiver, method, args: parseMethodArguments(p) });
}

function parseMethodArguments(p: Parser): Node[] {
  if (p.reaches("(")) return parseBracketed(p);
  return p.reaches("{") ? [parseBlock(p)] : [];
}

function parseOperation(p: Parser, receiver: Node, operator: Operator, mayTakeArguments: boolean): Node {
  const start = p.offset;
  const spelling = p.takeAs("operator", p.text.substr(p.position, operator.length));
  const args = operator.takesOperand ? [requireOperand(p, spelling)] : mayTakeArguments ? parseMethodArguments(p) : [];
  if (operator.applies !== undefined)
    args.unshift({ ...p.constant(operator.applies, start), end: start + spelling.length });
  return apply(p, receiver, operator.name, args, start);
}

// A sequence is what fills a file or any pair of brackets: statements, arguments and elements are all
// the same thing. Here an operator written after a space applies to everything on its left.
import { CompileError, FatalError } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages.js";
import { type Node, unwrap } from "../syntax/tree.js";
import { closerOf } from "./delimiters.js";
import { parseArgument, parseMethod, parseMethods, parseOperand, parseSubscripts, requireOperand } from "./operand.js";
import { operatorAt } from "./operators.js";
import type { Parser } from "./parser.js";
import { recover, recoverCloser, skipStrayCloser } from "./recovery.js";
import { skipSpace } from "./space.js";

const DEEPEST_NESTING = 400;

/** Parses up to the end of the text. */
export function parseAll(p: Parser): Node[] {
  const nodes: Node[] = [];
  for (parseSequence(p, nodes); !p.atEnd; parseSequence(p, nodes)) skipStrayCloser(p);
  return nodes;
}

/** Parses from the bracket at the position to its partner. */
export function parseBracketed(p: Parser): Node[] {
  const start = p.offset;
  return parseUpToCloser(p, p.take(p.peek()), start);
}

export function parseUpToCloser(p: Parser, opening: string, start: number): Node[] {
  const closing = closerOf(opening) as string;
  if (p.open.length >= DEEPEST_NESTING) throw new FatalError(messages.tooDeep(), start);
  const bracket = { closing, position: p.position };
  const nodes: Node[] = [];
  do {
    p.open.push(bracket);
    parseSequence(p, nodes);
    p.open.pop();
  } while (!p.eat(closing) && recoverCloser(p, opening, closing, start));
  return nodes;
}

export function parseGroup(p: Parser): Node {
  const start = p.offset;
  return p.node("Group", start, { items: parseBracketed(p) });
}

/** Adds to `nodes`, up to a closing bracket or the end. A statement that fails becomes an `Error`. */
function parseSequence(p: Parser, nodes: Node[]): void {
  const { links, scope, context } = p;
  const depth = p.open.length;
  for (; ; p.links = links) {
    let from = p.position;
    try {
      skipSpace(p);
      from = p.position;
      const start = p.offset;
      const next = p.peek();
      if (next === "" || next === ")" || next === "]" || next === "}") return;
      if (p.eat(";") || p.eat(",") || p.eat("=>")) continue;
      if (next === "_" && p.match(/__(?:END|DATA)__\b[ \t]*\n?/y)) {
        if (p.including.length <= 1) p.data = p.text.slice(p.position);
        p.position = p.text.length;
        p.mark("data", start);
      } else if (p.sees("@:") && p.identifierAt(p.position + 2)) {
        p.position += 2;
        nodes.push(p.node("Label", start, { name: p.takeAs("name", p.identifierAt()) }));
      } else {
        const test = next === "?" ? nodes.pop() : undefined;
        const head = test ? parseTernary(p, test) : (parseOperand(p) ?? p.fail(messages.unexpected(p.character())));
        nodes.push(parseContinuation(p, head));
      }
    } catch (thrown) {
      if (!(thrown instanceof CompileError) || thrown instanceof FatalError) throw thrown;
      Object.assign(p, { scope, context });
      nodes.push(recover(p, thrown, from, depth));
    }
  }
}

/** The condition is the whole of the expression before the `?`, even if that is on an earlier line. */
function parseTernary(p: Parser, test: Node): Node {
  const start = p.offset;
  p.eat("?");
  skipSpace(p);
  const whenTrue = parseArgument(p, "?");
  skipSpace(p);
  if (!p.eat(":")) p.expected("the `:` of `? :`");
  skipSpace(p);
  return p.node("Ternary", start, { test, whenTrue, whenFalse: parseArgument(p, ":") });
}

function parseContinuation(p: Parser, node: Node): Node {
  while (!skipSpace(p)) {
    if (p.peek() === "\\" && p.peek(1) !== "\\") {
      p.position++;
      skipSpace(p);
    }
    const start = p.offset;
    if (operatorAt(p)) node = parseSubscripts(p, parseMethods(p, node));
    else if (p.eat("->") || p.eat(".")) node = parseSubscripts(p, parseArrow(p, node));
    else if (p.eatWord("if"))
      node = p.node("Logical", start, { operator: "&&", left: requireOperand(p, "if"), right: node, isModifier: true });
    else if (p.eatWord("and"))
      node = p.node("Logical", start, { operator: "&&", left: node, right: requireOperand(p, "and") });
    else if (p.eatWord("or"))
      node = p.node("Logical", start, { operator: "||", left: node, right: requireOperand(p, "or") });
    else if (p.eatWord("while")) node = parseWhileModifier(p, node, start);
    else break;
  }
  return node;
}

/** After `do { ... }`, and after `++` or `--`, the first test follows the first round. Programs rely on both. */
function parseWhileModifier(p: Parser, statement: Node, start: number): Node {
  const test = requireOperand(p, "while");
  const inner = unwrap(statement);
  const isStep = inner.kind === "Update" && inner.isStep;
  if (isStep) p.warn(messages.stepBeforeTest(), start, start + "while".length);
  if (isStep || inner.kind === "Do") return p.node("Repeat", start, { statement, test });
  const body = { scope: p.newScope("plain"), parameters: [], statements: [statement], start, end: p.offset };
  return p.node("While", start, { test, body, isModifier: true });
}

/** `var v = range -> to_a` converts the initial value; every other arrow applies to all that is on its left. */
function parseArrow(p: Parser, node: Node): Node {
  const start = p.offset;
  if (node.kind === "Declare" && node.value && p.match(/[ \t]*to_a(?=[ \t]*(?:[\n;#}]|$))/y)) {
    p.mark("method", p.offset - "to_a".length);
    return { ...node, value: p.call(node.value, "to_a", [], start), end: p.end };
  }
  return parseMethods(p, parseMethod(p, node));
}

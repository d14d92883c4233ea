// Conditionals, loops and the other constructs that take a body.
import { messages } from "../diagnostics/messages.js";
import { Scope } from "../syntax/scope.js";
import type { Body, Branch, Loop, Node, Parameter } from "../syntax/tree.js";
import { parseBlock, requireBody } from "./body.js";
import { parseArgument } from "./operand.js";
import type { Parser } from "./parser.js";
import { skipSpace } from "./space.js";
import { operatorAt } from "./operators.js";

/** Takes `keyword` if it comes next, even on a later line, and is followed by `opening`. */
function continuesWith(p: Parser, keyword: string, opening: string): boolean {
  const { position } = p;
  skipSpace(p);
  if (p.eatWord(keyword) && p.reaches(opening)) return true;
  p.position = position;
  return false;
}

/** Without parentheses a condition ends at its first space, which is the usual reason that no `{` follows it. */
function checkCondition(p: Parser, keyword: string, test: Node): void {
  p.skipBlanks();
  if (
    p.peek() !== "{" &&
    (test.kind !== "Group" || (p.peek() !== ":" && operatorAt(p)) || /^(?:and|or)$/.test(p.wordAt()))
  )
    p.fail(messages.bareCondition(keyword, p.character()));
}

/** `if`/`elsif`/`else`, and `with`/`orwith`/`else`. */
export function parseConditional(p: Parser, keyword: "if" | "with", start: number): Node {
  const branches: Branch[] = [];
  do {
    const test = parseArgument(p, keyword);
    if (branches.length > 0) skipSpace(p);
    checkCondition(p, keyword, test);
    branches.push({ test, body: requireBody(p, keyword === "if" ? "optional" : "topic") });
  } while (continuesWith(p, keyword === "if" ? "elsif" : "orwith", "("));
  const otherwise = continuesWith(p, "else", "{") ? requireBody(p, "none") : undefined;
  return p.node("If", start, { tests: keyword === "if" ? "truth" : "defined", branches, otherwise });
}

export function parseWhile(p: Parser, start: number): Node {
  const test = parseArgument(p, "while");
  checkCondition(p, "while", test);
  return p.node("While", start, { test, body: requireBody(p, "optional") });
}

export function parseFor(p: Parser, keyword: "for" | "foreach", start: number): Node {
  p.skipBlanks();
  if (keyword === "for" && p.nameAt(p.position + Number(/[*:]/.test(p.peek())))) return parseForIn(p, start);
  const header = parseArgument(p, keyword);
  if (keyword === "foreach" || header.kind !== "Group" || header.items.length === 1)
    return p.call(header, "each", [parseBlock(p)], start);
  if (header.items.length !== 3) p.fail(messages.badForHeader(), header.start);
  const [init, test, step] = header.items;
  return p.node("While", start, { init, test, step, body: requireBody(p, "none") });
}

/** `for a, b in (pairs), c in (others) { ... }`: each further clause is a loop inside the one before. */
function parseForIn(p: Parser, start: number): Node {
  const loops: Loop[] = [];
  const outer = p.scope;
  do {
    p.skipBlanks();
    const names = parseLoopNames(p);
    if (!p.eatWord("in")) p.match(/[∈=]/y);
    const source = parseSource(p, outer, loops);
    const scope = new Scope("closure", p.context.namespace, loops.at(-1)?.scope ?? outer);
    const parameters = p.inside(scope, undefined, () =>
      names.map(({ name, ...parameter }): Parameter => ({
        ...parameter,
        variable: p.occurs(p.declare(name, "var"), "declaration", name, parameter.end - name.length),
      })),
    );
    loops.push({ source, parameters, scope });
  } while (p.reaches(",") && p.eat(","));
  checkCondition(p, "in", loops[loops.length - 1].source);
  return p.node("For", start, { loops, body: requireBody(p, "none", undefined, loops[loops.length - 1].scope) });
}

/** A source sees the variables of the clauses before it, but what it declares belongs outside the loop. */
function parseSource(p: Parser, outer: Scope, earlier: readonly Loop[]): Node {
  const loopNames = new Map(earlier.flatMap(({ scope }) => [...scope.names]));
  const scope = new Scope("transparent", p.context.namespace, outer);
  for (const [key, variable] of loopNames) scope.names.set(key, variable);
  const source = p.inside(scope, undefined, () => parseArgument(p, "in"));
  for (const [key, variable] of scope.names) if (loopNames.get(key) !== variable) outer.names.set(key, variable);
  return source;
}

function parseLoopNames(p: Parser): (Omit<Parameter, "variable"> & { name: string })[] {
  const names = [];
  let rest: Parameter["rest"];
  do {
    p.skipBlanks();
    const start = p.offset;
    rest = p.eat("*") ? "*" : p.eat(":") ? ":" : undefined;
    names.push({ name: p.takeName() || p.expected("the name of a loop variable"), rest, start, end: p.offset });
    p.skipBlanks();
  } while (!rest && p.eat(","));
  return names;
}

export function parseGiven(p: Parser, start: number): Node {
  const subject = parseArgument(p, "given");
  checkCondition(p, "given", subject);
  return p.node("Given", start, { subject, body: requireBody(p, "topic", { inGiven: true }) });
}

export function parseWhen(p: Parser, keyword: "when" | "case", start: number): Node {
  const test = parseArgument(p, keyword);
  checkCondition(p, keyword, test);
  return p.node("When", start, {
    tests: keyword === "when" ? "match" : "truth",
    test,
    body: requireBody(p, "optional"),
  });
}

export function parseTry(p: Parser, start: number): Node {
  const body = requireBody(p, "none");
  const handler: Body | undefined = continuesWith(p, "catch", "{") ? requireBody(p, "optional") : undefined;
  return p.node("Try", start, { body, handler });
}

// `var`, `global`, `const`, `static`, `define`, `enum`, `del` and `local`.
import { messages } from "../diagnostics/messages.js";
import type { Variable } from "../syntax/scope.js";
import type { DeclarationKind, Node } from "../syntax/tree.js";
import { declareGlobal } from "./names.js";
import { requireOperand } from "./operand.js";
import { parseParameters } from "./parameters.js";
import type { Parser } from "./parser.js";
import { undeclared } from "./undeclared.js";

function declare(p: Parser, keyword: DeclarationKind, name: string): Variable {
  switch (keyword) {
    case "global":
      return declareGlobal(p, name);
    case "static":
      return p.declare(name, "static", p.scopeFor(name).outsideClosure());
    case "define":
      return p.declare(name, "const", p.scope.root);
    default:
      return p.declare(name, keyword === "const" ? "const" : "var");
  }
}

/** Only an operand: in `var n = 1 + 2`, the sum is of the declaration and 2. */
export function parseInitialValue(p: Parser): Node | undefined {
  return p.reaches("=") && p.eat("=") ? requireOperand(p, "=") : undefined;
}

export function parseDeclaration(p: Parser, keyword: DeclarationKind, start: number): Node {
  const names = parseParameters(p, { declare: (name) => declare(p, keyword, name) });
  if (names.length === 0 && p.peek(-1) !== ")") p.expected(`a name after \`${keyword}\``);
  const value = parseInitialValue(p);
  if (value && names.length > 1 && keyword !== "var" && keyword !== "global")
    p.report(messages.severalConstants(keyword), start);
  for (const { variable } of names) variable.isSelfReferring ||= variable.mentions > 0;
  const node = p.node("Declare", start, { declares: keyword, names, value });
  p.imports?.noteDeclaration(node);
  return node;
}

/** Each name without a value takes the successor of the one before it. */
export function parseEnum(p: Parser, start: number): Node {
  const names = parseParameters(p, { declare: (name) => declare(p, "define", name) });
  if (names.length === 0) p.expected("names after `enum`");
  let previous = p.constant(-1n, start);
  for (const name of names) {
    name.initial ??=
      previous.kind === "Constant" && typeof previous.value === "bigint"
        ? p.constant(previous.value + 1n, name.start)
        : p.call(previous, "inc", [], name.start);
    previous = name.initial.kind === "Constant" ? name.initial : p.mention(name.variable, name.start);
  }
  return p.node("Unary", start, { operator: "+", operand: p.node("Declare", start, { declares: "define", names }) });
}

export function parseDel(p: Parser, start: number): Node {
  const remove = (name: string, at: number): Variable => {
    const variable = p.find(name);
    if (variable) p.occurs(variable, "use", name, at);
    else undeclared(p, name, at);
    return p.declare(name, "deleted");
  };
  parseParameters(p, { declare: remove });
  return p.node("Group", start, { items: [] });
}

export function parseLocal(p: Parser, start: number): Node {
  const operand = requireOperand(p, "local");
  p.scope.host.hasLocals = true;
  if (operand.kind !== "Assign") return p.node("Unary", start, { operator: "local", operand });
  const target = p.node("Unary", start, { operator: "local", operand: operand.target });
  return { ...operand, target: { ...target, end: operand.target.end } };
}

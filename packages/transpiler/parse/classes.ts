// `class`, `has`, `struct` and `subset`.
import { messages } from "../diagnostics/messages.js";
import { builtInTypeNamed } from "../syntax/reserved.js";
import { Scope, Variable } from "../syntax/scope.js";
import type { Node, Of } from "../syntax/tree.js";
import { parseBlock, requireBody } from "./body.js";
import { parseInitialValue } from "./declarations.js";
import { checkDeclarable, parseTypeName } from "./names.js";
import { parseParameters, parseSignature } from "./parameters.js";
import type { Parser } from "./parser.js";

export function parseClass(p: Parser, keyword: "class" | "struct", start: number): Node {
  p.skipBlanks();
  const type = parseClassName(p, keyword);
  const scope = p.newScope("transparent");
  const constructorScope = new Scope("closure", p.context.namespace, scope);
  const node = p.node("Class", start, {
    type,
    parameters: [],
    attributes: [],
    parents: [],
    bases: type.kind === "Variable" ? type.variable.openings.slice(-1) : [],
    constructorScope,
    statements: [],
  });
  p.inside(constructorScope, { class: node, inConstructor: true }, () =>
    parseSignature(p, {
      declare: (name) => new Variable(name, "var", constructorScope),
      notOpening: keyword === "class" ? "{<" : "",
      into: node.parameters,
    }),
  );
  if (type.kind === "Variable") type.variable.openings.push(node);
  if (keyword === "class") {
    for (const parent of parseParents(p)) addParent(p, node, parent);
    const context = { class: node, method: undefined, inConstructor: false };
    node.statements = requireBody(p, "none", context, scope).statements;
  }
  return Object.assign(node, { end: p.end });
}

function addParent(p: Parser, node: Of<"Class">, parent: Node): void {
  const { start, end } = parent;
  if (parent.kind === "TypeName") return p.report(messages.notAClass(parent.name), start, end);
  if (parent.kind !== "Variable") return;
  const { variable } = parent;
  if (variable.kind !== "class" && !variable.importedClass)
    return p.report(messages.notAClass(variable.name), start, end);
  if (variable.openings.includes(node)) return p.report(messages.inheritsItself(variable.name), start, end);
  node.parents.push(variable);
  node.bases.push(...(variable.importedClass ? [variable.importedClass] : variable.openings.slice(-1)));
}

/** A class that is already visible, or built in, is opened again. */
function parseClassName(p: Parser, keyword: "class" | "struct"): Node {
  const start = p.offset;
  const name = p.takeName();
  if (name === "") return p.mention(new Variable(keyword, "class", p.scope.host), start);
  if (keyword === "struct") checkDeclarable(p, name, start);
  const builtIn = builtInTypeNamed(name);
  if (builtIn && /[{<]/.test(p.text.charAt(p.afterBlanks()))) {
    p.mark("type", start);
    return p.node("TypeName", start, { name: builtIn });
  }
  const existing = p.find(name);
  const variable = keyword === "class" && existing?.kind === "class" ? existing : p.declare(name, "class");
  return p.mention(p.occurs(variable, "declaration", name, start), start);
}

/** A subset may list `nil`, which adds no value to it. */
function parseParents(p: Parser, allowsNil = false): Node[] {
  const parents: Node[] = [];
  p.skipBlanks();
  if (!p.match(/<<?/y)) return parents;
  p.skipBlanks();
  do if (!(allowsNil && p.eatWord("nil"))) parents.push(parseTypeName(p));
  while (p.match(/[ \t]*,?[ \t]*/y) && p.nameAt());
  return parents;
}

/** The declaration belongs to the constructor; where it stands, it does nothing. */
export function parseHas(p: Parser, owner: Of<"Class">, start: number): Node {
  const node = p.node("Declare", start, { declares: "has", names: [] });
  owner.attributes.push(node);
  p.inside(owner.constructorScope, { inConstructor: true }, () => {
    parseParameters(p, { declare: (name) => new Variable(name, "var", owner.constructorScope), into: node.names });
    Object.assign(node, { value: parseInitialValue(p), end: p.end });
  });
  return p.node("Group", start, { items: [] });
}

export function parseSubset(p: Parser, start: number): Node {
  p.skipBlanks();
  const nameStart = p.offset;
  const name = p.takeName() || p.expected("the name of the subset");
  checkDeclarable(p, name, nameStart);
  const variable = p.occurs(p.declare(name, "subset"), "declaration", name, nameStart);
  const parents = parseParents(p, true);
  return p.node("Subset", start, { variable, parents, test: p.reaches("{") ? parseBlock(p) : undefined });
}

// `class`, `has`, `struct` and `subset`.
import { messages } from "../diagnostics/messages.js";
import { Scope, Variable } from "../syntax/scope.js";
import type { Node, Of } from "../syntax/tree.js";
import { parseBlock, requireBody } from "./body.js";
import { parseInitialValue } from "./declarations.js";
import { builtInTypeNamed, checkDeclarable, parseTypeName } from "./names.js";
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
  if (keyword === "struct") return node;
  for (const parent of parseParents(p)) {
    const name = parent.kind === "Variable" ? parent.variable.name : (parent as Of<"TypeName">).name;
    if (parent.kind !== "Variable" || parent.variable.kind !== "class") p.fail(messages.notAClass(name), parent.start);
    if (type.kind === "Variable" && parent.variable === type.variable)
      p.fail(messages.inheritsItself(name), parent.start);
    node.parents.push(parent.variable);
  }
  node.statements = requireBody(p, "none", { class: node, method: undefined, inConstructor: false }, scope).statements;
  return node;
}

/** A class that is already visible, or built in, is opened again. */
function parseClassName(p: Parser, keyword: "class" | "struct"): Node {
  const start = p.offset;
  const name = p.take(p.nameAt());
  if (name === "") return p.mention(new Variable(keyword, "class", p.scope.host), start);
  if (keyword === "struct") checkDeclarable(p, name, start);
  const builtIn = builtInTypeNamed(name);
  if (builtIn && (p.reaches("{") || p.reaches("<"))) return p.node("TypeName", start, { name: builtIn });
  const existing = p.find(name);
  return p.mention(keyword === "class" && existing?.kind === "class" ? existing : p.declare(name, "class"), start);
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
    node.value = parseInitialValue(p);
  });
  return p.node("Group", start, { items: [] });
}

export function parseSubset(p: Parser, start: number): Node {
  p.skipBlanks();
  checkDeclarable(p, p.nameAt(), p.offset);
  const variable = p.declare(p.take(p.nameAt()) || p.expected("the name of the subset"), "subset");
  const parents = parseParents(p, true);
  return p.node("Subset", start, { variable, parents, test: p.reaches("{") ? parseBlock(p) : undefined });
}

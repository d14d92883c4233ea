import { messages } from "../diagnostics/messages.js";
import { Variable } from "../syntax/scope.js";
import type { Node, Parameter } from "../syntax/tree.js";
import { checkDeclarable, parseTypeName } from "./names.js";
import { operatorAt } from "./operators.js";
import { parseSignature } from "./parameters.js";
import type { Parser } from "./parser.js";
import { parseUpToCloser } from "./sequence.js";
import { skipSpace } from "./space.js";

/** `func name(parameters) is cached -> Type { ... }`; each part but the body may be left out. */
export function parseFunction(p: Parser, kind: "func" | "method", start: number): Node {
  p.skipBlanks();
  const variable = parseFunctionName(p, kind);
  const { scope } = p;
  const inner = p.newScope("closure");
  const node = p.inside(inner, { [kind]: variable, inConstructor: false, block: undefined }, () => {
    const declare = (name: string): Variable => p.declare(name, "var");
    const parameters: Parameter[] = kind === "method" ? [{ variable: declare("self"), start, end: start }] : [];
    if (kind === "method") parameters[0].variable.isReceiver = p.context.class?.type.kind === "Variable";
    if (!seesTrait(p)) parseSignature(p, { declare, notOpening: "{", into: parameters });
    const traits = parseTraits(p);
    const returns = p.reaches("->") ? parseReturnTypes(p) : undefined;
    skipSpace(p);
    const bodyStart = p.offset;
    if (!p.eat("{")) p.expected(`the \`{\` of the ${kind === "func" ? "function" : "method"}'s body`);
    const body = {
      scope: inner,
      parameters,
      statements: parseUpToCloser(p, "{", bodyStart),
      start: bodyStart,
      end: p.offset,
    };
    return p.node("Function", start, {
      variable,
      body,
      cached: traits.includes("cached"),
      isAsync: traits.includes("async"),
      returns,
      scope,
      owner: kind === "method" ? p.context.class?.type : undefined,
    });
  });
  variable.definitions.push(node);
  return node;
}

/** A name that already belongs to a visible function gains an overload. */
function parseFunctionName(p: Parser, kind: "func" | "method"): Variable {
  const start = p.offset;
  let name = p.take(p.nameAt());
  if (kind === "func") checkDeclarable(p, name, start);
  else if (name) name += p.eat("!") ? "!" : "";
  else name = p.take(p.text.substr(p.position, operatorAt(p)?.length ?? 0));
  if (kind === "method" && name === "DESTROY") p.warn(messages.destructor(), start);
  p.mark(kind === "method" ? "method" : "name", start);
  if (name === "") return new Variable("", kind, p.scope.host);
  const existing = kind === "method" ? p.scope.names.get(p.key(name)) : p.find(name);
  return p.occurs(existing?.kind === kind ? existing : p.declare(name, kind), "declaration", name, start);
}

function seesTrait(p: Parser): boolean {
  const next = p.afterBlanks();
  return p.wordAt(next) === "is" && p.wordAt(p.afterBlanks(next + 2)) !== "";
}

function parseTraits(p: Parser): string[] {
  const traits: string[] = [];
  if (!seesTrait(p)) return traits;
  p.position = p.afterBlanks() + 2;
  do {
    p.skipBlanks();
    const start = p.offset;
    const trait = p.take(p.wordAt());
    if (trait !== "cached" && trait !== "async") p.report(messages.unknownTrait(trait), start);
    traits.push(trait);
  } while (p.reaches(",") && p.eat(","));
  return traits;
}

function parseReturnTypes(p: Parser): Node[] {
  p.eat("->");
  p.skipBlanks();
  if (!p.eat("(")) return [parseReturnType(p)];
  const types: Node[] = [];
  do {
    skipSpace(p);
    types.push(parseReturnType(p));
    skipSpace(p);
  } while (p.eat(","));
  return p.eat(")") ? types : p.expected("`,` or `)`");
}

/** A type's name, or a literal of that type. */
function parseReturnType(p: Parser): Node {
  const start = p.offset;
  const literal = p.match(/""|''|\d+|\[\]/y)?.[0];
  if (!literal) return parseTypeName(p);
  return p.node("TypeName", start, { name: literal === "[]" ? "Array" : /\d/.test(literal) ? "Number" : "String" });
}

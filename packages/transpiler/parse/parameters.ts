// Lists of names, which parameters, attributes and declarations all spell the same way:
// `(Type name < Subset {guard} = default, *rest)`, in any brackets, or one name with none.
import { messages } from "../diagnostics/messages.js";
import type { Variable } from "../syntax/scope.js";
import type { Node, Parameter } from "../syntax/tree.js";
import { parseBlock } from "./body.js";
import { closerOf } from "./delimiters.js";
import { checkDeclarable, lookUp, parseTypeName } from "./names.js";
import { requireOperand } from "./operand.js";
import type { Parser } from "./parser.js";
import { parseGroup } from "./sequence.js";
import { skipSpace } from "./space.js";
import { undeclared } from "./undeclared.js";

export interface ListRules {
  /** Makes the variable for a name. It is called after the default is read, so that cannot see the name. */
  readonly declare: (name: string, start: number) => Variable;
  /** Characters that here begin something else, not the list. */
  readonly notOpening?: string;
  /** The list to fill, when later entries need to see earlier ones through it. */
  readonly into?: Parameter[];
}

export function parseParameters(p: Parser, { declare, notOpening = "", into = [] }: ListRules): Parameter[] {
  p.skipBlanks();
  const start = p.offset;
  const opening = p.peek();
  const closing = notOpening.includes(opening) ? undefined : opening === "|" ? "|" : closerOf(opening);
  if (!closing) {
    if (startsName(p)) into.push(parseParameter(p, declare, false));
    return into;
  }
  p.open.push({ closing, position: p.position });
  p.takeAs("open", opening);
  for (skipSpace(p); startsName(p) || p.peek() === "(" || p.peek() === "{";) {
    const { links } = p;
    into.push(parseParameter(p, declare, true));
    p.links = links;
    const crossedLine = skipSpace(p);
    if (!p.eat(",") && !crossedLine) break;
    skipSpace(p);
  }
  if (p.atEnd) p.fail(messages.unclosed(opening, closing), start);
  if (!p.sees(closing)) p.expected(`\`,\` or \`${closing}\``);
  p.takeAs("close", closing);
  p.open.pop();
  return into;
}

/** The list of a function, a block or a class, where a rest parameter has to come last. */
export function parseSignature(p: Parser, rules: ListRules): Parameter[] {
  const parameters = parseParameters(p, rules);
  const misplaced = parameters.find((_, i) => parameters[i - 1]?.rest);
  if (misplaced) p.report(messages.afterRest(), misplaced.start, misplaced.end);
  return parameters;
}

function startsName(p: Parser): boolean {
  return p.identifierAt(p.position + Number(p.peek() === "*" || p.peek() === ":")) !== "";
}

const DECLARING = new Set(["var", "global", "const", "static", "define"]);

/** In `static var n` and its kin, the first keyword decides. */
function skipSecondKeyword(p: Parser): void {
  const word = p.wordAt();
  const next = p.afterBlanks(p.position + word.length);
  if (DECLARING.has(word) && p.nameAt(next)) p.position = next;
}

function parseParameter(p: Parser, declare: ListRules["declare"], bracketed: boolean): Parameter {
  const rest = p.eat("*") ? "*" : p.eat(":") ? ":" : undefined;
  if (!rest) skipSecondKeyword(p);
  let start = p.offset;
  let name = p.takeName();
  let type: Node | undefined;
  if (name && !rest && p.nameAt(p.afterBlanks())) {
    type = lookUp(p, name, start) ?? (bracketed ? undeclared(p, name, start) : undefined);
    if (type) {
      p.skipBlanks();
      start = p.offset;
      name = p.takeName();
    }
  }
  checkDeclarable(p, name, start);
  p.skipBlanks();
  const isSubset = type?.kind === "Variable" && type.variable.kind === "subset";
  const {
    subset = isSubset ? type : undefined,
    guard,
    expected,
    initial,
  } = bracketed ? parseConstraints(p) : UNCONSTRAINED;
  const variable = declare(name, start);
  if (variable.kind !== "deleted") p.occurs(variable, "declaration", name, start);
  return { type: isSubset ? undefined : type, subset, guard, expected, initial, rest, variable, start, end: p.end };
}

const UNCONSTRAINED: Partial<Parameter> = {};

function parseConstraints(p: Parser): Partial<Parameter> {
  const subset = p.match(/<<?[ \t]*/y) ? parseTypeName(p) : undefined;
  const guard = p.reaches("{") ? parseBlock(p) : undefined;
  const expected = !guard && p.reaches("(") ? parseGroup(p) : undefined;
  p.skipBlanks();
  const separator = p.match(/=>|[=:]/y)?.[0];
  return { subset, guard, expected, initial: separator === undefined ? undefined : requireOperand(p, separator) };
}

// Every place where a program spells a name, and what it may mean there.
import { flattenGroups, literalText, type Node, type Span } from "../transpiler/syntax/tree.js";
import { type Analysis, type Declared, once } from "./analysis.js";
import { calleesOf, membersNamed, methodCallIn, nameableIn, type Targets, targetsOf, targetsOn } from "./calls.js";
import { typeOf } from "./inference.js";

export interface Mention extends Span, Targets {
  readonly name: string;
  readonly isDeclaration: boolean;
  /** Whether it may also mean something that the program does not declare, such as a built-in method or a key. */
  readonly isUnsure: boolean;
}

/** Where a literal spells `name`, as in `:name` or `"name"`. */
function nameInLiteral(analysis: Analysis, node: Node, name: string): Span | undefined {
  const at = analysis.textOf(node).indexOf(name);
  return at < 0 ? undefined : { start: node.start + at, end: node.start + at + name.length };
}

function* mentionsAt(analysis: Analysis, node: Node): Generator<Mention> {
  const use = (name: string, span: Span, targets: Targets, isUnsure = false): Mention => ({
    name,
    start: span.start,
    end: span.end,
    ...targets,
    isDeclaration: false,
    isUnsure,
  });
  const call = methodCallIn(analysis, node);
  const targets = call && targetsOf(analysis, call);
  const isUnsure = targets !== undefined && !targets.receiver && targets.builtIns.length > 0;
  if (call?.span && targets) yield use(call.name, call.span, targets, isUnsure);
  const args = flattenGroups(node.kind === "Invoke" ? node.args : (call?.args ?? []));
  for (const argument of node.kind === "ComputedCall" ? flattenGroups([node.method]) : args) {
    if (argument.kind === "Named") {
      const { name, start } = argument;
      const declared = calleesOf(analysis, node).flatMap((callee) =>
        nameableIn(callee).flatMap((variable) => (variable.name === name ? { ...callee, variable } : [])),
      );
      if (declared.length > 0) yield use(name, { start, end: start + name.length }, { declared, builtIns: [] });
    }
    // A built-in method may take the name of a method to call, as `sort_by(:size)` and `»size»` do.
    const name = node.kind === "ComputedCall" || targets?.builtIns.length ? literalText(argument) : undefined;
    const declared = name ? membersNamed(analysis, name) : [];
    const span = name && declared.length > 0 && nameInLiteral(analysis, argument, name);
    if (span) yield use(name, span, { declared, builtIns: [] }, true);
  }
  if (node.kind !== "Subscript" || node.brackets !== "{}") return;
  for (const key of node.keys) {
    const name = literalText(key);
    if (!name) continue;
    const { declared, receiver } = targetsOn(analysis, typeOf(analysis, node.target), name);
    const fields = declared.filter(({ variable }) => variable.kind !== "method");
    const span = fields.length > 0 && nameInLiteral(analysis, key, name);
    if (span) yield use(name, span, { declared: fields, builtIns: [], receiver }, !receiver);
  }
}

function union(a: readonly Declared[], b: readonly Declared[]): Declared[] {
  return [...a, ...b.filter(({ variable }) => !a.some((other) => other.variable === variable))];
}

/** In the order of the text. */
export const mentionsIn = once((analysis: Analysis): Mention[] => {
  const byStart = new Map<number, Mention>();
  const add = (mention: Mention): void => {
    const earlier = byStart.get(mention.start);
    byStart.set(mention.start, earlier ? { ...earlier, declared: union(earlier.declared, mention.declared) } : mention);
  };
  for (const { variable, role, start, end } of analysis.inspection.occurrences) {
    const [declared, isDeclaration] = [[{ variable, analysis }], role === "declaration"];
    add({ name: variable.name, start, end, declared, builtIns: [], isDeclaration, isUnsure: false });
  }
  for (const node of analysis.nodes) for (const mention of mentionsAt(analysis, node)) add(mention);
  return [...byStart.values()].sort((a, b) => a.start - b.start);
});

/** A cursor just after a name is still on it. */
export function mentionAt(analysis: Analysis, offset: number): Mention | undefined {
  const touching = mentionsIn(analysis).filter(({ start, end }) => start <= offset && offset <= end);
  return touching.find(({ name }) => /[\p{L}_]/u.test(name)) ?? touching.find(({ end }) => offset < end);
}

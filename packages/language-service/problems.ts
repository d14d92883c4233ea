// What an editor marks in a file: all that `sfc check` finds, and the misspellings that types reveal.
import { type Finding, spanOf, warningAt } from "../transpiler/diagnostics/finding.js";
import { nearest } from "../transpiler/diagnostics/suggest.js";
import { builtInMethods } from "../transpiler/library/table.js";
import { flattenGroups, type Node, type Span } from "../transpiler/syntax/tree.js";
import { type Analysis, isIn, type View } from "./analysis.js";
import { calleesOf, membersNamed, methodCallIn, nameableIn, parameterListsOf, programsOf } from "./calls.js";
import { typeOf } from "./inference.js";
import { entryFor, methodsOf } from "./manual.js";
import { builtInBase, membersOf, showType } from "./types.js";

/** Each costs a search of a type's method names. */
const MOST_WARNINGS = 20;

/** After one of these, a value may have methods that the text does not show. */
const DEFINERS = new Set(["def_method", "alias_method", "eval", "execute_code"]);

function misspelt(name: string, span: Span, message: string, known: Iterable<string>): Finding {
  const text = nearest(name, known);
  return warningAt(
    span,
    { message, hint: text && `did you mean \`${text}\`?` },
    text ? [{ ...span, text }] : undefined,
  );
}

/** Only a name that no type at all has, since the receiver may be of a subtype. */
function unknownMethod(analysis: Analysis, node: Node): Finding | undefined {
  if (node.kind !== "Call" || builtInMethods(node.name).length > 0 || node.name === "new") return undefined;
  const { name } = node;
  const span = methodCallIn(analysis, node)?.span;
  const type = span && membersNamed(analysis, name).length === 0 ? typeOf(analysis, node.receiver) : undefined;
  if (!span || !type) return undefined;
  const [members, base] = [membersOf(type, analysis), builtInBase(type)];
  if (members.has(name) || entryFor(base, "AUTOLOAD") || membersNamed(analysis, "AUTOLOAD").length > 0)
    return undefined;
  const message =
    type.kind === "module" ? `the module declares no \`${name}\`` : `${showType(type)} has no method \`${name}\``;
  return misspelt(name, span, message, [...members.keys(), ...(base === undefined ? [] : methodsOf(base).keys())]);
}

function unknownParameters(analysis: Analysis, node: Node): Finding[] {
  if (node.kind !== "Invoke") return [];
  const named = flattenGroups(node.args).filter((argument) => argument.kind === "Named");
  const [callee] = named.length > 0 ? calleesOf(analysis, node) : [];
  if (!callee || parameterListsOf(callee.variable).some((list) => list.some(({ rest }) => rest))) return [];
  const known = nameableIn(callee).map(({ name }) => name);
  return named
    .filter(({ name }) => !known.includes(name))
    .map(({ name, start }) =>
      misspelt(name, spanOf(name, start), `${callee.variable.name || "it"} has no parameter named \`${name}\``, known),
    );
}

function misspellingsIn({ analysis, source }: View): Finding[] {
  if (programsOf(analysis).some(({ inspection }) => inspection.isPartial)) return [];
  const isDefiner = (node: Node): boolean => node.kind === "Eval" || (node.kind === "Call" && DEFINERS.has(node.name));
  const mayDefine = programsOf(analysis).some(({ nodes }) => nodes.some(isDefiner));
  const found: Finding[] = [];
  for (const node of analysis.nodes) {
    if (found.length >= MOST_WARNINGS) break;
    if (!isIn(source, node)) continue;
    const method = mayDefine ? undefined : unknownMethod(analysis, node);
    found.push(...(method ? [method] : []), ...unknownParameters(analysis, node));
  }
  return found;
}

/** The first error of each included file, at the `include` that leads to it. */
function includedErrors({ analysis, source }: View): Finding[] {
  const firsts = new Map<string, Finding>();
  for (const finding of source.base === 0 ? analysis.inspection.findings : []) {
    const inner = analysis.sourceAt(finding.start);
    if (finding.severity !== "error" || inner === source || firsts.has(inner.file)) continue;
    let outer = inner;
    while (analysis.sourceAt(outer.includedAt) !== source) outer = analysis.sourceAt(outer.includedAt);
    const message = `${inner.file}:${inner.locate(finding.start).line}: ${finding.detail.message}`;
    firsts.set(inner.file, {
      ...spanOf("include", outer.includedAt),
      severity: "error",
      detail: { ...finding.detail, message },
    });
  }
  return [...firsts.values()];
}

export function problemsIn(view: View): Finding[] {
  const own = view.analysis.inspection.findings.filter((finding) => isIn(view.source, finding));
  return [...own, ...includedErrors(view), ...misspellingsIn(view)];
}

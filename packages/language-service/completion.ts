// What may be written at the cursor. The text is parsed again with a stand-in for the word that is being typed, since
// the parser would take the word after `name.` from the next line.
import type { Surroundings } from "../transpiler/parse/recorder.js";
import { builtInTypeNamed, KEYWORDS, SOFT_KEYWORDS } from "../transpiler/syntax/reserved.js";
import type { Node } from "../transpiler/syntax/tree.js";
import { type Analysis, type Declared, fieldsOf, type View } from "./analysis.js";
import { calleesOf, nameableIn, programsOf } from "./calls.js";
import { type Description, describeDeclared, describeEntry } from "./descriptions.js";
import { typeOf } from "./inference.js";
import { type Entry, methodsOf, typeNames } from "./manual.js";
import { openCallAt } from "./signature-help.js";
import { builtInBase, membersOf } from "./types.js";

export type NameKind = "variable" | "constant" | "parameter" | "function" | "method" | "property" | "class" | "keyword";

export interface Completion {
  readonly label: string;
  readonly kind: NameKind;
  /** Lower comes first: the program's own names, then the type's methods, then what every value has. */
  readonly rank: number;
  readonly describe?: () => Description;
}

export interface Completions {
  /** Where in the text the word starts that an item replaces. */
  readonly from: number;
  readonly items: readonly Completion[];
}

/** Parses the changed text of the cursor's file, and asks for the surroundings of the word at `position` in it. */
export type Reparse = (text: string, position: number) => View;

const STAND_IN = "wordBeingTyped";
const isWord = (name: string): boolean => /^[\p{L}_]/u.test(name);

export function kindOf({ variable, analysis }: Declared): NameKind {
  if (analysis.attributes.has(variable)) return "property";
  if (analysis.parameters.has(variable)) return "parameter";
  const { kind } = variable;
  if (kind === "class" || kind === "subset") return "class";
  return kind === "func" ? "function" : kind === "method" ? kind : kind === "const" ? "constant" : "variable";
}

function ofDeclared(label: string, declared: Declared, rank = 1): Completion {
  return { label, kind: kindOf(declared), rank, describe: () => describeDeclared(declared) };
}

function ofEntries(methods: ReadonlyMap<string, Entry>, rank: number): Completion[] {
  return Array.from(methods, ([label, entry]) => ({
    label,
    kind: "method",
    rank: rank + Number(entry.type === "Object"),
    describe: () => describeEntry(entry, label),
  }));
}

function afterDot(analysis: Analysis, receiver: Node): Completion[] {
  const type = typeOf(analysis, receiver);
  if (!type) {
    const own = programsOf(analysis).flatMap((program) =>
      Array.from(program.members, ([name, [variable]]) => ofDeclared(name, { variable, analysis: program })),
    );
    return [...own, ...ofEntries(methodsOf(), 2)];
  }
  const base = builtInBase(type);
  const builtIns = [...(base === undefined ? [] : methodsOf(base))];
  const isType = type.kind === "builtInType";
  return [
    ...Array.from(membersOf(type, analysis), ([name, member]) => ofDeclared(name, member)),
    ...ofEntries(new Map(builtIns.filter(([, { isStatic }]) => isStatic === isType)), 2),
    ...ofEntries(new Map(builtIns.filter(([, { isStatic }]) => isStatic !== isType)), 4),
  ];
}

function names(view: View, { visible, context }: Surroundings, qualifier: string, offset: number): Completion[] {
  const { analysis } = view;
  const prefix = qualifier || `${context.namespace}::`;
  const variables = [...visible].flatMap(([key, variable]) => {
    if (variable.kind === "deleted" || variable.name === STAND_IN) return [];
    if (key.startsWith(prefix)) return ofDeclared(key.slice(prefix.length), { variable, analysis });
    return qualifier ? [] : ofDeclared(key, { variable, analysis }, 2);
  });
  if (qualifier) return variables;
  const call = openCallAt(view, offset);
  const parameters = (call && call.name === undefined ? calleesOf(analysis, call.node) : []).flatMap((callee) =>
    nameableIn(callee)
      .filter(({ name }) => !call?.namesGiven.includes(name))
      .map((variable) => ofDeclared(`${variable.name}:`, { ...callee, variable }, 0)),
  );
  const attributes = context.class && context.method ? fieldsOf(context.class) : [];
  return [
    ...parameters,
    ...variables,
    ...attributes.map(({ variable }) => ofDeclared(variable.name, { variable, analysis })),
    ...[...KEYWORDS, ...SOFT_KEYWORDS].map((label): Completion => ({ label, kind: "keyword", rank: 3 })),
    ...typeNames()
      .filter(builtInTypeNamed)
      .map((label): Completion => ({ label, kind: "class", rank: 3 })),
    // `gcd(a, b)` is `a.gcd(b)`.
    ...ofEntries(methodsOf(), 4),
  ];
}

/** `position` counts in `text`, which is the cursor's file alone. */
export function completionsAt(text: string, position: number, reparse: Reparse): Completions {
  const line = text.slice(Math.max(0, position - 200), position);
  const [, qualifier = "", typed = ""] = /((?:[\p{L}\p{N}_]+::)*)([\p{L}\p{M}\p{N}_]*)$/u.exec(line) ?? [];
  const from = position - typed.length;
  if (/^\d/.test(typed)) return { from, items: [] };
  const rest = text.slice(position).replace(/^[\p{L}\p{M}\p{N}_]*/u, "");
  const view = reparse(text.slice(0, from) + STAND_IN + rest, from - qualifier.length);
  const { surroundings } = view.analysis.inspection;
  if (!surroundings) return { from, items: [] };
  const items = surroundings.receiver
    ? afterDot(view.analysis, surroundings.receiver)
    : names(view, surroundings, qualifier, view.source.base + from);
  const byLabel = new Map<string, Completion>();
  for (const item of items) if (isWord(item.label) && !byLabel.has(item.label)) byLabel.set(item.label, item);
  return { from, items: [...byLabel.values()] };
}

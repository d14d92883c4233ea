// What a call may reach.
import type { Variable } from "../transpiler/syntax/scope.js";
import { flattenGroups, type Node, type Parameter, type Span } from "../transpiler/syntax/tree.js";
import type { Analysis, Declared } from "./analysis.js";
import { typeOf, typeOfVariable } from "./inference.js";
import { entriesNamed, type Entry, entryFor } from "./manual.js";
import { builtInBase, lineageOf, membersOf, type Type } from "./types.js";

/** A call by name, however it is written: `a.name(b)`, `name(a, b)`, `a.name!(b)` or `self.SUPER::name(b)`. */
export interface MethodCall {
  readonly name: string;
  /** Where the name is written. `-x` calls `neg` without writing it. */
  readonly span?: Span;
  readonly receiver?: Node;
  readonly args: readonly Node[];
  readonly node: Node;
}

export interface Targets {
  readonly declared: readonly Declared[];
  readonly builtIns: readonly Entry[];
  /** Unknown if these are only the methods that have the name. */
  readonly receiver?: Type;
}

export function methodCallIn(analysis: Analysis, node: Node): MethodCall | undefined {
  if (node.kind !== "Call" && node.kind !== "PrefixCall" && node.kind !== "Update" && node.kind !== "SuperCall")
    return undefined;
  const { name } = node;
  const written = analysis.textOf({ start: node.start, end: node.start + name.length + 32 });
  const skipped = /^(?:(?:SUPER)?::|`)*/.exec(written)?.[0].length ?? 0;
  const start = node.start + skipped;
  const isWritten =
    written.startsWith(name, skipped) && !(/\w$/.test(name) && /\w/.test(written.charAt(skipped + name.length)));
  const span = isWritten ? { start, end: start + name.length } : undefined;
  if (node.kind !== "PrefixCall")
    return { name, span, receiver: node.kind === "Update" ? node.target : node.receiver, args: node.args, node };
  const [receiver, ...args] = flattenGroups(node.args);
  return { name, span, receiver, args, node };
}

/** An object that passes for one of a class may be an heir's, with its own method of that name. */
function overridesOf(type: Type, name: string): Declared[] {
  if (type.kind !== "instance") return [];
  const { analysis } = type;
  return (analysis.members.get(name) ?? []).flatMap((variable) => {
    const owner = analysis.attributes.get(variable)?.owner.type ?? variable.definitions[0]?.owner;
    const isHeir = owner?.kind === "Variable" && owner.variable !== type.variable;
    return isHeir && lineageOf(owner.variable).has(type.variable) ? { variable, analysis } : [];
  });
}

/** The methods and attributes of that name, in a program and in the modules that it requires. */
export function membersNamed(analysis: Analysis, name: string): Declared[] {
  return programsOf(analysis).flatMap((program) =>
    (program.members.get(name) ?? []).map((variable) => ({ variable, analysis: program })),
  );
}

const programs = new WeakMap<Analysis, Analysis[]>();

/** A program, and the modules that it requires, directly or not. */
export function programsOf(analysis: Analysis): Analysis[] {
  const known = programs.get(analysis);
  if (known) return known;
  const found = new Set([analysis]);
  for (const program of found)
    for (const node of program.nodes) {
      const type = "name" in node && node.name === "require" ? typeOf(program, node) : undefined;
      if (type?.kind === "module") found.add(type.analysis);
    }
  programs.set(analysis, [...found]);
  return [...found];
}

export function targetsOn(analysis: Analysis, receiver: Type | undefined, name: string): Targets {
  if (!receiver) {
    const modules = programsOf(analysis).slice(1);
    const exported = modules.flatMap(
      (module) => membersOf({ kind: "module", analysis: module }, analysis).get(name) ?? [],
    );
    return { declared: [...membersNamed(analysis, name), ...exported], builtIns: entriesNamed(name) };
  }
  const member = membersOf(receiver, analysis).get(name);
  const entry = member ? undefined : entryFor(builtInBase(receiver), name);
  return {
    declared: [...(member ? [member] : []), ...overridesOf(receiver, name)],
    builtIns: entry ? [entry] : [],
    receiver,
  };
}

export function targetsOf(analysis: Analysis, { node, name, receiver }: MethodCall): Targets {
  if (node.kind !== "SuperCall" || node.owner.kind !== "Variable")
    return targetsOn(analysis, receiver && typeOf(analysis, receiver), name);
  const parents = node.owner.variable.openings.flatMap((opening) => opening.parents);
  const types = parents.map((variable): Type => ({ kind: "class", variable, analysis }));
  return (
    types.map((type) => targetsOn(analysis, type, name)).find(({ declared }) => declared.length > 0) ?? {
      declared: [],
      builtIns: [],
    }
  );
}

/** The functions, methods and classes that a node calls. */
export function calleesOf(analysis: Analysis, node: Node): Declared[] {
  const callable = (type?: Type): Declared[] => (type?.kind === "function" || type?.kind === "class" ? [type] : []);
  if (node.kind === "Invoke") return callable(typeOf(analysis, node.callee));
  const call = methodCallIn(analysis, node);
  const targets = call && targetsOf(analysis, call);
  if (!targets) return [];
  if (call.name === "new" && targets.receiver?.kind === "class" && targets.declared.length === 0)
    return [targets.receiver];
  return targets.declared.flatMap((declared) => callable(typeOfVariable(declared)));
}

/** One list for each overload, without `self`. A class takes its ancestors' parameters first. */
export function parameterListsOf(variable: Variable): Parameter[][] {
  if (variable.kind !== "class")
    return variable.definitions.map(({ body, owner }) => body.parameters.slice(owner ? 1 : 0));
  const byName = new Map<string, Parameter>();
  const visited = new Set<Variable>();
  const visit = (owner: Variable): void => {
    if (visited.has(owner)) return;
    visited.add(owner);
    for (const { parents, parameters } of owner.openings) {
      parents.forEach(visit);
      for (const parameter of parameters) byName.set(parameter.variable.name, parameter);
    }
  };
  visit(variable);
  return [[...byName.values()]];
}

/** The parameters that a named argument may fill. A class's `has` attributes can be named too. */
export function nameableIn({ variable, analysis }: Declared): Variable[] {
  if (variable.kind !== "class") return parameterListsOf(variable).flatMap((list) => list.map((one) => one.variable));
  const members = [...membersOf({ kind: "instance", variable, analysis }, analysis).values()];
  const attributes = members.map((member) => member.variable).filter((member) => analysis.attributes.has(member));
  return [...new Set([...parameterListsOf(variable)[0].map((one) => one.variable), ...attributes])];
}

// One program as the tools see it: a main file with all that it includes, parsed and indexed.
import type { Source } from "../transpiler/diagnostics/sources.js";
import type { Inspection } from "../transpiler/inspect.js";
import type { Variable } from "../transpiler/syntax/scope.js";
import type { Token } from "../transpiler/syntax/tokens.js";
import type { Body, Node, Of, Parameter, Span } from "../transpiler/syntax/tree.js";
import { walk } from "../transpiler/syntax/walk.js";

/** A variable, with the program that it belongs to. That is another program for what a required module exports. */
export interface Declared {
  readonly variable: Variable;
  readonly analysis: Analysis;
}

/** Finds the Sidef module that `require(specifier)` means in the file `from`. */
export type ModuleFinder = (specifier: string, from: string) => Analysis | undefined;

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** Gives a function that computes its result once for each object. */
export function once<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    const result = results.get(key) ?? compute(key);
    results.set(key, result);
    return result;
  };
}

export const fieldsOf = ({ parameters, attributes }: Of<"Class">): Parameter[] => [
  ...parameters,
  ...attributes.flatMap(({ names }) => names),
];

function bodiesOf(node: Node): (Body | undefined)[] {
  if (node.kind === "If") return node.branches.map(({ body }) => body);
  if (node.kind === "Try") return [node.handler];
  return "body" in node ? [node.body] : [];
}

export class Analysis {
  /** Each before its children. */
  readonly nodes: Node[] = [];
  /** The names in each variable's declarations. */
  readonly declarations = new Map<Variable, Span[]>();
  /** The parameters of functions, blocks and loops. */
  readonly parameters = new Map<Variable, Parameter>();
  /** The attributes of classes. */
  readonly attributes = new Map<Variable, { readonly field: Parameter; readonly owner: Of<"Class"> }>();
  /** The program's own methods and attributes, of whatever class, by name. */
  readonly members = new Map<string, Variable[]>();
  /** The methods of each class, by its variable or by the name of the built-in type. */
  readonly methods = new Map<Variable | string, Variable[]>();
  readonly tokensOf: (source: Source) => Token[];

  constructor(
    readonly inspection: Inspection,
    readonly findModule: ModuleFinder = () => undefined,
  ) {
    this.tokensOf = once((source: Source) => inspection.tokens(source));
    for (const occurrence of inspection.occurrences)
      if (occurrence.role === "declaration") append(this.declarations, occurrence.variable, occurrence);
    walk(inspection.program?.body.statements ?? [], (node) => this.note(node));
  }

  private note(node: Node): void {
    this.nodes.push(node);
    const loops = node.kind === "For" ? node.loops : [];
    for (const holder of [...bodiesOf(node), ...loops])
      for (const parameter of holder?.parameters ?? []) this.parameters.set(parameter.variable, parameter);
    if (node.kind === "Class")
      for (const field of fieldsOf(node)) {
        this.attributes.set(field.variable, { field, owner: node });
        append(this.members, field.variable.name, field.variable);
      }
    else if (node.kind === "Function" && node.owner && node.variable.definitions[0] === node) {
      const { owner, variable } = node;
      append(this.members, variable.name, variable);
      if (owner.kind === "Variable") append(this.methods, owner.variable, variable);
      else if (owner.kind === "TypeName") append(this.methods, owner.name, variable);
    }
  }

  sourceAt(offset: number): Source {
    return this.inspection.sources.at(offset);
  }

  textOf({ start, end }: Span): string {
    const { text, base } = this.sourceAt(start);
    return text.slice(start - base, end - base);
  }

  /** What a module that requires this one can reach, by name. */
  exported(): Map<string, Variable> {
    const names = [...(this.inspection.program?.body.scope.names ?? [])];
    return new Map(
      names
        .filter(([key, { kind }]) => /^main::[^:]+$/.test(key) && kind !== "deleted")
        .map(([key, variable]) => [key.slice("main::".length), variable]),
    );
  }
}

/** One file of a program. Offsets count in the program's sources, in which this one starts at `source.base`. */
export interface View {
  readonly analysis: Analysis;
  readonly source: Source;
}

export function isIn({ base, text }: Source, { start }: Span): boolean {
  return base <= start && start <= base + text.length;
}

// The types that the tools speak of. An unknown type is `undefined`. A value of a known type may still be `nil`.
import { parentOf } from "../transpiler/library/table.js";
import type { Variable } from "../transpiler/syntax/scope.js";
import { type Analysis, type Declared, fieldsOf } from "./analysis.js";

export type Type =
  | { readonly kind: "builtIn"; readonly name: string; readonly element?: Type }
  /** A built-in type itself, as in `Num.pi`. */
  | { readonly kind: "builtInType"; readonly name: string }
  /** An object of a program's class, or of an heir of it. */
  | ({ readonly kind: "instance" } & Declared)
  | ({ readonly kind: "class" | "function" } & Declared)
  /** What `require` gives for a Sidef file. */
  | { readonly kind: "module"; readonly analysis: Analysis };

export const builtIn = (name: string, element?: Type): Type => ({ kind: "builtIn", name, element });

/** Reads a result type of the manual. */
export function fromManual(name: string): Type | undefined {
  if (name.endsWith("[]")) return builtIn("Array", fromManual(name.slice(0, -"[]".length)));
  return name === "" || name === "Object" ? undefined : builtIn(name);
}

/** The type of a value that may be of either. */
export function join(a: Type | undefined, b: Type | undefined): Type | undefined {
  if (!a || !b || a.kind !== b.kind) return undefined;
  if (a.kind === "builtIn" && b.kind === "builtIn")
    return a.name === b.name ? builtIn(a.name, join(a.element, b.element)) : undefined;
  const identity = (type: Type): unknown =>
    "variable" in type ? type.variable : "name" in type ? type.name : type.analysis;
  return identity(a) === identity(b) ? a : undefined;
}

export function joinAll(types: readonly (Type | undefined)[]): Type | undefined {
  return types.length === 0 ? undefined : types.reduce(join);
}

export function showType(type: Type): string {
  switch (type.kind) {
    case "builtIn":
      return type.name === "Array" && type.element ? `Array of ${showType(type.element)}` : type.name;
    case "builtInType":
      return `the type ${type.name}`;
    case "instance":
      return type.variable.name;
    case "class":
      return `the class ${type.variable.name}`;
    case "function":
      return "Block";
    case "module":
      return "a module";
  }
}

/** The built-in type whose methods a value has. */
export function builtInBase(type: Type): string | undefined {
  if ("name" in type) return type.name;
  return type.kind === "module" ? undefined : type.kind === "function" ? "Block" : "Object";
}

/** A class, then its ancestors in the order in which their methods are looked for. */
export function lineageOf(variable: Variable, found = new Set<Variable>()): Set<Variable> {
  if (found.has(variable)) return found;
  found.add(variable);
  for (const { parents } of variable.openings) for (const parent of parents) lineageOf(parent, found);
  return found;
}

/** The methods and attributes that programs give to a value, by name. `from` is the program that calls them. */
export function membersOf(type: Type, from: Analysis): Map<string, Declared> {
  const members = new Map<string, Declared>();
  const add = (analysis: Analysis, variables: readonly Variable[] = []): void => {
    for (const variable of variables)
      if (!members.has(variable.name)) members.set(variable.name, { variable, analysis });
  };
  if (type.kind === "module")
    for (const [name, variable] of type.analysis.exported()) members.set(name, { variable, analysis: type.analysis });
  else if (type.kind === "instance" || type.kind === "class")
    for (const owner of lineageOf(type.variable)) {
      add(type.analysis, type.analysis.methods.get(owner)?.toReversed());
      add(
        type.analysis,
        owner.openings.flatMap(fieldsOf).map(({ variable }) => variable),
      );
    }
  for (let name = builtInBase(type); name !== undefined; name = parentOf(name)) add(from, from.methods.get(name));
  return members;
}

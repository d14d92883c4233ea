// What the compiler knows of the runtime, read on demand from the generated table.
//
// METHODS has a line for each method name: the name, then for each type that has it a tab and
// `EXPORT NEEDS RESULT`. NEEDS indexes rows of `types <tab> method names <tab> flag <tab> effects <tab> weight`, which say what
// becomes reachable once that function is linked.
import { METHODS, NEEDS, PARENTS, SUPPORT } from "../generated/table.js";

export type SupportName = keyof typeof SUPPORT;

export interface Needs {
  readonly types: readonly string[];
  readonly names: readonly string[];
  /** `computed`: it calls a method that an argument names. `reflects`: it may reach any method. */
  readonly flag: "" | "computed" | "reflects";
  /** Whether it touches files, the clock, chance or anything else that a second run would not find the same. */
  readonly hasEffects: boolean;
  /** Whether it is missing from the command's lighter bundle of the runtime. */
  readonly isHeavy: boolean;
}

export interface BuiltInMethod {
  readonly type: string;
  /** Its name in the runtime's exports. */
  readonly exportName: string;
  readonly needs: number;
  /** Its result type, as TypeScript spells it. */
  readonly returns: string;
}

const byName = new Map<string, readonly BuiltInMethod[]>();
const words = (text: string): string[] => (text === "" ? [] : text.split(" "));

/** Every built-in method of that name, whatever its type. */
export function builtInMethods(name: string): readonly BuiltInMethod[] {
  let methods = byName.get(name);
  if (!methods) {
    const start = /^\S+$/.test(name) ? METHODS.indexOf(`\n${name}\t`) : -1;
    const entries =
      start < 0 ? [] : METHODS.slice(start + name.length + 2, METHODS.indexOf("\n", start + 1)).split("\t");
    methods = entries.map(words).map(([exportName, needs, returns]) => ({
      type: exportName.split("$")[0],
      exportName,
      needs: Number(needs),
      returns,
    }));
    byName.set(name, methods);
  }
  return methods;
}

/** The method that a value of `type` answers to `name` with. */
export function resolveBuiltIn(type: string, name: string): BuiltInMethod | undefined {
  return (
    builtInMethods(name).find((method) => method.type === type) ??
    (PARENTS[type] ? resolveBuiltIn(PARENTS[type], name) : undefined)
  );
}

export function parentOf(type: string): string | undefined {
  return PARENTS[type] || undefined;
}

export function isBuiltInType(name: string): boolean {
  return Object.hasOwn(PARENTS, name);
}

export function descendsFrom(type: string | undefined, ancestor: string): boolean {
  return type !== undefined && (type === ancestor || descendsFrom(parentOf(type), ancestor));
}

export function allMethodNames(): string[] {
  return Array.from(METHODS.matchAll(/\n([^\t\n]+)/g), (match) => match[1]);
}

export function needsAt(index: number): Needs {
  const [types, names, flag, effects, weight] = NEEDS[index].split("\t");
  return {
    types: words(types),
    names: words(names),
    flag: flag as Needs["flag"],
    hasEffects: effects !== "",
    isHeavy: weight !== "",
  };
}

export function supportNeeds(name: SupportName): number {
  return SUPPORT[name];
}

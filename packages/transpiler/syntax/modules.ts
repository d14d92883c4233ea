// What a program sees of the Sidef modules that it requires.
import { requiredName } from "./foreign.js";
import type { Variable } from "./scope.js";
import { type Node, type Program, unwrap } from "./tree.js";

export interface RequiredModule {
  readonly file: string;
  /** Missing while it is still being parsed, as one module of a cycle is. */
  tree?: Program;
}

/** The top-level names of the main namespace. */
export function topLevelNames({ body }: Program): [string, Variable][] {
  return [...body.scope.names].flatMap(([key, variable]): [string, Variable][] =>
    /^main::[^:]+$/.test(key) && variable.kind !== "deleted" ? [[key.slice("main::".length), variable]] : [],
  );
}

/** The specifier, if the expression is a `require`, or a variable that was declared as one. */
export function specifierOf(expression: Node): string | undefined {
  const node = unwrap(expression);
  return node.kind === "Variable" ? node.variable.specifier : requiredName(node);
}

/** The modules that the program requires, directly or not. */
export function modulesBelow(program: Program): RequiredModule[] {
  const found = new Set<RequiredModule>();
  const add = (tree: Program | undefined): void => tree?.modules.forEach((module) => module && found.add(module));
  add(program);
  for (const { tree } of found) add(tree);
  return [...found].filter(({ tree }) => tree !== program);
}

/** Whether a module that the program requires, directly or not, requires it in turn. */
export function isInCycle(program: Program): boolean {
  return modulesBelow(program).some(({ tree }) =>
    [...(tree?.modules.values() ?? [])].some((module) => module?.tree === program),
  );
}

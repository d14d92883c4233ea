// Puts before a reduced program the statements that register the built-in methods that it may call by name.
import * as ir from "../ir/build.js";
import { type Expr, NOWHERE } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { walk } from "../ir/traverse.js";
import { importedName } from "../emit/names.js";
import { type BuiltInMethod, supportForType } from "../library/table.js";
import type { Calls } from "./calls.js";
import { Linker } from "./linker.js";

export interface Linked {
  /** The runtime's exports that the program mentions. */
  readonly imports: ReadonlySet<string>;
  /** Whether the common part of the runtime is enough. */
  readonly isLight: boolean;
}

/** `opening` goes before even the linking. */
export function link(program: Program, calls: Calls, opening: readonly Expr[]): Linked {
  const linker = new Linker(calls);
  const imports = new Set<string>();
  const noteImports = (root: Expr): void =>
    walk(root, (node) => {
      if (node.op === "runtime") linker.useSupport(node.name);
      else if (node.op === "builtin") linker.useMethod(node.method);
      if (node.op === "runtime" || node.op === "builtin")
        imports.add(node.op === "runtime" ? node.name : node.method.exportName);
    });
  [...opening, program.body].forEach(noteImports);
  const methods = linker.finish(program.isLibrary);
  const mention = (exportName: string): Expr => {
    imports.add(exportName);
    return ir.global(importedName(exportName));
  };
  const registrations = methods ? registering(methods, mention) : [ir.call([mention("linkEverything")])];
  program.body = ir.seq([...[...opening, ...registrations].map((step) => ir.located(step, NOWHERE)), program.body]);
  return { imports, isLight: linker.isLight };
}

function registering(methods: readonly BuiltInMethod[], mention: (exportName: string) => Expr): Expr[] {
  const types = new Map<string, Map<string, string[]>>();
  for (const { type, exportName, name } of methods) {
    const names = types.get(type) ?? new Map<string, string[]>();
    types.set(type, names.set(exportName, [...(names.get(exportName) ?? []), name]));
  }
  return [...types].map(([type, names]) => {
    const rows = [...names].map(([exportName, aliases]) =>
      ir.tuple([mention(exportName), ...aliases.map(ir.constant)]),
    );
    return ir.call([mention("link"), mention(supportForType(type)), ir.tuple(rows)]);
  });
}

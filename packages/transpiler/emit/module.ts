// The JavaScript around a program: its imports and its exports.
import type * as ES from "estree";
import { evaluates } from "../analyze/effects.js";
import type { Program } from "../ir/program.js";
import { Emitter } from "./emitter.js";
import * as js from "./js.js";
import { importedName } from "./names.js";
import { emitInto } from "./statements.js";

export interface FormatOptions {
  /**
   * `module`, the default, is an ES module. `function` is the body of a function of `$runtime`, which
   * holds the runtime's exports, and `$load`, which loads a JavaScript module; it returns its exports, or a
   * promise of them if it waits at its top level. In a cycle of modules, it first gives its `$sidef` to `$load.offer`.
   */
  readonly format?: "module" | "function";
}

type ModuleItem = ES.Program["body"][number];

interface Parts {
  /** The runtime's exports that the statements mention. */
  readonly imports: readonly string[];
  readonly modules: readonly (readonly [specifier: string, local: js.Identifier])[];
  readonly statements: readonly js.Statement[];
  readonly exports: readonly (readonly [name: string, local: js.Identifier])[];
}

export function emitModule(program: Program, imports: Iterable<string>, { format }: FormatOptions): ES.Program {
  const out = new Emitter(program.body, program.facts.javaScriptNames);
  const modules = [...program.modules].map(
    ([specifier, local]) => [specifier, js.id(out.names.declare(local))] as const,
  );
  const statements = out.capture(() =>
    emitInto(out, program.body, { use: program.isFragment ? "return" : "discard", then: {} }),
  );
  const exports = program.exports.map(({ name, slot }) => [name, js.id(out.names.of(slot))] as const);
  if (format === "function" && program.isInCycle) {
    const offer = js.member(js.id("$load"), "offer");
    statements.unshift(js.ifElse(offer, [js.statement(js.call(offer, [exports[exports.length - 1][1]]))]));
  }
  const parts = { imports: [...imports].sort(), modules, statements, exports };
  return {
    type: "Program",
    sourceType: "module",
    body:
      format === "function"
        ? asFunctionBody(parts, program.facts.usesJavaScript && evaluates(program.body, ({ op }) => op === "await"))
        : asModule(parts),
  };
}

function importing(source: string, specifiers: ES.ImportDeclaration["specifiers"]): ModuleItem {
  return { type: "ImportDeclaration", specifiers, source: js.literal(source) as ES.Literal, attributes: [] };
}

function asModule({ imports, modules, statements, exports }: Parts): ModuleItem[] {
  const imported = imports.map((name): ES.ImportSpecifier => ({
    type: "ImportSpecifier",
    imported: js.id(name),
    local: js.id(importedName(name)),
  }));
  const specifiers = exports.map(([name, local]): ES.ExportSpecifier => ({
    type: "ExportSpecifier",
    local,
    exported: js.id(/^[\p{ID_Start}_$]\p{ID_Continue}*$/u.test(name) ? name : JSON.stringify(name)),
  }));
  return [
    importing("sidef-js/runtime", imported),
    ...modules.map(([source, local]) => importing(source, [{ type: "ImportNamespaceSpecifier", local }])),
    ...statements,
    { type: "ExportNamedDeclaration", specifiers, attributes: [] },
  ];
}

function asFunctionBody({ imports, modules, statements, exports }: Parts, waits: boolean): ModuleItem[] {
  const properties = imports.map((name): ES.AssignmentProperty => ({
    type: "Property",
    key: js.id(name),
    value: js.id(importedName(name)),
    kind: "init",
    method: false,
    shorthand: false,
    computed: false,
  }));
  const entries = js.array(exports.map(([name, local]) => js.array([js.literal(name), local])));
  const body = [
    js.declare("const", [{ type: "ObjectPattern", properties }, js.id("$runtime")]),
    ...modules.map(([source, local]) => js.declare("const", [local, js.call(js.id("$load"), [js.literal(source)])])),
    ...statements,
    ...(exports.length > 0 ? [js.returns(js.call(js.member(js.id("Object"), "fromEntries"), [entries]))] : []),
  ];
  return waits ? [js.returns(js.call(js.arrow([], body, true), []))] : body;
}

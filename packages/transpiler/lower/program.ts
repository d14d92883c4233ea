// The module around a program: its imports, its linking, its `MAIN` and its exports.
import type * as ES from "estree";
import * as js from "../emit/js.js";
import type { Variable } from "../syntax/scope.js";
import { localName, type Lowering } from "./context.js";
import { NOWHERE } from "./dispatch.js";
import { builtInType } from "./literals.js";
import { discard } from "./position.js";
import { inScopes, lowerStatements } from "./scopes.js";
import { lowerVariable } from "./variables.js";

export interface ModuleOptions {
  /** `module` is an ES module. `function` is the body of a function that takes the runtime as `$runtime`. */
  readonly format: "module" | "function";
  readonly runtime: string;
  /** Whether `func MAIN` runs. With `detect`, it does if Node was started on this file. */
  readonly entry: boolean | "detect";
}

const IMPORT_META_URL = js.member({ type: "MetaProperty", meta: js.id("import"), property: js.id("meta") }, "url");

/** The top-level names of the main namespace. */
export function exportsOf(names: ReadonlyMap<string, Variable>): [string, Variable][] {
  return [...names].flatMap(([key, variable]): [string, Variable][] =>
    /^main::[^:]+$/.test(key) && variable.kind !== "deleted" ? [[key.slice("main::".length), variable]] : [],
  );
}

export function lowerProgram(cx: Lowering, options: ModuleOptions): ES.Program {
  const { scope, statements } = cx.facts.program.body;
  const exported = options.format === "module" && options.entry !== true ? exportsOf(scope.names) : [];
  const specifiers = exported.map(([name]): ES.ExportSpecifier => ({
    type: "ExportSpecifier",
    local: js.id(cx.names.unique(name, "export")),
    exported: /^\w+$/.test(name) ? js.id(name) : (js.literal(name) as ES.Literal),
  }));
  const body = inScopes(cx, [scope], () => {
    lowerStatements(cx, statements, discard(cx));
    cx.at = NOWHERE;
    const main = scope.names.get("main::MAIN");
    if (!main && exported.length === 0) return;
    const isEntry =
      options.entry === "detect" ? cx.save(cx.call("isEntry", IMPORT_META_URL)) : js.literal(options.entry);
    if (main?.kind === "func" && options.entry)
      cx.emit(js.ifElse(isEntry, [js.statement(cx.call("runMain", lowerVariable(cx, main)))]));
    const conversions = exported.map(([, variable], i) =>
      js.statement(
        js.assign(specifiers[i].local as js.Identifier, cx.call("toJavaScript", lowerVariable(cx, variable))),
      ),
    );
    if (conversions.length > 0) cx.emit(js.ifElse(js.not(isEntry), conversions));
  });
  // Output must not wait in the buffer while the importing program writes its own.
  if (options.entry !== true && cx.linker.imports.has("write")) body.push(js.statement(cx.call("flush")));
  const startup = options.entry === "detect" ? startupStatements(cx) : [];
  const links = linkStatements(cx);
  const exporting: ES.Program["body"] =
    specifiers.length > 0 ? [{ type: "ExportNamedDeclaration", specifiers, attributes: [] }] : [];
  const slots = specifiers.map(({ local }) => js.declare("let", [local as js.Identifier]));
  return {
    type: "Program",
    sourceType: "module",
    body: [importDeclaration(cx, options), ...startup, ...links, ...cx.preamble, ...slots, ...body, ...exporting],
  };
}

function startupStatements(cx: Lowering): js.Statement[] {
  const enlarge: js.Expression[] = cx.facts.mayRecurse
    ? [{ type: "AwaitExpression", argument: cx.call("enlargeStack", IMPORT_META_URL) }]
    : [];
  return [...enlarge, cx.call("reportFailures", IMPORT_META_URL)].map(js.statement);
}

function linkStatements(cx: Lowering): js.Statement[] {
  const links = cx.linker.finish();
  if (!links) {
    cx.linker.imports.add("linkEverything");
    return [js.statement(js.call(cx.here(localName("linkEverything")), []))];
  }
  return [...links].map(([type, methods]) => {
    const rows = [...methods].map(([exportName, names]) =>
      js.array([js.id(localName(exportName)), ...names.map(js.literal)]),
    );
    return js.statement(cx.call("link", builtInType(cx, type), js.array(rows)));
  });
}

function importDeclaration(cx: Lowering, { format, runtime }: ModuleOptions): ES.Program["body"][number] {
  const names = [...cx.linker.imports].sort();
  if (format === "module") {
    const specifiers = names.map((name): ES.ImportSpecifier => ({
      type: "ImportSpecifier",
      imported: js.id(name),
      local: js.id(localName(name)),
    }));
    return { type: "ImportDeclaration", specifiers, source: js.literal(runtime) as ES.Literal, attributes: [] };
  }
  const properties = names.map((name): ES.AssignmentProperty => ({
    type: "Property",
    key: js.id(name),
    value: js.id(localName(name)),
    kind: "init",
    method: false,
    shorthand: false,
    computed: false,
  }));
  return js.declare("const", [{ type: "ObjectPattern", properties }, js.id("$runtime")]);
}

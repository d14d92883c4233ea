// The module around a program: its imports, its linking, its `MAIN` and its exports.
import type * as ES from "estree";
import { ANY } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Environment } from "../syntax/environment.js";
import type { Variable } from "../syntax/scope.js";
import type { Program } from "../syntax/tree.js";
import { localName, type Lowering } from "./context.js";
import { dispatchOnType, NOWHERE, selectorDeclarations } from "./dispatch.js";
import { referenceToVariable } from "./eval.js";
import { builtInType } from "./literals.js";
import { discard, returning } from "./position.js";
import { inScopes, lowerStatements } from "./scopes.js";
import { addSignalChecks } from "./signals.js";
import { lowerVariable } from "./variables.js";

export interface ModuleOptions {
  /**
   * `module`, the default, is an ES module. `function` is the body of a function of `$runtime`, which
   * holds the runtime's exports, and `$load`, which loads a JavaScript module; it returns its exports.
   */
  readonly format?: "module" | "function";
  /** Whether this is a program, whose `func MAIN` runs. With `detect`, it is one if Node was started on it. */
  readonly entry?: boolean | "detect";
  /** Whether top-level names are exported. By default they are, unless `entry` is true. */
  readonly exports?: boolean;
  /** Values for `Num!PREC` and the like, set before the program starts. */
  readonly numberSettings?: Readonly<Record<string, number>>;
  /** For code that is compiled while a program runs, the names around it. It returns its last value. */
  readonly environment?: Environment;
}

type ModuleItem = ES.Program["body"][number];

const IMPORT_META_URL = js.member({ type: "MetaProperty", meta: js.id("import"), property: js.id("meta") }, "url");

/** The top-level names of the main namespace. */
export function exportsOf({ body }: Program, { exports, entry, environment }: ModuleOptions): [string, Variable][] {
  if (!(exports ?? (entry !== true && !environment))) return [];
  return [...body.scope.names].flatMap(([key, variable]): [string, Variable][] =>
    /^main::[^:]+$/.test(key) && variable.kind !== "deleted" ? [[key.slice("main::".length), variable]] : [],
  );
}

export function lowerProgram(cx: Lowering, options: ModuleOptions): ES.Program {
  const { program, needsCompiler } = cx.facts;
  const exported = exportsOf(program, options).map(([name, variable]) => ({
    name,
    variable,
    slot: js.id(cx.names.unique(name, "export")),
  }));
  const { environment } = options;
  const body = inScopes(cx, [program.body.scope], () => {
    if (environment) return lowerFragment(cx, environment);
    lowerStatements(cx, program.body.statements, discard(cx));
    cx.at = NOWHERE;
    const main = program.body.scope.names.get("main::MAIN");
    const isEntry =
      options.entry === "detect" && (main || exported.length > 0)
        ? cx.save(cx.call("isEntry", IMPORT_META_URL))
        : undefined;
    if (main?.kind === "func" && options.entry) {
      const args = [cx.call("programArguments"), lowerVariable(cx, main)].map((code) => ({ code, shape: ANY }));
      cx.emit(js.ifElse(isEntry ?? js.literal(true), [js.statement(dispatchOnType(cx, "GetOpt", "new", args))]));
    }
    const conversions = exported.map(({ variable, slot }) =>
      js.statement(
        js.assign(
          slot,
          cx.call(program.hasPlainValues ? "toPlainJavaScript" : "toJavaScript", lowerVariable(cx, variable)),
        ),
      ),
    );
    cx.emitAll(isEntry && conversions.length > 0 ? [js.ifElse(js.not(isEntry), conversions)] : conversions);
  });
  cx.at = NOWHERE;
  if (cx.facts.handlesSignals) addSignalChecks(cx, body);
  // Output must not wait in the buffer while the importing program writes its own.
  if (options.entry !== true && !environment) body.push(js.statement(cx.call("flush")));
  const settings = Object.entries(options.numberSettings ?? {}).map(([name, value]) =>
    js.statement(
      js.callMember(cx.call("classVariable", builtInType(cx, "Number"), js.literal(name)), "set", js.literal(value)),
    ),
  );
  if (needsCompiler) cx.linker.useEverything();
  const selectors = selectorDeclarations(cx);
  cx.at = NOWHERE;
  const links = linkStatements(cx, exported.length > 0 && !options.entry);
  const startup = options.entry === "detect" ? startupStatements(cx) : [];
  if (needsCompiler && !environment) startup.push(js.statement(js.callMember(cx.module("sidef-js/eval"), "install")));
  const slots = exported.map(({ slot }) => js.declare("let", [slot]));
  const statements = [...startup, ...links, ...settings, ...cx.preamble, ...slots, ...body, ...selectors];
  return {
    type: "Program",
    sourceType: "module",
    body: (options.format === "function" ? asFunctionBody : asModule)(cx, statements, exported),
  };
}

/** In the REPL, references to the new names are handed over first, so that they survive an error in the middle. */
function lowerFragment(cx: Lowering, environment: Environment): void {
  const { scope, statements } = cx.facts.program.body;
  if (environment.isPersistent) {
    const declared = [...new Set(scope.names.values())].filter(
      ({ kind, outerIndex }) => kind !== "deleted" && outerIndex === undefined,
    );
    for (const variable of declared) variable.isSelfReferring = true;
    const handOver = (): js.Statement =>
      js.statement(
        js.callMember(js.id("$outer"), "push", ...declared.map((variable) => referenceToVariable(cx, variable))),
      );
    cx.emit(handOver());
  }
  const run = (): void =>
    cx.within({ kind: "block", role: "stored" }, () => lowerStatements(cx, statements, returning(cx)));
  if (environment.inGather) cx.within({ kind: "gather", items: js.id("$gathered") }, run);
  else run();
}

/**
 * How a program is started. `ordinary` is for one that is known to stay shallow, and the others get the large stack:
 * `large` on any thread, `main-thread` where signal handlers and JavaScript packages expect to be, and `forking` in a
 * process that has no other thread.
 */
export type StackPlan = "ordinary" | "large" | "main-thread" | "forking";

export function stackPlanOf({ facts }: Lowering): StackPlan {
  if (facts.mayFork()) return "forking";
  if (!facts.mayRecurse()) return "ordinary";
  return facts.handlesSignals || facts.usesJavaScript ? "main-thread" : "large";
}

function startupStatements(cx: Lowering): js.Statement[] {
  const plan = stackPlanOf(cx);
  return plan === "ordinary" ? [] : [js.statement(cx.call("enlargeStack", IMPORT_META_URL, js.literal(plan)))];
}

function linkStatements(cx: Lowering, isLibrary: boolean): js.Statement[] {
  const links = cx.linker.finish(isLibrary);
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

interface Export {
  readonly name: string;
  readonly slot: js.Identifier;
}

function asModule(cx: Lowering, statements: js.Statement[], exported: readonly Export[]): ModuleItem[] {
  const importing = (source: string, specifiers: ES.ImportDeclaration["specifiers"]): ModuleItem => ({
    type: "ImportDeclaration",
    specifiers,
    source: js.literal(source) as ES.Literal,
    attributes: [],
  });
  const imports = [...cx.linker.imports].sort().map((name): ES.ImportSpecifier => ({
    type: "ImportSpecifier",
    imported: js.id(name),
    local: js.id(localName(name)),
  }));
  const modules = [...cx.modules].map(([source, local]) =>
    importing(source, [{ type: "ImportNamespaceSpecifier", local }]),
  );
  const specifiers = exported.map(({ name, slot }): ES.ExportSpecifier => ({
    type: "ExportSpecifier",
    local: slot,
    exported: js.id(/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) ? name : JSON.stringify(name)),
  }));
  return [
    importing("sidef-js/runtime", imports),
    ...modules,
    ...statements,
    { type: "ExportNamedDeclaration", specifiers, attributes: [] },
  ];
}

function asFunctionBody(cx: Lowering, statements: js.Statement[], exported: readonly Export[]): ModuleItem[] {
  const properties = [...cx.linker.imports].map((name): ES.AssignmentProperty => ({
    type: "Property",
    key: js.id(name),
    value: js.id(localName(name)),
    kind: "init",
    method: false,
    shorthand: false,
    computed: false,
  }));
  const modules = [...cx.modules].map(([source, local]) =>
    js.declare("const", [local, js.call(js.id("$load"), [js.literal(source)])]),
  );
  const result = js.callMember(
    js.id("Object"),
    "fromEntries",
    js.array(exported.map(({ name, slot }) => js.array([js.literal(name), slot]))),
  );
  return [
    js.declare("const", [{ type: "ObjectPattern", properties }, js.id("$runtime")]),
    ...modules,
    ...statements,
    ...(exported.length > 0 ? [js.returns(result)] : []),
  ];
}

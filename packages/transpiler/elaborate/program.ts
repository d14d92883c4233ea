// The module around a program: its settings, its `MAIN` and its exports.
import * as ir from "../ir/build.js";
import { type Expr, Label, Local, NOWHERE } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { Steps } from "../ir/steps.js";
import { PLAIN_ARRAY, UNKNOWN } from "../ir/types.js";
import type { Environment } from "../syntax/environment.js";
import { isInCycle, topLevelNames } from "../syntax/modules.js";
import type { Variable } from "../syntax/scope.js";
import type { Program as Tree } from "../syntax/tree.js";
import type { Control, Elaboration } from "./context.js";
import { offering, type Redefinitions } from "./modules.js";
import { readVariable, referenceToVariable } from "./places.js";
import { elaborateStatements, inScopes } from "./scopes.js";

export interface ProgramOptions {
  /** Whether this is a program, whose `func MAIN` runs. With `detect`, it is one if Node was started on it. */
  readonly entry?: boolean | "detect";
  /** Whether top-level names are exported. By default they are, unless `entry` is true. */
  readonly exports?: boolean;
  /** Values for `Num!PREC` and the like, set before the program starts. */
  readonly numberSettings?: Readonly<Record<string, number>>;
  /** What the modules that require this one define on built-in types. */
  readonly redefined?: Redefinitions;
  /** For code that is compiled while a program runs, the names around it. It returns its last value. */
  readonly environment?: Environment;
}

export function exportsOf(tree: Tree, { exports, entry, environment }: ProgramOptions): [string, Variable][] {
  return (exports ?? (entry !== true && !environment)) ? topLevelNames(tree) : [];
}

export function elaborateProgram(cx: Elaboration, options: ProgramOptions): Program {
  const { tree } = cx.survey;
  const { environment, entry } = options;
  const exported = exportsOf(tree, options).map(([name, variable]) => ({
    name,
    variable,
    slot: Object.assign(new Local(name, "export"), { isExported: true }),
  }));
  const isLibrary = exported.length > 0 && !entry;
  // With `local`, the top level is inside a `try`, where an export cannot be declared.
  const declaresLast = isLibrary && !tree.body.scope.hasLocals;
  const offers = isLibrary || isInCycle(tree);
  const offer = { name: "$sidef", slot: Object.assign(new Local("sidef", "export"), { isExported: true }) };
  const body = inScopes(cx, [tree.body.scope], (frame) => {
    if (environment) return elaborateFragment(cx, environment);
    for (const { variable, slot } of exported) cx.origins.set(variable, slot);
    const statements = elaborateStatements(cx, tree.body.statements, "nothing");
    if (offers) frame.open(offer.slot, ir.located(offering(cx, topLevelNames(tree)), NOWHERE));
    return ir.seq([statements, ir.located(ending(cx, entry, exported, declaresLast), NOWHERE)]);
  });
  const settings = Object.entries(options.numberSettings ?? {}).map(([name, value]) => {
    const variable = ir.runtime("classVariable", ir.runtimeValue("NumberType"), ir.constant(name));
    return ir.callMember(variable, "set", [ir.constant(value)]);
  });
  const installing =
    cx.facts.needsCompiler && !environment ? [ir.callMember(cx.module("sidef-js/eval"), "install", [])] : [];
  const slots = (declaresLast ? [] : exported).map(({ slot }) => ir.declare(slot, ir.nil()));
  // Output must not wait in the buffer while the importing program writes its own.
  const flushing = entry !== true && !environment ? [ir.runtime("flush")] : [];
  return {
    body: ir.seq([...installing, ...settings, ...cx.constants, ...slots, body, ...flushing]),
    facts: cx.facts,
    modules: cx.modules,
    isInCycle: isInCycle(tree),
    exports: offers ? [...exported, offer] : exported,
    isFragment: environment !== undefined,
    isLibrary,
  };
}

/** Runs `MAIN` if this is the program, and otherwise hands the exports to JavaScript. */
function ending(
  cx: Elaboration,
  entry: ProgramOptions["entry"],
  exported: readonly { variable: Variable; slot: Local }[],
  declaresLast: boolean,
): Expr {
  const main = cx.survey.tree.body.scope.names.get("main::MAIN");
  const steps = new Steps();
  const hasChoice = entry === "detect" && (main !== undefined || exported.length > 0);
  const isEntry = hasChoice ? steps.save(ir.runtime("isEntry", ir.global("import.meta.url"))) : undefined;
  if (main?.kind === "func" && entry) {
    const run = ir.send("new", [ir.runtimeValue("GetOptType"), ir.runtime("programArguments"), readVariable(cx, main)]);
    steps.add(isEntry ? ir.choose(isEntry(), run) : run);
  }
  const conversions = exported.map(({ variable, slot }) =>
    (declaresLast ? ir.declare : ir.set)(
      slot,
      ir.runtime(cx.survey.tree.hasPlainValues ? "toPlainJavaScript" : "toJavaScript", readVariable(cx, variable)),
    ),
  );
  if (conversions.length > 0)
    steps.add(isEntry ? ir.choose(ir.not(isEntry()), ir.seq(conversions)) : ir.seq(conversions));
  return steps.then(ir.nil());
}

/** In the REPL, references to the new names are handed over first, so that they survive an error in the middle. */
function elaborateFragment(cx: Elaboration, environment: Environment): Expr {
  const { scope, statements } = cx.survey.tree.body;
  const steps = new Steps();
  if (environment.isPersistent) {
    const declared = [...new Set(scope.names.values())].filter(
      ({ kind, outerIndex }) => kind !== "deleted" && outerIndex === undefined,
    );
    const references = declared.map((variable) => referenceToVariable(cx, variable));
    steps.add(ir.callMember(ir.global("$outer"), "push", references));
  }
  const end = new Label("return");
  const gather: Control[] = environment.inGather
    ? [{ kind: "gather", items: () => ir.global("$gathered", PLAIN_ARRAY) }]
    : [];
  cx.controls.push(...gather, { kind: "block", role: "stored", end });
  return steps.then(ir.block(end, elaborateStatements(cx, statements, "all"), UNKNOWN));
}

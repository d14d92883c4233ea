// Between Sidef modules, values pass as they are. A module offers them through a function of its own, which it exports.
import * as ir from "../ir/build.js";
import { type Expr, Local } from "../ir/nodes.js";
import type { Facts } from "../ir/program.js";
import { OTHER } from "../ir/types.js";
import { builtInMethods } from "../library/table.js";
import { modulesBelow, type RequiredModule } from "../syntax/modules.js";
import type { Variable } from "../syntax/scope.js";
import type { Program } from "../syntax/tree.js";
import type { Elaboration } from "./context.js";
import { readVariable } from "./places.js";
import { Survey } from "./survey.js";

/** The names that are defined on built-in types, or `true` if any may be. */
export type Redefinitions = readonly string[] | true;

const surveys = new WeakMap<Program, Survey>();

function surveysOf(modules: readonly RequiredModule[]): Survey[] {
  return modules.flatMap(({ tree }) => {
    if (tree && !surveys.has(tree)) surveys.set(tree, new Survey(tree, undefined, true));
    return (tree && surveys.get(tree)) ?? [];
  });
}

export function redefinitionsOf(facts: Facts): Redefinitions {
  return facts.redefinesAnything || [...facts.redefined];
}

/** Adds to the survey what the modules around the program do that changes the meaning of its own code. */
export function heedModules(survey: Survey, fromImporters: Redefinitions = []): Survey {
  const { facts } = survey;
  const below = surveysOf(modulesBelow(survey.tree));
  for (const names of [fromImporters, ...below.map((other) => redefinitionsOf(other.facts))]) {
    if (names === true) facts.redefinesAnything = true;
    else for (const name of names) facts.redefined.add(name);
  }
  for (const other of below) {
    facts.handlesSignals ||= other.facts.handlesSignals;
    survey.separatesOutput ||= other.separatesOutput;
    for (const name of other.calledNames) facts.namesCalledBelow.add(name);
  }
  return survey;
}

const listed = (names: Redefinitions): Expr => (names === true ? ir.constant(true) : ir.tuple(names.map(ir.constant)));

export function elaborateSidefRequire(cx: Elaboration, specifier: string): Expr {
  const { facts, tree } = cx.survey;
  const module = tree.modules.get(specifier);
  const reached = module?.tree ? surveysOf([module, ...modulesBelow(module.tree)]) : [];
  const matters = (name: string): boolean =>
    builtInMethods(name).length > 0 && reached.some(({ calledNames }) => calledNames.has(name));
  const operands = [cx.module(specifier), ir.constant(specifier), listed([...facts.redefined].filter(matters))];
  return ir.typed(ir.runtime(tree.hasPlainValues ? "plainSidefModule" : "sidefModule", ...operands), OTHER);
}

/** The function behind the export `$sidef`. It is there before the module has run, so a cycle of modules can call it. */
export function offering(cx: Elaboration, exported: readonly (readonly [string, Variable])[]): Expr {
  const asker = new Local("asker");
  const readers = exported.map(([name, variable]) => {
    const value = readVariable(cx, variable);
    const isNeverNil = variable.kind === "func" || variable.kind === "class";
    return ir.tuple([
      ir.constant(name),
      ir.closure([], isNeverNil && cx.facts.requiresSidef ? ir.runtime("whenReady", value) : value),
    ]);
  });
  return ir.closure(
    [asker],
    ir.runtime("offerExports", ir.get(asker), listed(redefinitionsOf(cx.facts)), ir.tuple(readers)),
  );
}

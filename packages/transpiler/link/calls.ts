// The names by which a program may look methods up while it runs.
import { namesPassed, noteName, type PassedNames } from "../analyze/passed-names.js";
import type { Expr } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { walk } from "../ir/traverse.js";
import { type BuiltInMethod, builtInMethods } from "../library/table.js";

export interface Calls {
  readonly names: ReadonlySet<string>;
  readonly mayCallAnything: boolean;
  /** By a built-in method's export, the names that it may be given to call. */
  readonly passed: ReadonlyMap<string, PassedNames>;
  /** Every String in the source. */
  readonly literals: ReadonlySet<string>;
}

const WIDTHS: readonly PassedNames["others"][] = ["none", "literals", "any"];

export function readCalls({ body, facts }: Program): Calls {
  const own: PassedNames = { shown: [], others: "none" };
  const literals = new Set<string>();
  const passed = new Map<string, PassedNames>();
  const notePassed = (method: BuiltInMethod, operands: readonly Expr[]): void => {
    const found = namesPassed(method, operands);
    const known = passed.get(method.exportName);
    if (found && !known) passed.set(method.exportName, found);
    if (!found || !known) return;
    for (const name of found.shown) known.shown.push(name);
    if (WIDTHS.indexOf(found.others) > WIDTHS.indexOf(known.others)) known.others = found.others;
  };
  walk(body, (node) => {
    if (node.op === "const" && typeof node.value === "string") literals.add(node.value);
    else if (node.op === "builtin") notePassed(node.method, node.args);
    else if (node.op === "setAttribute") own.shown.push(`${node.name}=`);
    // A method of a built-in type falls back on the one that it replaces.
    else if (node.op === "defineMethod" && facts.redefined.has(node.name)) own.shown.push(node.name);
    else if (node.op === "runtime" && node.name === "sendNamed") noteName(own, node.args[1], false);
    else if (node.op === "runtime" && node.name === "sendToAncestor") noteName(own, node.args[2], false);
    else if (node.op === "send") {
      own.shown.push(node.name);
      for (const method of builtInMethods(node.name)) notePassed(method, node.args);
    }
  });
  const names = new Set([...own.shown, ...(own.others === "literals" ? literals : [])]);
  return { names, mayCallAnything: facts.needsCompiler || own.others === "any", passed, literals };
}

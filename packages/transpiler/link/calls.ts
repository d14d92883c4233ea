// The names by which a program may look methods up while it runs.
import { namesPassed, noteName, type PassedNames } from "../analyze/passed-names.js";
import { candidatesFor } from "../analyze/types/library.js";
import * as ir from "../ir/build.js";
import { type Expr, INHERITED, type Of } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { BUILT, MANY, NUM } from "../ir/types.js";
import { type BuiltInMethod, builtInMethods, needsAt } from "../library/table.js";

export interface Calls {
  readonly names: ReadonlySet<string>;
  /** The place of a call that may reach any method at all, if there is one. */
  readonly anythingAt?: number;
  /** By a built-in method's export, the names that it may be given to call, and the place of the widest. */
  readonly passed: ReadonlyMap<string, PassedNames & { at: number }>;
  /** Every String in the source. */
  readonly literals: ReadonlySet<string>;
}

const WIDTHS: readonly PassedNames["others"][] = ["none", "literals", "any"];

/**
 * What a library's caller passes in the place of a block is nearly always a block, and the library cannot carry every
 * method in case it is a name. A Sidef caller links the names that it spells out itself.
 */
function asLibrarySeesIt(operand: Expr): Expr {
  return operand.type & NUM ? asNoName(operand) : operand;
}

const asNoName = (operand: Expr): Expr => ir.typed({ ...operand }, operand.type & ~BUILT);

/** In an exported function, `max(a, b)` could be `array.max(name)`, but is not worth the whole library. */
function isOnNumbers({ name, args }: Of<"send">): boolean {
  return (name === "min" || name === "max") && args.every(({ type }) => type & NUM);
}

/** `known` are the Strings of the whole source, if the roots are only a part of it. */
export function readCalls(
  roots: readonly Expr[],
  { facts, isLibrary, exports }: Program,
  known?: ReadonlySet<string>,
): Calls {
  const own: PassedNames = { shown: [], others: facts.requiresSidef ? "literals" : "none" };
  const literals = new Set<string>(known);
  const passed = new Map<string, PassedNames & { at: number }>();
  let anythingAt: number | undefined;
  const notePassed = (method: BuiltInMethod, operands: readonly Expr[], at: number): void => {
    const found = namesPassed(
      method,
      isLibrary && needsAt(method.needs).flag !== "computed" ? operands.map(asLibrarySeesIt) : operands,
    );
    const before = passed.get(method.exportName);
    if (found && !before) passed.set(method.exportName, { ...found, at });
    if (!found || !before) return;
    for (const name of found.shown) before.shown.push(name);
    if (WIDTHS.indexOf(found.others) > WIDTHS.indexOf(before.others))
      Object.assign(before, { others: found.others, at });
  };
  const visit = (node: Expr, around: number): void => {
    const at = node.at === INHERITED ? around : node.at;
    if (node.op === "const" && typeof node.value === "string") literals.add(node.value);
    else if (node.op === "builtin") notePassed(node.method, node.args, at);
    else if (node.op === "setAttribute") own.shown.push(`${node.name}=`);
    // A method of a built-in type falls back on the one that it replaces.
    else if (node.op === "defineMethod" && facts.redefined.has(node.name)) own.shown.push(node.name);
    else if (node.op === "runtime" && node.name === "sendNamed") noteName(own, node.args[1], false);
    else if (node.op === "runtime" && node.name === "sendToAncestor") noteName(own, node.args[2], false);
    else if (node.op === "send") {
      own.shown.push(node.name);
      const [receiver] = node.args;
      const candidates =
        receiver && !(receiver.type & MANY)
          ? candidatesFor(node.name, receiver, receiver.type).map(([method]) => method)
          : builtInMethods(node.name);
      const operands = exports.length > 0 && isOnNumbers(node) ? node.args.map(asNoName) : node.args;
      for (const method of new Set(candidates)) notePassed(method, operands, at);
    }
    if (own.others === "any" || (node.op === "runtime" && node.name === "evaluate")) anythingAt ??= at;
    for (const operand of node.args) visit(operand, at);
  };
  for (const root of roots) visit(root, 0);
  const names = new Set([...own.shown, ...(own.others === "literals" ? literals : [])]);
  return { names, anythingAt: anythingAt ?? (facts.needsCompiler ? 0 : undefined), passed, literals };
}

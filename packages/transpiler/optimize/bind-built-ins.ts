// A call whose receiver's type leaves only one of the library's methods goes straight to it.
import { candidatesFor } from "../analyze/types/library.js";
import * as ir from "../ir/build.js";
import type { Expr, Of } from "../ir/nodes.js";
import { type Facts, isRedefined } from "../ir/program.js";
import { builtInTypeOf } from "../ir/signatures.js";
import { isSimple } from "../ir/steps.js";
import { INSTANCE, isOnly, MANY, NIL, OTHER } from "../ir/types.js";

export function bindBuiltIns(node: Expr, facts: Facts): Expr | undefined {
  return node.op === "send" ? bound(node, facts) : undefined;
}

function bound({ name, args, type }: Of<"send">, facts: Facts): Expr | undefined {
  if (args.length === 0 || isRedefined(facts, name) || args.some((operand) => operand.type & MANY)) return undefined;
  const [receiver, ...others] = args;
  const isType = builtInTypeOf(receiver) !== undefined;
  if (!isType && receiver.type & (INSTANCE | OTHER)) return undefined;
  const candidates = candidatesFor(name, receiver, receiver.type);
  const covered = candidates.reduce((bits, [, own]) => bits | own, NIL);
  if (
    candidates.length === 0 ||
    !isOnly(receiver.type, covered) ||
    candidates.some(([{ exportName }]) => exportName !== candidates[0][0].exportName)
  )
    return undefined;
  const [[method]] = candidates;
  if (!(receiver.type & NIL)) return ir.builtin(method, args, type);
  // The error for `nil` comes after the arguments are evaluated, so it may move only past those that do nothing.
  const present = ir.operate(receiver, "??", ir.runtime("noMethod", ir.nil(), ir.constant(name)), receiver.type & ~NIL);
  return others.every(isSimple) ? ir.builtin(method, [present, ...others], type) : undefined;
}

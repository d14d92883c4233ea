// `[0, items...]` copies the elements once, with no list between.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { type Facts, isRedefined } from "../ir/program.js";
import { isSimple } from "../ir/steps.js";
import { ARRAY, MANY, PLAIN_ARRAY } from "../ir/types.js";
import { isOverriddenByArraySubtype } from "../library/table.js";

/** For `variable...`, the variable. */
function spreadVariable(node: Expr): Expr | undefined {
  const [variable] = node.args;
  const isSpread = node.op === "send" && node.name === "..." && node.args.length === 1;
  return isSpread && variable.op === "get" && variable.type & ARRAY && !(variable.type & MANY) ? variable : undefined;
}

export function spreadArrays(node: Expr, facts: Facts): Expr | undefined {
  if (node.op !== "array" || !node.args.some(spreadVariable) || isRedefined(facts, "...")) return undefined;
  // Any other operand might change an Array between its turn and the making of the new one.
  if (!node.args.every((operand) => isSimple(operand) || spreadVariable(operand))) return undefined;
  const bits = isOverriddenByArraySubtype("...") ? PLAIN_ARRAY : ARRAY;
  const operands = node.args.map((operand) => {
    const variable = spreadVariable(operand);
    return variable
      ? ir.spread(ir.choose(ir.is({ ...variable }, bits), { ...variable }, ir.runtime("spread", operand), true))
      : operand;
  });
  return ir.array(operands);
}

import { mayWaitFor } from "../analyze/effects.js";
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import type { Steps, Use } from "../ir/steps.js";

/** Evaluates the operands in order, so that each can be mentioned several times before anything else runs. */
export function evaluated(steps: Steps, operands: readonly Expr[]): Use[] {
  return operands.map((operand, i) => {
    const mayWait = operand.op === "get" && operands.every((later, j) => j <= i || mayWaitFor(operand, later));
    return mayWait ? steps.hold(operand) : steps.save(operand);
  });
}

/** The operands, with the part after the colon in the place of each `name: value`. */
export function evaluatedArguments(
  steps: Steps,
  operands: readonly Expr[],
  mayWait: boolean,
): { values: Use[]; again: () => Expr[] } {
  const parts = operands.map((operand) => (operand.op === "named" ? operand.args[0] : operand));
  const values = mayWait ? evaluated(steps, parts) : parts.map((part) => steps.save(part));
  return {
    values,
    again: () =>
      operands.map((operand, i) => (operand.op === "named" ? ir.named(operand.name, values[i]()) : values[i]())),
  };
}

import { mayWaitFor } from "../analyze/effects.js";
import type { Expr } from "../ir/nodes.js";
import type { Steps, Use } from "../ir/steps.js";

/** Evaluates the operands in order, so that each can be mentioned several times before anything else runs. */
export function evaluated(steps: Steps, operands: readonly Expr[]): Use[] {
  return operands.map((operand, i) => {
    const mayWait = operand.op === "get" && operands.every((later, j) => j <= i || mayWaitFor(operand, later));
    return mayWait ? steps.hold(operand) : steps.save(operand);
  });
}

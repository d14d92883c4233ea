import * as ir from "../ir/build.js";
import { type Expr, Label, type Local } from "../ir/nodes.js";
import { UNKNOWN } from "../ir/types.js";
import type { Body, Of, Parameter } from "../syntax/tree.js";
import type { Control, Elaboration } from "./context.js";
import { completeParameter } from "./declarations.js";
import { elaborateStatements, type Frame, inScopes } from "./scopes.js";

/** The locals of a closure's parameters, in the scope that has just been opened. */
export function openParameters(cx: Elaboration, frame: Frame, parameters: readonly Parameter[]): Local[] {
  const locals = parameters.map(({ variable }) => cx.localOf(variable));
  for (const local of locals) frame.declared.add(local);
  return locals;
}

/** `given` are the parameters that the caller fills. The body gives all its values. */
export function elaborateClosure(
  cx: Elaboration,
  control: Extract<Control, { kind: "function" | "block" }>,
  body: Body,
  given: readonly Parameter[],
): { parameters: Local[]; result: Expr } {
  let parameters: Local[] = [];
  const result = cx.within(control, () =>
    inScopes(cx, [body.scope], (frame) => {
      parameters = openParameters(cx, frame, given);
      const defaults = body.parameters.map((parameter) => completeParameter(cx, parameter));
      return cx.polling(ir.seq([...defaults, elaborateStatements(cx, body.statements, "all")]));
    }),
  );
  const catches = control.kind === "block" && control.role === "callback" && cx.facts.hasLooseJumps;
  if (!control.end && !catches) return { parameters, result };
  return {
    parameters,
    result: ir.block(control.end ?? new Label("round"), result, UNKNOWN, catches ? "next" : undefined),
  };
}

/** A block is a bare JavaScript function: it takes whatever it is given, and checks nothing. */
export function elaborateBlock(cx: Elaboration, node: Of<"Block">): Expr {
  const { body } = node;
  const restAt = body.parameters.findIndex(({ rest }) => rest);
  const given = restAt < 0 ? body.parameters : body.parameters.slice(0, restAt + 1);
  const role = cx.blockRoles.get(node) ?? "stored";
  const { parameters, result } = elaborateClosure(cx, { kind: "block", role }, body, given);
  const block = ir.closure(parameters, result, restAt >= 0);
  if (cx.waitingBlocks.has(node))
    return body.itself ? ir.set(cx.localOf(body.itself), ir.asynchronous(block)) : ir.asynchronous(block);
  const value = cx.survey.switchesBlocks ? ir.runtime("switchable", block, ir.constant(false)) : block;
  return body.itself ? ir.set(cx.localOf(body.itself), value) : value;
}

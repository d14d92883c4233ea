// `is async` and `await`.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { Steps } from "../ir/steps.js";
import { OTHER } from "../ir/types.js";
import type { Of } from "../syntax/tree.js";
import { awaitedBy, sequentialBlockOf } from "../syntax/waiting.js";
import { walk } from "../syntax/walk.js";
import type { Elaboration } from "./context.js";
import { elaborate } from "./expression.js";
import { inOrder } from "./operands.js";

/** Whether the block waits itself. One inside it counts, since the check has seen that it is a sequential method's. */
function waits({ body }: Of<"Block">): boolean {
  let found = false;
  walk(body.statements, (node) => {
    found ||= awaitedBy(node) !== undefined;
    return node.kind !== "Function";
  });
  return found;
}

/** The call, if it waits. */
export function elaborateWaiting(cx: Elaboration, node: Of<"Call" | "PrefixCall">): Expr | undefined {
  const promise = awaitedBy(node);
  if (promise) return ir.waitFor(ir.runtime("outcomeOf", elaborate(cx, promise, "last")));
  const block = sequentialBlockOf(node);
  if (node.kind !== "Call" || !block || !waits(block)) return undefined;
  cx.blockRoles.set(block, "callback");
  cx.waitingBlocks.add(block);
  const steps = new Steps();
  const [receiver, callback] = inOrder(cx, steps, [node.receiver, block], () => "last");
  return steps.then(ir.waitFor(ir.runtime("runInTurn", receiver, ir.constant(node.name), callback)));
}

/** The body of an async function. */
export function promised(cx: Elaboration, body: Expr): Expr {
  return ir.typed(
    ir.runtime(cx.survey.tree.hasPlainValues ? "plainPromiseOf" : "promiseOf", ir.asynchronous(ir.closure([], body))),
    OTHER,
  );
}

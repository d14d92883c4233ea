import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { Steps } from "../ir/steps.js";
import type { Of } from "../syntax/tree.js";
import type { Elaboration, Want } from "./context.js";
import { elaborate } from "./expression.js";
import { elaborateBody } from "./scopes.js";

export function elaborateGather(cx: Elaboration, { body }: Of<"Gather">): Expr {
  const steps = new Steps();
  const items = steps.save(ir.array([]));
  steps.add(cx.within({ kind: "gather", items }, () => elaborateBody(cx, body, "nothing")));
  return steps.then(items());
}

/** Gives the last value taken. */
export function elaborateTake(cx: Elaboration, { value }: Of<"Take">, want: Want): Expr {
  const { items } =
    cx.controls.findLast((control) => control.kind === "gather") ??
    cx.fail({ message: "`take` belongs inside `gather`" });
  const taking = ir.append(items(), elaborate(cx, value, "all"));
  return want === "nothing" ? taking : ir.seq([taking, ir.optional(ir.subscript("[]", items(), [ir.constant(-1)]))]);
}

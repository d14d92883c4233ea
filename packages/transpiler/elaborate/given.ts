// `given`, `when`, `case` and `default`. A match does not leave the body: it only stops later ones matching.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { Steps } from "../ir/steps.js";
import { ANY, BOOL, UNKNOWN } from "../ir/types.js";
import type { Of } from "../syntax/tree.js";
import { bindTest } from "./conditionals.js";
import type { Control, Elaboration, Want } from "./context.js";
import { noValues } from "./expression.js";
import { elaborateBody } from "./scopes.js";

export function innermostGiven(cx: Elaboration): Extract<Control, { kind: "given" }> {
  return (
    cx.controls.findLast((control) => control.kind === "given") ?? cx.fail({ message: "this belongs inside `given`" })
  );
}

export function elaborateGiven(cx: Elaboration, { subject, body }: Of<"Given">, want: Want): Expr {
  const steps = new Steps();
  const { value, values } = bindTest(cx, steps, { test: subject, body });
  const searching = steps.variable(ir.constant(true), BOOL);
  const type = want === "all" ? UNKNOWN : want === "truth" ? BOOL : ANY;
  const result = want === "nothing" ? undefined : steps.variable(noValues(want), type);
  const control: Control = { kind: "given", subject: value, searching, result, want };
  steps.add(cx.within(control, () => elaborateBody(cx, body, "nothing", values)));
  return steps.then(result ? ir.get(result) : ir.nil());
}

export function elaborateWhen(cx: Elaboration, { tests, test, body }: Of<"When">): Expr {
  const { subject, searching, result, want } = innermostGiven(cx);
  const steps = new Steps();
  const bound = test && bindTest(cx, steps, { test, body });
  const outcome = elaborateBody(cx, body, want, bound?.values);
  const taken = ir.seq([ir.set(searching, ir.constant(false)), result ? ir.set(result, outcome) : outcome]);
  if (!bound) return ir.choose(ir.get(searching), taken);
  const matches = tests === "match" ? ir.runtime("matchesWhen", subject(), bound.value()) : ir.truth(bound.value());
  return ir.choose(ir.get(searching), steps.then(ir.choose(matches, taken)));
}

// `if`, `with`, and the operators that may skip their right side.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { Steps, type Use } from "../ir/steps.js";
import { NIL } from "../ir/types.js";
import type { Branch, Of } from "../syntax/tree.js";
import { spreadOut } from "./assignment.js";
import type { Elaboration, Want } from "./context.js";
import { adapt, elaborate } from "./expression.js";
import { elaborateBody } from "./scopes.js";

/** The value of a test, and what it gives to the parameters of the body: `if (f()) {|value| ... }`. */
export function bindTest(cx: Elaboration, steps: Steps, { test, body }: Branch): { value: Use; values: Expr[] } {
  const count = body.parameters.length;
  if (count < 2) {
    const value = steps.save(elaborate(cx, test, count === 0 ? "last" : "first"));
    return { value, values: [value()] };
  }
  const valueAt = spreadOut(cx, steps, test);
  return { value: () => valueAt(count - 1), values: body.parameters.map((_, i) => valueAt(i)) };
}

/** When no branch is taken, the result is the value of the last test. */
export function elaborateIf(cx: Elaboration, node: Of<"If">, want: Want, index = 0): Expr {
  const branch = node.branches[index];
  const isLast = index === node.branches.length - 1;
  const givesTest = isLast && !node.otherwise && want !== "nothing";
  const otherwise = (): Expr | undefined =>
    isLast ? node.otherwise && elaborateBody(cx, node.otherwise, want) : elaborateIf(cx, node, want, index + 1);
  if (node.tests === "truth" && branch.body.parameters.length === 0 && !givesTest)
    return ir.choose(elaborate(cx, branch.test, "truth"), elaborateBody(cx, branch.body, want), otherwise());
  const steps = new Steps();
  const { value, values } = bindTest(cx, steps, branch);
  const test = node.tests === "defined" ? ir.not(ir.is(value(), NIL)) : ir.truth(value());
  const taken = elaborateBody(cx, branch.body, want, values);
  return steps.then(ir.choose(test, taken, givesTest ? adapt(value(), want) : otherwise()));
}

export function elaborateLogical(cx: Elaboration, { operator, left, right }: Of<"Logical">, want: Want): Expr {
  const steps = new Steps();
  const needsValue = operator === "\\\\" || (want !== "nothing" && want !== "truth");
  const value = needsValue ? steps.save(elaborate(cx, left, "last")) : undefined;
  const test = !value
    ? elaborate(cx, left, "truth")
    : operator === "\\\\"
      ? ir.not(ir.is(value(), NIL))
      : ir.truth(value());
  const onward = elaborate(cx, right, want);
  const settled = want === "nothing" ? ir.nil() : value ? adapt(value(), want) : ir.constant(operator === "||");
  return steps.then(operator === "&&" ? ir.choose(test, onward, settled) : ir.choose(test, settled, onward));
}

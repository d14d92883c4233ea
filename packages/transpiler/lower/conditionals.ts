// `if`, `with`, `? :`, and the operators that may skip their right side.
import * as js from "../emit/js.js";
import type { Branch, Of } from "../syntax/tree.js";
import type { Lowering, Sink } from "./context.js";
import { arrayOf, lowerItems } from "./lists.js";
import { adapt, deliver, lower, lowerInto, lowerOperand } from "./position.js";
import { bodyStatements } from "./scopes.js";

/** The value of a test, and what it gives to the parameters of the body: `if (f()) {|value| ... }`. */
export function lowerBoundTest(
  cx: Lowering,
  { test, body }: Branch,
): { value: js.Expression; values: js.Expression[] } {
  const count = body.parameters.length;
  if (count < 2) {
    const value = cx.save(lower(cx, test, count === 0 ? "last" : "first"));
    return { value, values: [value] };
  }
  const all = cx.save(arrayOf(cx, lowerItems(cx, [test])));
  const values = body.parameters.map((_, i) => js.index(all, js.literal(i)));
  return { value: values[count - 1], values };
}

/** When no branch is taken, the result is the value of the last test. */
export function lowerIf(cx: Lowering, node: Of<"If">, sink: Sink, index = 0): void {
  const branch = node.branches[index];
  const isLast = index === node.branches.length - 1;
  const givesTest = isLast && !node.otherwise && sink.want !== "nothing";
  const isPlain = node.tests === "truth" && branch.body.parameters.length === 0 && !givesTest;
  const { value, values } = isPlain
    ? { value: lower(cx, branch.test, "truth"), values: [] }
    : lowerBoundTest(cx, branch);
  const shape = cx.shapes.of(branch.test);
  const test = isPlain
    ? value
    : node.tests === "defined"
      ? js.not(js.isNil(value))
      : adapt(cx, { code: value, shape }, "truth");
  const taken = bodyStatements(cx, branch.body, sink, values);
  const otherwise = cx.capture(() => {
    if (!isLast) lowerIf(cx, node, sink, index + 1);
    else if (node.otherwise) cx.emitAll(bodyStatements(cx, node.otherwise, sink));
    else if (givesTest) deliver(cx, sink, value, shape);
  });
  cx.emit(js.ifElse(test, taken, otherwise));
}

export function lowerTernary(cx: Lowering, { test, whenTrue, whenFalse }: Of<"Ternary">, sink: Sink): void {
  const condition = lower(cx, test, "truth");
  const [taken, otherwise] = [whenTrue, whenFalse].map((node) => cx.capture(() => lowerInto(cx, node, sink)));
  cx.emit(js.ifElse(condition, taken, otherwise));
}

export function lowerLogical(cx: Lowering, { operator, left, right }: Of<"Logical">, sink: Sink): void {
  const needsValue = operator === "\\\\" || (sink.want !== "nothing" && sink.want !== "truth");
  const [value] = needsValue ? cx.simplify([lowerOperand(cx, left, "last")]) : [];
  const test = !value
    ? lower(cx, left, "truth")
    : operator === "\\\\"
      ? js.not(js.isNil(value.code))
      : adapt(cx, value, "truth");
  const onward = cx.capture(() => lowerInto(cx, right, sink));
  const settled = cx.capture(() => {
    if (sink.want !== "nothing") sink.put(value ? adapt(cx, value, sink.want) : js.literal(operator === "||"));
  });
  cx.emit(operator === "&&" ? js.ifElse(test, onward, settled) : js.ifElse(test, settled, onward));
}

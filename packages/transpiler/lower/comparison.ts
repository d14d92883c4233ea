// `==`, `!=`, `<=>`, `~~` and `!~`, which work on any two values, `nil` included.
import { BOOL, INT, isOnly, NIL, OTHER, SMALL, STRING } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Of } from "../syntax/tree.js";
import type { Lowering, Operand, Want } from "./context.js";
import { adapt, inOrder, lowerOperand } from "./position.js";

const PRIMITIVE = NIL | BOOL | INT | STRING;

export function lowerComparison(cx: Lowering, node: Of<"Call">, want: Want): js.Expression {
  const [a, b] = inOrder(cx, [node.receiver, node.args[0]], (part) => lowerOperand(cx, part, "last"));
  return adapt(cx, { code: compare(cx, node.name, a, b), shape: cx.shapes.of(node) }, want);
}

function compare(cx: Lowering, operator: string, a: Operand, b: Operand): js.Expression {
  switch (operator) {
    case "==":
      return a.shape & OTHER && cx.facts.methods.has("==")
        ? cx.call("resultOfEquals", a.code, b.code)
        : equality(cx, a, b);
    case "!=":
      return js.not(equality(cx, a, b));
    case "<=>":
      return cx.call("compare", a.code, b.code);
    case "~~":
      return cx.call("smartmatch", a.code, b.code);
    default:
      return js.not(cx.call("truthy", cx.call("smartmatch", a.code, b.code)));
  }
}

/** Each primitive value has one form, so between two of them `===` decides. */
export function equality(cx: Lowering, left: Operand, right: Operand): js.Expression {
  const operands = isOnly(left.shape | right.shape, PRIMITIVE) ? [left, right] : cx.simplify([left, right]);
  const [a, b] = operands;
  const type = a.shape === STRING || b.shape === STRING ? "string" : "number";
  const tests = operands.map(({ code, shape }) =>
    isOnly(shape, PRIMITIVE)
      ? js.literal(true)
      : shape & (SMALL | STRING)
        ? js.isTypeof(code, type)
        : js.literal(false),
  );
  return js.choose(
    cx.shortCut(...tests),
    () => js.binary(a.code, "===", b.code),
    () => cx.call("equals", a.code, b.code),
  );
}

import * as js from "../emit/js.js";
import { type Of, unwrap } from "../syntax/tree.js";
import type { Lowering } from "./context.js";
import { lowerPlace, referenceTo } from "./places.js";
import { lower } from "./position.js";

export function lowerUnary(cx: Lowering, node: Of<"Unary">): js.Expression {
  const { operand } = node;
  switch (node.operator) {
    case "!":
      return js.not(lower(cx, operand, "truth"));
    case "defined":
      return js.not(js.isNil(lower(cx, operand, "last")));
    case "+":
      return lower(cx, operand, "last");
    case "@":
      return cx.call("asArray", lower(cx, operand, "last"));
    case "@|":
      return cx.call("asList", lower(cx, operand, "last"));
    case "\\": {
      const target = unwrap(operand);
      return referenceTo(cx, lowerPlace(cx, target.kind === "Subscript" ? { ...target, isPinned: true } : target));
    }
    default:
      return lowerPlace(cx, node).get();
  }
}

import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { NIL } from "../ir/types.js";
import type { Of } from "../syntax/tree.js";
import type { Elaboration, Want } from "./context.js";
import { elaborate } from "./expression.js";
import { elaborateReference, readPlace } from "./places.js";

export function elaborateUnary(cx: Elaboration, node: Of<"Unary">, want: Want): Expr {
  const { operand } = node;
  switch (node.operator) {
    case "!":
      return ir.not(elaborate(cx, operand, "truth"));
    case "defined":
      return ir.not(ir.is(elaborate(cx, operand, "last"), NIL));
    case "+":
      return elaborate(cx, operand, "last");
    case "@":
      return ir.runtime("asArray", elaborate(cx, operand, "last"));
    case "@|":
      return ir.runtime("asList", elaborate(cx, operand, "last"));
    case "\\":
      return elaborateReference(cx, operand);
    default:
      return readPlace(cx, node, want);
  }
}

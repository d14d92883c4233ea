import * as js from "../emit/js.js";
import type { Variable } from "../syntax/scope.js";
import { callableOf, valueOf } from "./callables.js";
import type { Lowering } from "./context.js";

/** For a variable of the program that this code is being evaluated in, the reference to it. */
export function outerReference({ outerIndex }: Variable): js.Expression | undefined {
  return outerIndex === undefined ? undefined : js.index(js.id("$outer"), js.literal(outerIndex));
}

export function lowerVariable(cx: Lowering, variable: Variable): js.Expression {
  const outer = outerReference(variable);
  if (outer) return js.callMember(outer, "get");
  return cx.facts.isFixedFunction(variable) ? valueOf(cx, callableOf(cx, variable)) : cx.variable(variable);
}

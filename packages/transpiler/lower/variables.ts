import type * as js from "../emit/js.js";
import type { Variable } from "../syntax/scope.js";
import { callableOf, valueOf } from "./callables.js";
import type { Lowering } from "./context.js";

export function lowerVariable(cx: Lowering, variable: Variable): js.Expression {
  return cx.facts.isFixedFunction(variable) ? valueOf(cx, callableOf(cx, variable)) : cx.variable(variable);
}

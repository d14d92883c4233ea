import * as js from "../emit/js.js";
import type { Variable } from "../syntax/scope.js";
import type { Of } from "../syntax/tree.js";
import type { Lowering } from "./context.js";
import { referenceTo, variablePlace } from "./places.js";
import { lowerInterpolation } from "./text.js";
import { outerReference } from "./variables.js";

export function referenceToVariable(cx: Lowering, variable: Variable): js.Expression {
  return outerReference(variable) ?? referenceTo(cx, variablePlace(cx, variable));
}

/** The code is given a reference to each variable in sight. */
export function lowerEval(cx: Lowering, { code, visible, namespace }: Of<"Eval">): js.Expression {
  const variables = [...visible].flatMap(([key, variable]) => {
    const exists = variable.outerIndex !== undefined || cx.names.of(variable) !== undefined;
    return exists ? [js.array([js.literal(key), js.literal(variable.kind), referenceToVariable(cx, variable)])] : [];
  });
  const gathered = cx.controls.findLast((control) => control.kind === "gather")?.items;
  const text = lowerInterpolation(cx, [code]);
  return cx.call(
    "evaluate",
    text,
    js.object({
      namespace: js.literal(namespace),
      variables: js.array(variables),
      gathered,
      catchesErrors: js.literal(true),
    }),
  );
}

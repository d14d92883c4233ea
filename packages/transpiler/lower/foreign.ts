// `require` of a JavaScript module, and `%js{...}`.
import * as js from "../emit/js.js";
import type { Of } from "../syntax/tree.js";
import type { Lowering } from "./context.js";
import { lower } from "./position.js";

export function lowerRequire(cx: Lowering, specifier: string): js.Expression {
  return cx.call("foreignModule", cx.module(specifier));
}

export function lowerJavaScript(cx: Lowering, { statements, variables }: Of<"JavaScript">): js.Expression {
  const final = statements.at(-1);
  const body = final?.type === "ExpressionStatement" ? [...statements.slice(0, -1), js.returns(final.expression)] : statements;
  const parameters = variables.map((node) => js.id((node as Of<"Variable">).variable.name));
  // The inner block lets the code declare a name of its own that is also a Sidef variable.
  return cx.call("runEmbedded", js.arrow(parameters, [js.block(body)]), ...variables.map((node) => lower(cx, node, "last")));
}

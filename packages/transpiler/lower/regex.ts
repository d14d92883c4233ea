import { STRING } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Of } from "../syntax/tree.js";
import type { Lowering } from "./context.js";
import { dispatchOnType } from "./dispatch.js";

/** A literal is one object for the life of the program, so that `/g` keeps its position. */
export function lowerRegex(cx: Lowering, { source, flags }: Of<"Regex">): js.Expression {
  const args = [source, flags].map((text) => ({ code: js.literal(text), shape: STRING }));
  return cx.constant(dispatchOnType(cx, "Regex", "new", args));
}

import * as js from "../emit/js.js";
import type { Of } from "../syntax/tree.js";
import type { Lowering } from "./context.js";

/** The expression that builds plain data. */
function dataOf(data: unknown): js.Expression {
  if (Array.isArray(data)) return js.array(data.map(dataOf));
  if (typeof data !== "object" || data === null) return js.literal(data as string | number | boolean);
  const fields = Object.entries(data).filter(([, value]) => value !== undefined);
  return js.object(Object.fromEntries(fields.map(([name, value]) => [name, dataOf(value)])));
}

/** A literal is one object for the life of the program, so that `/g` keeps its position. */
export function lowerRegex(cx: Lowering, { source, flags, plan }: Of<"Regex">): js.Expression {
  if (typeof plan === "string") return cx.call("fail", js.literal(plan));
  return cx.constant(
    js.construct(cx.support("code" in plan ? "MachineRegex" : "NativeRegex"), [source, flags, plan].map(dataOf)),
  );
}

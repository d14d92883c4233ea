import { translate } from "../../regex/translate.js";
import { RegexError } from "../../regex/tree.js";
import * as js from "../emit/js.js";
import type { Of } from "../syntax/tree.js";
import type { Lowering } from "./context.js";

type Plan = ReturnType<typeof translate>;

/** The expression that builds plain data. */
function dataOf(data: unknown): js.Expression {
  if (Array.isArray(data)) return js.array(data.map(dataOf));
  if (typeof data !== "object" || data === null) return js.literal(data as string | number | boolean);
  const fields = Object.entries(data).filter(([, value]) => value !== undefined);
  return js.object(Object.fromEntries(fields.map(([name, value]) => [name, dataOf(value)])));
}

function planOf(cx: Lowering, { source, flags, start }: Of<"Regex">): Plan {
  try {
    return translate(source, flags);
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    // The pattern follows a slash, or `%r` and a delimiter.
    const { lineText, column } = cx.sources.locate(start);
    cx.at = start + (lineText[column - 1] === "/" ? 1 : 3) + error.offset;
    return cx.fail({ message: error.message });
  }
}

/** A literal is translated now. It is one object for the life of the program, so that `/g` keeps its position. */
export function lowerRegex(cx: Lowering, node: Of<"Regex">): js.Expression {
  const plan = planOf(cx, node);
  const regexClass = cx.support("code" in plan ? "MachineRegex" : "NativeRegex");
  return cx.constant(js.construct(regexClass, [node.source, node.flags, plan].map(dataOf)));
}

import { translate } from "../../regex/translate.js";
import { RegexError } from "../../regex/tree.js";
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

/** A literal is translated now. It is one object for the life of the program, so that `/g` keeps its position. */
export function lowerRegex(cx: Lowering, { source, flags, start }: Of<"Regex">): js.Expression {
  try {
    const plan = translate(source, flags);
    return cx.constant(
      js.construct(cx.support("code" in plan ? "MachineRegex" : "NativeRegex"), [source, flags, plan].map(dataOf)),
    );
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    // The pattern follows a slash, or `%r` and a delimiter.
    const { lineText, column } = cx.sources.locate(start);
    cx.at = start + (lineText[column - 1] === "/" ? 1 : 3) + error.offset;
    const { message } = error;
    if (!message.includes("not supported")) cx.fail({ message });
    // The pattern is valid Perl, so the rest of the program can still run.
    cx.warnings.push([{ message }, cx.at]);
    return cx.call("fail", js.literal(message));
  }
}

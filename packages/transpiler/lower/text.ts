// Interpolation, `say` and `print`.
import { BOOL, INT, isOnly, STRING } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { flattenGroups, type Node, type Of } from "../syntax/tree.js";
import type { Lowering } from "./context.js";
import { arrayOf, lowerItems } from "./lists.js";
import { inOrder, lowerOperand } from "./position.js";

function piecesOf(nodes: readonly Node[]): Node[] {
  return flattenGroups(nodes).flatMap((node) => (node.kind === "Interpolation" ? piecesOf(node.parts) : node));
}

/** All the values of the expressions as text, run together. */
export function lowerInterpolation(cx: Lowering, nodes: readonly Node[], ending = ""): js.Expression {
  const pieces = inOrder(cx, piecesOf(nodes), (node) => lowerOperand(cx, node, "all"));
  const texts = pieces.map(({ code, shape }) =>
    shape !== 0 && isOnly(shape, STRING | INT | BOOL) ? code : cx.call("textOf", code),
  );
  return js.template([...texts, js.literal(ending)]);
}

/** A longer text is joined first, since a call takes only so many arguments. */
const MOST_PARTS = 32;

export function lowerPrint(cx: Lowering, { args, newline }: Of<"Print">): js.Expression {
  if (cx.facts.separatesOutput)
    return cx.call("printSeparated", arrayOf(cx, lowerItems(cx, args)), js.literal(newline));
  const text = lowerInterpolation(cx, args, newline ? "\n" : "");
  if (text.type !== "TemplateLiteral" || text.expressions.length > MOST_PARTS) return cx.call("write", text);
  const parts = text.quasis.flatMap(({ value }, i) => [
    ...(value.cooked ? [js.literal(value.cooked)] : []),
    ...text.expressions.slice(i, i + 1),
  ]);
  return cx.call("writeParts", ...parts);
}

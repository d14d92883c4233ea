// Literals, lists, interpolation and printing.
import * as ir from "../ir/build.js";
import { type Expr, Local } from "../ir/nodes.js";
import { ANY, BLOCK, FRACTION, NIL, NUM } from "../ir/types.js";
import { supportForType } from "../library/table.js";
import { flattenGroups, type Node, type Of } from "../syntax/tree.js";
import type { Elaboration, Want } from "./context.js";
import { adapt, elaborate, noValues } from "./expression.js";
import { arrayOf, withValues } from "./operands.js";

export function elaborateLiteral(cx: Elaboration, node: Node): Expr {
  switch (node.kind) {
    case "Constant": {
      const { value } = node;
      return ir.constant(typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value);
    }
    case "Decimal":
      return elaborateDecimal(cx, node);
    case "Null":
      return ir.runtimeValue("NULL");
    case "Regex":
      return elaborateRegex(cx, node);
    case "Interpolation":
      return elaborateText(cx, node.parts);
    case "Array":
      return arrayOf(cx, node.items);
    case "Hash":
      return withValues(cx, node.items, ir.hash);
    case "Named":
      return ir.named(node.name, elaborate(cx, node.value, "all"));
    case "TypeName":
      return ir.runtimeValue(supportForType(node.name));
    case "Predefined":
      return node.name === "DATA"
        ? dataHandle(cx)
        : ir.runtime(node.name === "ARGV" ? "programArguments" : "environment");
    default:
      throw new Error(`a ${node.kind} node has no meaning`);
  }
}

/** Parentheses that hold no expression, or several. */
export function elaborateGroup(cx: Elaboration, nodes: readonly Node[], want: Want): Expr {
  if (nodes.length === 0) return noValues(want);
  if (want === "all" || want === "first") return adapt(withValues(cx, nodes, ir.list), want);
  return ir.seq(nodes.map((node, i) => elaborate(cx, node, i === nodes.length - 1 ? want : "nothing")));
}

function piecesOf(nodes: readonly Node[]): Node[] {
  return flattenGroups(nodes).flatMap((node) => (node.kind === "Interpolation" ? piecesOf(node.parts) : node));
}

/** All the values of the expressions as text, run together. */
export function elaborateText(cx: Elaboration, nodes: readonly Node[]): Expr {
  return withValues(cx, piecesOf(nodes), ir.text);
}

export function elaboratePrint(cx: Elaboration, { args, newline }: Of<"Print">): Expr {
  if (cx.survey.separatesOutput) return ir.runtime("printSeparated", arrayOf(cx, args), ir.constant(newline));
  return withValues(cx, piecesOf(args), (pieces) =>
    ir.runtime("write", ir.text(newline ? [...pieces, ir.constant("\n")] : pieces)),
  );
}

function elaborateDecimal(cx: Elaboration, { text, form }: Of<"Decimal">): Expr {
  const isNamed = text === "Inf" || text === "NaN";
  const exact = isNamed
    ? ir.runtimeValue(text === "Inf" ? "INFINITY" : "NAN", FRACTION)
    : ir.typed(ir.runtime("parseNumber", ir.constant(text)), NUM);
  if (form === "exact") return isNamed ? exact : cx.constant(exact);
  return cx.constant(ir.typed(ir.runtime(form === "float" ? "floatOf" : "imaginary", exact), FRACTION));
}

/** The expression that builds plain data. */
function dataOf(data: unknown): Expr {
  if (Array.isArray(data)) return ir.tuple(data.map(dataOf));
  if (typeof data === "string" || typeof data === "number" || typeof data === "boolean") return ir.constant(data);
  if (typeof data !== "object" || data === null) return ir.nil();
  const fields = Object.entries(data).filter(([, value]) => value !== undefined);
  return ir.record(Object.fromEntries(fields.map(([name, value]) => [name, dataOf(value)])));
}

/** A literal is one object for the life of the program, so that `/g` keeps its position. */
function elaborateRegex(cx: Elaboration, { source, flags, plan }: Of<"Regex">): Expr {
  if (typeof plan === "string") return ir.runtime("fail", ir.constant(plan));
  return cx.constant(
    ir.runtimeNew("code" in plan ? "MachineRegex" : "NativeRegex", ...[source, flags, plan].map(dataOf)),
  );
}

/** Every mention of `DATA` is the one handle, opened at the first. */
function dataHandle(cx: Elaboration): Expr {
  if (!cx.dataOpener) {
    const handle = new Local("data", "handle");
    const open = ir.set(handle, ir.last(ir.send("open_r", [ir.constant(cx.survey.tree.data)])));
    const opener = ir.closure([], ir.choose(ir.is(ir.get(handle), NIL), open, ir.get(handle)));
    cx.constants.push(ir.declare(handle, ir.nil()), ir.define((cx.dataOpener = new Local("data", "open")), opener));
  }
  return ir.call([ir.get(cx.dataOpener, BLOCK)], ANY);
}

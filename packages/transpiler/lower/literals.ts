import { STRING } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { SupportName } from "../library/table.js";
import type { Node, Of } from "../syntax/tree.js";
import type { Lowering } from "./context.js";
import { dispatch } from "./dispatch.js";
import { arrayOf, lowerItems } from "./lists.js";
import { lowerRegex } from "./regex.js";

export function lowerLiteral(cx: Lowering, node: Node): js.Expression {
  switch (node.kind) {
    case "Constant":
      return js.literal(
        typeof node.value === "bigint" && Number.isSafeInteger(Number(node.value)) ? Number(node.value) : node.value,
      );
    case "Decimal":
      return lowerDecimal(cx, node);
    case "Null":
      return cx.support("NULL");
    case "Regex":
      return lowerRegex(cx, node);
    case "Array":
      return arrayOf(cx, lowerItems(cx, node.items));
    case "Hash":
      return cx.call("hashOf", arrayOf(cx, lowerItems(cx, node.items)));
    case "Named":
      return js.construct(cx.support("NamedParam"), [js.literal(node.name), arrayOf(cx, lowerItems(cx, [node.value]))]);
    case "TypeName":
      return builtInType(cx, node.name);
    case "Predefined":
      return node.name === "DATA" ? dataHandle(cx) : cx.call(node.name === "ARGV" ? "programArguments" : "environment");
    default:
      throw new Error(`no lowering for a ${node.kind} node`);
  }
}

export function builtInType(cx: Lowering, name: string): js.Expression {
  return cx.support(`${name}Type` as SupportName);
}

function lowerDecimal(cx: Lowering, { text, form }: Of<"Decimal">): js.Expression {
  const exact =
    text === "Inf"
      ? cx.support("INFINITY")
      : text === "NaN"
        ? cx.support("NAN")
        : cx.call("parseNumber", js.literal(text));
  if (form === "exact") return js.isSimple(exact) ? exact : cx.constant(exact);
  return cx.constant(cx.call(form === "float" ? "floatOf" : "imaginary", exact));
}

/** Every mention of `DATA` is the one handle, opened at the first. */
function dataHandle(cx: Lowering): js.Expression {
  const { program } = cx.facts;
  const [handle, open] = ["handle", "open"].map((role) => cx.names.derived(program, "data", role));
  if (!cx.opensData) {
    cx.opensData = true;
    const opened = dispatch(cx, { code: js.literal(program.data), shape: STRING }, "open_r", []);
    cx.preamble.push(js.declare("let", [handle]), js.func(open, [], [js.returns(js.assign(handle, opened, "??="))]));
  }
  return js.call(open, []);
}

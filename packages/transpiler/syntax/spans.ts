import type { Node, Span } from "./tree.js";

/** The part that is written before the place where the node's own span starts, if one may be. */
function leftPart(node: Node): Node | undefined {
  switch (node.kind) {
    case "Call":
    case "ComputedCall":
    case "SuperCall":
      return node.receiver;
    case "Invoke":
      return node.callee;
    case "Subscript":
    case "Assign":
    case "Update":
    case "LogicalAssign":
      return node.target;
    case "Logical":
      return node.isModifier ? node.right : node.left;
    case "Ternary":
      return node.test;
    case "Repeat":
      return node.statement;
    case "While":
      return node.isModifier ? node.body.statements[0] : undefined;
    case "Error":
      return node.parts[0];
    default:
      return undefined;
  }
}

/** All the text of an expression: of `a.b + c`, whose own span starts at the `+`, from the `a` on. */
export function extentOf(node: Node): Span {
  let { start } = node;
  for (let part = leftPart(node); part; part = leftPart(part)) start = Math.min(start, part.start);
  return { start, end: node.end };
}

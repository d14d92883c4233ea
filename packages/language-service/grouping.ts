// Shows how an expression groups, by writing the parentheses that its spaces imply.
import { extentOf } from "../transpiler/syntax/spans.js";
import type { Node, Span } from "../transpiler/syntax/tree.js";
import type { Analysis } from "./analysis.js";

const LONGEST = 400;

/** The operands of a node that is written with an operator or a keyword, and so has no brackets of its own. */
function operandsOf(analysis: Analysis, node: Node): Node[] {
  const isSymbol = (): boolean =>
    !/[\p{L}\p{N}_\ud800-\udbff]/u.test(analysis.textOf({ start: node.start, end: node.start + 1 }));
  switch (node.kind) {
    case "Call":
    case "Update": {
      const left = node.kind === "Call" ? node.receiver : node.target;
      const isOperator = isSymbol() && left.start !== node.start;
      return isOperator ? [left, ...node.args.filter(({ start }) => start > node.start)] : [];
    }
    case "Assign":
    case "LogicalAssign":
      return [node.target, node.value];
    case "Logical":
      return [node.left, node.right];
    case "Ternary":
      return [node.test, node.whenTrue, node.whenFalse];
    case "Unary":
      return node.operand.start > node.start && node.operand.end === node.end ? [node.operand] : [];
    case "Declare":
    case "Return":
    case "Take":
      return node.value && node.value.end > node.value.start ? [node.value] : [];
    case "Print":
      return node.args.filter(({ end }) => end === node.end);
    default:
      return [];
  }
}

/** Those, or the receiver of a method, which in `a + b -> abs` is the whole sum. */
function partsOf(analysis: Analysis, node: Node): Node[] {
  const operands = operandsOf(analysis, node);
  return operands.length === 0 && node.kind === "Call" && node.receiver.start < node.start ? [node.receiver] : operands;
}

/** The node whose own text, not that of a part, holds the operator. Inner nodes come later in the list. */
function ownerOf(analysis: Analysis, { start, end }: Span): Node | undefined {
  return analysis.nodes.findLast(
    (node) => end <= node.end && node.end - start < LONGEST && extentOf(node).start <= start,
  );
}

/** The expression around the operator at `span`, with parentheses added. Nothing if it needs none. */
export function groupingAt(analysis: Analysis, span: Span): string | undefined {
  let root = ownerOf(analysis, span);
  if (!root) return undefined;
  for (let i = analysis.nodes.indexOf(root) - 1; i >= 0; i--) {
    const node = analysis.nodes[i];
    if (node.end >= root.end && node.end - span.start < LONGEST && partsOf(analysis, node).includes(root)) root = node;
  }
  const extent = extentOf(root);
  if (extent.end - extent.start > LONGEST) return undefined;
  const brackets: [offset: number, bracket: string][] = [];
  const visit = (node: Node): void => {
    for (const part of partsOf(analysis, node)) {
      if (operandsOf(analysis, part).length > 0) brackets.push([extentOf(part).start, "("], [part.end, ")"]);
      visit(part);
    }
  };
  visit(root);
  let text = analysis.textOf(extent);
  for (const [offset, bracket] of brackets.sort(([a], [b]) => b - a))
    text = text.slice(0, offset - extent.start) + bracket + text.slice(offset - extent.start);
  return brackets.length > 0 ? text : undefined;
}

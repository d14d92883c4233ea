// What stands on the left of an assignment.
import { errorAt, type Finding } from "../diagnostics/finding.js";
import { messages } from "../diagnostics/messages.js";
import { flattenGroups, type Node, unwrap } from "../syntax/tree.js";

/** `a[]` stands for all the elements, which makes it no one place. */
function checkPlace(place: Node, found: Finding[]): void {
  const node = unwrap(place);
  if (node.kind === "Subscript" && flattenGroups(node.keys).length === 0)
    found.push(errorAt(node, messages.emptySubscript()));
  else if (node.kind === "Ternary") for (const arm of [node.whenTrue, node.whenFalse]) checkPlace(arm, found);
  else if (node.kind === "Group") for (const item of node.items.slice(-1)) checkPlace(item, found);
  else if (node.kind === "Assign") checkPlace(node.target, found);
}

/** Checks the places that the node writes to. */
export function checkPlaces(node: Node, found: Finding[]): void {
  switch (node.kind) {
    case "Assign":
      if (unwrap(node.target).kind !== "Subscript")
        for (const place of flattenGroups([node.target])) checkPlace(place, found);
      return;
    case "Update":
    case "LogicalAssign":
      return checkPlace(node.target, found);
    case "Unary":
      if (node.operator === "\\" || node.operator === "local") checkPlace(node.operand, found);
  }
}

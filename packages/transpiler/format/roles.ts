// What the tree knows of a token that its spelling does not show.
import { extentOf } from "../syntax/spans.js";
import type { Node, Program } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";

export type Role =
  /** An operator between two operands. */
  | "infix"
  /** The `{` of `hash{key}`. */
  | "subscript"
  /** The first token of the value in `var x = value`. */
  | "initial";

function isInfix(node: Node): boolean {
  switch (node.kind) {
    case "Call":
      return (
        node.args.length > 0 && node.receiver.start < node.start && node.args[node.args.length - 1].start > node.start
      );
    case "Update":
      return node.args.length > 0;
    case "Assign":
    case "Logical":
    case "LogicalAssign":
      return true;
    default:
      return false;
  }
}

/** By the token's offset. */
export function rolesOf({ body }: Program): Map<number, Role> {
  const roles = new Map<number, Role>();
  walk(body.statements, (node) => {
    if (isInfix(node) && !roles.has(node.start)) roles.set(node.start, "infix");
    else if (node.kind === "Subscript" && !roles.has(node.start)) roles.set(node.start, "subscript");
    else if (node.kind === "Declare" && node.value) roles.set(extentOf(node.value).start, "initial");
  });
  return roles;
}

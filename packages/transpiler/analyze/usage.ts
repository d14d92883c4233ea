// Counts how each local is used, and finds out which closures share it.
import type { Expr, Local } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { declaredBy } from "../ir/traverse.js";

export function countUses({ body }: Program): void {
  /** For each local in scope, how many closures lie around its declaration. */
  const depths = new Map<Local, number>();
  const declare = (local: Local, depth: number): void => {
    depths.set(local, depth);
    local.reads = local.isExported ? 1 : 0;
    local.writes = 0;
    local.isCaptured = local.isWrittenElsewhere = false;
  };
  const visit = (node: Expr, depth: number): void => {
    switch (node.op) {
      case "get":
        node.local.reads++;
        node.local.isCaptured ||= depths.get(node.local) !== depth;
        return;
      case "set":
        node.local.writes++;
        if (depths.get(node.local) !== depth) node.local.isCaptured = node.local.isWrittenElsewhere = true;
        break;
      case "seq":
        for (const item of node.args) if (item.op === "let" || item.op === "define") declare(item.local, depth);
        break;
      case "closure":
      case "each":
      case "count":
      case "try":
        if (node.op === "closure") depth++;
        for (const local of declaredBy(node)) declare(local, depth);
    }
    for (const operand of node.args) visit(operand, depth);
  };
  visit(body, 0);
}

// Counts how each local is used, and finds out which closures share it.
import type { Expr, Local } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { declaredBy } from "../ir/traverse.js";

/** Whoever changes the program clears its `areUsesCounted`. */
export function countUses(program: Program): void {
  if (program.areUsesCounted) return;
  program.areUsesCounted = true;
  /** While an async closure waits, the code around it goes on, and may assign to what it has captured. */
  const sharedWhileWaiting = new Set<Local>();
  const declare = (local: Local, depth: number): void => {
    local.depth = depth;
    local.reads = local.isExported ? 1 : 0;
    local.writes = 0;
    local.isCaptured = local.isWrittenElsewhere = false;
  };
  /** `asyncDepth` is the depth inside the innermost async closure. */
  const visit = (node: Expr, around: number, asyncAround: number): void => {
    const { op, args } = node;
    if (op === "const") return;
    if (op === "get") {
      const { local } = node;
      local.reads++;
      if (local.depth !== around) local.isCaptured = true;
      if (asyncAround > local.depth) sharedWhileWaiting.add(local);
      return;
    }
    const depth = op === "closure" ? around + 1 : around;
    const asyncDepth = op === "closure" && node.isAsync ? depth : asyncAround;
    if (op === "set") {
      node.local.writes++;
      if (node.local.depth !== depth) node.local.isCaptured = node.local.isWrittenElsewhere = true;
    } else if (op === "seq") {
      for (const item of args) if (item.op === "let" || item.op === "define") declare(item.local, depth);
    } else if (op === "closure" || op === "each" || op === "count" || op === "try")
      for (const local of declaredBy(node)) declare(local, depth);
    for (let i = 0; i < args.length; i++) visit(args[i], depth, asyncDepth);
  };
  visit(program.body, 0, 0);
  for (const local of sharedWhileWaiting) local.isWrittenElsewhere ||= local.writes > 0;
}

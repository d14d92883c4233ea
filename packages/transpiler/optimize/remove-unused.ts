// Removes the declarations that nothing needs, even where they mention one another.
import { isPure } from "../analyze/effects.js";
import * as ir from "../ir/build.js";
import type { Expr, Local } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { rewrite, walk } from "../ir/traverse.js";

export function removeUnused(program: Program): void {
  const needed = new Set<Local>();
  /** The values of declarations that are not known to be needed yet. */
  const waiting = new Map<Local, Expr>();
  const pending = [program.body];
  const visit = (node: Expr): boolean => {
    const isDeclaration = node.op === "let" || node.op === "define";
    if (isDeclaration && !needed.has(node.local) && !node.local.isExported && isPure(node.args[0])) {
      waiting.set(node.local, node.args[0]);
      return false;
    }
    if ((node.op === "get" || node.op === "set") && !needed.has(node.local)) {
      const value = waiting.get(node.local);
      needed.add(node.local);
      waiting.delete(node.local);
      if (value) pending.push(value);
    }
    return true;
  };
  for (let root = pending.pop(); root; root = pending.pop()) walk(root, visit);
  if (waiting.size === 0) return;
  program.body = rewrite(program.body, (node) =>
    (node.op === "let" || node.op === "define") && waiting.has(node.local) ? ir.nil() : undefined,
  );
}

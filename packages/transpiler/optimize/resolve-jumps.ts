// Once a block is inlined, its `next` and `break` can see the loop that they end, and need not be thrown.
import * as ir from "../ir/build.js";
import type { Expr, Keyword, Label, Of } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";

type Catchers = Readonly<Partial<Record<Keyword, Label>>>;

export function resolveJumps(program: Program): void {
  const catching: Of<"block">[] = [];
  const thrown = new Set<Keyword>();
  const visit = (node: Expr, around: Catchers): Expr => {
    if (node.op === "jump") {
      const label = around[node.keyword];
      if (!label) thrown.add(node.keyword);
      return label ? ir.located(ir.exit(label, node.keyword === "next" ? ir.nothing() : ir.nil()), node.at) : node;
    }
    let inner = node.op === "closure" ? {} : around;
    if (node.op === "block" && node.catches) {
      catching.push(node);
      inner = { ...around, [node.catches]: node.label };
    }
    const args: Expr[] = node.args;
    for (let i = 0; i < args.length; i++) args[i] = visit(args[i], inner);
    return node;
  };
  program.body = visit(program.body, {});
  if (program.facts.hasLooseJumps) return;
  for (const block of catching) if (block.catches && !thrown.has(block.catches)) block.catches = undefined;
}

// Puts the body of a small function that gives several values in the place of its call, where they need no list. The
// engine inlines the other small functions by itself.
import * as ir from "../ir/build.js";
import type { Local, Of } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { contains, copy, isSmallerThan, rewrite, walk } from "../ir/traverse.js";
import { endsOf } from "./folding.js";
import { applied } from "./inline-blocks.js";

const LARGEST_BODY = 60;

export function inlineFunctions(program: Program): boolean {
  const bodies = new Map<Local, Of<"closure">>();
  walk(program.body, (node) => {
    const closure = node.op === "define" ? node.args[0] : undefined;
    if (node.op !== "define" || closure?.op !== "closure" || closure.hasRest || !isSmallerThan(closure, LARGEST_BODY))
      return;
    const isLeaf = !contains(closure.args[0], ({ op }) => op === "closure" || op === "call" || op === "invoke");
    if (isLeaf && endsOf(closure.args[0]).some(({ op, args }) => op === "list" && args.length > 1))
      bodies.set(node.local, closure);
  });
  if (bodies.size === 0) return false;
  program.body = rewrite(program.body, (node) => {
    const [callee, ...operands] = node.args;
    const closure = node.op === "call" && callee.op === "get" ? bodies.get(callee.local) : undefined;
    const twin = closure && copy(closure);
    return twin?.op === "closure" ? ir.typed(applied(twin, operands), node.type) : undefined;
  });
  return true;
}

// Which `next` and `break` statements leave the block that they are written in.
import type { Keyword } from "../ir/nodes.js";
import { takesBlock } from "../library/table.js";
import { type Body, type Node, type Of, unwrap } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";

/** Methods of a Block that run it once. They are no loops, so a jump passes straight through them. */
const RUNS_ONCE = new Set(["call", "run", "do", "exec", "if", "capture", "cap", "time"]);

/** Whether a built-in method of that name calls a block as the rounds of a loop. */
export function loopsOverBlock(name: string): boolean {
  return !RUNS_ONCE.has(name) && takesBlock(name);
}

/** In `{ ... }()` or `{ ... }.run`, the block. */
export function immediateBlock(node: Node): Of<"Block"> | undefined {
  const callee =
    node.kind === "Invoke" ? node.callee : node.kind === "Call" && RUNS_ONCE.has(node.name) ? node.receiver : undefined;
  const block = callee && unwrap(callee);
  return block?.kind === "Block" ? block : undefined;
}

/** The keywords that stand in the body outside any loop of its own. */
export function freeJumps(body: Body): Set<Keyword> {
  const found = new Set<Keyword>();
  const visit = (node: Node): boolean => {
    if (node.kind === "Jump" && node.keyword !== "continue") found.add(node.keyword);
    const immediate = immediateBlock(node);
    if (immediate) walk(immediate.body.statements, visit);
    if (node.kind === "While") walk([node.init, node.test, node.step], visit);
    if (node.kind === "For")
      walk(
        node.loops.map(({ source }) => source),
        visit,
      );
    return node.kind !== "Block" && node.kind !== "Function" && node.kind !== "While" && node.kind !== "For";
  };
  walk(body.statements, visit);
  return found;
}

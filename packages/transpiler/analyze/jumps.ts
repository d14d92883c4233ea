// Which `next` and `break` statements leave the block that they are written in.
import { type Body, type Node, type Of, unwrap } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";

const RUNS_ONCE = new Set(["run", "do", "exec", "if", "capture", "cap", "time"]);

/** In `{ ... }()` or `{ ... }.run`, the block: it is no loop, so a jump passes straight through it. */
export function immediateBlock(node: Node): Of<"Block"> | undefined {
  const callee =
    node.kind === "Invoke" ? node.callee : node.kind === "Call" && RUNS_ONCE.has(node.name) ? node.receiver : undefined;
  const block = callee && unwrap(callee);
  return block?.kind === "Block" ? block : undefined;
}

/** The literal blocks handed to a call. The callee is taken to be the loop that their jumps mean. */
export function loopBlocks(node: Node): Of<"Block">[] {
  const blocks: Of<"Block">[] = [];
  const immediate = immediateBlock(node);
  const add = (part: Node): void => {
    const block = unwrap(part);
    if (block.kind === "Block" && block !== immediate) blocks.push(block);
  };
  if (node.kind === "Call" || node.kind === "ComputedCall") add(node.receiver);
  if ("args" in node) node.args.forEach(add);
  return blocks;
}

/** The keywords among `next` and `break` that stand in the body outside any loop of its own. */
export function freeJumps(body: Body): Set<string> {
  const found = new Set<string>();
  const visit = (node: Node): boolean => {
    if (node.kind === "Jump" && node.keyword !== "continue") found.add(node.keyword);
    const immediate = immediateBlock(node);
    if (immediate) walk(immediate.body.statements, visit);
    return node.kind !== "Block" && node.kind !== "Function" && node.kind !== "While" && node.kind !== "For";
  };
  walk(body.statements, visit);
  return found;
}

// A pattern that is not linear on the engine is still quicker there while the text is short.
import { NEVER, type Node, nodesIn, TEXT_START } from "../tree.js";
import { hasFewThreads } from "./threads.js";
import { waysThrough } from "./ways.js";

/** The engine tries this many in a few milliseconds. */
const MOST_WAYS = 2 ** 21;
const MOST_LOOPS_EXAMINED = 8;

/** The loops with choices in them that do not multiply, such as `(?:[^"\\]|\\.)*`. */
function unambiguousLoops(root: Node): Set<Node> {
  const loops = nodesIn(root).filter(
    (node) => node.kind === "repeat" && node.max === Infinity && waysThrough(node.body, Infinity) > 1,
  );
  const isUnambiguous = (loop: Node): boolean =>
    hasFewThreads({ kind: "sequence", items: [loop, NEVER] }, { sticky: true });
  return new Set(loops.slice(0, MOST_LOOPS_EXAMINED).filter(isUnambiguous));
}

/** The length of text up to which a search is quick even at its worst; -1 if there is none. */
export function longestSafeText(root: Node): number {
  const first = root.kind === "sequence" ? root.items[0] : root;
  const hasOneStart = first.kind === "resume" || (first.kind === "atom" && first.source === TEXT_START);
  const unambiguous = unambiguousLoops(root);
  const isSafe = (length: number): boolean =>
    (hasOneStart ? 1 : length + 1) * waysThrough(root, length, unambiguous) <= MOST_WAYS;
  let longest = -1;
  for (let step = MOST_WAYS; step >= 1; step /= 2) if (isSafe(longest + step)) longest += step;
  return longest;
}

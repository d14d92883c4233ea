// Most everyday patterns that are quadratic are so for one reason: they begin with a run, as `\s+$` and `<[^>]*>` do,
// and the engine tries them again from each character of it. But if the pattern has failed once, then what follows
// the run has failed at every place in the run, and a later start that enters the same run must fail too.
import type { Skip } from "../native.js";
import { isCharacter, type Node, type Repeat } from "../tree.js";

/** A shorter run costs less to try again than to leave the engine for. */
const LONG_RUN = 32;

/** The nodes that match in turn, without the groups around them. */
function flattened(node: Node): Node[] {
  if (node.kind === "sequence") return node.items.flatMap(flattened);
  return node.kind === "group" ? flattened(node.body) : [node];
}

/**
 * The run without limit that follows the pattern's opening, if it has no backreference. One character of the opening
 * may be optional, as in `-?\d+`; with two, a later start could enter the run before an earlier one.
 */
export function leadingRunOf(root: Node): { repeat: Repeat; skip: Skip } | undefined {
  let [opening, longest, optional] = ["", 0, 0];
  for (const node of flattened(root)) {
    if (node.kind === "atom" && node.width <= 1) {
      opening += node.source;
      longest += node.width;
      continue;
    }
    if (node.kind !== "repeat" || !isCharacter(node.body)) break;
    if (node.max === Infinity) {
      // A start whose opening reaches beyond the run is still to be tried, and a character may be two units.
      const back = 2 * longest;
      return { repeat: node, skip: { source: `${opening}${node.body.source}{${LONG_RUN + back},}`, back } };
    }
    if ((optional += node.max - node.min) > 1) break;
    opening += `${node.body.source}{${node.min},${node.max}}`;
    longest += node.max;
  }
  return undefined;
}

// A crude bound on backtracking, which counts every way through a pattern as if each character suited each atom.
import { type Node, nodesIn } from "../tree.js";

/** Any number would give a linear bound. This one admits `\d{1,3}(\.\d{1,3}){3}`, but not `(a|a){30}`. */
const FEW_WAYS = 4096;

/**
 * The most ways in which the engine can go through the node from one start, in a text of `length` characters.
 * The loops that are `unambiguous` have about one way to reach each place.
 */
export function waysThrough(node: Node, length: number, unambiguous?: ReadonlySet<Node>): number {
  switch (node.kind) {
    case "sequence":
      return node.items.reduce((ways, item) => ways * waysThrough(item, length, unambiguous), 1);
    case "alternation":
      return node.items.reduce((ways, item) => ways + waysThrough(item, length, unambiguous), 0);
    case "group":
    case "atomic":
    case "look":
      return waysThrough(node.body, length, unambiguous);
    case "repeat": {
      // The engine only gets loops whose optional rounds take something.
      const rounds = Math.min(node.max, node.min + length);
      const ways = unambiguous?.has(node) ? 1 : waysThrough(node.body, length, unambiguous);
      return (rounds - node.min + 1) * (ways === 1 ? 1 : ways ** rounds);
    }
    default:
      return 1;
  }
}

/** Whether the work at each start is bounded, whatever the text. A long list of words has a way for each word. */
export function hasFewWays(node: Node): boolean {
  const ways = waysThrough(node, Infinity);
  return ways <= FEW_WAYS || (ways < Infinity && ways <= 4 * nodesIn(node).length);
}

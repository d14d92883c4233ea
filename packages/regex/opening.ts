// How a match may begin, so that the engine can find the starts that are worth the machine's time.
import type { Program } from "./program.js";
import { LINE_START, type Node, TEXT_START } from "./tree.js";

const MOST_NODES = 12;

export function openingOf(root: Node): Program["opening"] {
  const cases = new Set<boolean>();
  /** Source without loops that matches wherever the nodes match in turn. The empty source always does. */
  const opening = (nodes: readonly Node[], room: number): string => {
    if (nodes.length === 0 || room === 0) return "";
    const [first, ...rest] = nodes.slice(0, room);
    const next = (...inner: Node[]): string => opening(inner, room - 1);
    switch (first.kind) {
      case "atom":
        if (first.width === 0 && first.source !== TEXT_START && first.source !== LINE_START) return next(...rest);
        if (first.ignoreCase !== undefined) cases.add(first.ignoreCase);
        return first.source + next(...rest);
      case "sequence":
        return next(...first.items.slice(0, room), ...rest);
      case "group":
      case "atomic":
        return next(first.body, ...rest);
      case "alternation":
        return `(?:${first.items.map((item) => next(item)).join("|")})`;
      case "repeat":
        return first.min > 0 ? next(first.body) : `(?:${next(first.body)}|${next(...rest)})`;
      default:
        return "";
    }
  };
  const source = opening([root], MOST_NODES);
  return source === "" || cases.size > 1 ? undefined : [source, cases.has(true)];
}

import { type Node, unwrap } from "../syntax/tree.js";
import type { Facts } from "./facts.js";

/** A range written out where a loop uses it: `from..to`, `from..^to` or `^to`. */
export interface Counter {
  readonly from?: Node;
  readonly to: Node;
  readonly inclusive: boolean;
}

export function counterOf(source: Node, facts: Facts): Counter | undefined {
  const node = unwrap(source);
  if (node.kind !== "Call" || facts.isRedefined(node.name)) return undefined;
  if (node.name === "range" && node.args.length === 0) return { to: node.receiver, inclusive: false };
  if ((node.name !== ".." && node.name !== "..^") || node.args.length !== 1) return undefined;
  const to = unwrap(node.args[0]);
  return to.kind === "Group" ? undefined : { from: node.receiver, to, inclusive: node.name === ".." };
}

const RANGE_MAKERS = new Set(["..", "..^", "^..", "to", "upto", "downto", "xto", "xdownto", "range", "by"]);

/** Whether the expression reads as a range, whatever is known of its operands. */
export function looksLikeRange(source: Node): boolean {
  const node = unwrap(source);
  if (node.kind !== "Call" && node.kind !== "PrefixCall") return false;
  const isReversal = node.kind === "Call" && (node.name === "flip" || node.name === "reverse");
  return isReversal ? looksLikeRange(node.receiver) : RANGE_MAKERS.has(node.name);
}

const FAR_FROM_THE_LIMIT = 2n ** 48n;

/** Whether the counter starts at a literal so small that it stays a safe integer however long it runs. */
export function startsSmall({ from }: Counter): boolean {
  const start = from && unwrap(from);
  return (
    start?.kind === "Constant" &&
    typeof start.value === "bigint" &&
    start.value < FAR_FROM_THE_LIMIT &&
    start.value > -FAR_FROM_THE_LIMIT
  );
}

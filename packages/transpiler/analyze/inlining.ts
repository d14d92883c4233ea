// Which calls with a literal block can become loops, and which chains of them can become one loop.
import { type Body, type Node, type Of, unwrap } from "../syntax/tree.js";
import { contains } from "../syntax/walk.js";
import type { Facts } from "./facts.js";

/** What becomes of the block's result in each round. */
export type Use = "none" | "collect" | "filter" | "count";

export interface Stage {
  readonly call: Of<"Call">;
  readonly use: Use;
  readonly body: Body;
  /** Whether the receiver is a count, rather than a sequence. */
  readonly counts: boolean;
}

const USES: ReadonlyMap<string, Use> = new Map([
  ["each", "none"],
  ["map", "collect"],
  ["grep", "filter"],
  ["count_by", "count"],
  ["times", "none"],
  ["of", "collect"],
]);

export function stageOf(node: Node, facts: Facts): Stage | undefined {
  const call = unwrap(node);
  if (call.kind !== "Call" || call.args.length !== 1 || facts.isRedefined(call.name)) return undefined;
  const [use, block] = [USES.get(call.name), unwrap(call.args[0])];
  if (!use || block.kind !== "Block") return undefined;
  const { body } = block;
  if (body.itself || body.parameters.length > 1 || body.parameters.some(({ rest, initial }) => rest ?? initial))
    return undefined;
  return { call, use, body, counts: call.name === "times" || call.name === "of" };
}

const PURE_METHODS = new Set(
  "+ - * / // % %% ** < > <= >= == != & | ^ >> neg inc dec sqr abs len min max is_even is_odd is_zero is_prime is_square".split(
    " ",
  ),
);
const PURE_KINDS = new Set<Node["kind"]>(["Constant", "Decimal", "Variable", "Group", "Logical", "Ternary"]);

/** Whether nothing could tell in what order this block and its neighbours in a chain run. */
export function isPure({ statements }: Body, facts: Facts): boolean {
  const isPureCall = ({ name }: Of<"Call">): boolean =>
    PURE_METHODS.has(name) && !facts.isUserMethod(name) && !facts.isRedefined(name);
  return (
    !facts.isOpen &&
    !contains(statements, (node) => !(node.kind === "Call" ? isPureCall(node) : PURE_KINDS.has(node.kind)))
  );
}

// Which calls with a literal block can become loops, and which chains of them can become one loop.
import { type Body, type Node, type Of, unwrap } from "../syntax/tree.js";
import { contains } from "../syntax/walk.js";
import type { Facts } from "./facts.js";

const NAMES_BY_USE = {
  visit: "each times",
  enumerate: "each_kv",
  collect: "map of",
  filter: "grep",
  count: "count_by count",
  sum: "sum_by sum",
  fold: "reduce",
  any: "any",
  all: "all",
  none: "none",
  find: "first_by first find",
  least: "min_by",
  greatest: "max_by",
};

/** What becomes of the block's result in each round. */
export type Use = keyof typeof NAMES_BY_USE;

const USES = new Map(
  Object.entries(NAMES_BY_USE).flatMap(([use, names]) => names.split(" ").map((name) => [name, use as Use] as const)),
);

/** A range lacks these, or has them with another meaning. */
const ONLY_FOR_ARRAYS = new Set(["each_kv", "count", "find"]);

export interface Stage {
  readonly call: Of<"Call">;
  readonly use: Use;
  readonly body: Body;
  /** What the receiver may be, for the call to be a loop. */
  readonly walks: "count" | "array" | "array or range";
}

export function stageOf(node: Node, facts: Facts): Stage | undefined {
  const call = unwrap(node);
  if (call.kind !== "Call" || call.args.length !== 1 || facts.isRedefined(call.name)) return undefined;
  const { name } = call;
  const [use, block] = [USES.get(name), unwrap(call.args[0])];
  if (!use || block.kind !== "Block") return undefined;
  const { body } = block;
  const arity = use === "enumerate" || use === "fold" ? 2 : 1;
  if (body.itself || body.parameters.length > arity || body.parameters.some(({ rest, initial }) => rest ?? initial))
    return undefined;
  const walks = name === "times" || name === "of" ? "count" : ONLY_FOR_ARRAYS.has(name) ? "array" : "array or range";
  return { call, use, body, walks };
}

/** Whether the stage takes every element of its receiver, in one pass that needs no index. */
export function takesAll({ use, walks }: Stage): boolean {
  return walks !== "count" && /^(collect|filter|count|sum|fold|least|greatest)$/.test(use);
}

/** In characters of source. */
const SHORT_BLOCK = 400;

/** Whether the block is short and holds no other, so that calling it would be much of its cost. */
export function isLeaf({ start, end, statements }: Body): boolean {
  const isOwnUnit = (node: Node): boolean =>
    node.kind === "Declare" ? node.declares !== "var" : /^(Block|Function|Class|Subset|Label|Eval)$/.test(node.kind);
  return end - start <= SHORT_BLOCK && !contains(statements, isOwnUnit);
}

const PURE_METHODS = new Set(
  "+ - * / // % %% ** < > <= >= == != & | ^ >> neg inc dec sqr abs len ord min max is_even is_odd is_zero is_prime is_square".split(
    " ",
  ),
);
const PURE_KINDS = new Set<Node["kind"]>(["Constant", "Decimal", "Variable", "Group", "Logical", "Ternary"]);

/** Reading `a[i][j]` may create `a[i]`. */
function isPureKind(node: Node): boolean {
  return node.kind === "Subscript" ? node.target.kind !== "Subscript" : PURE_KINDS.has(node.kind);
}

/** Whether nothing could tell in what order this code and its neighbours run. */
export function isPure({ statements }: Pick<Body, "statements">, facts: Facts): boolean {
  const isPureCall = ({ name }: Of<"Call">): boolean =>
    PURE_METHODS.has(name) && !facts.isUserMethod(name) && !facts.isRedefined(name);
  return (
    !facts.isOpen && !contains(statements, (node) => !(node.kind === "Call" ? isPureCall(node) : isPureKind(node)))
  );
}

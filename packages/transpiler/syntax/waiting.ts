// Where a program waits for a promise.
import { fieldsOf } from "./classes.js";
import { modulesBelow } from "./modules.js";
import { flattenGroups, type Node, type Of, type Program, unwrap } from "./tree.js";
import { contains } from "./walk.js";

/** The methods whose literal block may wait. runtime/support/waiting-loops.ts runs them. */
export const SEQUENTIAL_METHODS: ReadonlySet<string> = new Set(
  "each for foreach each_kv each_key each_k each_value each_v times of map map_kv grep select count sum_by first_by find any all none reduce".split(
    " ",
  ),
);

function definesAwait({ body }: Program): boolean {
  return contains(body.statements, (node) => {
    if (node.kind === "Function") return node.variable.kind === "method" && node.variable.name === "await";
    return node.kind === "Class" && fieldsOf(node).some(({ variable }) => variable.name === "await");
  });
}

/** In a program that has a method or an attribute called `await`, the word is that and nothing else. */
export function ownsAwait(program: Program): boolean {
  return [program, ...modulesBelow(program).flatMap(({ tree }) => tree ?? [])].some(definesAwait);
}

/** For `promise.await` and `await(promise)`, the promise. */
export function awaitedBy(node: Node): Node | undefined {
  if ((node.kind !== "Call" && node.kind !== "PrefixCall") || node.name !== "await") return undefined;
  const operands = node.kind === "Call" ? [node.receiver, ...flattenGroups(node.args)] : flattenGroups(node.args);
  return operands.length === 1 ? operands[0] : undefined;
}

/** For a call such as `items.each { ... }`, the block. */
export function sequentialBlockOf(node: Node): Of<"Block"> | undefined {
  if (node.kind !== "Call" || !SEQUENTIAL_METHODS.has(node.name)) return undefined;
  const [only, ...others] = flattenGroups(node.args).map(unwrap);
  return only?.kind === "Block" && others.length === 0 ? only : undefined;
}

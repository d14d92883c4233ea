// What the runtime's support functions do with their operands. Any that is not listed lets them escape.
import type { Of } from "../../ir/nodes.js";
import { ANY, ARRAY, ARRAY_SUBTYPE, BLOCK, INT, isOnly, NIL, NUM, OTHER } from "../../ir/types.js";
import type { SupportName } from "../../library/table.js";
import type { Heap } from "./heap.js";
import type { Objects } from "./objects.js";
import { anyOf, join, membersOf, NO_VALUE, restrict, type Value } from "./values.js";

/** They compare or print their operands, and keep none. */
const INSPECTING = new Set<SupportName>([
  "equals",
  "order",
  "toStr",
  "keyOf",
  "cacheRow",
  "assertionFailed",
  "printSeparated",
]);
/** They do not look inside their operands at all. */
const GLANCING = new Set<SupportName>(["isA", "countOf", "noMethod", "refuseResult"]);

/** `~~` calls a block on either side, and otherwise only looks. */
export function smartmatch(heap: Heap, objects: Objects, values: readonly Value[]): void {
  const mayCall = values.some(({ type }) => type & (BLOCK | OTHER));
  for (const value of values) {
    if (mayCall) heap.escape(value);
    else objects.inspect(value);
  }
}

export function callSupport(heap: Heap, objects: Objects, node: Of<"runtime">, values: readonly Value[]): Value {
  const { name } = node;
  const [first, second] = values;
  switch (name) {
    case "initialize":
      return first;
    case "alike":
      return first.type & ARRAY_SUBTYPE ? { type: ARRAY, sites: second.sites } : second;
    case "unpack":
      heap.escape(restrict(first, ~ARRAY));
      return join(restrict(first, ARRAY), isOnly(first.type, ARRAY) ? NO_VALUE : anyOf(ARRAY));
    case "matchesWhen":
      smartmatch(heap, objects, values);
      return anyOf(node.type);
    case "Sum":
      return heap.container(node, OTHER, NO_VALUE);
    case "addTerms":
      heap.escape(second);
      heap.put(membersOf(second), first, OTHER);
      return anyOf(NIL);
    case "totalOf": {
      const { type } = heap.contentsOf(first, OTHER);
      return anyOf(isOnly(type, INT | NIL) ? INT : isOnly(type, NUM | NIL) ? NUM : ANY);
    }
    case "sendToAncestor":
      if (node.args[2].op === "const") objects.expose(`${node.args[2].value}`);
  }
  for (const value of GLANCING.has(name) ? [] : values) {
    if (INSPECTING.has(name)) objects.inspect(value);
    else heap.escape(value);
  }
  return anyOf(node.type);
}

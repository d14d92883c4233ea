// `array[index]` and `hash{key}`: reading, writing, slices and the containers that spring into being.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { isSimple, narrowed, Steps } from "../ir/steps.js";
import { ANY, NIL } from "../ir/types.js";
import { flattenGroups, type Node, type Of, unwrap } from "../syntax/tree.js";
import type { Elaboration, Want } from "./context.js";
import { elaborate } from "./expression.js";
import { ordered } from "./operands.js";
import { elaboratePlace, type Place, variablePlace } from "./places.js";

type Subscript = Of<"Subscript">;

function emptyContainer({ brackets }: Subscript): Expr {
  return brackets === "[]" ? ir.array([]) : ir.hash([]);
}

/** In `a[i][j]`, a missing `a[i]` springs into being even when only read. A variable does when it is stored through. */
function elaborateContainer(cx: Elaboration, node: Subscript, isForStore: boolean): Expr {
  const target = unwrap(node.target);
  const steps = new Steps();
  if (node.target.kind === "Subscript" && flattenGroups(node.target.keys).length === 1) {
    const place = elaboratePlace(cx, steps, node.target);
    const found = steps.save(place.get());
    return steps.then(
      ir.choose(ir.is(found(), NIL), ir.rarely(place.set(emptyContainer(node))), narrowed(found, ANY & ~NIL)()),
    );
  }
  if (isForStore && target.kind === "Variable" && target.variable.kind !== "const" && !target.variable.isReceiver) {
    const place = variablePlace(cx, target.variable);
    steps.add(ir.choose(ir.is(place.get(), NIL), place.set(emptyContainer(node))));
  }
  return steps.then(elaborate(cx, target, "last"));
}

/** The container, then the keys. */
function elaborateParts(cx: Elaboration, steps: Steps, node: Subscript, isForStore: boolean, want: Want): Expr[] {
  const keys: Node[] = flattenGroups(node.keys);
  let container = elaborateContainer(cx, node, isForStore);
  if (container.op === "seq") {
    for (const step of container.args.slice(0, -1)) steps.add(step);
    container = container.args[container.args.length - 1];
  }
  return ordered(cx, steps, [node.target, ...keys], [container, ...keys.map((key) => elaborate(cx, key, want))]);
}

export function elaborateSubscript(cx: Elaboration, node: Subscript): Expr {
  const steps = new Steps();
  const [container, ...keys] = elaborateParts(cx, steps, node, false, "all");
  return steps.then(ir.subscript(node.brackets, container, keys));
}

export function subscriptPlace(cx: Elaboration, steps: Steps, node: Subscript): Place {
  const parts = elaborateParts(cx, steps, node, true, "last").map((part) => steps.save(part));
  const [container, key] = [parts[0], parts[parts.length - 1]];
  const { brackets, start } = node;
  return {
    get: () => ir.last(ir.located(ir.subscript(brackets, container(), [key()]), start)),
    set: (value) => ir.typed(ir.store(brackets, value, container(), [key()]), brackets === "{}" ? value.type : ANY),
  };
}

/** The right side is evaluated first, as in the reference. */
export function assignSubscript(cx: Elaboration, node: Subscript, valueNode: Node): Expr {
  const value = elaborate(cx, valueNode, "all");
  const later = new Steps();
  const [container, ...keys] = elaborateParts(cx, later, node, true, "all");
  const steps = new Steps();
  const saved = isSimple(value) && keys.every(isSimple) ? value : steps.save(value)();
  return steps.then(later.then(ir.store(node.brackets, saved, container, keys)));
}

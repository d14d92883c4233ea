// `=`, the updating operators such as `+=`, `++` and `.method!`, and `:=`, `||=` and `&&=`.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { Steps, type Use } from "../ir/steps.js";
import { MANY, NIL } from "../ir/types.js";
import { flattenGroups, type Node, type Of, unwrap } from "../syntax/tree.js";
import { sendWith } from "./calls.js";
import type { Elaboration, Want } from "./context.js";
import { elaborate } from "./expression.js";
import { inOrder, settle } from "./operands.js";
import { elaboratePlace, type Place } from "./places.js";
import { assignSubscript } from "./subscripts.js";

/** The places of a list on the left of `=`, one for each value that it takes. */
function targetsOf(cx: Elaboration, steps: Steps, target: Node): Node[] {
  return flattenGroups([target]).flatMap((node): Node | Node[] => {
    if (node.kind === "Subscript" && flattenGroups(node.keys).length > 1)
      return flattenGroups(node.keys).map((key) => ({ ...node, keys: [key] }));
    if (node.kind === "Unary" && node.operator === "local")
      return targetsOf(cx, steps, node.operand).map((operand) => ({ ...node, operand }));
    if (node.kind !== "Declare" || node.names.length === 1) return node;
    steps.add(elaborate(cx, node, "nothing"));
    return node.names.map(({ variable, start, end }) => ({ kind: "Variable", variable, start, end }));
  });
}

export function elaborateAssign(cx: Elaboration, node: Of<"Assign">): Expr {
  const target = unwrap(node.target);
  if (target.kind === "Subscript") return assignSubscript(cx, target, node.value);
  const steps = new Steps();
  const targets = targetsOf(cx, steps, target);
  if (targets.length !== 1) return steps.then(assignSeveral(cx, steps, targets, node.value));
  const [place, value] = prepare(cx, steps, targets[0], node.value);
  return steps.then(place.set(value));
}

/** What these do on the left of `=` happens before the right side is read. */
const GO_FIRST = new Set<Node["kind"]>(["Variable", "Assign", "Update", "LogicalAssign", "Declare"]);

/** Otherwise the right side is evaluated first, as in the reference. */
function prepare(cx: Elaboration, steps: Steps, target: Node, value: Node): [Place, Expr] {
  if (GO_FIRST.has(target.kind)) return [elaboratePlace(cx, steps, target), elaborate(cx, value, "first")];
  const saved = steps.save(elaborate(cx, value, "first"));
  return [elaboratePlace(cx, steps, target), saved()];
}

/** Evaluates a list among the steps, and gives the way to its value at any position. */
export function spreadOut(cx: Elaboration, steps: Steps, list: Node): (position: number) => Expr {
  const saved: Use[] = inOrder(cx, steps, flattenGroups([list]), () => "all").map((operand) => steps.save(operand));
  if (!saved.some((use) => use().type & MANY)) return (position) => saved[position]?.() ?? ir.nil();
  const values = saved.length === 1 ? saved[0] : steps.save(ir.list(saved.map((use) => use())));
  return (position) => ir.pick(values(), position);
}

function assignSeveral(cx: Elaboration, steps: Steps, targets: readonly Node[], value: Node): Expr {
  const valueAt = spreadOut(cx, steps, value);
  // Every index is settled before anything is stored: in `(i, a[i]) = ...` the old `i` picks the element.
  const places = targets.map((target) => elaboratePlace(cx, steps, target));
  return ir.seq([ir.nil(), ...places.map((place, i) => place.set(valueAt(i)))]);
}

export function assignPlace(cx: Elaboration, steps: Steps, node: Of<"Assign">): Place {
  const [place, value] = prepare(cx, steps, unwrap(node.target), node.value);
  steps.add(place.set(value));
  return place;
}

/** The place is read after the arguments are evaluated, so `a[0] += f()` sees what `f` stored there. */
function update(cx: Elaboration, place: Place, current: () => Expr, node: Of<"Update">): Expr {
  const result = sendWith(cx, node.name, flattenGroups(node.args), 1, (steps, args) => {
    const settled = args.map((arg) => settle(steps, arg));
    return [current(), ...settled];
  });
  return ir.located((place.update ?? place.set)(ir.last(ir.located(result, node.start))), node.start);
}

export function elaborateUpdate(cx: Elaboration, node: Of<"Update">, want: Want): Expr {
  const steps = new Steps();
  const place = elaboratePlace(cx, steps, node.target);
  if (node.yields === "new" || want === "nothing") return steps.then(update(cx, place, place.get, node));
  const old = steps.save(place.get());
  steps.add(update(cx, place, old, node));
  return steps.then(old());
}

export function updatePlace(cx: Elaboration, steps: Steps, node: Of<"Update">): Place {
  const place = elaboratePlace(cx, steps, node.target);
  steps.add(update(cx, place, place.get, node));
  return place;
}

export function logicalAssignPlace(cx: Elaboration, steps: Steps, node: Of<"LogicalAssign">): Place {
  const place = elaboratePlace(cx, steps, node.target);
  const test = node.operator === "\\\\" ? ir.is(place.get(), NIL) : ir.truth(place.get());
  steps.add(ir.choose(node.operator === "||" ? ir.not(test) : test, place.set(elaborate(cx, node.value, "last"))));
  return place;
}

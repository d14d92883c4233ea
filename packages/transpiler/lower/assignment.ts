// `=`, the updating operators such as `+=`, `++` and `.method!`, and `:=`, `||=` and `&&=`.
import { ANY, MANY, single } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { flattenGroups, type Node, type Of, unwrap } from "../syntax/tree.js";
import { callMethod, lowerOperatorArguments } from "./calls.js";
import type { Lowering, Want } from "./context.js";
import { arrayOf, lowerItems } from "./lists.js";
import { lowerPlace, type Place, store } from "./places.js";
import { adapt, lower, lowerEffect } from "./position.js";
import { assignSubscript, elementsOfSlice } from "./subscripts.js";

/** The places of a list on the left of `=`, one for each value that it takes. */
function targetsOf(cx: Lowering, target: Node): Node[] {
  return flattenGroups([target]).flatMap((node): Node | Node[] => {
    if (node.kind === "Subscript" && flattenGroups(node.keys).length > 1) return elementsOfSlice(node);
    if (node.kind === "Unary" && node.operator === "local")
      return targetsOf(cx, node.operand).map((operand) => ({ ...node, operand }));
    if (node.kind !== "Declare" || node.names.length === 1) return node;
    lowerEffect(cx, node);
    return node.names.map(({ variable, start, end }) => ({ kind: "Variable", variable, start, end }));
  });
}

/** The right side is evaluated first, as in the reference. */
export function lowerAssign(cx: Lowering, node: Of<"Assign">): js.Expression {
  const target = unwrap(node.target);
  if (target.kind === "Subscript") return assignSubscript(cx, target, node.value);
  const targets = targetsOf(cx, target);
  if (targets.length !== 1) return assignSeveral(cx, targets, node.value);
  const [place, value] = prepare(cx, targets[0], node.value);
  return store(cx, place, value);
}

function prepare(cx: Lowering, target: Node, value: Node): [Place, js.Expression] {
  // What an assignment or a declaration on the left does has to happen before the right side is read.
  if (["Assign", "Update", "LogicalAssign", "Declare"].includes(target.kind))
    return [lowerPlace(cx, target), lower(cx, value, "first")];
  const code = lower(cx, value, "first");
  const saved = target.kind === "Variable" || js.constantOf(code) !== undefined ? code : cx.save(code);
  return [lowerPlace(cx, target), saved];
}

function assignSeveral(cx: Lowering, targets: readonly Node[], value: Node): js.Expression {
  const items = lowerItems(cx, [value]);
  const all = items.some(({ shape }) => shape & MANY) ? cx.save(arrayOf(cx, items)) : undefined;
  const values = all ? targets.map((_, i) => js.index(all, js.literal(i))) : items.map(({ code }) => cx.save(code));
  // Every index is settled before anything is stored: in `(i, a[i]) = ...` the old `i` picks the element.
  const places = targets.map((target) =>
    lowerPlace(cx, target.kind === "Subscript" ? { ...target, isPinned: true } : target),
  );
  places.forEach((place, i) => cx.perform(store(cx, place, values[i] ?? js.literal(undefined))));
  return values[places.length - 1] ?? js.literal(undefined);
}

export function assignPlace(cx: Lowering, node: Of<"Assign">): Place {
  const [place, value] = prepare(cx, unwrap(node.target), node.value);
  cx.perform(store(cx, place, value));
  return place;
}

function update(cx: Lowering, place: Place, current: js.Expression, { name, args }: Of<"Update">): js.Expression {
  const receiver = { code: args.length > 0 ? cx.simple(current) : current, shape: place.shape };
  const shape = cx.shapes.ofMethod(name, place.shape, args);
  return store(
    cx,
    place.update ? { ...place, set: place.update } : place,
    callMethod(cx, { receiver, name, args: lowerOperatorArguments(cx, name, args), shape }, "last"),
  );
}

export function lowerUpdate(cx: Lowering, node: Of<"Update">, want: Want): js.Expression {
  const place = lowerPlace(cx, node.target);
  if (node.yields === "new" || want === "nothing") return update(cx, place, place.get(), node);
  const old = cx.save(place.get());
  cx.perform(update(cx, place, old, node));
  return old;
}

export function updatePlace(cx: Lowering, node: Of<"Update">): Place {
  const place = lowerPlace(cx, node.target);
  cx.perform(update(cx, place, place.get(), node));
  return { ...place, shape: place.takesAnyCode ? place.shape : ANY };
}

export function logicalAssignPlace(cx: Lowering, { operator, target, value }: Of<"LogicalAssign">): Place {
  const place = lowerPlace(cx, target);
  const current = { code: place.get(), shape: single(place.shape) };
  const test = operator === "\\\\" ? js.isNil(current.code) : adapt(cx, current, "truth");
  const assignment = cx.capture(() => cx.perform(store(cx, place, lower(cx, value, "last"))));
  cx.emit(js.ifElse(operator === "||" ? js.not(test) : test, assignment));
  return place;
}

export function lowerLogicalAssign(cx: Lowering, node: Of<"LogicalAssign">, want: Want): js.Expression {
  const place = logicalAssignPlace(cx, node);
  return want === "nothing" ? js.literal(undefined) : place.get();
}

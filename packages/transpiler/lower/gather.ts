import { MANY } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Of } from "../syntax/tree.js";
import type { Lowering, Operand, Want } from "./context.js";
import { discard, lowerOperand } from "./position.js";
import { lowerBody } from "./scopes.js";

export function lowerGather(cx: Lowering, { body }: Of<"Gather">): js.Expression {
  const items = cx.save(js.array([]));
  cx.within({ kind: "gather", items }, () => lowerBody(cx, body, discard(cx)));
  return items;
}

export function appendTo(cx: Lowering, array: js.Expression, { code, shape }: Operand): void {
  cx.perform(shape & MANY ? cx.call("append", array, code) : js.callMember(array, "push", code));
}

/** Gives the last value taken. */
export function lowerTake(cx: Lowering, { value }: Of<"Take">, want: Want): js.Expression {
  const { items } =
    cx.controls.findLast((control) => control.kind === "gather") ??
    cx.fail({ message: "`take` belongs inside `gather`" });
  appendTo(cx, items, lowerOperand(cx, value, "all"));
  return want === "nothing" ? js.literal(undefined) : js.callMember(items, "at", js.literal(-1));
}

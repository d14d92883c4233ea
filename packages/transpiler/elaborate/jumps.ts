// `return`, `next`, `break` and `continue`.
import * as ir from "../ir/build.js";
import { type Expr, type Keyword, Label } from "../ir/nodes.js";
import type { Of } from "../syntax/tree.js";
import type { Elaboration } from "./context.js";
import { elaborate } from "./expression.js";
import { innermostGiven } from "./given.js";

/** It leaves the function that it is written in, however many blocks lie between. Outside any, it leaves its block. */
export function elaborateReturn(cx: Elaboration, { value }: Of<"Return">): Expr {
  const owner =
    cx.controls.findLast((control) => control.kind === "function") ??
    cx.controls.findLast((control) => control.kind === "block");
  if (owner) return ir.exit((owner.end ??= new Label("return")), elaborate(cx, value, "all"));
  // At the top level it ends the round of a loop, or else the program.
  const isInLoop = cx.controls.some(({ kind }) => kind === "loop");
  const effect = elaborate(cx, value, "nothing");
  return ir.seq([
    effect,
    isInLoop ? leaveLoop(cx, "next") : ir.send("exit", [ir.runtimeValue("SysType")]),
    ir.constant(false),
  ]);
}

export function elaborateJump(cx: Elaboration, { keyword }: Of<"Jump">): Expr {
  return keyword === "continue" ? ir.set(innermostGiven(cx).searching, ir.constant(true)) : leaveLoop(cx, keyword);
}

/** The loop is the innermost one that is running. It is known here unless a function or a block lies between. */
function leaveLoop(cx: Elaboration, keyword: Keyword): Expr {
  for (const control of cx.controls.toReversed()) {
    if (control.kind === "loop") return ir.exit(control[keyword]);
    if (control.kind === "block" && control.role === "callback" && keyword === "next")
      return ir.exit((control.end ??= new Label("round")), ir.nothing());
    if (control.kind === "function" || (control.kind === "block" && control.role !== "immediate"))
      return ir.jump(keyword);
  }
  return ir.runtime("fail", ir.constant(`\`${keyword}\` is outside any loop`));
}

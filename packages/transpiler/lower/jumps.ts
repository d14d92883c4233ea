// `return`, `next`, `break` and `continue`. A jump is thrown only when it has to cross a JavaScript function.
import { freeJumps, immediateBlock, loopBlocks } from "../analyze/jumps.js";
import { BOOL } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Node, Of } from "../syntax/tree.js";
import type { Lowering, Sink, Want } from "./context.js";
import type { FunctionControl, LoopControl } from "./control.js";
import { dispatchOnType } from "./dispatch.js";
import { innermostGiven } from "./given.js";
import { deliver, lower, lowerEffect, lowerInto, noValues, returning, throughTemporary } from "./position.js";

export function lowerReturn(cx: Lowering, { value }: Of<"Return">): void {
  const innermost = cx.controls.findLast(({ kind }) => kind === "function" || kind === "block");
  const owner = cx.controls.findLast((control) => control.kind === "function");
  if (owner && owner !== innermost) {
    owner.exit ??= cx.names.temporary();
    cx.emit(js.throws(js.callMember(owner.exit, "with", lower(cx, value, "all"))));
  } else if (innermost) lowerInto(cx, value, returning(cx));
  else {
    // Outside any function it ends the round of a loop, or else the program.
    lowerEffect(cx, value);
    if (cx.controls.some(({ kind }) => kind === "loop")) leaveLoop(cx, "next");
    else cx.perform(dispatchOnType(cx, "Sys", "exit", []));
  }
}

/** Wraps a function's body, if a `return` inside one of its blocks needs catching. */
export function catchingReturn(cx: Lowering, { exit }: FunctionControl, body: js.Statement[]): js.Statement[] {
  if (!exit) return body;
  return [
    js.declare("const", [exit, js.construct(cx.support("Jump"), [])]),
    catching(cx, exit, body, [js.returns(js.member(exit, "value"))]),
  ];
}

export function catching(cx: Lowering, jump: js.Expression, body: js.Statement[], then: js.Statement[]): js.Statement {
  const thrown = cx.names.temporary();
  return js.tryCatch(body, thrown, [js.ifElse(js.binary(thrown, "!==", jump), [js.throws(thrown)]), ...then]);
}

export function lowerJump(cx: Lowering, { keyword }: Of<"Jump">, sink: Sink): void {
  if (keyword !== "continue") return leaveLoop(cx, keyword);
  cx.perform(js.assign(innermostGiven(cx).searching, js.literal(true)));
  deliver(cx, sink, js.literal(true), BOOL);
}

function leaveLoop(cx: Lowering, keyword: "next" | "break"): void {
  const thrown = (): void => cx.emit(js.throws(cx.support(keyword === "next" ? "NEXT" : "BREAK")));
  let crossesFunction = false;
  let needsLabel = false;
  for (const [index, control] of [...cx.controls.entries()].reverse()) {
    if (control.kind === "loop") {
      control.catches ||= crossesFunction;
      return crossesFunction ? thrown() : cx.emit(jumpTo(cx, control, keyword, needsLabel));
    }
    if (control.kind === "function") return thrown();
    if (control.kind === "block" && control.role !== "immediate") {
      // A block kept in a variable may be run by the loop around it, or be given to a method that loops.
      const endsRound = control.role === "loop" || !cx.controls.slice(0, index).some(({ kind }) => kind === "loop");
      return keyword === "next" && endsRound && !crossesFunction
        ? cx.emit(js.returns(cx.support("NOTHING")))
        : thrown();
    }
    crossesFunction ||= control.kind === "block";
    needsLabel ||= control.kind === "barrier" || control.kind === "labels";
  }
  cx.perform(cx.call("fail", js.literal(`\`${keyword}\` is outside any loop`)));
}

function jumpTo(cx: Lowering, loop: LoopControl, keyword: "next" | "break", needsLabel: boolean): js.Statement {
  if (keyword === "next") return js.continues(needsLabel ? (loop.continueLabel ??= cx.names.temporary()) : undefined);
  return js.breaks(needsLabel || loop.isNested ? (loop.breakLabel ??= cx.names.temporary()) : undefined);
}

/** One round of a loop: the statements that `build` gives, ready for any jump thrown at them. */
export function loopRound(cx: Lowering, loop: LoopControl, build: () => js.Statement[]): js.Statement[] {
  const body = cx.within(loop, build);
  if (!loop.catches && !cx.facts.hasLooseJumps) return body;
  return [
    catching(cx, cx.support("NEXT"), [catching(cx, cx.support("BREAK"), body, [jumpTo(cx, loop, "break", false)])], []),
  ];
}

/** Lowers a call. A `break` in a block that it is given ends the call, whether or not the callee expects one. */
export function withBlockJumps(cx: Lowering, call: Node, want: Want, build: () => js.Expression): js.Expression {
  const immediate = immediateBlock(call);
  if (immediate) cx.blockRoles.set(immediate, "immediate");
  const blocks = loopBlocks(call);
  for (const block of blocks) cx.blockRoles.set(block, "loop");
  if (!blocks.some(({ body }) => freeJumps(body).has("break"))) return build();
  return throughTemporary(cx, want, (sink) => {
    const [attempt, broken] = [
      cx.capture(() => sink.put(build())),
      cx.capture(() => sink.put(noValues(cx, want === "all" ? "last" : want))),
    ];
    cx.emit(catching(cx, cx.support("BREAK"), attempt, broken));
  });
}

// `while`, `loop`, `for (;;)`, `do ... while` and `for ... in`.
import { ANY, BOOL, SMALL } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Of } from "../syntax/tree.js";
import { lowerBoundTest } from "./conditionals.js";
import type { Lowering, Sink } from "./context.js";
import type { LoopControl } from "./control.js";
import { bindArray } from "./declarations.js";
import { loopRound } from "./jumps.js";
import { adapt, deliver, discard, lower, lowerEffect } from "./position.js";
import { bodyStatements, initialize, inScopes, lowerStatements } from "./scopes.js";
import { traverse } from "./traversal.js";

export function withLabels({ breakLabel, continueLabel }: LoopControl, loop: js.Statement): js.Statement {
  return js.labelled(breakLabel, js.labelled(continueLabel, loop));
}

export function lowerWhile(cx: Lowering, { init, test, step, body }: Of<"While">, sink: Sink): void {
  if (init) lowerEffect(cx, init);
  let condition: js.Expression | undefined;
  let values: js.Expression[] = [];
  const prelude = cx.capture(() => {
    if (!test || body.parameters.length === 0) return void (condition = test && lower(cx, test, "truth"));
    const bound = lowerBoundTest(cx, { test, body });
    [condition, values] = [adapt(cx, { code: bound.value, shape: ANY }, "truth"), bound.values];
  });
  const advance = cx.capture(() => step && lowerEffect(cx, step));
  const updates = advance.flatMap((statement) =>
    statement.type === "ExpressionStatement" ? statement.expression : [],
  );
  const head: Parameters<typeof js.loop>[0] = { update: updates.length > 0 ? js.sequence(updates) : undefined };
  if (updates.length < advance.length) {
    // A step that needs statements runs at the top of each round but the first, where `next` reaches it too.
    const started = cx.names.temporary();
    [head.init, head.update] = [js.declare("let", [started, js.literal(false)]), js.assign(started, js.literal(true))];
    prelude.unshift(js.ifElse(started, advance));
  }
  if (prelude.length === 0) head.test = condition;
  else if (condition) prelude.push(js.ifElse(js.not(condition), [js.breaks()]));
  const control: LoopControl = { kind: "loop" };
  const round = loopRound(cx, control, () => bodyStatements(cx, body, discard(cx), values));
  cx.emit(withLabels(control, js.loop(head, [...prelude, ...round])));
  deliver(cx, sink, js.literal(false), BOOL);
}

/** As in Perl, `next` and `break` do not count `do ... while` as a loop. */
export function lowerRepeat(cx: Lowering, { statement, test }: Of<"Repeat">, sink: Sink): void {
  const round = cx.within({ kind: "barrier" }, () =>
    cx.capture(() => {
      lowerEffect(cx, statement);
      cx.emit(js.ifElse(js.not(lower(cx, test, "truth")), [js.breaks()]));
    }),
  );
  cx.emit(js.loop({}, round));
  deliver(cx, sink, js.literal(false), BOOL);
}

export function lowerFor(cx: Lowering, { loops, body }: Of<"For">, sink: Sink): void {
  const control: LoopControl = { kind: "loop", isNested: loops.length > 1 };
  const nest = (index: number): js.Statement => {
    const { source, parameters, scope } = loops[index];
    const isInnermost = index === loops.length - 1;
    const round = (element: js.Expression): js.Statement[] =>
      inScopes(cx, [scope], () => {
        if (parameters.length === 1 && !parameters[0].rest) initialize(cx, parameters[0].variable, element);
        else bindArray(cx, parameters, cx.save(cx.call("unpack", element)));
        if (isInnermost) lowerStatements(cx, body.statements, discard(cx));
        else cx.emit(nest(index + 1));
      });
    const loop = traverse(cx, source, isInnermost ? (element) => loopRound(cx, control, () => round(element)) : round);
    return isInnermost ? js.labelled(control.continueLabel, loop) : loop;
  };
  const outermost = nest(0);
  cx.emit(js.labelled(control.breakLabel, outermost));
  deliver(cx, sink, js.literal(1), SMALL);
}

// `given`, `when`, `case` and `default`. A match does not leave the body: it only stops later ones matching.
import { ANY, type Shape, SMALL, STRING, UNKNOWN } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Of } from "../syntax/tree.js";
import { lowerBoundTest } from "./conditionals.js";
import type { Lowering, Sink } from "./context.js";
import type { GivenControl } from "./control.js";
import { adapt, assigning, deliver, discard, noValues } from "./position.js";
import { bodyStatements, lowerBody } from "./scopes.js";

export function innermostGiven(cx: Lowering): GivenControl {
  return (
    cx.controls.findLast((control) => control.kind === "given") ?? cx.fail({ message: "this belongs inside `given`" })
  );
}

export function lowerGiven(cx: Lowering, { subject, body }: Of<"Given">, sink: Sink): void {
  const { value, values } = lowerBoundTest(cx, { test: subject, body });
  const [searching, result] = [cx.names.temporary(), cx.names.temporary()];
  const isUsed = sink.want !== "nothing";
  cx.emit(
    js.declare("let", [searching, js.literal(true)], ...(isUsed ? [[result, noValues(cx, sink.want)] as const] : [])),
  );
  cx.within(
    { kind: "given", subject: value, searching, result: isUsed ? assigning(cx, result, sink.want) : discard(cx) },
    () => lowerBody(cx, body, discard(cx), values),
  );
  if (isUsed) sink.put(result);
}

/** A String or a small integer matches another of its type by being the same. */
function matches(cx: Lowering, subject: js.Expression, pattern: js.Expression, shape?: Shape): js.Expression {
  const type = shape === STRING ? "string" : shape === SMALL ? "number" : undefined;
  return js.choose(
    cx.shortCut(type ? js.isTypeof(subject, type) : js.literal(false)),
    () => js.binary(subject, "===", pattern),
    () => cx.call("matchesWhen", subject, pattern),
  );
}

export function lowerWhen(cx: Lowering, { tests, test, body }: Of<"When">, sink: Sink): void {
  const { subject, searching, result } = innermostGiven(cx);
  const attempt = cx.capture(() => {
    const { value, values } = test ? lowerBoundTest(cx, { test, body }) : { value: undefined, values: [] };
    const taken = [js.statement(js.assign(searching, js.literal(false))), ...bodyStatements(cx, body, result, values)];
    if (!value) return cx.emitAll(taken);
    cx.emit(
      js.ifElse(
        tests === "match"
          ? matches(cx, subject, value, test && cx.shapes.of(test))
          : adapt(cx, { code: value, shape: ANY }, "truth"),
        taken,
      ),
    );
  });
  cx.emit(js.ifElse(searching, attempt));
  if (sink.want !== "nothing") deliver(cx, sink, cx.support("NOTHING"), UNKNOWN);
}

// `each`, `times`, `map` and their kin, given a literal block, become loops when the receiver allows.
import { isOverriddenByArraySubtype } from "../analyze/call-shapes.js";
import { counterOf } from "../analyze/counting.js";
import { isPure, type Stage, stageOf } from "../analyze/inlining.js";
import { freeJumps } from "../analyze/jumps.js";
import { ARRAY, isOnly, MANY, NUM, RANGE, SMALL } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { type Body, type Node, type Of, unwrap } from "../syntax/tree.js";
import { contains } from "../syntax/walk.js";
import { callMethod } from "./calls.js";
import type { Lowering, Sink } from "./context.js";
import type { LoopControl } from "./control.js";
import { appendTo } from "./gather.js";
import { loopRound, withBlockJumps } from "./jumps.js";
import { lowerItems } from "./lists.js";
import { withLabels } from "./loops.js";
import { assigning, deliver, discard, lower, lowerOperand } from "./position.js";
import { bodyStatements } from "./scopes.js";
import { count, type Round, traverse, traverseArray, traverseValue } from "./traversal.js";

type SourceKind = "count" | "array" | "range";

/** Builds the loop around a round. `receiver` is there if it has been evaluated. */
interface Source {
  readonly receiver?: js.Expression;
  loop(round: Round): js.Statement;
}

const MOST_NESTED_COPIES = 2;

const returns = (body: Body): boolean => contains(body.statements, ({ kind }) => kind === "Return");

function sourceKindOf(cx: Lowering, { call: { name, receiver }, counts }: Stage): SourceKind | undefined {
  const shape = cx.shapes.of(receiver);
  if (counts)
    return isOnly(shape, NUM) || (shape & NUM && !cx.facts.isUserMethod(name) && !cx.facts.isOpen)
      ? "count"
      : undefined;
  if (shape === ARRAY) return isOverriddenByArraySubtype(name) ? undefined : "array";
  return shape === RANGE ||
    (counterOf(receiver, cx.facts) && !cx.facts.isUserMethod((unwrap(receiver) as Of<"Call">).name))
    ? "range"
    : undefined;
}

export function inlineLoopFor(cx: Lowering, node: Of<"Call">): ((sink: Sink) => void) | undefined {
  const stage = stageOf(node, cx.facts);
  // Outside a function, `return` leaves the block itself.
  if (!stage || (!cx.controls.some(({ kind }) => kind === "function") && returns(stage.body))) return undefined;
  if (sourceKindOf(cx, stage)) return (sink) => lowerChain(cx, stage, sink);
  const mayBeArray = !stage.counts && cx.shapes.of(node.receiver) & ARRAY && !isOverriddenByArraySubtype(node.name);
  const isWorthTwoCopies =
    mayBeArray && cx.duplicating < MOST_NESTED_COPIES && (freeJumps(stage.body).has("break") || returns(stage.body));
  return isWorthTwoCopies ? (sink) => lowerForArrayOrOther(cx, stage, sink) : undefined;
}

/** The `map` or `grep` that feeds a stage, if the two can run in one loop with no array between them. */
function feederOf(cx: Lowering, { call, body, use, counts }: Stage): Stage | undefined {
  const feeder = counts || use === "none" ? undefined : stageOf(call.receiver, cx.facts);
  if (!feeder || !sourceKindOf(cx, feeder) || !isPure(body, cx.facts) || !isPure(feeder.body, cx.facts))
    return undefined;
  return feeder.use === "filter" || (feeder.use === "collect" && !(cx.shapes.ofBody(feeder.body) & MANY))
    ? feeder
    : undefined;
}

function lowerChain(cx: Lowering, final: Stage, sink: Sink): void {
  const stages = [final];
  for (let feeder; (feeder = feederOf(cx, stages[0]));) stages.unshift(feeder);
  const keepsReceiver = final.use === "none" && sink.want !== "nothing";
  lowerStages(cx, stages, lowerSource(cx, stages[0].call.receiver, sourceKindOf(cx, stages[0]), keepsReceiver), sink);
}

function lowerSource(cx: Lowering, node: Node, kind: SourceKind | undefined, keepsReceiver: boolean): Source {
  if (kind === "range" && !keepsReceiver) return { loop: (round) => traverse(cx, node, round) };
  const receiver = cx.save(lower(cx, node, "last"));
  if (kind === "count")
    return { receiver, loop: (round) => count(cx, js.literal(0), cx.call("counterLimitBelow", receiver), round) };
  return {
    receiver,
    loop: (round) =>
      kind === "array" ? traverseArray(cx, receiver, round) : traverseValue(cx, cx.call("sourceOf", receiver), round),
  };
}

function lowerStages(cx: Lowering, stages: readonly Stage[], source: Source, sink: Sink): void {
  const { use, body, call } = stages[stages.length - 1];
  const total = cx.names.temporary();
  if (use !== "none") cx.emit(js.declare("let", [total, use === "count" ? js.literal(0) : js.array([])]));
  const finalSink = (element: js.Expression): Sink => {
    if (use === "none") return discard(cx);
    if (use === "collect")
      return { want: "all", put: (code) => appendTo(cx, total, { code, shape: cx.shapes.ofBody(body) }) };
    return {
      want: "truth",
      put: (test) =>
        cx.emit(
          js.ifElse(test, [
            js.statement(use === "count" ? js.increment(total) : js.callMember(total, "push", element)),
          ]),
        ),
    };
  };
  const round = (index: number, element: js.Expression): js.Statement[] => {
    const stage = stages[index];
    if (index === stages.length - 1) return bodyStatements(cx, body, finalSink(element), [element]);
    const outcome = cx.names.temporary();
    const evaluation = js.block(
      bodyStatements(cx, stage.body, assigning(cx, outcome, stage.use === "filter" ? "truth" : "last"), [element]),
    );
    const onward =
      stage.use === "filter" ? js.ifElse(outcome, round(index + 1, element)) : js.block(round(index + 1, outcome));
    return [js.declare("let", [outcome]), evaluation, onward];
  };
  const control: LoopControl = { kind: "loop" };
  const loop = source.loop((element) => loopRound(cx, control, () => round(0, element)));
  cx.emit(withLabels(control, loop));
  if (use === "none") deliver(cx, sink, source.receiver ?? js.literal(undefined), cx.shapes.of(call.receiver));
  else deliver(cx, sink, total, use === "count" ? SMALL : ARRAY);
}

/** A throw costs far more than a `break`, so a block that leaves early is written twice: once as a loop for arrays. */
function lowerForArrayOrOther(cx: Lowering, stage: Stage, sink: Sink): void {
  const { call } = stage;
  const operand = lowerOperand(cx, call.receiver, "last");
  const receiver = { ...operand, code: cx.save(operand.code) };
  cx.duplicating++;
  const asLoop = cx.capture(() =>
    lowerStages(
      cx,
      [stage],
      { receiver: receiver.code, loop: (round) => traverseArray(cx, receiver.code, round) },
      sink,
    ),
  );
  const send = (): js.Expression =>
    callMethod(
      cx,
      { receiver, name: call.name, args: lowerItems(cx, call.args), shape: cx.shapes.of(call) },
      sink.want,
    );
  const asCall = cx.capture(() => sink.put(withBlockJumps(cx, call, sink.want, send)));
  cx.duplicating--;
  cx.emit(js.ifElse(js.isArray(receiver.code), asLoop, asCall));
}

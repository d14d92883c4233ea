// `each`, `times`, `map` and their kin, given a literal block, become loops when the receiver allows.
import { isOverriddenByArraySubtype } from "../analyze/call-shapes.js";
import { counterOf, looksLikeRange } from "../analyze/counting.js";
import { isLeaf, isPure, type Stage, stageOf, takesAll } from "../analyze/inlining.js";
import { freeJumps } from "../analyze/jumps.js";
import { ARRAY, isOnly, MANY, NUM, RANGE } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { type Body, type Of, unwrap } from "../syntax/tree.js";
import { contains } from "../syntax/walk.js";
import { callMethod } from "./calls.js";
import type { Lowering, Sink } from "./context.js";
import type { LoopControl } from "./control.js";
import { isPlainArray } from "./intrinsics.js";
import { loopRound, withBlockJumps } from "./jumps.js";
import { lowerItems } from "./lists.js";
import { withLabels } from "./loops.js";
import { deliver, lower, lowerOperand } from "./position.js";
import { afterBlock, startTally } from "./tallies.js";
import { count, type Round, traverse, traverseArray, traverseEither, traverseProgression } from "./traversal.js";

type SourceKind = "count" | "array" | "range";

/** Builds the loop around a round. `receiver` is there if it has been evaluated. */
interface Source {
  readonly receiver?: js.Expression;
  /** An array that may be a Vector or the like, whose type a new array then takes. */
  readonly model?: js.Expression;
  loop(round: Round): js.Statement;
}

const MOST_NESTED_COPIES = 2;

const returns = (body: Body): boolean => contains(body.statements, ({ kind }) => kind === "Return");

function sourceKindOf(cx: Lowering, { call: { name, receiver }, walks }: Stage): SourceKind | undefined {
  const shape = cx.shapes.of(receiver);
  if (walks === "count")
    return isOnly(shape, NUM) || (shape & NUM && !cx.facts.isUserMethod(name) && !cx.facts.isOpen)
      ? "count"
      : undefined;
  if (shape === ARRAY) return isOverriddenByArraySubtype(name) ? undefined : "array";
  if (walks === "array") return undefined;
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
  if (stage.walks === "count") return undefined;
  const shape = cx.shapes.of(node.receiver);
  // A throw costs far more than a `break`, so a block that leaves early is worth a copy whatever its size.
  const leavesEarly = freeJumps(stage.body).has("break") || returns(stage.body);
  const takesRange =
    (leavesEarly || looksLikeRange(node.receiver)) && stage.walks === "array or range" && Boolean(shape & RANGE);
  const isWorthTwoCopies = isLeaf(stage.body) || (leavesEarly && cx.duplicating < MOST_NESTED_COPIES);
  return isWorthTwoCopies && (takesRange || shape & ARRAY)
    ? (sink) => lowerAsLoopOrCall(cx, stage, takesRange, sink)
    : undefined;
}

/** The `map` or `grep` that feeds a stage, if the two can run in one loop with no array between them. */
function feederOf(cx: Lowering, stage: Stage): Stage | undefined {
  const { call, body } = stage;
  const feeder = takesAll(stage) ? stageOf(call.receiver, cx.facts) : undefined;
  if (!feeder || !sourceKindOf(cx, feeder) || !isPure(body, cx.facts) || !isPure(feeder.body, cx.facts))
    return undefined;
  return feeder.use === "filter" || (feeder.use === "collect" && !(cx.shapes.ofBody(feeder.body) & MANY))
    ? feeder
    : undefined;
}

function lowerChain(cx: Lowering, final: Stage, sink: Sink): void {
  const stages = [final];
  for (let feeder; (feeder = feederOf(cx, stages[0]));) stages.unshift(feeder);
  const keepsReceiver = final.use === "visit" && sink.want !== "nothing";
  lowerStages(cx, stages, lowerSource(cx, stages[0], keepsReceiver), sink);
}

function lowerSource(cx: Lowering, stage: Stage, keepsReceiver: boolean): Source {
  const [node, kind] = [stage.call.receiver, sourceKindOf(cx, stage)];
  if (kind === "range" && !keepsReceiver) return { loop: (round) => traverse(cx, node, round) };
  const receiver = cx.save(lower(cx, node, "last"));
  if (kind === "count")
    return { receiver, loop: (round) => count(cx, js.literal(0), cx.call("counterLimitBelow", receiver), round) };
  if (kind === "range") return { receiver, loop: (round) => traverseProgression(cx, receiver, round) };
  return { ...arraySource(cx, stage, receiver), model: unwrap(node).kind === "Array" ? undefined : receiver };
}

function lowerStages(cx: Lowering, stages: readonly Stage[], source: Source, sink: Sink): void {
  const final = stages[stages.length - 1];
  const tally = startTally(cx, final);
  const round = (index: number, element: js.Expression, position?: js.Expression): js.Statement[] => {
    const stage = stages[index];
    if (stage === final) return tally.round(element, position);
    return stage.use === "filter"
      ? afterBlock(cx, stage, "truth", [element], (test) => [js.ifElse(test, round(index + 1, element))])
      : afterBlock(cx, stage, "last", [element], (value) => [js.block(round(index + 1, value))]);
  };
  const control: LoopControl = { kind: "loop" };
  const loop = source.loop((element, position) => loopRound(cx, control, () => round(0, element, position)));
  cx.emit(withLabels(control, loop));
  const { code, shape } = tally.result ?? {
    code: source.receiver ?? js.literal(undefined),
    shape: cx.shapes.of(final.call.receiver),
  };
  deliver(cx, sink, source.model && tally.result?.shape === ARRAY ? cx.call("alike", source.model, code) : code, shape);
}

function arraySource(cx: Lowering, { use }: Stage, array: js.Expression): Source {
  // `each_kv` does not go on to elements that its block adds.
  const numbered = (round: Round): js.Statement =>
    count(cx, js.literal(0), js.binary(js.member(array, "length"), "-", js.literal(1)), (position) =>
      round(js.index(array, position), position),
    );
  return { receiver: array, loop: use === "enumerate" ? numbered : (round) => traverseArray(cx, array, round) };
}

/** Writes the block twice: as a loop for a plain Array or a range of numbers, and as a function for any other receiver. */
function lowerAsLoopOrCall(cx: Lowering, stage: Stage, takesRange: boolean, sink: Sink): void {
  const { call } = stage;
  const operand = lowerOperand(cx, call.receiver, "last");
  const receiver = { ...operand, code: cx.save(operand.code) };
  const steps = takesRange ? cx.save(cx.call("stepsOfRange", receiver.code)) : undefined;
  const source: Source = steps
    ? { receiver: receiver.code, loop: (round) => traverseEither(cx, receiver.code, steps, round) }
    : arraySource(cx, stage, receiver.code);
  cx.duplicating++;
  const asLoop = cx.capture(() => lowerStages(cx, [stage], source, sink));
  const send = (): js.Expression =>
    callMethod(
      cx,
      { receiver, name: call.name, args: lowerItems(cx, call.args), shape: cx.shapes.of(call) },
      sink.want,
    );
  const asCall = cx.capture(() => sink.put(withBlockJumps(cx, call, sink.want, send)));
  cx.duplicating--;
  cx.emit(
    js.ifElse(js.any([isPlainArray(receiver), steps ? js.not(js.isNil(steps)) : js.literal(false)]), asLoop, asCall),
  );
}

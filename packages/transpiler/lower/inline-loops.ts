// `each`, `times`, `map` and their kin, given a literal block, become loops when the receiver allows.
import { counterOf } from "../analyze/counting.js";
import { isOverriddenByArraySubtype } from "../analyze/call-shapes.js";
import { ARRAY, isOnly, NUM, RANGE, SMALL } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { type Body, type Of, unwrap } from "../syntax/tree.js";
import { contains } from "../syntax/walk.js";
import type { Lowering, Sink } from "./context.js";
import type { LoopControl } from "./control.js";
import { appendTo } from "./gather.js";
import { loopRound, withBlockJumps } from "./jumps.js";
import { withLabels } from "./loops.js";
import { deliver, discard, lower, lowerOperand } from "./position.js";
import { bodyStatements } from "./scopes.js";
import { count, type Round, traverse, traverseArray, traverseValue } from "./traversal.js";
import { freeJumps } from "../analyze/jumps.js";
import { callMethod } from "./calls.js";
import { lowerItems } from "./lists.js";

/** What becomes of each round's result. */
type Use = "none" | "collect" | "filter" | "count";

const OVER_SEQUENCES: ReadonlyMap<string, Use> = new Map([
  ["each", "none"],
  ["map", "collect"],
  ["grep", "filter"],
  ["count_by", "count"],
]);
const OVER_NUMBERS: ReadonlyMap<string, Use> = new Map([
  ["times", "none"],
  ["of", "collect"],
]);

const MOST_NESTED_COPIES = 2;

function inlinableBody(cx: Lowering, { name, args }: Of<"Call">): Body | undefined {
  const block = args.length === 1 ? unwrap(args[0]) : undefined;
  if (block?.kind !== "Block" || cx.facts.isRedefined(name)) return undefined;
  const { parameters, itself, statements } = block.body;
  if (itself || parameters.length > 1 || parameters.some(({ rest, initial }) => rest ?? initial)) return undefined;
  // Outside a function, `return` leaves the block itself.
  const returnsFromBlock =
    !cx.controls.some(({ kind }) => kind === "function") && contains(statements, ({ kind }) => kind === "Return");
  return returnsFromBlock ? undefined : block.body;
}

export function inlineLoopFor(cx: Lowering, node: Of<"Call">): ((sink: Sink) => void) | undefined {
  const { name, receiver } = node;
  const use = OVER_SEQUENCES.get(name) ?? OVER_NUMBERS.get(name);
  const body = use && inlinableBody(cx, node);
  if (!use || !body) return undefined;
  const shape = cx.shapes.of(receiver);
  const over = (head: (round: Round, keep: (code: js.Expression) => js.Expression) => js.Statement) => (sink: Sink) =>
    lowerInlineLoop(cx, node, use, body, head, sink);
  if (OVER_NUMBERS.has(name)) {
    if (!isOnly(shape, NUM) && (cx.facts.isUserMethod(name) || !(shape & NUM))) return undefined;
    return over((round, keep) =>
      count(cx, js.literal(0), cx.call("counterLimitBelow", keep(lower(cx, receiver, "last"))), round),
    );
  }
  if (shape === ARRAY && !isOverriddenByArraySubtype(name))
    return over((round, keep) => traverseArray(cx, keep(lower(cx, receiver, "last")), round));
  const isRange =
    shape === RANGE || (counterOf(receiver, cx.facts) && !cx.facts.isUserMethod((unwrap(receiver) as Of<"Call">).name));
  if (!isRange) {
    const isWorthTwoCopies =
      shape & ARRAY && !isOverriddenByArraySubtype(name) && cx.duplicating < MOST_NESTED_COPIES && leavesEarly(body);
    return isWorthTwoCopies
      ? (sink) =>
          lowerForArrayOrOther(cx, node, sink, (array) => over((round, keep) => traverseArray(cx, keep(array), round)))
      : undefined;
  }
  // `each` gives its receiver, so the range has to exist if that is used.
  return (sink) =>
    (use === "none" && sink.want !== "nothing"
      ? over((round, keep) => traverseValue(cx, cx.call("sourceOf", keep(lower(cx, receiver, "last"))), round))
      : over((round) => traverse(cx, receiver, round)))(sink);
}

/** A throw costs far more than a `break`, so a block that leaves early is written twice: once as a loop for arrays. */
function lowerForArrayOrOther(
  cx: Lowering,
  node: Of<"Call">,
  sink: Sink,
  overArray: (array: js.Expression) => (sink: Sink) => void,
): void {
  const [receiver] = cx.simplify([lowerOperand(cx, node.receiver, "last")]);
  cx.duplicating++;
  const asLoop = cx.capture(() => overArray(receiver.code)(sink));
  const asCall = cx.capture(() => {
    const call = (): js.Expression =>
      callMethod(
        cx,
        { receiver, name: node.name, args: lowerItems(cx, node.args), shape: cx.shapes.of(node) },
        sink.want,
      );
    sink.put(withBlockJumps(cx, node, sink.want, call));
  });
  cx.duplicating--;
  cx.emit(js.ifElse(js.isArray(receiver.code), asLoop, asCall));
}

function leavesEarly(body: Body): boolean {
  return freeJumps(body).has("break") || contains(body.statements, ({ kind }) => kind === "Return");
}

function lowerInlineLoop(
  cx: Lowering,
  node: Of<"Call">,
  use: Use,
  body: Body,
  head: (round: Round, keep: (code: js.Expression) => js.Expression) => js.Statement,
  sink: Sink,
): void {
  let result: js.Expression = js.literal(undefined);
  const total = cx.names.temporary();
  if (use !== "none") cx.emit(js.declare("let", [(result = total), use === "count" ? js.literal(0) : js.array([])]));
  const sinkFor = (element: js.Expression): Sink => {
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
  const control: LoopControl = { kind: "loop" };
  const loop = head(
    (element) => loopRound(cx, control, () => bodyStatements(cx, body, sinkFor(element), [element])),
    (receiver) => (use === "none" ? (result = cx.save(receiver)) : cx.save(receiver)),
  );
  cx.emit(withLabels(control, loop));
  deliver(cx, sink, result, use === "none" ? cx.shapes.of(node.receiver) : use === "count" ? SMALL : ARRAY);
}

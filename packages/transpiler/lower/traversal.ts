// The heads of loops that walk a sequence. `a..b`, `a..^b` and `^n` written in place allocate nothing.
import { type Counter, counterOf, looksLikeRange, startsSmall } from "../analyze/counting.js";
import { ARRAY, isOnly, MANY, NUM, RANGE, SMALL } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Node } from "../syntax/tree.js";
import type { Lowering, Operand } from "./context.js";
import { isSmall } from "./intrinsics.js";
import { inOrder, lowerOperand } from "./position.js";

/** Gives the statements of one round, from the code for that round's element and, if asked for, its index. */
export type Round = (element: js.Expression, position?: js.Expression) => js.Statement[];

/** Emits what has to be evaluated first, and gives the loop. Like an iterator, it ends at a `nil` element. */
export function traverse(cx: Lowering, source: Node, round: Round): js.Statement {
  const counter = counterOf(source, cx.facts);
  if (counter) return traverseCounter(cx, counter, round);
  const { code, shape } = lowerOperand(cx, source, "all");
  if (isOnly(shape, ARRAY))
    return traverseArray(cx, cx.save(code), (element) => [
      js.ifElse(js.isNil(element), [js.breaks()]),
      ...round(element),
    ]);
  if (!(shape & MANY) && (shape === RANGE || looksLikeRange(source))) return traverseProgression(cx, code, round);
  return traverseValue(cx, shape & MANY ? cx.call("sourceOfAll", code) : cx.call("sourceOf", code), round);
}

/** `source` gives an array or an iterator. */
function traverseValue(cx: Lowering, source: js.Expression, round: Round): js.Statement {
  const from = cx.save(source);
  const [position, element] = [cx.names.temporary(), cx.names.temporary()];
  const next = js.choose(
    js.isTypeof(from, "function"),
    () => js.call(from, []),
    () => js.index(from, position),
  );
  const head = { init: js.declare("let", [position, js.literal(0)]), update: js.increment(position) };
  return js.loop(head, [
    js.declare("const", [element, next]),
    js.ifElse(js.isNil(element), [js.breaks()]),
    ...round(element),
  ]);
}

export function traverseArray(cx: Lowering, array: js.Expression, round: Round): js.Statement {
  const [position, element] = [cx.names.temporary(), cx.names.temporary()];
  const head = {
    init: js.declare("let", [position, js.literal(0)]),
    test: js.binary(position, "<", js.member(array, "length")),
    update: js.increment(position),
  };
  return js.loop(head, [js.declare("const", [element, js.index(array, position)]), ...round(element)]);
}

/** For a loop that draws from the iterator `steps` unless that is `nil`. */
function unlessStepping(steps: js.Expression, direct: js.Expression, stepping: js.Expression): js.Expression {
  return js.choose(
    js.isNil(steps),
    () => direct,
    () => stepping,
  );
}

/** Draws from the iterator `steps`, or from the array if that is `nil`. */
export function traverseEither(cx: Lowering, array: js.Expression, steps: js.Expression, round: Round): js.Statement {
  const [position, element] = [cx.names.temporary(), cx.names.temporary()];
  return js.loop({ init: js.declare("let", [position, js.literal(0)]), update: js.increment(position) }, [
    js.declare("const", [element, unlessStepping(steps, js.index(array, position), js.call(steps, []))]),
    js.ifElse(unlessStepping(steps, js.binary(position, ">=", js.member(array, "length")), js.isNil(element)), [
      js.breaks(),
    ]),
    ...round(element),
  ]);
}

/** Counts in place if the value is a range of small integers, and otherwise draws from its iterator. */
export function traverseProgression(cx: Lowering, value: js.Expression, round: Round): js.Statement {
  const progression = cx.save(cx.call("progressionOf", value));
  const [first, stride, steps] = ["first", "stride", "steps"].map((name) => cx.save(js.member(progression, name)));
  return count(cx, js.literal(0), js.member(progression, "final"), (position) =>
    drawing(cx, steps, js.binary(first, "+", js.binary(stride, "*", position)), round),
  );
}

/** A round whose element is `counted`, unless there is an iterator. */
function drawing(cx: Lowering, steps: js.Expression, counted: js.Expression, round: Round): js.Statement[] {
  const element = cx.names.temporary();
  return [
    js.declare("const", [element, unlessStepping(steps, counted, js.call(steps, []))]),
    js.ifElse(js.isNil(element), [js.breaks()]),
    ...round(element),
  ];
}

/** From `first` up to `final`, which are JavaScript numbers. */
export function count(cx: Lowering, first: js.Expression, final: js.Expression, round: Round): js.Statement {
  const [position, limit] = [cx.names.temporary(), cx.names.temporary()];
  return js.loop(
    {
      init: js.declare("let", [position, first], [limit, final]),
      test: js.binary(position, "<=", limit),
      update: js.increment(position),
    },
    round(position),
  );
}

function finalValue(to: Operand, inclusive: boolean): js.Expression {
  return inclusive ? to.code : js.binary(to.code, "-", js.literal(1));
}

function traverseCounter(cx: Lowering, counter: Counter, round: Round): js.Statement {
  const { inclusive } = counter;
  const ends = cx.simplify(
    inOrder(cx, counter.from ? [counter.from, counter.to] : [counter.to], (end) => lowerOperand(cx, end, "last")),
  );
  const [from, to] = ends.length === 2 ? ends : [{ code: js.literal(0), shape: SMALL }, ends[0]];
  if (startsSmall(counter) || (!counter.from && isOnly(to.shape, NUM))) {
    return count(
      cx,
      from.code,
      to.shape === SMALL
        ? finalValue(to, inclusive)
        : cx.call(inclusive ? "counterLimit" : "counterLimitBelow", to.code),
      round,
    );
  }
  // One body serves both cases: with ends that are not small integers, the count is endless and an iterator gives the elements.
  const general = (): js.Expression =>
    counter.from
      ? cx.call(inclusive ? "inclusiveSteps" : "exclusiveSteps", from.code, to.code)
      : cx.call("stepsBelow", to.code);
  const steps = cx.save(js.choose(js.all([isSmall(from), isSmall(to)]), () => js.literal(undefined), general));
  return count(
    cx,
    unlessStepping(steps, from.code, js.literal(0)),
    unlessStepping(steps, finalValue(to, inclusive), js.id("Infinity")),
    (position) => drawing(cx, steps, position, round),
  );
}

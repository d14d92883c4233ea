// What a loop that stands for a library method makes of its block's results.
import type { Stage, Use } from "../analyze/inlining.js";
import { ANY, ARRAY, BOOL, MANY, SMALL } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Lowering, Operand, Sink, Want } from "./context.js";
import { appendTo } from "./gather.js";
import { adapt, assigning, discard } from "./position.js";
import { bodyStatements } from "./scopes.js";

export interface Tally {
  round(element: js.Expression, position?: js.Expression): js.Statement[];
  /** Read once, after the loop. Without it, the method gives its receiver. */
  readonly result?: Operand;
}

/** Emits the declarations that go before the loop. */
type Start = (cx: Lowering, stage: Stage) => Tally;

function declare(cx: Lowering, initial: js.Expression): js.Identifier {
  const variable = cx.names.temporary();
  cx.emit(js.declare("let", [variable, initial]));
  return variable;
}

const set = (variable: js.Identifier, value: js.Expression): js.Statement => js.statement(js.assign(variable, value));

/** Runs the block to its end, and then uses its result: outside any `try` or loop of the block's own. */
export function afterBlock(
  cx: Lowering,
  { body }: Stage,
  want: Want,
  values: readonly js.Expression[],
  use: (outcome: js.Identifier) => js.Statement[],
): js.Statement[] {
  const outcome = cx.names.temporary();
  const evaluation = js.block(bodyStatements(cx, body, assigning(cx, outcome, want), values));
  return [js.declare("let", [outcome]), evaluation, ...use(outcome)];
}

/** A block that gives no values has its element passed over. */
function gaveSomething(cx: Lowering, { body }: Stage, outcome: js.Expression): js.Expression {
  return cx.shapes.ofBody(body) & MANY ? js.binary(outcome, "!==", cx.support("NOTHING")) : js.literal(true);
}

function taken(cx: Lowering, { body }: Stage, outcome: js.Expression, want: Want): js.Expression {
  return adapt(cx, { code: outcome, shape: cx.shapes.ofBody(body) }, want);
}

function whenTrue(cx: Lowering, action: js.Expression): Sink {
  return { want: "truth", put: (test) => cx.emit(js.ifElse(test, [js.statement(action)])) };
}

/** Stops at the first element for which the block is true. */
const search =
  (missing: boolean | undefined): Start =>
  (cx, stage) => {
    const found = declare(cx, js.literal(missing));
    return {
      round: (element) =>
        afterBlock(cx, stage, "truth", [element], (test) => [
          js.ifElse(test, [set(found, missing === undefined ? element : js.literal(!missing)), js.breaks()]),
        ]),
      result: { code: found, shape: missing === undefined ? ANY : BOOL },
    };
  };

const extreme =
  (direction: 1 | -1): Start =>
  (cx, stage) => {
    const { name } = declare(cx, js.construct(cx.support("Extreme"), [js.literal(direction)]));
    return {
      round: (element) =>
        afterBlock(cx, stage, "all", [element], (key) => [
          js.statement(js.callMember(cx.here(name), "offer", element, key)),
        ]),
      result: { code: js.member(js.id(name), "element"), shape: ANY },
    };
  };

const TALLIES: Readonly<Record<Use, Start>> = {
  visit: (cx, { body }) => ({ round: (element) => bodyStatements(cx, body, discard(cx), [element]) }),
  enumerate: (cx, { body }) => ({
    round: (element, position) => bodyStatements(cx, body, discard(cx), [position as js.Expression, element]),
  }),
  collect(cx, { body }) {
    const items = declare(cx, js.array([]));
    const sink: Sink = { want: "all", put: (code) => appendTo(cx, items, { code, shape: cx.shapes.ofBody(body) }) };
    return { round: (element) => bodyStatements(cx, body, sink, [element]), result: { code: items, shape: ARRAY } };
  },
  filter(cx, { body }) {
    const items = declare(cx, js.array([]));
    return {
      round: (element) => bodyStatements(cx, body, whenTrue(cx, js.callMember(items, "push", element)), [element]),
      result: { code: items, shape: ARRAY },
    };
  },
  count(cx, { body }) {
    const count = declare(cx, js.literal(0));
    return {
      round: (element) => bodyStatements(cx, body, whenTrue(cx, js.increment(count)), [element]),
      result: { code: count, shape: SMALL },
    };
  },
  sum(cx, stage) {
    const { name } = declare(cx, js.construct(cx.support("Sum"), []));
    return {
      round: (element) =>
        afterBlock(cx, stage, "all", [element], (terms) => [
          js.statement(js.callMember(cx.here(name), "include", terms)),
        ]),
      result: { code: js.callMember(cx.here(name), "result"), shape: ANY },
    };
  },
  fold(cx, stage) {
    const [started, running] = [declare(cx, js.literal(false)), declare(cx, js.literal(undefined))];
    return {
      round: (element) => [
        js.ifElse(
          started,
          afterBlock(cx, stage, "all", [running, element], (next) => [
            js.ifElse(gaveSomething(cx, stage, next), [set(running, taken(cx, stage, next, "last"))]),
          ]),
          [set(started, js.literal(true)), set(running, element)],
        ),
      ],
      result: { code: running, shape: ANY },
    };
  },
  all(cx, stage) {
    const holds = declare(cx, js.literal(true));
    return {
      round: (element) =>
        afterBlock(cx, stage, "all", [element], (outcome) => [
          js.ifElse(js.all([gaveSomething(cx, stage, outcome), js.not(taken(cx, stage, outcome, "truth"))]), [
            set(holds, js.literal(false)),
            js.breaks(),
          ]),
        ]),
      result: { code: holds, shape: BOOL },
    };
  },
  any: search(false),
  none: search(true),
  find: search(undefined),
  least: extreme(-1),
  greatest: extreme(1),
};

export function startTally(cx: Lowering, stage: Stage): Tally {
  return TALLIES[stage.use](cx, stage);
}

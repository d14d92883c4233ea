// What the library's looping methods make of their block's results. Each must do as the method does, down to which
// results it passes over.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { Steps, type Use } from "../ir/steps.js";
import { ANY, BOOL, MANY, NIL, SMALL } from "../ir/types.js";

export interface Round {
  readonly element: Use;
  readonly position: Use;
  /** Calls the block: as the method does for an element, or with other arguments. */
  call(...args: Expr[]): Expr;
  /** Ends the loop. */
  stop(): Expr;
}

export interface Tally {
  round(round: Round): Expr;
  /** Without it, the method gives its receiver. */
  readonly result?: Use;
  /** Whether the result is a new Array, which takes the type of an Array that was walked. */
  readonly isCollection?: boolean;
}

/** Adds the declarations that go before the loop. Only `reduce` takes an `initial` value. */
export type Start = (steps: Steps, initial?: Use) => Tally;

export const visit: Start = () => ({ round: ({ call }) => call() });

export const collect: Start = (steps) => {
  const items = steps.save(ir.array([]));
  return { round: ({ call }) => ir.append(items(), call()), result: items, isCollection: true };
};

export const filter: Start = (steps) => {
  const items = steps.save(ir.array([]));
  return {
    round: ({ call, element }) => ir.choose(ir.truth(call()), ir.append(items(), element())),
    result: items,
    isCollection: true,
  };
};

export const count: Start = (steps) => {
  const total = steps.variable(ir.constant(0), SMALL);
  const increment = (): Expr => ir.set(total, ir.operate(ir.get(total), "+", ir.constant(1)));
  return { round: ({ call }) => ir.choose(ir.truth(call()), increment()), result: () => ir.get(total) };
};

export const sum: Start = (steps) => {
  const total = steps.save(ir.runtimeNew("Sum"));
  return { round: ({ call }) => ir.runtime("addTerms", total(), call()), result: () => ir.runtime("totalOf", total()) };
};

/** Stops at the first round that passes the test. */
function search(
  missing: () => Expr,
  found: (round: Round) => Expr,
  test: (round: Round) => Expr = ({ call }) => ir.truth(call()),
): Start {
  return (steps) => {
    const answer = steps.variable(missing(), ANY);
    return {
      round: (round) => ir.choose(test(round), ir.seq([ir.set(answer, found(round)), round.stop()])),
      result: () => ir.get(answer),
    };
  };
}

const yes = (): Expr => ir.constant(true);
const no = (): Expr => ir.constant(false);

/** A block that gives no values has its element passed over. */
function gaveSomething(result: Use): Expr {
  return ir.any([ir.not(ir.is(result(), MANY)), ir.operate(result(), "!==", ir.nothing(), BOOL)]);
}

function isRejected({ call }: Round): Expr {
  const steps = new Steps();
  const result = steps.save(call());
  return steps.then(ir.choose(gaveSomething(result), ir.not(ir.truth(result())), no()));
}

export const any = search(no, yes);
export const none = search(yes, no);
export const all = search(yes, no, isRejected);
export const find = search(ir.nil, ({ element }) => element());
export const index = search(
  () => ir.constant(-1),
  ({ position }) => position(),
);

export const fold: Start = (steps, initial = ir.nil) => {
  const [hasStarted, running] = [steps.variable(ir.not(ir.is(initial(), NIL)), BOOL), steps.variable(initial(), ANY)];
  const round = ({ call, element }: Round): Expr => {
    const later = new Steps();
    const next = later.save(call(ir.get(running), element()));
    const combine = later.then(ir.choose(gaveSomething(next), ir.set(running, ir.last(next()))));
    return ir.choose(ir.get(hasStarted), combine, ir.seq([ir.set(hasStarted, yes()), ir.set(running, element())]));
  };
  return { round, result: () => ir.get(running) };
};

export function extreme(direction: 1 | -1): Start {
  return (steps) => {
    const [isEmpty, bestKey, best] = [
      steps.variable(yes(), BOOL),
      steps.variable(ir.nil(), ANY),
      steps.variable(ir.nil(), ANY),
    ];
    const round = ({ call, element }: Round): Expr => {
      const [later, taking] = [new Steps(), new Steps()];
      const result = later.save(call());
      const key = taking.save(ir.last(result()));
      const isBeyond = ir.operate(ir.runtime("order", key(), ir.get(bestKey)), "===", ir.constant(direction));
      const take = ir.seq([ir.set(best, element()), ir.set(bestKey, key()), ir.set(isEmpty, no())]);
      return later.then(
        ir.choose(gaveSomething(result), taking.then(ir.choose(ir.choose(ir.get(isEmpty), yes(), isBeyond), take))),
      );
    };
    return { round, result: () => ir.get(best) };
  };
}

// `while`, `loop`, `for (;;)`, `do ... while` and `for ... in`.
import * as ir from "../ir/build.js";
import { type Expr, Label, Local } from "../ir/nodes.js";
import { Steps } from "../ir/steps.js";
import { ARRAY, UNKNOWN } from "../ir/types.js";
import type { Of } from "../syntax/tree.js";
import { bindTest } from "./conditionals.js";
import type { Elaboration } from "./context.js";
import { bindArray } from "./declarations.js";
import { elaborate } from "./expression.js";
import { elaborateBody, elaborateStatements, initialize, inScopes } from "./scopes.js";

/** `build` makes the loop, and passes its innermost body through `round`. */
function withJumps(cx: Elaboration, build: (round: (body: () => Expr) => Expr, end: Label) => Expr): Expr {
  const control = { kind: "loop", break: new Label("break"), next: new Label("next") } as const;
  const isLoose = cx.facts.hasLooseJumps;
  const round = (body: () => Expr): Expr => {
    const statements = cx.polling(cx.within(control, body));
    return ir.block(control.next, statements, UNKNOWN, isLoose ? "next" : undefined);
  };
  return ir.block(control.break, build(round, control.break), UNKNOWN, isLoose ? "break" : undefined);
}

export function elaborateWhile(cx: Elaboration, { init, test, step, body }: Of<"While">): Expr {
  const start = init ? elaborate(cx, init, "nothing") : ir.nil();
  const inHead = (build: () => Expr): Expr => cx.within({ kind: "repeat" }, build);
  const advance = (): Expr => inHead(() => (step ? elaborate(cx, step, "nothing") : ir.nil()));
  const loop = withJumps(cx, (round, end) => {
    if (!test || body.parameters.length === 0) {
      const condition = inHead(() => (test ? elaborate(cx, test, "truth") : ir.constant(true)));
      return ir.loop(
        condition,
        round(() => elaborateBody(cx, body, "nothing")),
        advance(),
      );
    }
    const steps = new Steps();
    const { value, values } = cx.within({ kind: "repeat" }, () => bindTest(cx, steps, { test, body }));
    steps.add(ir.choose(ir.not(ir.truth(value())), ir.exit(end)));
    return ir.loop(ir.constant(true), steps.then(round(() => elaborateBody(cx, body, "nothing", values))), advance());
  });
  return ir.seq([start, loop, ir.constant(false)]);
}

/** As in Perl, `next` and `break` do not count `do ... while` as a loop. */
export function elaborateRepeat(cx: Elaboration, { statement, test }: Of<"Repeat">): Expr {
  const end = new Label("done");
  const round = cx.within({ kind: "repeat" }, () =>
    ir.seq([elaborate(cx, statement, "nothing"), ir.choose(ir.not(elaborate(cx, test, "truth")), ir.exit(end))]),
  );
  return ir.seq([ir.block(end, ir.loop(ir.constant(true), cx.polling(round))), ir.constant(false)]);
}

/** In `for a in x, b in y`, `break` leaves the outermost loop. */
export function elaborateFor(cx: Elaboration, { loops, body }: Of<"For">): Expr {
  const loop = withJumps(cx, (round) => {
    const nest = (index: number): Expr => {
      const { source, parameters, scope } = loops[index];
      const isInnermost = index === loops.length - 1;
      const sequences = elaborate(cx, source, "all");
      const element = new Local();
      const inner = (): Expr =>
        inScopes(cx, [scope], () =>
          ir.seq([
            parameters.length === 1 && !parameters[0].rest
              ? initialize(cx, parameters[0].variable, ir.get(element))
              : bindArray(cx, parameters, ir.typed(ir.runtime("unpack", ir.get(element)), ARRAY)),
            isInnermost ? elaborateStatements(cx, body.statements, "nothing") : nest(index + 1),
          ]),
        );
      return ir.each("sequence", sequences, element, isInnermost ? round(inner) : cx.within({ kind: "repeat" }, inner));
    };
    return nest(0);
  });
  return ir.seq([loop, ir.constant(1)]);
}

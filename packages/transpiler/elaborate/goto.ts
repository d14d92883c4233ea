// Labels cut a list of statements into sections inside a loop, and `goto` picks the section to resume at.
import * as ir from "../ir/build.js";
import { type Expr, Label, Local } from "../ir/nodes.js";
import { Steps, temporary } from "../ir/steps.js";
import { BLOCK, NEVER, NIL, SMALL, UNKNOWN } from "../ir/types.js";
import { literalText, type Node, type Of } from "../syntax/tree.js";
import type { Control, Elaboration, Want } from "./context.js";
import { adapt, elaborate } from "./expression.js";
import { elaborateStatements } from "./scopes.js";

export function elaborateLabelled(cx: Elaboration, statements: readonly Node[], want: Want): Expr {
  const sections: Node[][] = [[]];
  const labels: string[] = [];
  for (const node of statements) {
    if (node.kind !== "Label") sections[sections.length - 1].push(node);
    else sections[labels.push(node.name)] = [];
  }
  const steps = new Steps();
  const section = steps.variable(ir.constant(0), SMALL);
  const [again, done] = [new Label("again"), new Label("done")];
  const control: Control = { kind: "labels", labels, section, again };
  const parts = cx.within(control, () =>
    sections.map((nodes, i) =>
      i === labels.length
        ? ir.exit(done, elaborateStatements(cx, nodes, want === "truth" ? "last" : want))
        : ir.choose(ir.operate(ir.get(section), "<=", ir.constant(i)), elaborateStatements(cx, nodes, "nothing")),
    ),
  );
  if (control.resume) {
    const target = temporary(SMALL);
    [...cx.frames.values()].at(-1)?.open(control.resume, ir.typed(ir.nil(), NIL | BLOCK));
    parts.unshift(
      ir.set(control.resume, ir.closure([target], ir.seq([ir.set(section, ir.get(target)), ir.exit(again)]))),
    );
  }
  const loop = ir.loop(ir.constant(true), ir.block(again, cx.polling(ir.seq(parts))));
  return steps.then(adapt(ir.block(done, loop, UNKNOWN), want));
}

export function elaborateGoto(cx: Elaboration, node: Of<"Goto">): Expr {
  const known = literalText(node.label);
  const steps = new Steps();
  const label = steps.save(
    known === undefined ? ir.runtime("toStr", elaborate(cx, node.label, "last")) : ir.constant(known),
  );
  let isInFunction = false;
  for (const control of cx.controls.toReversed()) {
    isInFunction ||= control.kind === "function";
    if (control.kind !== "labels") continue;
    for (const [index, name] of control.labels.entries()) {
      const jump = (): Expr =>
        isInFunction
          ? ir.invoke([ir.get((control.resume ??= new Local("goto", "resume"))), ir.constant(index + 1)], NEVER)
          : ir.seq([ir.set(control.section, ir.constant(index + 1)), ir.exit(control.again)]);
      if (known === name) return jump();
      if (known === undefined) steps.add(ir.choose(ir.operate(label(), "===", ir.constant(name)), jump()));
    }
  }
  return steps.then(ir.runtime("noSuchLabel", label()));
}

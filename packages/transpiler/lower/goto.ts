// Statements with labels become the cases of a `switch` inside a loop, and `goto` picks the case to resume at.
import * as js from "../emit/js.js";
import { literalText, type Node, type Of } from "../syntax/tree.js";
import type { Lowering, Sink } from "./context.js";
import type { LabelsControl } from "./control.js";
import { catching } from "./jumps.js";
import { discard, lower } from "./position.js";
import { lowerStatements } from "./scopes.js";

export function lowerLabelled(cx: Lowering, statements: readonly Node[], sink: Sink): void {
  const sections: [label: string, statements: Node[]][] = [["", []]];
  for (const node of statements) {
    if (node.kind === "Label") sections.push([node.name, []]);
    else sections[sections.length - 1][1].push(node);
  }
  const [target, loop] = [cx.names.temporary(), cx.names.temporary()];
  const control: LabelsControl = { kind: "labels", labels: sections.slice(1).map(([label]) => label), target, loop };
  const cases = cx.within(control, () =>
    sections.map(
      ([label, nodes], i) =>
        [
          js.literal(label),
          [js.block(cx.capture(() => lowerStatements(cx, nodes, i === sections.length - 1 ? sink : discard(cx))))],
        ] as [js.Expression, js.Statement[]],
    ),
  );
  const round = [js.switchOn(target, cases), js.breaks()];
  cx.emit(js.declare("let", [target, js.literal("")]));
  if (control.exit) cx.emit(js.declare("const", [control.exit, js.construct(cx.support("Jump"), [])]));
  cx.emit(js.labelled(loop, js.loop({}, control.exit ? [catching(cx, control.exit, round, [])] : round)));
}

export function lowerGoto(cx: Lowering, node: Of<"Goto">): void {
  const known = literalText(node.label);
  const label = known === undefined ? cx.save(cx.call("toStr", lower(cx, node.label, "last"))) : js.literal(known);
  let crossesFunction = false;
  for (const control of cx.controls.toReversed()) {
    crossesFunction ||= control.kind === "function" || control.kind === "block";
    if (control.kind !== "labels" || (known !== undefined && !control.labels.includes(known))) continue;
    const jump = [
      js.statement(js.assign(control.target, label)),
      crossesFunction ? js.throws((control.exit ??= cx.names.temporary())) : js.continues(control.loop),
    ];
    if (known !== undefined) return cx.emitAll(jump);
    cx.emit(js.ifElse(js.any(control.labels.map((name) => js.binary(label, "===", js.literal(name)))), jump));
  }
  cx.perform(cx.call("noSuchLabel", label));
}

// What a program asks of the Sidef modules that it requires.
import { errorAt, type Finding, spanOf } from "../diagnostics/finding.js";
import { messages } from "../diagnostics/messages.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { resolveBuiltIn } from "../library/table.js";
import { requiredName } from "../syntax/foreign.js";
import { specifierOf, topLevelNames } from "../syntax/modules.js";
import type { Variable } from "../syntax/scope.js";
import { type Program, unwrap } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";

export function checkImports({ body, modules }: Program, found: Finding[]): void {
  // A variable that is mentioned anywhere but before a method's name may have come to hold something else.
  const asReceiver = new Map<Variable, number>();
  const doubts: [Finding, Variable | undefined][] = [];
  walk(body.statements, (node) => {
    const required = requiredName(node);
    if (required !== undefined && modules.has(required) && !modules.get(required))
      found.push(errorAt(node, messages.missingModule(required)));
    const specifier = node.kind === "Call" ? specifierOf(node.receiver) : undefined;
    const tree = specifier === undefined ? undefined : modules.get(specifier)?.tree;
    if (node.kind !== "Call" || specifier === undefined || !tree || tree.damaged.length > 0) return;
    const receiver = unwrap(node.receiver);
    const variable = receiver.kind === "Variable" && receiver.variable.kind !== "const" ? receiver.variable : undefined;
    if (variable) asReceiver.set(variable, (asReceiver.get(variable) ?? 0) + 1);
    if (
      !/^\w+$/.test(node.name) ||
      tree.body.scope.names.has(`main::${node.name}`) ||
      resolveBuiltIn("Object", node.name)
    )
      return;
    const hint = didYouMean(
      node.name,
      topLevelNames(tree).map(([name]) => name),
    );
    doubts.push([errorAt(spanOf(node.name, node.start), messages.notExported(specifier, node.name, hint)), variable]);
  });
  for (const [finding, variable] of doubts)
    if (!variable || variable.mentions === asReceiver.get(variable)) found.push(finding);
}

// `await` belongs at the top level, in an async function, and in the literal block of a sequential method in either.
import { errorAt, type Finding, spanOf } from "../diagnostics/finding.js";
import type { Message } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages.js";
import type { Node, Program } from "../syntax/tree.js";
import { awaitedBy, ownsAwait, sequentialBlockOf } from "../syntax/waiting.js";
import { walk } from "../syntax/walk.js";
import { testsOf } from "./signatures.js";

/** `isFragment` for the code of `eval` and of the REPL. */
export function checkWaiting(program: Program, isFragment: boolean, found: Finding[]): void {
  if (ownsAwait(program)) return;
  const sequential = new Set<Node>();
  /** `refusal` says why the code cannot wait, if it cannot. */
  const visit = (nodes: readonly (Node | undefined)[], refusal: Message | undefined): void =>
    walk(nodes, (node) => {
      if (refusal && awaitedBy(node)) found.push(errorAt(spanOf("await", node.start), refusal));
      const block = sequentialBlockOf(node);
      if (block) sequential.add(block);
      if (node.kind === "Class") {
        visit(
          [...node.attributes, ...node.parameters.flatMap((parameter) => [...testsOf(parameter), parameter.initial])],
          messages.awaitInDeclaration(),
        );
        visit(node.statements, refusal);
        return false;
      }
      if (node.kind !== "Function" && node.kind !== "Block") return true;
      const { parameters, statements } = node.body;
      visit(
        parameters.flatMap((parameter) => [...testsOf(parameter), parameter.initial]),
        messages.awaitInDeclaration(),
      );
      if (node.kind === "Block") visit(statements, sequential.has(node) ? refusal : messages.awaitInBlock());
      else
        visit(statements, node.isAsync ? undefined : messages.awaitInFunction(node.variable.kind, node.variable.name));
      return false;
    });
  visit(program.body.statements, isFragment ? messages.awaitInFragment() : undefined);
}

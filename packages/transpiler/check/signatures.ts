// Code in a signature runs outside its function, and so cannot use every variable that it can see.
import { errorAt, type Finding } from "../diagnostics/finding.js";
import { messages } from "../diagnostics/messages.js";
import type { Scope, Variable } from "../syntax/scope.js";
import type { Node, Parameter } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";

/** The variables that the node itself mentions or declares. */
export function variablesOf(node: Node): Variable[] {
  if (node.kind === "Declare") return node.names.map(({ variable }) => variable);
  return "variable" in node ? [node.variable] : node.kind === "Class" ? variablesOf(node.type) : [];
}

export function testsOf({ type, subset, guard, expected }: Parameter): (Node | undefined)[] {
  return (type ?? subset ?? guard ?? expected) ? [type, subset, guard, expected] : [];
}

/** Tests of the arguments and of the result cannot reach what the function's scope stores. */
export function checkSignature(
  parameters: readonly Parameter[],
  scope: Scope,
  returns: readonly Node[] | undefined,
  found: Finding[],
): void {
  walk([...parameters.flatMap(testsOf), ...(returns ?? [])], (node) => {
    if (variablesOf(node).every(({ home }) => home !== scope)) return;
    const message =
      node.kind === "Variable" ? messages.parameterInTest(node.variable.name) : messages.declarationInTest();
    found.push(errorAt(node, message));
    return false;
  });
}

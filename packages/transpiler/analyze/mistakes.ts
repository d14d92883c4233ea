// The errors that need more of the tree than the parser has in hand. A program that passes can be lowered,
// which is why checking it stops here.
import { CompileError } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages.js";
import type { Scope, Variable } from "../syntax/scope.js";
import { flattenGroups, type Node, type Of, type Parameter, type Program, unwrap } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";

/** `a[]` stands for all the elements, which makes it no one place. */
function checkPlace(place: Node): void {
  const node = unwrap(place);
  if (node.kind === "Subscript" && flattenGroups(node.keys).length === 0)
    throw new CompileError(messages.emptySubscript(), node.start);
  if (node.kind === "Ternary") [node.whenTrue, node.whenFalse].forEach(checkPlace);
  else if (node.kind === "Group") node.items.slice(-1).forEach(checkPlace);
  else if (node.kind === "Assign") checkPlace(node.target);
}

/** The variables that the node itself mentions or declares. */
function variablesOf(node: Node): Variable[] {
  if (node.kind === "Declare") return node.names.map(({ variable }) => variable);
  return "variable" in node ? [node.variable] : node.kind === "Class" ? variablesOf(node.type) : [];
}

/** Tests of the arguments and of the result run outside the function, so they cannot reach what its scope stores. */
function checkTests(parameters: readonly Parameter[], scope: Scope, returns: readonly Node[] = []): void {
  const tests: (Node | undefined)[] = [...returns];
  for (const { type, subset, guard, expected } of parameters)
    if (type ?? subset ?? guard ?? expected) tests.push(type, subset, guard, expected);
  walk(tests, (node) => {
    if (variablesOf(node).every(({ home }) => home !== scope)) return;
    const message =
      node.kind === "Variable" ? messages.parameterInTest(node.variable.name) : messages.declarationInTest();
    throw new CompileError(message, node.start);
  });
}

function check(node: Node): void {
  switch (node.kind) {
    case "Assign":
      return unwrap(node.target).kind === "Subscript" ? undefined : flattenGroups([node.target]).forEach(checkPlace);
    case "Update":
    case "LogicalAssign":
      return checkPlace(node.target);
    case "Unary":
      return node.operator === "\\" || node.operator === "local" ? checkPlace(node.operand) : undefined;
    case "Function":
      return checkTests(node.body.parameters, node.body.scope, node.returns);
    case "Class": {
      const unseen = node.parents.find(({ openings }) => openings.length === 0);
      if (unseen) throw new CompileError(messages.inheritsAcrossEval(unseen.name), node.start);
      return checkTests(node.parameters, node.constructorScope);
    }
  }
}

/** A class of another namespace stays visible after the block that declares it, but the variables there do not. */
function inheritsFromClosedScope({ type, parents, constructorScope }: Of<"Class">): boolean {
  const openings = [...parents, ...variablesOf(type)].flatMap((variable) => variable.openings);
  return openings.some((opening) => !constructorScope.isWithin((opening.constructorScope.parent as Scope).host));
}

/** Throws the first mistake. Gives false for the rare program in which lowering may yet find one. */
export function refuseMistakes({ body }: Program): boolean {
  let isCleared = true;
  walk(body.statements, (node) => {
    check(node);
    if (node.kind === "Class" && inheritsFromClosedScope(node)) isCleared = false;
  });
  return isCleared;
}

import type { Body, Node, Parameter } from "./tree.js";

type Child = Node | undefined;

function ofParameters(parameters: readonly Parameter[]): Child[] {
  return parameters.flatMap(({ type, subset, guard, expected, initial }) => [type, subset, guard, expected, initial]);
}

function ofBody(body: Body | undefined): Child[] {
  return body ? [...ofParameters(body.parameters), ...body.statements] : [];
}

function childrenOf(node: Node): readonly Child[] {
  switch (node.kind) {
    case "Interpolation":
      return node.parts;
    case "Array":
    case "Hash":
    case "Group":
      return node.items;
    case "Named":
    case "Take":
    case "Return":
      return [node.value];
    case "Block":
    case "Do":
    case "Gather":
      return ofBody(node.body);
    case "ClassVariable":
      return [node.owner];
    case "Call":
      return [node.receiver, ...node.args];
    case "SuperCall":
      return [node.owner, node.receiver, ...node.args];
    case "ComputedCall":
      return [node.receiver, node.method, ...node.args];
    case "PrefixCall":
    case "Print":
    case "Raise":
    case "Assert":
      return node.args;
    case "Invoke":
      return [node.callee, ...node.args];
    case "Subscript":
      return [node.target, ...node.keys];
    case "Assign":
    case "LogicalAssign":
      return [node.target, node.value];
    case "Update":
      return [node.target, ...node.args];
    case "Logical":
      return [node.left, node.right];
    case "Ternary":
      return [node.test, node.whenTrue, node.whenFalse];
    case "Unary":
      return [node.operand];
    case "Declare":
      return [...ofParameters(node.names), node.value];
    case "Function":
      return [...(node.returns ?? []), ...ofBody(node.body)];
    case "Class":
      return [...ofParameters(node.parameters), ...node.attributes, ...node.statements];
    case "Subset":
      return [...node.parents, node.test];
    case "Inline":
      return node.statements;
    case "If":
      return [...node.branches.flatMap(({ test, body }) => [test, ...ofBody(body)]), ...ofBody(node.otherwise)];
    case "While":
      return [node.init, node.test, node.step, ...ofBody(node.body)];
    case "Repeat":
      return [node.statement, node.test];
    case "For":
      return [...node.loops.map(({ source }) => source), ...ofBody(node.body)];
    case "Given":
      return [node.subject, ...ofBody(node.body)];
    case "When":
      return [node.test, ...ofBody(node.body)];
    case "Try":
      return [...ofBody(node.body), ...ofBody(node.handler)];
    case "JavaScript":
      return node.variables;
    case "Goto":
      return [node.label];
    case "Eval":
      return [node.code];
    default:
      return [];
  }
}

/** Visits each node before its children, in source order. `visit` gives `false` to skip the children. */
export function walk(nodes: readonly Child[], visit: (node: Node) => boolean | undefined | void): void {
  const pending = nodes.toReversed();
  while (pending.length > 0) {
    const node = pending.pop();
    if (!node || visit(node) === false) continue;
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
}

export function contains(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  let found = false;
  walk(nodes, (node) => !(found ||= test(node)));
  return found;
}

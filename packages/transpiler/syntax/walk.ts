import type { Body, Node, Parameter } from "./tree.js";

type Child = Node | undefined;

// Each of these pushes the last child first, so that the stack gives them back in source order.

function pushAll(stack: Child[], nodes: readonly Child[]): void {
  for (let i = nodes.length - 1; i >= 0; i--) stack.push(nodes[i]);
}

function pushParameters(stack: Child[], parameters: readonly Parameter[]): void {
  for (let i = parameters.length - 1; i >= 0; i--) {
    const { type, subset, guard, expected, initial } = parameters[i];
    stack.push(initial, expected, guard, subset, type);
  }
}

function pushBody(stack: Child[], body: Body | undefined): void {
  if (!body) return;
  pushAll(stack, body.statements);
  pushParameters(stack, body.parameters);
}

function pushChildren(stack: Child[], node: Node): unknown {
  switch (node.kind) {
    case "Call":
      pushAll(stack, node.args);
      return stack.push(node.receiver);
    case "Interpolation":
    case "Error":
      return pushAll(stack, node.parts);
    case "Array":
    case "Hash":
    case "Group":
      return pushAll(stack, node.items);
    case "Named":
    case "Take":
    case "Return":
      return stack.push(node.value);
    case "Block":
    case "Do":
    case "Gather":
      return pushBody(stack, node.body);
    case "ClassVariable":
      return stack.push(node.owner);
    case "SuperCall":
      pushAll(stack, node.args);
      return stack.push(node.receiver, node.owner);
    case "ComputedCall":
      pushAll(stack, node.args);
      return stack.push(node.method, node.receiver);
    case "PrefixCall":
    case "Print":
    case "Raise":
    case "Assert":
      return pushAll(stack, node.args);
    case "Invoke":
      pushAll(stack, node.args);
      return stack.push(node.callee);
    case "Subscript":
      pushAll(stack, node.keys);
      return stack.push(node.target);
    case "Assign":
    case "LogicalAssign":
      return stack.push(node.value, node.target);
    case "Update":
      pushAll(stack, node.args);
      return stack.push(node.target);
    case "Logical":
      return stack.push(node.right, node.left);
    case "Ternary":
      return stack.push(node.whenFalse, node.whenTrue, node.test);
    case "Unary":
      return stack.push(node.operand);
    case "Declare":
      stack.push(node.value);
      return pushParameters(stack, node.names);
    case "Function":
      pushBody(stack, node.body);
      return node.returns && pushAll(stack, node.returns);
    case "Class":
      pushAll(stack, node.statements);
      pushAll(stack, node.attributes);
      return pushParameters(stack, node.parameters);
    case "Subset":
      stack.push(node.test);
      return pushAll(stack, node.parents);
    case "Inline":
      return pushAll(stack, node.statements);
    case "If":
      pushBody(stack, node.otherwise);
      for (const { test, body } of node.branches.toReversed()) {
        pushBody(stack, body);
        stack.push(test);
      }
      return;
    case "While":
      pushBody(stack, node.body);
      return stack.push(node.step, node.test, node.init);
    case "Repeat":
      return stack.push(node.test, node.statement);
    case "For":
      pushBody(stack, node.body);
      return pushAll(
        stack,
        node.loops.map(({ source }) => source),
      );
    case "Given":
      pushBody(stack, node.body);
      return stack.push(node.subject);
    case "When":
      pushBody(stack, node.body);
      return stack.push(node.test);
    case "Try":
      pushBody(stack, node.handler);
      return pushBody(stack, node.body);
    case "JavaScript":
      return pushAll(stack, node.variables);
    case "Goto":
      return stack.push(node.label);
    case "Eval":
      return stack.push(node.code);
  }
}

/** Visits each node before its children, in source order. `visit` gives `false` to skip the children. */
export function walk(nodes: readonly Child[], visit: (node: Node) => boolean | undefined | void): void {
  const stack = nodes.toReversed();
  while (stack.length > 0) {
    const node = stack.pop();
    if (node && visit(node) !== false) pushChildren(stack, node);
  }
}

export function contains(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  let found = false;
  walk(nodes, (node) => !(found ||= test(node)));
  return found;
}

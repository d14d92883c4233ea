import * as ir from "./build.js";
import { type Expr, Label, Local } from "./nodes.js";

/** Visits each node before its operands, in order. `visit` gives `false` to skip the operands. */
export function walk(root: Expr, visit: (node: Expr) => unknown): void {
  if (visit(root) === false) return;
  const { args } = root;
  for (let i = 0; i < args.length; i++) walk(args[i], visit);
}

export function contains(root: Expr, test: (node: Expr) => boolean): boolean {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (test(node)) return true;
    for (const operand of node.args) stack.push(operand);
  }
  return false;
}

/** Whether it has at most `limit` nodes. This looks at no more than that many. */
export function isSmallerThan(root: Expr, limit: number): boolean {
  let count = 0;
  return !contains(root, () => ++count > limit);
}

/** Replaces each node but constants and variables, operands first, with what `replace` gives for it. A replacement is not visited again. */
export function rewrite(node: Expr, replace: (node: Expr) => Expr | undefined): Expr {
  const args: Expr[] = node.args;
  let hasSequence = false;
  for (let i = 0; i < args.length; i++) {
    const operand = args[i];
    const { op } = operand;
    if (op === "const" || op === "get") continue;
    const replacement = rewrite(operand, replace);
    if (replacement === operand) continue;
    args[i] = replacement;
    hasSequence ||= replacement.op === "seq";
  }
  const whole = hasSequence && node.op === "seq" ? ir.located(ir.seq(args), node.at) : node;
  const replacement = replace(whole);
  return replacement ? ir.located(replacement, node.at) : whole;
}

/** The locals that the node itself declares. */
export function declaredBy(node: Expr): readonly Local[] {
  switch (node.op) {
    case "let":
    case "define":
    case "count":
      return [node.local];
    case "closure":
      return node.parameters;
    case "each":
      return node.position ? [node.element, node.position] : [node.element];
    case "try":
      return [node.thrown];
    default:
      return NONE;
  }
}

const NONE: readonly Local[] = [];

/** A signature names its functions outside the tree, where `copy` would not rename them. */
export function canCopy(root: Expr): boolean {
  return !contains(root, ({ op }) => op === "signed");
}

/** A copy with locals and labels of its own. */
export function copy(root: Expr): Expr {
  const locals = new Map<Local, Local>();
  const labels = new Map<Label, Label>();
  walk(root, (node) => {
    for (const local of declaredBy(node)) locals.set(local, Object.assign(new Local(), local));
    if (node.op === "block") labels.set(node.label, new Label(node.label.name));
  });
  const own = (local: Local): Local => locals.get(local) ?? local;
  const copyOf = (node: Expr): Expr => {
    const twin = Object.assign({ ...node }, { args: node.args.map(copyOf) });
    if ("local" in node) return Object.assign(twin, { local: own(node.local) });
    if ("label" in node) return Object.assign(twin, { label: labels.get(node.label) ?? node.label });
    if (node.op === "closure") return Object.assign(twin, { parameters: node.parameters.map(own) });
    if (node.op === "try") return Object.assign(twin, { thrown: own(node.thrown) });
    if (node.op !== "each") return twin;
    return Object.assign(twin, { element: own(node.element), position: node.position && own(node.position) });
  };
  return copyOf(root);
}

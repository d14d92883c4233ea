// What evaluating an expression may do besides giving its value. These rely on the counts of usage.ts.
import type { Expr, Local } from "../ir/nodes.js";
import { isOnly, LITERAL, MANY, NIL, NUM, PRIMITIVE, STRING, BOOL, type Type, INSTANCE, OTHER } from "../ir/types.js";
import { needsAt } from "../library/table.js";

/** Like `contains`, but a closure is only made, and not run. */
export function evaluates(root: Expr, test: (node: Expr) => boolean): boolean {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (test(node)) return true;
    if (node.op !== "closure") for (const operand of node.args) stack.push(operand);
  }
  return false;
}

/** Values that are no code, and hold nothing that could be. */
const INERT: Type = NIL | BOOL | NUM | STRING | MANY;

/**
 * Whether the node itself, leaving its operands aside, may run code of the program. The runtime can reach such code
 * only through an operand: by calling it, or one of its methods, or a method that it names.
 */
export function runsCode(node: Expr, hasRedefinitions: boolean): boolean {
  const reachesCode = (allowed: Type): boolean =>
    hasRedefinitions || node.args.some(({ type }) => !isOnly(type, allowed));
  switch (node.op) {
    case "send":
    case "invoke":
    case "call":
    case "callMember":
    case "await":
    case "setAttribute":
    case "new":
      return true;
    case "builtin": {
      const { flag, hasEffects } = needsAt(node.method.needs);
      return hasEffects || flag !== "" || reachesCode(INERT & ~(/b/i.test(node.method.operands) ? STRING : 0));
    }
    case "runtime":
      return (
        node.use !== "value" &&
        (node.name === "pollSignals" ||
          node.name === "die" ||
          node.name === "raise" ||
          reachesCode(INERT) ||
          node.name === "warn")
      );
    case "compare":
    case "text":
    case "hash":
      return reachesCode(INERT);
    case "truth":
    case "each":
      return (node.args[0].type & (INSTANCE | OTHER)) !== 0 || (node.op === "each" && reachesCode(~0));
    case "subscript":
    case "store":
      return node.args.slice(node.op === "store" ? 2 : 1).some(({ type }) => !isOnly(type, PRIMITIVE | LITERAL));
    default:
      return false;
  }
}

export function mayWrite(root: Expr, local: Local): boolean {
  if (local.writes === 0) return false;
  return evaluates(
    root,
    (node) => (node.op === "set" && node.local === local) || (local.isWrittenElsewhere && runsCode(node, true)),
  );
}

/** Whether the operand gives the same, and does the same, if it is evaluated after `later` instead of before. */
export function mayWaitFor(operand: Expr, later: Expr): boolean {
  if (operand.op === "get") return !mayWrite(later, operand.local);
  return (
    operand.op === "const" ||
    operand.op === "closure" ||
    operand.op === "global" ||
    (operand.op === "runtime" && operand.use === "value")
  );
}

const HARMLESS = new Set<Expr["op"]>([
  "const",
  "get",
  "closure",
  "is",
  "not",
  "pick",
  "list",
  "array",
  "tuple",
  "record",
  "named",
  "operator",
  "member",
  "global",
  "shape",
  "signed",
]);

/** Whether nothing is lost if the node itself is skipped, and only its operands are evaluated. */
export function isHarmless(node: Expr): boolean {
  if (node.op === "truth") return !(node.args[0].type & (INSTANCE | OTHER));
  return HARMLESS.has(node.op) || (node.op === "runtime" && node.use === "value");
}

/** Whether it can be dropped if its value goes unused. */
export function isPure(root: Expr): boolean {
  return root.op === "optional" || !evaluates(root, (node) => !isHarmless(node));
}

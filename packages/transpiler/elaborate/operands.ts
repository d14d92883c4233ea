// The order of a list's operands. They are evaluated from left to right, except that a variable or an attribute is
// read last: the reference passes the variable itself, so `pair(i, i += 1)` gives the function two equal numbers.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { isSimple, Steps } from "../ir/steps.js";
import { flattenGroups, literalText, type Node, unwrap } from "../syntax/tree.js";
import { contains } from "../syntax/walk.js";
import type { Elaboration, Want } from "./context.js";
import { elaborate } from "./expression.js";

/** Whether it is a variable or an attribute that may change. */
export function isReadLate(cx: Elaboration, wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.kind === "Variable") return cx.survey.reassigned.has(node.variable) || cx.survey.isShared(node.variable);
  if (node.kind !== "Subscript" || node.brackets !== "{}" || node.keys.length !== 1) return false;
  return node.target.kind === "Variable" && node.target.variable.isReceiver && literalText(node.keys[0]) !== undefined;
}

/** In `[text, file.read(\text), text]` the first `text` is read in its turn, which version 0.1's programs rely on. */
function isLentLater(wrapped: Node, nodes: readonly Node[], position: number): boolean {
  const node = unwrap(wrapped);
  const lends = (part: Node): boolean => {
    const operand = part.kind === "Unary" && part.operator === "\\" ? unwrap(part.operand) : undefined;
    return operand?.kind === "Variable" && node.kind === "Variable" && operand.variable === node.variable;
  };
  return contains(nodes.slice(position + 1), lends);
}

function isInert(operand: Expr): boolean {
  return isSimple(operand) || operand.op === "closure" || (operand.op === "runtime" && operand.use === "value");
}

/** Evaluates the operand among the steps. A named argument stays one. */
export function settle(steps: Steps, operand: Expr): Expr {
  if (operand.op !== "named") return isInert(operand) ? operand : steps.save(operand)();
  return ir.located(ir.named(operand.name, settle(steps, operand.args[0])), operand.at);
}

/** For `test ? a : b`, which of the two are variables that are read last. */
function lateBranches(cx: Elaboration, wrapped: Node | undefined, operand: Expr): boolean[] {
  const node = wrapped && unwrap(wrapped);
  if (node?.kind !== "Ternary" || operand.op !== "if") return [];
  return [node.whenTrue, node.whenFalse].map((branch, i) => isReadLate(cx, branch) && operand.args[i + 1].op === "get");
}

/** The choice is made in its turn, and only the reading of a chosen variable waits. */
function settleChoice(steps: Steps, operand: Expr, isLate: readonly boolean[]): Expr {
  if (operand.op !== "if" || !isLate.includes(true)) return settle(steps, operand);
  const [test, ...branches] = operand.args;
  const outcome = steps.save(test);
  const early = steps.save(
    ir.choose(outcome(), isLate[0] ? ir.nil() : branches[0], isLate[1] ? ir.nil() : branches[1]),
  );
  return ir.choose(outcome(), isLate[0] ? branches[0] : early(), isLate[1] ? branches[1] : early());
}

/** `operands` are the meanings of `nodes`. Gives those that are left to evaluate after the steps. */
export function ordered(cx: Elaboration, steps: Steps, nodes: readonly Node[], operands: Expr[]): Expr[] {
  const isLate = nodes.map(
    (node, i) => isReadLate(cx, node) && !(cx.survey.hasReferences && isLentLater(node, nodes, i)),
  );
  const lastBusy = operands.findLastIndex((operand, i) => !isLate[i] && !isInert(operand));
  const firstLate = nodes.findIndex((node, i) => isLate[i] || lateBranches(cx, node, operands[i]).includes(true));
  if (firstLate < 0 || firstLate >= lastBusy) return operands;
  return operands.map((operand, i) =>
    i > lastBusy || isLate[i] ? operand : settleChoice(steps, operand, lateBranches(cx, nodes[i], operand)),
  );
}

export function inOrder(cx: Elaboration, steps: Steps, nodes: readonly Node[], want: (index: number) => Want): Expr[] {
  return ordered(
    cx,
    steps,
    nodes,
    nodes.map((node, i) => elaborate(cx, node, want(i))),
  );
}

/** What `use` makes of all the values of the expressions. */
export function withValues(cx: Elaboration, nodes: readonly Node[], use: (operands: Expr[]) => Expr): Expr {
  const steps = new Steps();
  return steps.then(use(inOrder(cx, steps, flattenGroups(nodes), () => "all")));
}

/** A new Array of all the values. */
export function arrayOf(cx: Elaboration, nodes: readonly Node[]): Expr {
  return withValues(cx, nodes, ir.array);
}

// Warnings for operators that would mean something else in a language with precedence.
import { type Edit, type Finding, spanOf, warningAt } from "../diagnostics/finding.js";
import { messages } from "../diagnostics/messages.js";
import { extentOf } from "../syntax/spans.js";
import { type Node, type Of, unwrap } from "../syntax/tree.js";

const COMPARISONS = new Set(["==", "!=", "<", ">", "<=", ">=", "≠", "≤", "≥", "~~", "!~", "=~"]);
const ARITHMETIC = new Set(["+", "-", "*", "/", "÷", "//", "%", "**", "..", "..^", "<=>"]);

/** Whether the only use of the operator is its result. */
export function isPureOperator(name: string): boolean {
  return COMPARISONS.has(name) || ARITHMETIC.has(name);
}

/** The edits that put parentheses around all from the start of `first` to the end of `last`. */
export function parenthesize(first: Node, last: Node): Edit[] {
  const { start } = extentOf(first);
  return [
    { start, end: start, text: "(" },
    { start: last.end, end: last.end, text: ")" },
  ];
}

/** Whether its spelling shows that it gives true or false. */
function isTest(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.kind === "Logical") return node.operator !== "\\\\" && isTest(node.right);
  if (node.kind === "Unary") return node.operator === "!" || node.operator === "defined";
  return node.kind === "Call" && (COMPARISONS.has(node.name) || node.name.startsWith("is_"));
}

/** `a == 3 || a == 4` is `((a == 3) || a) == 4`. */
function checkComparison(call: Of<"Call">, found: Finding[]): void {
  let { receiver } = call;
  while (receiver.kind === "Call" && ARITHMETIC.has(receiver.name)) receiver = receiver.receiver;
  if (receiver.kind !== "Logical" || receiver.isModifier || receiver.operator === "\\\\") return;
  if (!isTest(receiver.left) || isTest(receiver.right)) return;
  // Where the left side decides, `false == x` is false and `true != x` is true, so these come out as they read.
  if (call.name === (receiver.operator === "&&" ? "==" : "!=") && receiver === call.receiver) return;
  const message = messages.comparisonAfterLogical(call.name, receiver.operator);
  found.push(warningAt(spanOf(call.name, call.start), message, parenthesize(receiver.right, call)));
}

/** `a==3||a==4` is `a == (3 || (a == 4))`. */
function checkTightComparison({ name, args: [operand] }: Of<"Call">, found: Finding[]): void {
  if (operand?.kind !== "Logical" || operand.operator === "\\\\" || isTest(operand.left) || !isTest(operand.right))
    return;
  found.push(warningAt(spanOf(operand.operator, operand.start), messages.logicalInComparison(operand.operator, name)));
}

export function checkGrouping(call: Of<"Call">, found: Finding[]): void {
  const { name, receiver, start } = call;
  if (COMPARISONS.has(name)) {
    checkComparison(call, found);
    checkTightComparison(call, found);
  } else if (!ARITHMETIC.has(name)) return;
  if (receiver.kind === "Return") found.push(warningAt(spanOf(name, start), messages.operatorAfterReturn(name)));
  else if ((receiver.kind === "Logical" || receiver.kind === "While") && receiver.isModifier) {
    const keyword = receiver.kind === "While" ? "while" : "if";
    found.push(warningAt(spanOf(name, start), messages.operatorAfterModifier(name, keyword)));
  }
}

// Warnings for statements that compute a result and throw it away, because an operator applies to all on its left.
import { type Finding, spanOf, warningAt } from "../diagnostics/finding.js";
import { messages } from "../diagnostics/messages.js";
import type { Node } from "../syntax/tree.js";
import { isPureOperator, parenthesize } from "./grouping.js";

/** Methods that one calls on a new variable for their effect. */
const EFFECTFUL =
  /^(?:each|say|print|push|append|unshift|prepend|pop|shift|insert|delete|clear|times|run|write|close|open|autoflush|binmode|cache|for|set|unlink|remove|make|mk|touch|create)/;

function trapIn(statement: Node): Finding | undefined {
  if (statement.kind !== "Call") return undefined;
  let call = statement;
  while (call.receiver.kind === "Call" && isPureOperator(call.name)) call = call.receiver;
  const { receiver, name } = call;
  const span = spanOf(name, call.start);
  if (receiver.kind === "Print" && isPureOperator(name)) {
    const fix = receiver.args.length === 1 && receiver.args[0].end === receiver.end;
    return warningAt(
      span,
      messages.operatorAfterPrint(name),
      fix ? parenthesize(receiver.args[0], statement) : undefined,
    );
  }
  if ((receiver.kind !== "Declare" && receiver.kind !== "Assign") || !receiver.value) return undefined;
  const fix = parenthesize(receiver.value, statement);
  if (isPureOperator(name)) return warningAt(span, messages.operatorAfterAssignment(name), fix);
  return receiver.kind === "Declare" && /^\w+$/.test(name) && !EFFECTFUL.test(name)
    ? warningAt(span, messages.discardedArrow(name), fix)
    : undefined;
}

/** `givesLast` if the result of the last statement may be used. */
export function checkStatements(statements: readonly Node[], givesLast: boolean, found: Finding[]): void {
  const last = givesLast ? statements.at(-1) : undefined;
  for (const statement of statements) {
    // Nobody wants the result of an operator on a `say`.
    if (statement === last && !(statement.kind === "Call" && statement.receiver.kind === "Print")) continue;
    const trap = trapIn(statement);
    if (trap) found.push(trap);
  }
}

/** Checks the statements of the node's own bodies. */
export function checkStatementsIn(node: Node, found: Finding[]): void {
  switch (node.kind) {
    case "While":
    case "For":
      return checkStatements(node.body.statements, false, found);
    case "If":
      for (const { body } of node.branches) checkStatements(body.statements, true, found);
      return checkStatements(node.otherwise?.statements ?? [], true, found);
    case "Try":
      checkStatements(node.body.statements, true, found);
      return checkStatements(node.handler?.statements ?? [], true, found);
    case "Block":
    case "Function":
    case "Do":
    case "Given":
    case "When":
    case "Gather":
      return checkStatements(node.body.statements, true, found);
    case "Class":
    case "Inline":
      return checkStatements(node.statements, true, found);
  }
}

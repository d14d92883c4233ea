// Warnings for statements that are valid Sidef but almost never mean what their author meant.
import type { Message } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages.js";
import type { Body, Node, Program } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";

/** Operators whose only use is their result. */
const PURE_OPERATORS = new Set([
  "+",
  "-",
  "*",
  "/",
  "÷",
  "//",
  "%",
  "**",
  "..",
  "..^",
  "==",
  "!=",
  "<",
  ">",
  "<=",
  ">=",
  "<=>",
]);

/** Methods that one calls on a new variable for their effect. */
const EFFECTFUL =
  /^(?:each|say|print|push|append|unshift|prepend|pop|shift|insert|delete|clear|times|run|write|close|open|autoflush|binmode|cache|for|set|unlink|remove|make|mk|touch|create)/;

function trapIn(statement: Node): [Message, number] | undefined {
  if (statement.kind !== "Call") return undefined;
  let call = statement;
  while (call.receiver.kind === "Call" && PURE_OPERATORS.has(call.name)) call = call.receiver;
  const { receiver, name, start } = call;
  const isDeclaration = receiver.kind === "Declare" && receiver.value !== undefined;
  if (PURE_OPERATORS.has(name)) {
    if (receiver.kind === "Print") return [messages.operatorAfterPrint(name), start];
    return isDeclaration || receiver.kind === "Assign" ? [messages.operatorAfterAssignment(name), start] : undefined;
  }
  return isDeclaration && /^\w+$/.test(name) && !EFFECTFUL.test(name)
    ? [messages.discardedArrow(name), start]
    : undefined;
}

export function findTraps({ body }: Program): [Message, number][] {
  const traps: [Message, number][] = [];
  const inspect = (inner: Pick<Body, "statements"> | undefined, givesLast: boolean): void => {
    for (const statement of inner?.statements ?? []) {
      // The result of a body's last statement may be used, but never the result of an operator on a `say`.
      const isUsed =
        givesLast &&
        statement === inner?.statements.at(-1) &&
        !(statement.kind === "Call" && statement.receiver.kind === "Print");
      const trap = isUsed ? undefined : trapIn(statement);
      if (trap) traps.push(trap);
    }
  };
  inspect(body, false);
  walk(body.statements, (node) => {
    if ("body" in node) inspect(node.body, node.kind !== "While" && node.kind !== "For");
    else if (node.kind === "If")
      for (const branch of [...node.branches.map((each) => each.body), node.otherwise]) inspect(branch, true);
  });
  return traps;
}

import { resolveBuiltIn } from "../library/table.js";
import { flattenGroups, type Node, unwrap } from "../syntax/tree.js";
import { parseArgument, parseMethod, parseMethods } from "./operand.js";
import type { Parser } from "./parser.js";

const METHODS: Readonly<Record<string, string>> = { "-": "neg", "~": "not", "√": "sqrt", "^": "range" };

export function parsePrefixOperator(p: Parser): Node | undefined {
  const start = p.offset;
  const operator = p.match(/\+\+|--|>>?|@\|?|[*\\√+~!^-]/y)?.[0];
  if (!operator) return undefined;
  p.mark("operator", start);
  if (operator === ">" || operator === ">>") return parsePrint(p, operator, start);
  const operand = parseArgument(p, operator);
  switch (operator) {
    case "++":
    case "--":
      return p.node("Update", start, {
        target: operand,
        name: operator === "++" ? "inc" : "dec",
        args: [],
        yields: "new",
        isStep: true,
      });
    case "!":
    case "+":
    case "@":
    case "@|":
    case "\\":
    case "*":
      return p.node("Unary", start, { operator, operand });
  }
  const literal = unwrap(operand);
  if (operator === "-" && literal.kind === "Constant" && typeof literal.value === "bigint")
    return p.constant(-literal.value, start);
  return p.call(operand, METHODS[operator], [], start);
}

/** In `say (range).contains(x)`, a method that the result of `say` does not have belongs to the parenthesis. */
export function parsePrint(p: Parser, keyword: string, start: number): Node {
  const spaced = p.afterBlanks() > p.position;
  let operand = parseArgument(p, keyword);
  const method = spaced && p.peek() === "." ? p.identifierAt(p.position + 1) : "";
  // Bool's `pick` and `rand` ignore their receiver, so nobody calls them on the result of `say`.
  const isForResult = resolveBuiltIn("Bool", method) && method !== "pick" && method !== "rand";
  if (method && !isForResult && p.eat(".")) operand = parseMethods(p, parseMethod(p, operand));
  return p.node("Print", start, { newline: keyword === "say" || keyword === ">", args: flattenGroups([operand]) });
}

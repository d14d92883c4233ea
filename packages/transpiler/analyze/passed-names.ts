// Some methods take the name of another: `reduce("+")`, or `words.map(:uc)` in the place of a block.
import type { Expr } from "../ir/nodes.js";
import { ARRAY, BUILT, LITERAL, STRING } from "../ir/types.js";
import { type BuiltInMethod, needsAt, operandKind } from "../library/table.js";

export interface PassedNames {
  /** The names that the call shows. */
  readonly shown: string[];
  /** What else may be a name: any String in the source, or any String at all. */
  others: "none" | "literals" | "any";
}

/** For a method that calls by a computed name: the operand that gives it is its first String, or else its first argument. */
function givesName(method: BuiltInMethod, position: number): boolean {
  const { operands } = method;
  const first = operands.indexOf("s", 1) < 0 ? 1 : operands.indexOf("s", 1);
  return position === first || (position > first && operands[first] === "V");
}

export function noteName(found: PassedNames, operand: Expr, mayBeInArray: boolean): void {
  if (operand.op === "const") {
    if (typeof operand.value === "string") found.shown.push(operand.value);
  } else if (operand.op === "array" && mayBeInArray) for (const item of operand.args) noteName(found, item, false);
  else if (operand.type & (mayBeInArray ? BUILT | ARRAY : BUILT)) found.others = "any";
  else if (operand.type & LITERAL && found.others === "none") found.others = "literals";
}

/** The names that may reach a call by name, if the method is given these operands. */
export function namesPassed(method: BuiltInMethod, operands: readonly Expr[]): PassedNames | undefined {
  const { flag, names } = needsAt(method.needs);
  const isRunner = method.exportName === "String$runNamed";
  if (flag !== "computed" && !isRunner && !names.includes("run")) return undefined;
  const found: PassedNames = { shown: [], others: "none" };
  // After a list, the positions are not known.
  const firstList = operands.findIndex((operand) => operand.op === "send" && operand.name === "...");
  operands.forEach((operand, position) => {
    const kind = operandKind(method, position);
    if (position === 0) return isRunner ? noteName(found, operand, false) : undefined;
    if (flag === "computed" && givesName(method, position))
      noteName(found, operand, kind === "v" && /^[|]/.test(method.name));
    else if (kind === "b" || (firstList >= 0 && position >= firstList && /b/i.test(method.operands)))
      noteName(found, operand, false);
    else if (operand.op === "const" && operand.type & STRING && (flag === "computed" || kind === "v"))
      noteName(found, operand, false);
  });
  return found;
}

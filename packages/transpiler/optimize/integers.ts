// Builders for arithmetic on JavaScript numbers, which settle what they can of constants.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import type { Use } from "../ir/steps.js";
import { BOOL, SMALL } from "../ir/types.js";

export function smallConstant(node: Expr): number | undefined {
  return node.op === "const" && typeof node.value === "number" ? node.value : undefined;
}

export function minus(value: Expr, amount: number): Expr {
  const known = smallConstant(value);
  return known !== undefined && Number.isSafeInteger(known - amount)
    ? ir.constant(known - amount)
    : ir.operate(value, "-", ir.constant(amount));
}

export function atLeast(value: Use, least: number): Expr {
  const known = smallConstant(value());
  return known === undefined ? ir.operate(value(), ">=", ir.constant(least)) : ir.constant(known >= least);
}

export function below(value: Use, limit: number): Expr {
  const known = smallConstant(value());
  return known === undefined ? ir.operate(value(), "<", ir.constant(limit)) : ir.constant(known < limit);
}

/** Whether 32 bits hold the integer: `|` reads them as signed, and `>>>` as unsigned. */
function fitsWord(value: Use, operator: "|" | ">>>"): Expr {
  const known = smallConstant(value());
  if (known !== undefined) return ir.constant((operator === "|" ? known | 0 : known >>> 0) === known);
  return ir.operate(ir.operate(value(), operator, ir.constant(0)), "===", value());
}

export const fitsInt32 = (value: Use): Expr => fitsWord(value, "|");
export const fitsUint32 = (value: Use): Expr => fitsWord(value, ">>>");
export const unsigned = (value: Expr): Expr => ir.operate(value, ">>>", ir.constant(0));
export const isSafe = (value: Expr): Expr => ir.callMember(ir.global("Number"), "isSafeInteger", [value], BOOL);
export const math = (name: string, ...args: Expr[]): Expr => ir.callMember(ir.global("Math"), name, args, SMALL);
/** Adding zero turns a negative zero into zero. */
export const withoutNegativeZero = (value: Expr): Expr => ir.operate(value, "+", ir.constant(0));

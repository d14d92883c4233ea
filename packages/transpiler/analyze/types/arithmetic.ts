// Results that are narrower than the method declares, given what its operands are.
import type { Expr } from "../../ir/nodes.js";
import { BOOL, INSTANCE, INT, isOnly, NIL, NUM, OTHER, single, SMALL, type Type } from "../../ir/types.js";

const isPositiveConstant = (node: Expr | undefined): boolean =>
  node?.op === "const" && typeof node.value === "number" && node.value > 0;

/** `x` is a Number. `y` is the type of the first argument, or none, and `operand` its expression. */
type Refinement = (x: Type, y: Type, operand: Expr | undefined) => Type | undefined;

/** A Polynomial or the like on the right takes the operation over. Anything else is converted to a Number. */
const numeric = (y: Type): Type | undefined => (y & (OTHER | INSTANCE) ? undefined : NUM);
/** `nil` is refused. */
const areIntegers = (x: Type, y: Type): boolean => isOnly(x | y, INT | NIL);
const ring: Refinement = (x, y) => (areIntegers(x, y) ? INT : numeric(y));
const keepsIntegers: Refinement = (x, y) => (areIntegers(x, y) ? INT : undefined);
const keepsSize: Refinement = (x, y) => (y === 0 && isOnly(x, INT) ? (x === SMALL ? SMALL : INT) : undefined);
const ordering: Refinement = (x, y) => (areIntegers(x, y) && y !== 0 ? BOOL : undefined);

const REFINEMENTS: ReadonlyMap<string, Refinement> = new Map<string, Refinement>([
  ["Number$plus", ring],
  ["Number$minus", ring],
  ["Number$times", ring],
  ["Number$over", (_, y) => numeric(y)],
  ["Number$raised", (x, y, operand) => (isOnly(x, INT) && isPositiveConstant(operand) ? INT : numeric(y))],
  ["Number$remainder", (x, y, operand) => (isOnly(x, INT) && isPositiveConstant(operand) ? SMALL : numeric(y))],
  [
    "Number$flooredQuotient",
    (x, _, operand) => (isOnly(x, INT) && isPositiveConstant(operand) ? x | SMALL : undefined),
  ],
  [
    "Number$bitAnd",
    (x, y, operand) => (isOnly(x, INT) && isPositiveConstant(operand) ? SMALL : keepsIntegers(x, y, operand)),
  ],
  ["Number$bitOr", keepsIntegers],
  ["Number$bitXor", keepsIntegers],
  ["Number$successor", keepsIntegers],
  ["Number$predecessor", keepsIntegers],
  ["Number$square", keepsIntegers],
  ["Number$negated", keepsSize],
  ["Number$absoluteValue", keepsSize],
  ["Number$isLess", ordering],
  ["Number$isAtMost", ordering],
  ["Number$isGreater", ordering],
  ["Number$isAtLeast", ordering],
]);

export function arithmeticType(
  exportName: string,
  types: readonly Type[],
  operand: Expr | undefined,
): Type | undefined {
  const [receiver, first = 0] = types;
  if (exportName === "Number$minimum" || exportName === "Number$maximum") {
    const all = types.reduce((bits, type) => bits | type, 0);
    return isOnly(all, INT) ? all : undefined;
  }
  return isOnly(receiver, NUM) ? REFINEMENTS.get(exportName)?.(receiver, single(first), operand) : undefined;
}

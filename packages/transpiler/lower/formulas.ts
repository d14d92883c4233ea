// A formula is computed whole when its operands are small integers, with no big integer or fraction on the way.
import { formulaOf, type ReducedProduct, type RoundedQuotient, type Step } from "../analyze/formulas.js";
import { MANY, single, SMALL } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { type Node, type Of, unwrap } from "../syntax/tree.js";
import type { Lowering, Operand, Want } from "./context.js";
import { dispatch } from "./dispatch.js";
import { fitsUint32, isAtLeast, isSafe, isSmall, unsigned, withoutNegativeZero } from "./intrinsics.js";
import { adapt, inOrder, lowerOperand } from "./position.js";

type OperandOf = (node: Node) => Operand;

/** When it is right, given small integers, and the code. */
type Whole = readonly [js.Expression, js.Expression];

function reducedProduct(cx: Lowering, formula: ReducedProduct, operandOf: OperandOf): Whole {
  const [a, b] = formula.factors.map((factor) => operandOf(factor).code);
  const [addend, modulus] = [formula.addend && operandOf(formula.addend).code, operandOf(formula.modulus)];
  const operator = formula.subtracts ? "-" : "+";
  if (formula.reduction === "&") {
    const low = js.callMember(js.id("Math"), "imul", a, b);
    const sum = addend ? js.binary(low, operator, js.binary(addend, "|", js.literal(0))) : low;
    return [fitsUint32(modulus), unsigned(js.binary(sum, "&", modulus.code))];
  }
  const product = js.binary(a, "*", b);
  const sum = addend ? js.binary(product, operator, addend) : product;
  const signed = addend && formula.subtracts ? js.binary(js.literal(0), "-", addend) : addend;
  // The engine's `%` is quick only within 31 bits.
  const isShort = js.all([js.binary(sum, ">", js.literal(0)), js.binary(sum, "<", js.literal(2 ** 31))]);
  const remainder = js.choose(
    js.all([addend ? isSafe(product) : js.literal(true), isShort]),
    () => js.binary(sum, "%", modulus.code),
    () => cx.call("productRemainder", a, b, signed ?? js.literal(0), modulus.code),
  );
  return [isAtLeast(modulus, 1), remainder];
}

function roundedQuotient({ dividend, divisor, rounding }: RoundedQuotient, operandOf: OperandOf): Whole {
  const quotient = js.binary(operandOf(dividend).code, "/", operandOf(divisor).code);
  return [isAtLeast(operandOf(divisor), 1), withoutNegativeZero(js.callMember(js.id("Math"), rounding, quotient))];
}

/** The code for the call, if it is the last step of a formula. */
export function lowerFormula(cx: Lowering, node: Of<"Call" | "PrefixCall">, want: Want): js.Expression | undefined {
  const formula = formulaOf(node, cx.facts);
  if (!formula) return undefined;
  const [last] = formula.steps;
  const stepAt = (part: Node): Step | undefined => formula.steps.find(({ call }) => call === unwrap(part));
  const leavesOf = (part: Node): Node[] => stepAt(part)?.operands.flatMap(leavesOf) ?? [part];
  const leaves = leavesOf(node);
  // The last step takes every value of an argument. The others take the last on their left and the first on their right.
  if (last.operands.slice(node.kind === "Call" ? 1 : 0).some((arg) => cx.shapes.of(arg) & MANY)) return undefined;
  if (leaves.some((leaf) => !(cx.shapes.of(leaf) & (SMALL | MANY)))) return undefined;
  const wanted = (part: Node): "last" | "first" =>
    formula.steps.some(({ operands }) => operands[0] === part) ? "last" : "first";
  const operands = cx.simplify(inOrder(cx, leaves, (leaf) => lowerOperand(cx, leaf, wanted(leaf))));
  const operandOf: OperandOf = (leaf) => operands[leaves.indexOf(leaf)];
  const stepByStep = (part: Node): Operand => {
    const step = stepAt(part);
    if (!step) return operandOf(part);
    const [receiver, ...args] = step.operands.map((operand) => {
      const result = stepByStep(operand);
      return { code: adapt(cx, result, wanted(operand)), shape: single(result.shape) };
    });
    cx.at = step.call.start;
    return { code: dispatch(cx, receiver, step.name, args), shape: cx.shapes.of(part) };
  };
  const [holds, code] =
    formula.kind === "product" ? reducedProduct(cx, formula, operandOf) : roundedQuotient(formula, operandOf);
  return js.choose(
    js.all([...operands.map(isSmall), holds]),
    () => adapt(cx, { code, shape: SMALL }, want),
    () => adapt(cx, stepByStep(node), want),
  );
}

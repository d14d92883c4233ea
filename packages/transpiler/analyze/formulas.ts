// Formulas whose result is a small integer though a step on the way is not: `(a*b + c) % m` and `int(a / b)`.
import { flattenGroups, type Node, type Of, unwrap } from "../syntax/tree.js";
import type { Facts } from "./facts.js";
import { isPure } from "./inlining.js";

/** A call of a built-in method, whose receiver is its first operand. */
export interface Step {
  readonly call: Node;
  readonly name: string;
  readonly operands: readonly Node[];
}

/** `(factors[0] * factors[1] ± addend)`, reduced by `%` or by `&`. */
export interface ReducedProduct {
  readonly kind: "product";
  readonly factors: readonly [Node, Node];
  readonly addend?: Node;
  readonly subtracts: boolean;
  readonly reduction: "%" | "&";
  readonly modulus: Node;
}

export interface RoundedQuotient {
  readonly kind: "quotient";
  readonly dividend: Node;
  readonly divisor: Node;
  readonly rounding: "floor" | "ceil" | "trunc";
}

/** The steps are the calls that it stands for, the outermost first. */
export type Formula = (ReducedProduct | RoundedQuotient) & { readonly steps: readonly Step[] };

const ROUNDINGS = new Map<string, RoundedQuotient["rounding"]>([
  ["floor", "floor"],
  ["ceil", "ceil"],
  ["int", "trunc"],
  ["to_i", "trunc"],
]);

function isOrdinary(operand: Node): boolean {
  const node = unwrap(operand);
  return node.kind === "Call" ? node.name !== "..." : !/^(TypeName|Named|Block)$/.test(node.kind);
}

function stepOf(node: Node, facts: Facts, names: RegExp, count: number): Step | undefined {
  const call = unwrap(node);
  if ((call.kind !== "Call" && call.kind !== "PrefixCall") || !names.test(call.name)) return undefined;
  const { name } = call;
  const operands = [...(call.kind === "Call" ? [call.receiver] : []), ...flattenGroups(call.args)];
  // In `name(x, y)` any operand may be several values, which would move the others along.
  if (operands.length !== count || (call.kind === "PrefixCall" && !ROUNDINGS.has(name))) return undefined;
  return operands.every(isOrdinary) && !facts.isRedefined(name) && !facts.isUserMethod(name)
    ? { call, name, operands }
    : undefined;
}

function productOf(node: Node, facts: Facts): { step: Step; factors: readonly [Node, Node] } | undefined {
  const step = stepOf(node, facts, /^\*\*?$/, 2) ?? stepOf(node, facts, /^sqr$/, 1);
  if (!step) return undefined;
  const [left, right] = step.operands;
  if (step.name === "*") return { step, factors: [left, right] };
  const exponent = right && unwrap(right);
  return !exponent || (exponent.kind === "Constant" && exponent.value === 2n)
    ? { step, factors: [left, left] }
    : undefined;
}

/** Whether nothing could tell that the operand is evaluated before the steps to its left. */
function mayGoEarly(operand: Node, facts: Facts): boolean {
  return /^(Constant|Variable)$/.test(unwrap(operand).kind) || isPure({ statements: [operand] }, facts);
}

function reducedProductOf(node: Node, facts: Facts): Formula | undefined {
  const outer = stepOf(node, facts, /^[%&]$/, 2);
  if (!outer || !mayGoEarly(outer.operands[1], facts)) return undefined;
  const [reduced, modulus] = outer.operands;
  const sum = stepOf(reduced, facts, /^[-+]$/, 2);
  const [left, right] = sum?.operands ?? [reduced];
  const leading = !right || mayGoEarly(right, facts) ? productOf(left, facts) : undefined;
  const product = leading ?? (sum?.name === "+" ? productOf(right, facts) : undefined);
  return (
    product && {
      kind: "product",
      steps: [outer, ...(sum ? [sum] : []), product.step],
      factors: product.factors,
      addend: leading ? right : left,
      subtracts: sum?.name === "-",
      reduction: outer.name === "%" ? "%" : "&",
      modulus,
    }
  );
}

function roundedQuotientOf(node: Of<"Call" | "PrefixCall">, facts: Facts): Formula | undefined {
  const rounding = ROUNDINGS.get(node.name);
  const outer = rounding && stepOf(node, facts, /./, 1);
  const division = outer && stepOf(outer.operands[0], facts, /^\/$/, 2);
  if (!division) return undefined;
  const [dividend, divisor] = division.operands;
  return { kind: "quotient", steps: [outer, division], dividend, divisor, rounding };
}

export function formulaOf(node: Of<"Call" | "PrefixCall">, facts: Facts): Formula | undefined {
  return reducedProductOf(node, facts) ?? roundedQuotientOf(node, facts);
}

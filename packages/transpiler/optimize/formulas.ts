// Computes a formula whole when its operands are small integers, with no big integer or fraction on the way:
// `(a*b + c) % m`, `(a*b + c) & mask`, and `floor(a / b)` with its kin.
import * as ir from "../ir/build.js";
import type { Expr, Of } from "../ir/nodes.js";
import { type Facts, isRedefined } from "../ir/program.js";
import { isSimple, narrowed, Steps, type Use } from "../ir/steps.js";
import { isOnly, MANY, NUM, SMALL } from "../ir/types.js";
import { resolveBuiltIn } from "../library/table.js";
import { atLeast, fitsUint32, isSafe, math, unsigned, withoutNegativeZero } from "./integers.js";
import { evaluated } from "./operands.js";

interface Formula {
  /** The calls that it stands for. */
  readonly parts: readonly Expr[];
  /** When it is right, given small integers, and its value. */
  whole(operand: (leaf: Expr) => Use): readonly [test: Expr, value: Expr];
}

const ROUNDINGS: ReadonlyMap<string, string> = new Map([
  ["floor", "floor"],
  ["ceiling", "ceil"],
  ["truncate", "trunc"],
]);

const withoutPick = (node: Expr): Expr => (node.op === "pick" && node.position <= 0 ? node.args[0] : node);

/** The name of the Number's method that the node calls, if it has that many operands. */
function operationOf(node: Expr, operands: number, facts: Facts): string | undefined {
  if (node.op !== "send" || node.args.length !== operands || isRedefined(facts, node.name)) return undefined;
  return resolveBuiltIn("Number", node.name)?.exportName.slice("Number$".length);
}

function roundedQuotient(node: Of<"send">, facts: Facts): Formula | undefined {
  const rounding = ROUNDINGS.get(operationOf(node, 1, facts) ?? "");
  const quotient = rounding ? withoutPick(node.args[0]) : undefined;
  if (!rounding || !quotient || operationOf(quotient, 2, facts) !== "over") return undefined;
  return {
    parts: [node, quotient],
    whole(operand) {
      const [dividend, divisor] = quotient.args.map(operand);
      return [atLeast(divisor, 1), withoutNegativeZero(math(rounding, ir.operate(dividend(), "/", divisor())))];
    },
  };
}

function reducedProduct(node: Of<"send">, facts: Facts): Formula | undefined {
  const reduction = operationOf(node, 2, facts);
  if (reduction !== "remainder" && reduction !== "bitAnd") return undefined;
  const inner = withoutPick(node.args[0]);
  const additive = operationOf(inner, 2, facts);
  const terms = additive === "plus" || additive === "minus" ? inner.args.map(withoutPick) : [inner];
  const at = terms.slice(0, additive === "plus" ? 2 : 1).findIndex((term) => operationOf(term, 2, facts) === "times");
  if (at < 0) return undefined;
  const operator = additive === "minus" ? "-" : "+";
  return {
    parts: [node, inner, terms[at]],
    whole(operand) {
      const [a, b] = terms[at].args.map(operand);
      const [addend, modulus] = [
        terms.length > 1 ? operand(inner.args[1 - at] as Expr) : undefined,
        operand(node.args[1]),
      ];
      if (reduction === "bitAnd") {
        const low = math("imul", a(), b());
        const sum = addend ? ir.operate(low, operator, ir.operate(addend(), "|", ir.constant(0))) : low;
        return [fitsUint32(modulus), unsigned(ir.operate(sum, "&", modulus()))];
      }
      const product = (): Expr => ir.operate(a(), "*", b());
      const sum = (): Expr => (addend ? ir.operate(product(), operator, addend()) : product());
      const signed = addend
        ? operator === "-"
          ? ir.operate(ir.constant(0), "-", addend())
          : addend()
        : ir.constant(0);
      // The engine's `%` is quick only within 31 bits.
      const isShort = ir.all([
        addend ? isSafe(product()) : ir.constant(true),
        ir.operate(sum(), ">", ir.constant(0)),
        ir.operate(sum(), "<", ir.constant(2 ** 31)),
      ]);
      const long = ir.runtime("productRemainder", a(), b(), signed, modulus());
      return [atLeast(modulus, 1), ir.choose(isShort, ir.operate(sum(), "%", modulus()), long, true)];
    },
  };
}

export function fuseFormulas(node: Expr, facts: Facts): Expr | undefined {
  const formula = node.op === "send" ? (reducedProduct(node, facts) ?? roundedQuotient(node, facts)) : undefined;
  return formula && fused(node, formula);
}

function fused(root: Expr, { parts, whole }: Formula): Expr | undefined {
  const leaves: Expr[] = [];
  /** The leaves that are evaluated after a step has been taken, which may fail or run the program's own method. */
  const late: Expr[] = [];
  let hasStepped = false;
  const gather = (node: Expr): void => {
    const part = withoutPick(node);
    if (!parts.includes(part)) return void (leaves.push(node), hasStepped && late.push(node));
    for (const operand of part.args) gather(operand);
    hasStepped = true;
  };
  gather(root);
  if (leaves.some(({ type }) => !(type & SMALL))) return undefined;
  // A step on Numbers has no effects, and cannot fail. After any other, only a constant is sure to be the same.
  const isUnaffected = (leaf: Expr): boolean =>
    leaf.op === "const" || (leaf.op === "get" && !leaf.local.isWrittenElsewhere);
  const areNumbers = leaves.every((leaf) => late.includes(leaf) || isOnly(leaf.type, NUM));
  if (
    !late.every(
      (leaf) =>
        isUnaffected(leaf) || (areNumbers && (isSimple(leaf) || late.length === 1 || isOnly(late[0].type, NUM))),
    )
  )
    return undefined;
  const steps = new Steps();
  const uses = evaluated(steps, leaves);
  const useOf = (leaf: Expr): Use => uses[leaves.indexOf(leaf)];
  const [holds, value] = whole((leaf) => narrowed(useOf(leaf), SMALL));
  const stepByStep = (node: Expr): Expr =>
    leaves.includes(node) ? useOf(node)() : Object.assign({ ...node }, { args: node.args.map(stepByStep) });
  const test = ir.all([...uses.map((use) => ir.is(use(), SMALL)), holds]);
  return steps.then(
    ir.typed(
      ir.choose(test, value, ir.rarely(stepByStep(root)), true),
      root.type | (test.op === "const" ? 0 : root.type & MANY),
    ),
  );
}

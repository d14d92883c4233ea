// A call of a known function or class goes straight to the overload that accepts it.
import { CALLS_BLOCK } from "../analyze/types/calls.js";
import * as ir from "../ir/build.js";
import { type Expr, INHERITED, type Of, type Signature } from "../ir/nodes.js";
import { type Facts, isRedefined } from "../ir/program.js";
import { bind, namesOf } from "../ir/signatures.js";
import { Steps } from "../ir/steps.js";
import { BLOCK, isSurely } from "../ir/types.js";
import { evaluatedArguments } from "./operands.js";
import { arePlain, asOne, chooseOverload, needsBinder, refusal, testsRunCode } from "./overloads.js";

/** A longer call is left to the binder. */
const MOST_OPERANDS = 16;

export function bindCalls(node: Expr, facts: Facts): Expr | undefined {
  if ((node.op !== "invoke" && node.op !== "send") || node.args.length === 0 || node.args.length > MOST_OPERANDS)
    return undefined;
  const [head] = node.args;
  if (
    node.op === "send" &&
    !(isSurely(head.type, BLOCK) && CALLS_BLOCK.has(node.name) && !isRedefined(facts, node.name))
  )
    return undefined;
  const signature = head.op === "get" ? head.local.signature : undefined;
  return signature && !needsBinder(signature)
    ? direct(node, signature, facts)
    : node.op === "send"
      ? ir.invoke(node.args, node.type)
      : undefined;
}

function direct({ args: [, ...operands], type }: Of<"invoke" | "send">, signature: Signature, facts: Facts): Expr {
  const steps = new Steps();
  const runsCode = testsRunCode(signature);
  const { values, again } = evaluatedArguments(steps, operands, !runsCode);
  const names = namesOf(operands);
  // The error for a name that no parameter has points at that name.
  const stray = operands.find(
    (operand) =>
      operand.op === "named" &&
      !signature.overloads.some(({ formals }) => formals.some(({ name }) => name === operand.name)),
  );
  const general = (): Expr =>
    ir.located(
      ir.typed(ir.runtime("bindAll", ir.get(signature.value, BLOCK), ir.array(again())), type),
      stray?.at ?? INHERITED,
    );
  const mayBind = signature.overloads.some(({ formals }) => bind(formals, names));
  const refuse: Parameters<typeof chooseOverload>[1]["refuse"] = (formal) =>
    runsCode && mayBind ? refusal(signature, again(), formal, type) : general();
  const chosen = (): Expr => chooseOverload(signature, { values: values.map(asOne), names, type, refuse });
  return steps.then(ir.typed(ir.branch(arePlain(values, facts), chosen, general), type));
}

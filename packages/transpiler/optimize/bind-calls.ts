// A call of a known function or class goes straight to the overload that accepts it, and a call of one of the
// program's own methods tries the object's entry.
import { CALLS_BLOCK } from "../analyze/types/calls.js";
import * as ir from "../ir/build.js";
import type { Expr, Of, Signature } from "../ir/nodes.js";
import { type Facts, isRedefined, isUserMethod, type Program } from "../ir/program.js";
import { bind, namesOf } from "../ir/signatures.js";
import { Steps, type Use } from "../ir/steps.js";
import { rewrite } from "../ir/traverse.js";
import { ANY, BLOCK, INSTANCE, isSurely, MANY, OTHER } from "../ir/types.js";
import { evaluated } from "./operands.js";
import { arePlain, asOne, chooseOverload, needsBinder, refusal, testsRunCode } from "./overloads.js";

/** A longer call is left to the binder. */
const MOST_OPERANDS = 16;

export function bindCalls(program: Program): void {
  const { facts } = program;
  program.body = rewrite(program.body, (node) => {
    if ((node.op !== "invoke" && node.op !== "send") || node.args.length === 0 || node.args.length > MOST_OPERANDS)
      return undefined;
    const [head] = node.args;
    if (
      node.op === "send" &&
      !(isSurely(head.type, BLOCK) && CALLS_BLOCK.has(node.name) && !isRedefined(facts, node.name))
    )
      return withEntry(node, facts);
    const signature = head.op === "get" ? head.local.signature : undefined;
    return signature && !needsBinder(signature)
      ? direct(node, signature, facts)
      : node.op === "send"
        ? ir.invoke(node.args, node.type)
        : undefined;
  });
}

/** The operands, with the part after the colon in the place of each `name: value`. */
function evaluatedArguments(
  steps: Steps,
  operands: readonly Expr[],
  mayWait: boolean,
): { values: Use[]; again: () => Expr[] } {
  const parts = operands.map((operand) => (operand.op === "named" ? operand.args[0] : operand));
  const values = mayWait ? evaluated(steps, parts) : parts.map((part) => steps.save(part));
  return {
    values,
    again: () =>
      operands.map((operand, i) => (operand.op === "named" ? ir.named(operand.name, values[i]()) : values[i]())),
  };
}

function direct(
  { args: [callee, ...operands], type }: Of<"invoke" | "send">,
  signature: Signature,
  facts: Facts,
): Expr {
  const steps = new Steps();
  const runsCode = testsRunCode(signature);
  const { values, again } = evaluatedArguments(steps, operands, !runsCode);
  const names = namesOf(operands);
  const general = (): Expr => ir.invoke([{ ...callee }, ...again()], type);
  const mayBind = signature.overloads.some(({ formals }) => bind(formals, names));
  const refuse: Parameters<typeof chooseOverload>[1]["refuse"] = (formal) =>
    runsCode && mayBind ? refusal(signature, again(), formal, type) : general();
  const chosen = (): Expr => chooseOverload(signature, { values: values.map(asOne), names, type, refuse });
  return steps.then(ir.typed(ir.branch(arePlain(values, facts), chosen, general), type));
}

/** The order in which every method of that name takes the arguments, if they all agree and leave no gap. */
function positionalOrder(facts: Facts, name: string, names: readonly (string | undefined)[]): number[] | undefined {
  const signatures = facts.isOpen ? [undefined] : (facts.methods.get(name) ?? [undefined]);
  const orders = signatures.flatMap((signature) =>
    signature
      ? signature.overloads.map(({ formals }) => (formals.length === names.length ? bind(formals, names) : undefined))
      : [undefined],
  );
  const [order] = orders;
  const agree = orders.every((other) => other?.every((taken, i) => taken.length === 1 && taken[0] === order?.[i][0]));
  return agree ? order?.flat() : undefined;
}

function withEntry(node: Of<"send">, facts: Facts): Expr | undefined {
  const { name, args, type } = node;
  if (!(args[0].type & INSTANCE) || !(isUserMethod(facts, name) || facts.isOpen) || args[0].op === "named")
    return undefined;
  const names = namesOf(args);
  const showsNames = names.some((given) => given !== undefined);
  if (!showsNames && !args.some((operand, i) => operand.type & (facts.hasLooseNames && i > 0 ? MANY | OTHER : MANY)))
    return Object.assign(node, { triesEntry: true });
  const order = showsNames ? positionalOrder(facts, name, names) : [...args.keys()];
  if (!order) return undefined;
  const steps = new Steps();
  const { values, again } = evaluatedArguments(steps, args, true);
  const entry = (): Expr => ir.member(values[0](), `${name}$${args.length - 1}`, ANY, true);
  const hasEntry = ir.all([ir.operate(entry(), "!==", ir.nil()), arePlain(values.slice(1), facts)]);
  const call = ir.callMember(
    asOne(values[0])(),
    `${name}$${args.length - 1}`,
    order.map((at) => asOne(values[at])()),
    type,
  );
  return steps.then(ir.choose(hasEntry, call, ir.send(name, again(), type), true));
}

// A call that one of the program's own methods may take goes to the object's entry, if it has one.
import * as ir from "../ir/build.js";
import type { Expr, Of } from "../ir/nodes.js";
import { type Facts, isUserMethod } from "../ir/program.js";
import { bind, namesOf } from "../ir/signatures.js";
import { Steps } from "../ir/steps.js";
import { ANY, INSTANCE, MANY, OTHER } from "../ir/types.js";
import { builtInMethods } from "../library/table.js";
import { evaluatedArguments } from "./operands.js";
import { arePlain, asOne } from "./overloads.js";

export function tryEntries(node: Expr, facts: Facts): Expr | undefined {
  return node.op === "send" && node.args.length > 0 ? withEntry(node, facts) : undefined;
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
  if (
    !(args[0].type & INSTANCE) ||
    !(isUserMethod(facts, name) || (facts.isOpen && builtInMethods(name).length === 0)) ||
    args[0].op === "named"
  )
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

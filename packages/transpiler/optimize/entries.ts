// An entry takes the usual call of a function or a method without the runtime's binder.
import * as ir from "../ir/build.js";
import { type Expr, Local, NOWHERE, type Signature } from "../ir/nodes.js";
import type { Facts, Program } from "../ir/program.js";
import { Steps, type Use } from "../ir/steps.js";
import { walk } from "../ir/traverse.js";
import { ANY, BLOCK, PLAIN_ARRAY, SMALL, UNKNOWN } from "../ir/types.js";
import { arePlain, type Call, chooseOverload, needsBinder, refusal, testsRunCode } from "./overloads.js";

export function addEntries({ body, facts }: Program): void {
  walk(body, (node) => {
    if (node.op === "signed" && node.signature.kind === "func" && node.signature.value.signature === node.signature) {
      const entry = functionEntry(node.signature, facts);
      if (entry) node.args.push(ir.located(entry, NOWHERE));
    } else if (node.op === "defineMethod" && node.args[1].op === "get" && node.args[1].local.signature)
      node.args[2] = ir.located(methodEntries(node.args[1].local.signature), NOWHERE);
  });
}

/** The numbers of arguments that some overload without a rest parameter takes. */
function aritiesOf({ overloads }: Signature): number[] {
  const arities = overloads.flatMap(({ formals }) => {
    const required = formals.findLastIndex(({ isOptional }) => !isOptional) + 1;
    return formals.some(({ rest }) => rest)
      ? []
      : Array.from({ length: formals.length - required + 1 }, (_, i) => required + i);
  });
  return [...new Set(arities)];
}

const positional = (values: readonly Use[], refuse: Call["refuse"]): Call => ({
  values,
  names: values.map(() => undefined),
  type: UNKNOWN,
  refuse,
});

function functionEntry(signature: Signature, facts: Facts): Expr | undefined {
  const arity = aritiesOf(signature).at(-1);
  if (arity === undefined || needsBinder(signature)) return undefined;
  const args = Object.assign(new Local("args"), { type: PLAIN_ARRAY });
  const steps = new Steps();
  const values = Array.from({ length: arity }, (_, i) => steps.save(ir.member(ir.get(args), ir.constant(i))));
  const general = (): Expr => ir.runtime("bindAll", ir.get(signature.value, BLOCK), ir.get(args));
  const refuse: Call["refuse"] = (formal) =>
    testsRunCode(signature)
      ? refusal(
          signature,
          values.map((use) => use()),
          formal,
          UNKNOWN,
        )
      : general();
  // Whoever holds the value may pass it names, whatever this program does.
  const isUsual = ir.all([
    ir.operate(ir.member(ir.get(args), "length", SMALL), "===", ir.constant(arity)),
    arePlain(values, { ...facts, hasLooseNames: true }),
  ]);
  return ir.closure(
    [args],
    steps.then(ir.choose(isUsual, chooseOverload(signature, positional(values, refuse)), general(), true)),
    true,
  );
}

/** By the number of arguments after the receiver. */
function methodEntries(signature: Signature): Expr {
  const entries: Record<string, Expr> = {};
  const [{ formals, body }, ...others] = signature.overloads;
  const acceptsAnything = others.length === 0 && formals.every(({ demands }) => demands.length === 0);
  for (const arity of needsBinder(signature) ? [] : aritiesOf(signature)) {
    const parameters = Array.from({ length: arity }, (_, i) =>
      Object.assign(new Local(i === 0 ? "self" : `arg${i}`), { type: ANY }),
    );
    const values = parameters.map(
      (parameter): Use =>
        () =>
          ir.get(parameter),
    );
    const args = (): Expr[] => values.map((use) => use());
    const refuse: Call["refuse"] = (formal) =>
      testsRunCode(signature)
        ? refusal(signature, args(), formal, UNKNOWN)
        : ir.runtime("bindAll", ir.get(signature.value, BLOCK), ir.array(args()));
    const entry = acceptsAnything
      ? ir.get(body, BLOCK)
      : ir.closure(parameters, chooseOverload(signature, positional(values, refuse)));
    if (arity > 0) entries[arity - 1] = entry;
  }
  return ir.record(entries);
}

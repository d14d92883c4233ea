// Chooses among a function's overloads in the caller's own code, as the runtime's binder would.
import * as ir from "../ir/build.js";
import type { Expr, Overload, Signature } from "../ir/nodes.js";
import type { Facts } from "../ir/program.js";
import { bind, demandTest } from "../ir/signatures.js";
import type { Use } from "../ir/steps.js";
import { BLOCK, MANY, OTHER, type Type } from "../ir/types.js";

/** Whether each operand is one value, and not a `name: value` that the call does not show. */
export function arePlain(operands: readonly Use[], facts: Facts): Expr {
  const isNamed = (use: Use): Expr => ir.operate(use(), "instanceof", ir.runtimeValue("NamedParam"));
  return ir.all(
    operands.flatMap((use) => [
      ir.not(ir.is(use(), MANY)),
      ...(facts.hasLooseNames && use().type & OTHER ? [ir.not(isNamed(use))] : []),
    ]),
  );
}

/** The operand, where `arePlain` holds. */
export const asOne =
  (use: Use): Use =>
  () =>
    ir.typed(use(), use().type & ~MANY);

/** Whether testing the arguments again, as the binder would after a refusal here, could run the program's code. */
export function testsRunCode({ overloads }: Signature): boolean {
  return overloads.some(({ formals }) => formals.some(({ demands }) => demands.some(({ kind }) => kind !== "type")));
}

/** What the caller's code cannot check: a demand on all the remaining arguments at once. */
export function needsBinder({ overloads }: Signature): boolean {
  return overloads.some(({ formals }) => formals.some(({ rest, demands }) => rest && demands.length > 0));
}

export interface Call {
  readonly values: readonly Use[];
  readonly names: readonly (string | undefined)[];
  readonly type: Type;
  /** The code for when no overload accepts. It is given the formal that refused, if there is only one overload. */
  refuse(formal?: { readonly position: number; readonly value: Use }): Expr;
}

function tryOverload(
  { formals, body }: Overload,
  { values, names, type }: Call,
  otherwise: Call["refuse"],
  isSole: boolean,
): Expr {
  const bound = bind(formals, names);
  if (!bound) return otherwise();
  const args = formals.map(({ rest }, i) =>
    rest ? ir.array(bound[i].map((at) => values[at]())) : bound[i].length > 0 ? values[bound[i][0]]() : ir.nil(),
  );
  while (args.length > 0 && args[args.length - 1].op === "const" && args[args.length - 1].type === ir.nil().type)
    args.pop();
  const call = ir.call([ir.get(body, BLOCK), ...args], type);
  const tests = formals.map(({ demands }, i) =>
    ir.all(bound[i].length === 0 ? [] : demands.map((demand) => demandTest(demand, values[bound[i][0]]))),
  );
  if (!isSole) return ir.branch(ir.all(tests), () => call, otherwise);
  return tests.reduceRight(
    (accepted, test, position) =>
      ir.branch(
        test,
        () => accepted,
        () => otherwise({ position, value: values[bound[position][0]] }),
      ),
    call,
  );
}

export function chooseOverload(signature: Signature, call: Call): Expr {
  const { overloads } = signature;
  const isSole = overloads.length === 1 && testsRunCode(signature);
  const from =
    (index: number): Call["refuse"] =>
    (formal) =>
      index < overloads.length ? tryOverload(overloads[index], call, from(index + 1), isSole) : call.refuse(formal);
  return from(0)();
}

/** Explains a refusal without testing anything again. */
export function refusal(signature: Signature, args: Expr[], formal: Parameters<Call["refuse"]>[0], type: Type): Expr {
  const culprit = formal ? [ir.constant(formal.position), formal.value()] : [];
  return ir.typed(ir.runtime("refuseCall", ir.get(signature.value, BLOCK), ir.array(args), ...culprit), type);
}

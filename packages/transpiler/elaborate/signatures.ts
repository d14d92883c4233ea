// What functions, methods and constructors demand of their arguments. Each overload is a plain closure that trusts
// them. The Sidef value, which checks and binds them, is made from a description of the overloads.
import * as ir from "../ir/build.js";
import { type Demand, type Expr, type Formal, Local, type Overload, type Signature } from "../ir/nodes.js";
import { demandTest } from "../ir/signatures.js";
import { walk } from "../ir/traverse.js";
import { BLOCK } from "../ir/types.js";
import type { Variable } from "../syntax/scope.js";
import { type Node, type Of, type Parameter, unwrap } from "../syntax/tree.js";
import type { Elaboration } from "./context.js";
import { elaborate } from "./expression.js";
import { type Frame, frameOf } from "./scopes.js";

export function typeNameOf(type: Node): string {
  return type.kind === "TypeName" ? type.name : type.kind === "Variable" ? type.variable.name : "";
}

export function typeDemand(cx: Elaboration, type: Node, isSubset = false): Extract<Demand, { type: Expr }> {
  const kind = isSubset || (type.kind === "Variable" && type.variable.kind === "subset") ? "subset" : "type";
  return { kind, name: typeNameOf(type), type: elaborate(cx, type, "last") };
}

function needsGuard({ guard, expected }: Parameter): boolean {
  return guard !== undefined || (expected !== undefined && unwrap(expected).kind !== "Constant");
}

function pin(pattern: Expr): void {
  walk(pattern, (node) => void (node.op === "get" && (node.local.isPinned = true)));
}

/** `frame` is where the function that has the parameter is declared. */
export function formalOf(cx: Elaboration, frame: Frame, parameter: Parameter): Formal {
  const { variable, rest, initial, type, subset, expected } = parameter;
  const demands: Demand[] = [];
  if (type) demands.push(typeDemand(cx, type));
  if (subset) demands.push(typeDemand(cx, subset, true));
  if (needsGuard(parameter)) demands.push({ kind: "guard", test: frame.derived(parameter, variable.name, "guard") });
  else if (expected) demands.push({ kind: "constant", value: elaborate(cx, expected, "last") });
  for (const demand of demands)
    if (demand.kind !== "guard") pin(demand.kind === "constant" ? demand.value : demand.type);
  return { name: variable.name, rest, isOptional: initial !== undefined, hasType: type !== undefined, demands };
}

export function defineGuards(cx: Elaboration, frame: Frame, parameters: readonly Parameter[]): void {
  for (const parameter of parameters) {
    const source = needsGuard(parameter) ? (parameter.guard ?? parameter.expected) : undefined;
    if (!source || frame.declared.has(frame.derived(parameter, parameter.variable.name, "guard"))) continue;
    const value = new Local();
    const operands = [cx.within({ kind: "function" }, () => elaborate(cx, source, "last")), ir.get(value)];
    const test = parameter.guard ? ir.truth(ir.invoke(operands)) : ir.runtime("equals", ...operands);
    frame.open(frame.derived(parameter, parameter.variable.name, "guard"), ir.closure([value], test));
  }
}

export function overloadOf(cx: Elaboration, definition: Of<"Function">): Overload {
  const { variable, scope, body } = definition;
  const frame = frameOf(cx, scope.host);
  const isSole = variable.definitions.length === 1 && cx.survey.isFixedFunction(variable);
  return {
    formals: body.parameters.map((parameter) => formalOf(cx, frame, parameter)),
    body: frame.derived(definition, variable.name || "anonymous", isSole ? "" : "case"),
  };
}

export function signatureOf(variable: Variable, overloads: readonly Overload[], value: Local): Signature {
  return {
    name: variable.name || "this function",
    kind: variable.kind === "method" ? "method" : "func",
    overloads,
    value,
  };
}

/** For a fixed function. Its value is declared at the start of its scope. */
export function functionSignature(cx: Elaboration, variable: Variable): Signature {
  const value = cx.localOf(variable);
  if (!value.signature) {
    const overloads = variable.definitions.map((definition) => overloadOf(cx, definition));
    value.signature = signatureOf(variable, overloads, value);
    frameOf(cx, variable.home).open(value, signed(value.signature));
  }
  return value.signature;
}

export function predicateOf(demands: readonly Demand[]): Expr | undefined {
  const value = new Local("", undefined);
  const tests = demands.map((demand) => demandTest(demand, () => ir.get(value)));
  return tests.length > 0 ? ir.closure([value], ir.all(tests)) : undefined;
}

function describe({ name, rest, isOptional, hasType, demands }: Formal): Expr {
  const [first] = demands;
  return ir.record({
    name: ir.constant(name),
    type: first && "name" in first ? ir.constant(first.name) : undefined,
    isOfType: predicateOf(demands.slice(0, Number(hasType))),
    accepts: predicateOf(demands.slice(Number(hasType))),
    optional: isOptional ? ir.constant(true) : undefined,
    rest: rest && ir.constant(rest),
  });
}

export function signed(signature: Signature): Expr {
  const overloads = signature.overloads.map(({ formals, body }) =>
    ir.record({ parameters: ir.tuple(formals.map(describe)), body: ir.get(body, BLOCK) }),
  );
  return ir.signed(signature, ir.tuple(overloads));
}

// Declaring functions and methods.
import * as ir from "../ir/build.js";
import { type Expr, Local } from "../ir/nodes.js";
import { demandTest } from "../ir/signatures.js";
import { Steps } from "../ir/steps.js";
import { BLOCK, MANY, NEVER, SMALL } from "../ir/types.js";
import type { Node, Of } from "../syntax/tree.js";
import { elaborateClosure } from "./blocks.js";
import type { Elaboration, Want } from "./context.js";
import { elaborate } from "./expression.js";
import { readVariable, variablePlace } from "./places.js";
import { type Frame, frameOf } from "./scopes.js";
import {
  defineGuards,
  functionSignature,
  overloadOf,
  predicateOf,
  signatureOf,
  signed,
  typeDemand,
} from "./signatures.js";
import { promised } from "./waiting.js";

export function elaborateFunction(cx: Elaboration, node: Of<"Function">, want: Want): Expr {
  const { variable, owner } = node;
  const frame = frameOf(cx, node.scope.host);
  const signature = cx.survey.isFixedFunction(variable) ? functionSignature(cx, variable) : undefined;
  const overload = signature?.overloads[variable.definitions.indexOf(node)] ?? overloadOf(cx, node);
  if (signature && variable.definitions.at(-1) !== node) frame.unfinished.add(variable);
  else frame.unfinished.delete(variable);
  cx.origins.set(node, overload.body);
  defineGuards(cx, frame, node.body.parameters);
  frame.open(overload.body, ir.located(elaborateOverload(cx, frame, node), node.start));
  const steps = new Steps();
  const isFirst = variable.definitions[0] === node && variable.outerIndex === undefined;
  if (!signature) steps.add(assignOverload(cx, node, signed(signatureOf(variable, [overload], new Local())), isFirst));
  if (owner && isFirst && variable.name !== "") {
    cx.facts.methods.get(variable.name)?.push(owner.kind === "Variable" ? signature : undefined);
    steps.add(ir.defineMethod(elaborate(cx, owner, "last"), variable.name, readVariable(cx, variable)));
  }
  return steps.then(want === "nothing" ? ir.nil() : readVariable(cx, variable));
}

/** For a function that is reassigned, or that gains overloads in other scopes, each definition takes effect as it runs. */
function assignOverload(cx: Elaboration, { variable, cached }: Of<"Function">, value: Expr, isFirst: boolean): Expr {
  const place = variablePlace(cx, variable);
  if (isFirst)
    return place.set(cx.survey.isSwitchable(variable) ? ir.runtime("switchable", value, ir.constant(cached)) : value);
  const replacesTwin = cx.survey.environment?.isPersistent ? [ir.constant(true)] : [];
  return place.set(ir.typed(ir.runtime("addOverload", place.get(), value, ...replacesTwin), BLOCK));
}

/** The body, inside whichever of a cache and a check of the result the definition asks for. */
function elaborateOverload(cx: Elaboration, frame: Frame, node: Of<"Function">): Expr {
  const { variable, body, returns } = node;
  const { parameters, result } = elaborateClosure(cx, { kind: "function" }, body, body.parameters);
  const values = returns ? checking(cx, variable.name || "this function", returns, result) : result;
  const checked = node.isAsync ? promised(cx, values) : values;
  if (!node.cached || cx.survey.isSwitchable(variable)) return ir.closure(parameters, checked);
  const cache = frame.derived(node, variable.name, "cache");
  frame.open(cache, ir.create([ir.global("Map")]));
  // One level of tables for each argument.
  const args = parameters.map((parameter) => ir.get(parameter));
  const key = args.pop();
  const row = args.reduce((table, arg) => ir.runtime("cacheRow", table, arg), ir.get(cache));
  return ir.closure(parameters, ir.remembered(row, key ? ir.runtime("keyOf", key) : ir.constant(0), checked));
}

/** A result that fails the test here goes to the runtime, which explains why. */
function checking(cx: Elaboration, name: string, types: readonly Node[], values: Expr): Expr {
  const steps = new Steps();
  const result = steps.save(values);
  const demands = types.map((type) => typeDemand(cx, type));
  const isList = ir.is(result(), MANY);
  const count = ir.runtime("countOf", result());
  const suits = ir.all([
    demands.length === 1 ? ir.not(isList) : ir.operate(ir.typed(count, SMALL), "===", ir.constant(demands.length)),
    ...demands.map((demand, i) => demandTest(demand, () => ir.pick(result(), i))),
  ]);
  const expected = demands.map((demand) => ir.tuple([ir.constant(demand.name), predicateOf([demand]) ?? ir.nil()]));
  const refusal = ir.runtime("refuseResult", ir.constant(name), result(), ir.tuple(expected));
  return steps.then(ir.choose(suits, result(), ir.typed(refusal, NEVER)));
}

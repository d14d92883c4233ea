// Choosing the method for a call: now if the receiver's type is known, otherwise when it runs.
import { positionalOrder } from "../analyze/binding.js";
import { isOverriddenByArraySubtype, soleType } from "../analyze/call-shapes.js";
import { ANY, OTHER } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { builtInMethods, resolveBuiltIn } from "../library/table.js";
import type { Lowering, Operand } from "./context.js";
import { isPlainArray } from "./intrinsics.js";
import { hidesNames, type Item, mayHideNames, reify } from "./lists.js";
import { builtInType } from "./literals.js";

export function dispatch(cx: Lowering, receiver: Operand, name: string, items: readonly Item[]): js.Expression {
  const { facts } = cx;
  const type = facts.isRedefined(name) ? undefined : soleType(receiver.shape, name);
  const method = type && resolveBuiltIn(type, name);
  if (method) return callOn(cx, cx.method(method, name), receiver.code, items);
  if (!(receiver.shape & OTHER) || !facts.isUserMethod(name) || !facts.circumstances.optimize)
    return callOn(cx, selector(cx, name, items.length), receiver.code, items);
  if (mayHideNames(cx, items) || items.some((item) => item.name !== undefined))
    return dispatchNamed(cx, receiver, name, items);
  const object = cx.simple(receiver.code);
  const entry = js.member(object, `${name}$${items.length}`, true);
  return callOn(cx, js.logical(entry, "??", selector(cx, name, items.length)), object, items);
}

function callOn(cx: Lowering, method: js.Expression, receiver: js.Expression, items: readonly Item[]): js.Expression {
  return js.call(method, [receiver, ...items.map((item) => reify(cx, item).code)]);
}

/** A method's entries take no names, so the call uses one only if its arguments can go by position. */
function dispatchNamed(cx: Lowering, receiver: Operand, name: string, given: readonly Item[]): js.Expression {
  const showsNames = given.some((item) => item.name !== undefined);
  const order = showsNames ? positionalOrder(cx.facts, name, given) : [...given.keys()];
  const [object, ...items] = order ? cx.simplify<Item>([receiver, ...given]) : [receiver, ...given];
  const byName = callOn(cx, selector(cx, name, items.length), object.code, items);
  if (!order) return byName;
  const entry = js.member(object.code, `${name}$${items.length}`, true);
  const direct = js.member(object.code, `${name}$${items.length}`);
  return js.choose(
    js.any([js.isNil(entry), mayHideNames(cx, items) ? hidesNames(cx, items) : js.literal(false)]),
    () => byName,
    () => js.call(js.located(direct, cx.at), [object.code, ...order.map((at) => items[at].code)]),
  );
}

/** A call on a type's name, such as `Num.pi`. */
export function dispatchOnType(cx: Lowering, type: string, name: string, items: readonly Item[]): js.Expression {
  const receiver = builtInType(cx, type);
  const method = cx.facts.isRedefined(name) ? undefined : resolveBuiltIn(type, name);
  if (!method) return dispatch(cx, { code: receiver, shape: OTHER }, name, items);
  return callOn(cx, cx.method(method, name), receiver, items);
}

/** A call whose receiver and arguments are in an array, as their number is not known. */
export function dispatchAll(cx: Lowering, name: string, values: js.Expression): js.Expression {
  cx.linker.useName(name);
  return cx.call("sendAll", js.literal(name), values);
}

/**
 * The function that calls the method `name` on any receiver. It tests for the native types itself, so
 * that the engine can inline the method, and leaves the rest to the method tables.
 */
function selector(cx: Lowering, name: string, argumentCount: number): js.Identifier {
  const key = `${name} ${argumentCount}`;
  const known = cx.selectors.get(key);
  const base = /^\w+$/.test(name) ? name : (builtInMethods(name)[0]?.exportName.split("$")[1] ?? "operator");
  const identifier = known?.identifier ?? cx.names.unique(base, "call");
  // A minifier inlines a function that has one caller, so such a selector takes its caller's place in the source.
  cx.selectors.set(key, { identifier, name, argumentCount, at: known ? NOWHERE : cx.at });
  cx.linker.useName(name);
  return cx.here(identifier);
}

export interface Selector {
  readonly identifier: string;
  readonly name: string;
  readonly argumentCount: number;
  readonly at: number;
}

/** They go at the bottom of the module, out of a reader's way. */
export function selectorDeclarations(cx: Lowering): js.Statement[] {
  return Array.from(cx.selectors.values(), ({ identifier, name, argumentCount, at }) => {
    cx.at = at;
    return selectorDeclaration(cx, js.id(identifier), name, argumentCount);
  });
}

/** The place of code that many calls share. An error inside it is reported at its caller. */
export const NOWHERE = -1;

function selectorDeclaration(
  cx: Lowering,
  selectorName: js.Identifier,
  name: string,
  argumentCount: number,
): js.Statement {
  const self = js.id("self");
  const parameters = [self, ...Array.from({ length: argumentCount }, (_, i) => js.id(`arg${i + 1}`))];
  const natives = [
    ["Array", () => (isOverriddenByArraySubtype(name) ? isPlainArray({ code: self, shape: ANY }) : js.isArray(self))],
    ["String", () => js.isTypeof(self, "string")],
    ["Number", () => cx.call("isNum", self)],
  ] as const;
  const shortCuts = natives.flatMap(([type, test]) => {
    const method = cx.facts.isRedefined(name) ? undefined : resolveBuiltIn(type, name);
    return method ? [js.ifElse(test(), [js.returns(js.call(cx.method(method, name), parameters))])] : [];
  });
  return js.func(selectorName, parameters, [
    ...shortCuts,
    js.returns(js.call(cx.call("methodOf", self, js.literal(name)), parameters)),
  ]);
}

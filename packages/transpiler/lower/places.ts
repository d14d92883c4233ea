// Everything that can be assigned to.
import { ANY, NIL, type Shape } from "../analyze/shape.js";
import { messages } from "../diagnostics/messages.js";
import * as js from "../emit/js.js";
import type { Variable } from "../syntax/scope.js";
import { type Node, type Of, unwrap } from "../syntax/tree.js";
import { assignPlace, logicalAssignPlace, updatePlace } from "./assignment.js";
import type { Lowering } from "./context.js";
import { dispatch } from "./dispatch.js";
import { assigning, lower, lowerEffect, lowerOperand } from "./position.js";
import { subscriptPlace } from "./subscripts.js";
import { lowerVariable, outerReference } from "./variables.js";

/** Its parts have been evaluated, so that reading and writing can each be done any number of times. */
export interface Place {
  readonly shape: Shape;
  get(): js.Expression;
  /** Gives the value too. Unless `takesAnyCode`, the value has to be simple. */
  set(value: js.Expression): js.Expression;
  readonly takesAnyCode?: boolean;
  /** For what may be only a value. `x.foo += 1` and `[1].sort!` then give their result, and store nothing. */
  update?(value: js.Expression): js.Expression;
}

export function store(cx: Lowering, place: Place, value: js.Expression): js.Expression {
  return place.set(place.takesAnyCode ? value : cx.simple(value));
}

export function lowerPlace(cx: Lowering, wrapped: Node): Place {
  const node = unwrap(wrapped);
  switch (node.kind) {
    case "Variable":
      return variablePlace(cx, node.variable);
    case "Declare":
      lowerEffect(cx, node);
      return node.names.length > 0
        ? variablePlace(cx, node.names[node.names.length - 1].variable)
        : fixedPlace(cx, node);
    case "Group":
      if (node.items.length === 0) return fixedPlace(cx, node);
      for (const item of node.items.slice(0, -1)) lowerEffect(cx, item);
      return lowerPlace(cx, node.items[node.items.length - 1]);
    case "Subscript":
      return subscriptPlace(cx, node);
    case "Assign":
      return assignPlace(cx, node);
    case "Update":
      return node.yields === "new" ? updatePlace(cx, node) : fixedPlace(cx, node);
    case "LogicalAssign":
      return logicalAssignPlace(cx, node);
    case "Ternary":
      return choicePlace(cx, node);
    case "Predefined":
      return predefinedPlace(cx, node);
    case "Special":
      return referencedPlace(cx, cx.call("specialVariable", js.literal(node.name)));
    case "ClassVariable":
      return referencedPlace(cx, cx.call("classVariable", lower(cx, node.owner, "last"), js.literal(node.name)));
    case "Call":
      return node.args.length === 0 ? attributePlace(cx, node.receiver, node.name) : fixedPlace(cx, node);
    case "PrefixCall":
      return node.args.length === 1 ? attributePlace(cx, node.args[0], node.name) : fixedPlace(cx, node);
    case "ComputedCall":
      return computedAttributePlace(cx, node);
    case "Unary":
      if (node.operator === "*") return referencedPlace(cx, cx.call("referenceIn", lower(cx, node.operand, "last")));
      return node.operator === "local" ? localPlace(cx, node.operand) : fixedPlace(cx, node);
    default:
      return fixedPlace(cx, node);
  }
}

export function variablePlace(cx: Lowering, variable: Variable): Place {
  const get = (): js.Expression => lowerVariable(cx, variable);
  const shape = cx.shapes.ofVariable(variable);
  const outer = outerReference(variable);
  if (variable.kind === "const" || cx.facts.isFixedFunction(variable)) {
    return { shape, get, set: () => cx.call("fail", js.literal(`cannot assign to the constant \`${variable.name}\``)) };
  }
  if (outer) return { shape, get, set: (value) => js.sequence([js.callMember(outer, "set", value), value]) };
  return { shape, get, set: (value) => js.assign(cx.variable(variable), value), takesAnyCode: true };
}

/** A value where a place was needed. It can still be read, as through `\(1 + 2)`. */
function fixedPlace(cx: Lowering, node: Node): Place {
  const { code, shape } = lowerOperand(cx, node, "last");
  const value = cx.simple(code);
  const isSkipped = node.kind === "Constant" && node.value === undefined;
  return {
    shape,
    update: (replacement) => replacement,
    get: () => value,
    set: (replacement) => (isSkipped ? replacement : cx.call("fail", js.literal(messages.notAssignable().message))),
  };
}

/** `ARGV` and `ENV` stay the same objects, and take the contents of what is assigned to them. */
function predefinedPlace(cx: Lowering, node: Of<"Predefined">): Place {
  const place = fixedPlace(cx, node);
  if (node.name === "DATA") return place;
  const [read, write] =
    node.name === "ARGV" ? (["allElements", "setAllElements"] as const) : (["allEntries", "setAllEntries"] as const);
  return {
    ...place,
    update: undefined,
    set: (value) => js.sequence([cx.call(write, place.get(), cx.call("spread", cx.call(read, value))), place.get()]),
  };
}

function referencedPlace(cx: Lowering, code: js.Expression): Place {
  const reference = cx.simple(code);
  return {
    shape: ANY,
    get: () => js.callMember(reference, "get"),
    set: (value) => js.sequence([js.callMember(reference, "set", value), value]),
  };
}

/** `\place`. */
export function referenceTo(cx: Lowering, place: Place): js.Expression {
  const value = cx.names.temporary();
  return js.construct(cx.support("Ref"), [js.arrow([], place.get()), js.arrow([value], place.set(value))]);
}

function choicePlace(cx: Lowering, { test, whenTrue, whenFalse }: Of<"Ternary">): Place {
  const chosen = cx.names.temporary();
  const condition = lower(cx, test, "truth");
  const branch = (node: Node): js.Statement[] =>
    cx.capture(() => assigning(cx, chosen, "last").put(referenceTo(cx, lowerPlace(cx, node))));
  cx.emit(js.declare("let", [chosen]), js.ifElse(condition, branch(whenTrue), branch(whenFalse)));
  return referencedPlace(cx, chosen);
}

function attributePlace(cx: Lowering, receiver: Node, name: string): Place {
  const [object] = cx.simplify([lowerOperand(cx, receiver, "last")]);
  const property = js.member(object.code, `$${name}`);
  const setting =
    (general: "setAttribute" | "updateAttribute") =>
    (value: js.Expression): js.Expression =>
      js.choose(
        holdsValue,
        () => js.assign(property, value),
        () => cx.call(general, object.code, js.literal(name), value),
      );
  cx.linker.useName(`${name}=`);
  // An attribute that holds something is certainly there, which is the common case and the cheap test.
  const isSet = js.literal(cx.facts.attributes.has(name));
  const holdsValue = cx.shortCut(isSet, js.not(js.isNil(js.member(object.code, `$${name}`, true))));
  return {
    shape: ANY,
    get: () => cx.call("last", dispatch(cx, object, name, [])),
    set: setting("setAttribute"),
    update: setting("updateAttribute"),
  };
}

function computedAttributePlace(cx: Lowering, { receiver, method }: Of<"ComputedCall">): Place {
  const object = cx.simple(lower(cx, receiver, "last"));
  const name = cx.save(cx.call("toStr", lower(cx, method, "last")));
  return {
    shape: ANY,
    get: () => cx.call("last", cx.call("sendComputed", object, name)),
    set: (value) => cx.call("setAttribute", object, name, value),
  };
}

/** Clears the place, and arranges for its value to come back when the scope ends. */
function localPlace(cx: Lowering, operand: Node): Place {
  const place = lowerPlace(cx, operand);
  const { undoings } = [...cx.frames.values()].findLast((frame) => frame.undoings) ?? {};
  const previous = cx.save(place.get());
  if (undoings) cx.perform(js.callMember(undoings, "push", js.arrow([], place.set(previous))));
  cx.perform(place.set(js.literal(undefined)));
  return { ...place, shape: place.shape | NIL };
}

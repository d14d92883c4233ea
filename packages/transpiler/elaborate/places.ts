// Everything that can be assigned to.
import { messages } from "../diagnostics/messages.js";
import * as ir from "../ir/build.js";
import { type Expr, Local } from "../ir/nodes.js";
import { Steps, type Use } from "../ir/steps.js";
import { NIL } from "../ir/types.js";
import type { Variable } from "../syntax/scope.js";
import { type Node, type Of, unwrap } from "../syntax/tree.js";
import { assignPlace, logicalAssignPlace, updatePlace } from "./assignment.js";
import type { Elaboration, Want } from "./context.js";
import { elaborate } from "./expression.js";
import { functionSignature } from "./signatures.js";
import { subscriptPlace } from "./subscripts.js";

/** Its parts have been evaluated, so that reading and writing can each be done any number of times. */
export interface Place {
  readonly get: Use;
  /** Gives the value too. */
  set(value: Expr): Expr;
  /** For what may be only a value. `x.foo += 1` and `[1].sort!` then give their result, and store nothing. */
  update?(value: Expr): Expr;
}

/** The parts of the place are evaluated among the steps. */
export function elaboratePlace(cx: Elaboration, steps: Steps, wrapped: Node): Place {
  const node = unwrap(wrapped);
  const value = (part: Node): Expr => elaborate(cx, part, "last");
  const referenced = (reference: Expr): Place => referencedPlace(steps.save(ir.located(reference, node.start)));
  switch (node.kind) {
    case "Variable":
      return variablePlace(cx, node.variable);
    case "Declare":
      if (node.names.length === 0) break;
      steps.add(elaborate(cx, node, "nothing"));
      return variablePlace(cx, node.names[node.names.length - 1].variable);
    case "Group":
      if (node.items.length === 0) break;
      for (const item of node.items.slice(0, -1)) steps.add(elaborate(cx, item, "nothing"));
      return elaboratePlace(cx, steps, node.items[node.items.length - 1]);
    case "Subscript":
      return subscriptPlace(cx, steps, node);
    case "Assign":
      return assignPlace(cx, steps, node);
    case "Update":
      if (node.yields === "new") return updatePlace(cx, steps, node);
      break;
    case "LogicalAssign":
      return logicalAssignPlace(cx, steps, node);
    case "Ternary": {
      const test = elaborate(cx, node.test, "truth");
      return referenced(ir.choose(test, elaborateReference(cx, node.whenTrue), elaborateReference(cx, node.whenFalse)));
    }
    case "Predefined":
      return predefinedPlace(cx, steps, node);
    case "Special":
      return referenced(ir.runtime("specialVariable", ir.constant(node.name)));
    case "ClassVariable":
      return referenced(ir.runtime("classVariable", value(node.owner), ir.constant(node.name)));
    case "Call":
      if (node.args.length === 0) return attributePlace(steps.save(value(node.receiver)), node.name);
      break;
    case "PrefixCall":
      if (node.args.length === 1) return attributePlace(steps.save(value(node.args[0])), node.name);
      break;
    case "ComputedCall":
      return computedAttributePlace(
        steps.save(value(node.receiver)),
        steps.save(ir.runtime("toStr", value(node.method))),
      );
    case "Unary":
      if (node.operator === "*") return referenced(ir.runtime("referenceIn", value(node.operand)));
      if (node.operator === "local") return localPlace(cx, steps, node.operand);
  }
  return fixedPlace(cx, steps, node);
}

export function readPlace(cx: Elaboration, node: Node, want: Want): Expr {
  const steps = new Steps();
  const place = elaboratePlace(cx, steps, node);
  return steps.then(want === "nothing" ? ir.nil() : place.get());
}

/** For a variable of the program that this code is being evaluated in, the reference to it. */
function outerReference(index: number): Expr {
  return ir.member(ir.global("$outer"), ir.constant(index));
}

export function readVariable(cx: Elaboration, variable: Variable): Expr {
  if (variable.outerIndex !== undefined) return ir.callMember(outerReference(variable.outerIndex), "get", []);
  return ir.get(cx.survey.isFixedFunction(variable) ? functionSignature(cx, variable).value : cx.localOf(variable));
}

function refusing(value: Expr, message: string): Expr {
  return ir.seq([value, ir.runtime("fail", ir.constant(message))]);
}

export function variablePlace(cx: Elaboration, variable: Variable): Place {
  const { outerIndex, kind, name } = variable;
  const get = (): Expr => readVariable(cx, variable);
  if (kind === "const" || cx.survey.isFixedFunction(variable))
    return { get, set: (value) => refusing(value, `cannot assign to the constant \`${name}\``) };
  if (outerIndex !== undefined) return referencedPlace(() => outerReference(outerIndex));
  return { get, set: (value) => ir.set(cx.localOf(variable), value) };
}

/** A value where a place was needed. It can still be read, as through `\(1 + 2)`. */
function fixedPlace(cx: Elaboration, steps: Steps, node: Node): Place {
  const isSkipped = node.kind === "Constant" && node.value === undefined;
  return {
    get: steps.save(elaborate(cx, node, "last")),
    update: (value) => value,
    set: (value) => (isSkipped ? value : refusing(value, messages.notAssignable().message)),
  };
}

/** `ARGV` and `ENV` stay the same objects, and take the contents of what is assigned to them. */
function predefinedPlace(cx: Elaboration, steps: Steps, node: Of<"Predefined">): Place {
  const place = fixedPlace(cx, steps, node);
  if (node.name === "DATA") return place;
  const brackets = node.name === "ARGV" ? "[]" : "{}";
  const { get } = place;
  return { get, set: (value) => ir.seq([ir.store(brackets, ir.subscript(brackets, value, []), get(), []), get()]) };
}

function referencedPlace(reference: Use): Place {
  return {
    get: () => ir.callMember(reference(), "get", []),
    set(value) {
      const steps = new Steps();
      const saved = steps.save(value);
      steps.add(ir.callMember(reference(), "set", [saved()]));
      return steps.then(saved());
    },
  };
}

function referenceTo(place: Place): Expr {
  const value = new Local();
  return ir.runtimeNew("Ref", ir.closure([], place.get()), ir.closure([value], place.set(ir.get(value))));
}

/** `\place`. */
export function elaborateReference(cx: Elaboration, node: Node): Expr {
  const steps = new Steps();
  return steps.then(referenceTo(elaboratePlace(cx, steps, node)));
}

export function referenceToVariable(cx: Elaboration, variable: Variable): Expr {
  const { outerIndex } = variable;
  return outerIndex === undefined ? referenceTo(variablePlace(cx, variable)) : outerReference(outerIndex);
}

function attributePlace(object: Use, name: string): Place {
  return {
    get: () => ir.last(ir.send(name, [object()])),
    set: (value) => ir.setAttribute(object(), name, value, false),
    update: (value) => ir.setAttribute(object(), name, value, true),
  };
}

function computedAttributePlace(object: Use, name: Use): Place {
  return {
    get: () => ir.last(ir.runtime("sendNamed", object(), name(), ir.array([]))),
    set: (value) => ir.runtime("setAttribute", object(), name(), value),
  };
}

/** Clears the place, and arranges for its value to come back when the scope ends. */
function localPlace(cx: Elaboration, steps: Steps, operand: Node): Place {
  const place = elaboratePlace(cx, steps, operand);
  const undoings = [...cx.frames.values()].findLast((frame) => frame.undoings)?.undoings;
  const previous = steps.save(place.get());
  if (undoings) steps.add(ir.callMember(ir.get(undoings), "push", [ir.closure([], place.set(previous()))], NIL));
  steps.add(place.set(ir.nil()));
  return place;
}

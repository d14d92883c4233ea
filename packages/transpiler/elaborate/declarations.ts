// `var`, `global`, `const`, `static` and `define`.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { Steps } from "../ir/steps.js";
import { BOOL, HASH, NIL, PLAIN_ARRAY, SMALL } from "../ir/types.js";
import type { Node, Of, Parameter } from "../syntax/tree.js";
import { spreadOut } from "./assignment.js";
import type { Elaboration, Want } from "./context.js";
import { adapt, elaborate } from "./expression.js";
import { arrayOf } from "./operands.js";
import { readVariable, variablePlace } from "./places.js";
import { frameOf, initialize } from "./scopes.js";

export function elaborateDeclare(cx: Elaboration, { declares, names, value }: Of<"Declare">, want: Want): Expr {
  const isOnce = declares === "static" || declares === "define";
  const steps = isOnce ? names.map((name) => declareOnce(cx, name, value)) : [declareNames(cx, names, value)];
  const mentions = (): Expr[] => names.map(({ variable }) => readVariable(cx, variable));
  return ir.seq([...steps, want === "nothing" ? ir.nil() : adapt(ir.list(mentions()), want)]);
}

export function declareNames(cx: Elaboration, names: readonly Parameter[], value: Node | undefined): Expr {
  if (!value) return ir.seq(names.map((name) => bindName(cx, name, name.rest && ir.array([]))));
  if (names.some(({ rest }) => rest)) return bindArray(cx, names, arrayOf(cx, [value]));
  if (names.length === 1) return bindName(cx, names[0], elaborate(cx, value, "first"));
  const steps = new Steps();
  const valueAt = spreadOut(cx, steps, value);
  return steps.then(ir.seq(names.map((name, i) => bindName(cx, name, valueAt(i)))));
}

/** Shares the elements of an Array out among the names. */
export function bindArray(cx: Elaboration, names: readonly Parameter[], array: Expr): Expr {
  const steps = new Steps();
  const values = steps.save(array);
  const valueAt = (i: number): Expr =>
    names[i].rest
      ? ir.callMember(values(), "slice", [ir.constant(i)], PLAIN_ARRAY)
      : ir.subscript("[]", values(), [ir.constant(i)]);
  return steps.then(ir.seq(names.map((name, i) => bindName(cx, name, valueAt(i)))));
}

function bindName(cx: Elaboration, name: Parameter, value: Expr | undefined): Expr {
  const { variable, initial } = name;
  if (!value && initial && variable.kind !== "global") return initialize(cx, variable, elaborate(cx, initial, "first"));
  return ir.seq([initialize(cx, variable, value), completeParameter(cx, name)]);
}

/** Applies the default, which stands in for `nil` too, and turns the values of a `:name` into a Hash. */
export function completeParameter(cx: Elaboration, { variable, initial, rest }: Parameter): Expr {
  if (!initial && rest !== ":") return ir.nil();
  const current = (): Expr => readVariable(cx, variable);
  const assign = (value: Expr): Expr =>
    variable.outerIndex === undefined ? ir.set(cx.localOf(variable), value) : variablePlace(cx, variable).set(value);
  const steps = new Steps();
  if (initial && rest) {
    const isEmpty = ir.operate(ir.member(current(), "length", SMALL), "===", ir.constant(0));
    steps.add(ir.choose(isEmpty, assign(arrayOf(cx, [initial]))));
  } else if (initial && (initial.kind !== "Constant" || initial.value !== undefined))
    steps.add(ir.choose(ir.is(current(), NIL), assign(elaborate(cx, initial, "last"))));
  return steps.then(rest === ":" ? assign(ir.typed(ir.runtime("hashOf", current()), HASH)) : ir.nil());
}

/** The value is worked out the first time that the declaration is reached. */
function declareOnce(cx: Elaboration, name: Parameter, value: Node | undefined): Expr {
  const { variable } = name;
  const frame = frameOf(cx, variable.home);
  if (frame.depth === cx.controls.length) return declareNames(cx, [name], value);
  const ready = frame.derived(variable, variable.name, "ready");
  if (!frame.declared.has(ready)) frame.open(ready, ir.constant(false));
  const first = ir.seq([ir.set(ready, ir.constant(true)), declareNames(cx, [name], value)]);
  return ir.choose(ir.not(ir.get(ready, BOOL)), first);
}

// `var`, `global`, `const`, `static` and `define`.
import { MANY } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Node, Of, Parameter } from "../syntax/tree.js";
import type { Lowering, Want } from "./context.js";
import { arrayOf, isList, lowerGroup, lowerItems } from "./lists.js";
import { lower } from "./position.js";
import { frameOf, initialize } from "./scopes.js";

export function lowerDeclare(cx: Lowering, node: Of<"Declare">, want: Want): js.Expression {
  const { declares, names, value, start, end } = node;
  if (declares === "static" || declares === "define") for (const name of names) declareOnce(cx, name, value);
  else declareNames(cx, names, value);
  const mentions = names.map(({ variable }): Node => ({ kind: "Variable", variable, start, end }));
  return mentions.length === 1 ? lower(cx, mentions[0], want) : lowerGroup(cx, mentions, want);
}

export function declareNames(cx: Lowering, names: readonly Parameter[], value: Node | undefined): void {
  if (value && names.length === 1 && !names[0].rest) return bindValues(cx, names, [lower(cx, value, "first")]);
  const items = value ? lowerItems(cx, [value]) : [];
  if (items.length === 1 && items[0].shape & MANY && !names.some(({ rest }) => rest)) {
    // Read in place, so that the engine can drop the List of a function that it has inlined.
    const result = cx.save(items[0].code);
    const valueAt = (i: number): js.Expression =>
      js.choose(
        items[0].shape === MANY ? js.literal(true) : isList(cx, result),
        () => js.index(js.member(result, "values"), js.literal(i)),
        () => (i === 0 ? result : js.literal(undefined)),
      );
    return bindValues(
      cx,
      names,
      names.map((_, i) => valueAt(i)),
    );
  }
  if (items.some(({ shape }) => shape & MANY))
    return bindArray(cx, names, cx.save(items.length === 1 ? cx.call("spread", items[0].code) : arrayOf(cx, items)));
  bindValues(
    cx,
    names,
    cx.simplify(items).map(({ code }) => code),
  );
}

function bindValues(cx: Lowering, names: readonly Parameter[], values: readonly js.Expression[]): void {
  names.forEach((name, i) => bindName(cx, name, name.rest ? js.array(values.slice(i)) : values[i]));
}

/** Shares the elements of an array out among the names. */
export function bindArray(cx: Lowering, names: readonly Parameter[], values: js.Expression): void {
  names.forEach((name, i) =>
    bindName(cx, name, name.rest ? js.callMember(values, "slice", js.literal(i)) : js.index(values, js.literal(i))),
  );
}

function bindName(cx: Lowering, name: Parameter, value: js.Expression | undefined): void {
  const { variable, initial, rest } = name;
  if (!value && initial && !rest && variable.kind !== "global")
    return initialize(cx, variable, lower(cx, initial, "first"));
  initialize(cx, variable, value);
  completeParameter(cx, name);
}

/** Applies the default, which stands in for `nil` too, and turns the values of a `:name` into a Hash. */
export function completeParameter(cx: Lowering, { variable, initial, rest }: Parameter): void {
  if (!initial && rest !== ":") return;
  const target = cx.variable(variable);
  if (initial && (rest || initial.kind !== "Constant" || initial.value !== undefined)) {
    const fill = cx.capture(() =>
      cx.perform(js.assign(target, rest ? arrayOf(cx, lowerItems(cx, [initial])) : lower(cx, initial, "last"))),
    );
    cx.emit(js.ifElse(rest ? js.binary(js.member(target, "length"), "===", js.literal(0)) : js.isNil(target), fill));
  }
  if (rest === ":") cx.perform(js.assign(target, cx.call("hashOf", target)));
}

/** The value is worked out the first time that the declaration is reached. */
function declareOnce(cx: Lowering, name: Parameter, value: Node | undefined): void {
  const { variable } = name;
  const frame = frameOf(cx, variable.home);
  if (frame.body === cx.out) return declareNames(cx, [name], value);
  const ready = cx.names.derived(variable, variable.name, "ready");
  frame.opening.set(ready.name, () => js.declare("let", [ready, js.literal(false)]));
  const first = cx.capture(() => {
    cx.perform(js.assign(ready, js.literal(true)));
    declareNames(cx, [name], value);
  });
  cx.emit(js.ifElse(js.not(ready), first));
}

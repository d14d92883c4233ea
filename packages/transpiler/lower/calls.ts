// Method calls, which include nearly all operators.
import { UNIVERSAL_OPERATORS } from "../analyze/call-shapes.js";
import { ARRAY, isOnly, MANY, type Shape, STRING } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { flattenGroups, literalText, type Node, type Of, unwrap } from "../syntax/tree.js";
import { lowerComparison } from "./comparison.js";
import type { Lowering, Operand, Want } from "./context.js";
import { dispatch, dispatchAll, dispatchOnType } from "./dispatch.js";
import { type FastPath, fastPathsOf, hasIntrinsic } from "./intrinsics.js";
import { withBlockJumps } from "./jumps.js";
import { arrayOf, type Item, lowerArgument, lowerItem, lowerItems, withItems } from "./lists.js";
import { adapt, inOrder, lower, lowerOperand } from "./position.js";

export interface MethodCall {
  readonly receiver: Operand;
  readonly name: string;
  readonly args: readonly Item[];
  /** Of the result. */
  readonly shape: Shape;
}

/** Arithmetic looks at one operand, so it need not be ready for a list. A String's `%`, a Block's `&` and `>>`, and `<<` take any number. */
function takesOneOperand(cx: Lowering, name: string, args: readonly Node[]): boolean {
  return (
    args.length === 1 &&
    hasIntrinsic(name, 1) &&
    !/^(<<|>>|%|&|\w+)$/.test(name) &&
    !cx.facts.isUserMethod(name) &&
    !cx.facts.isRedefined(name)
  );
}

function lowerOperatorArgument(cx: Lowering, name: string, args: readonly Node[], arg: Node): Item {
  return takesOneOperand(cx, name, args) && !(arg.kind === "Call" && arg.name === "...")
    ? lowerOperand(cx, arg, "first")
    : lowerArgument(cx, arg);
}

export function lowerOperatorArguments(cx: Lowering, name: string, nodes: readonly Node[]): Item[] {
  const args = flattenGroups(nodes);
  noteNamesPassed(cx, name, args);
  return inOrder(cx, args, (arg) => lowerOperatorArgument(cx, name, args, arg));
}

/** Some methods take the name of another, as `reduce("+")` does, and then that one has to be linked too. */
function noteNamesPassed(cx: Lowering, name: string, args: readonly Node[]): void {
  const isPipe = name.startsWith("|");
  const candidates = isPipe
    ? args.flatMap((arg) => (arg.kind === "Array" ? arg.items.slice(0, 1) : arg))
    : args.slice(0, 1);
  const isComputed = candidates.some(
    (arg) => literalText(arg) === undefined && cx.shapes.of(arg) & (STRING | ARRAY | MANY),
  );
  cx.linker.noteNamesPassed(
    name,
    [...candidates, ...args].flatMap((arg) => literalText(arg) ?? []),
    isComputed,
  );
}

export function lowerCall(cx: Lowering, node: Of<"Call">, want: Want): js.Expression {
  const { name } = node;
  if (UNIVERSAL_OPERATORS.has(name) && node.args.length === 1) return lowerComparison(cx, node, want);
  const shape = cx.shapes.of(node);
  const target = unwrap(node.receiver);
  const args = flattenGroups(node.args);
  // A string's `run` calls the method that the string names.
  if (name === "run" && cx.shapes.of(target) === STRING) cx.linker.useEverything();
  if (target.kind !== "TypeName" || name !== "call") noteNamesPassed(cx, name, args);
  return withBlockJumps(cx, node, want, () => {
    const [receiver, ...items] = inOrder(cx, [target, ...args], (part, i) =>
      i === 0 ? lowerOperand(cx, part, "last") : lowerOperatorArgument(cx, name, args, part),
    );
    if (target.kind !== "TypeName") return callMethod(cx, { receiver, name, args: items, shape }, want);
    const general = (values: js.Expression): js.Expression =>
      dispatchAll(cx, name, js.array([receiver.code, js.spread(values)]));
    return adapt(
      cx,
      { code: withItems(cx, items, (counted) => dispatchOnType(cx, target.name, name, counted), general), shape },
      want,
    );
  });
}

export function callMethod(cx: Lowering, { receiver, name, args, shape }: MethodCall, want: Want): js.Expression {
  const finish = (code: js.Expression): js.Expression => adapt(cx, { code, shape }, want);
  const counted = (operands: Item[]): js.Expression => {
    const isInlined =
      hasIntrinsic(name, operands.length - 1) &&
      !cx.facts.isRedefined(name) &&
      operands.every((operand) => operand.name === undefined);
    const [self, ...rest] = isInlined ? cx.simplify(operands) : operands;
    if (isInlined && name === "+" && isOnly(self.shape | rest[0].shape, STRING))
      return adapt(cx, { code: cx.call("appendText", self.code, rest[0].code), shape: STRING }, want);
    const attempt = ([fast, ...others]: FastPath[]): js.Expression =>
      fast
        ? js.choose(
            fast.test,
            () => adapt(cx, fast, want),
            () => attempt(others),
          )
        : finish(dispatch(cx, self, name, rest));
    return attempt(isInlined ? fastPathsOf(name, self, rest[0]) : []);
  };
  return withItems(cx, [receiver, ...args], counted, (values) => finish(dispatchAll(cx, name, values)));
}

/** `name(x, y)`, with no function of that name, is `x.name(y)`. */
export function lowerPrefixCall(cx: Lowering, node: Of<"PrefixCall">, want: Want): js.Expression {
  const { name } = node;
  const shape = cx.shapes.of(node);
  const args = flattenGroups(node.args);
  noteNamesPassed(cx, name, args.slice(1));
  return withBlockJumps(cx, node, want, () => {
    const [receiver, ...rest] = inOrder(cx, args, (arg, i) => (i === 0 ? lowerItem(cx, arg) : lowerArgument(cx, arg)));
    return callMethod(
      cx,
      { receiver: receiver ?? { code: cx.support("NOTHING"), shape: MANY, isList: true }, name, args: rest, shape },
      want,
    );
  });
}

export function lowerComputedCall(cx: Lowering, node: Of<"ComputedCall">): js.Expression {
  const name = literalText(node.method);
  if (name === undefined) cx.linker.useEverything();
  else cx.linker.useName(name);
  const [receiver, method] = cx.simplify(
    inOrder(cx, [node.receiver, node.method], (part) => lowerOperand(cx, part, "last")),
  );
  return cx.call("sendComputed", receiver.code, method.code, js.spread(arrayOf(cx, lowerItems(cx, node.args))));
}

export function lowerSuperCall(cx: Lowering, { owner, receiver, name, args }: Of<"SuperCall">): js.Expression {
  cx.linker.useName(name);
  const object = cx.simple(lower(cx, receiver, "last"));
  return cx.call(
    "sendToParent",
    lower(cx, owner, "last"),
    js.literal(name),
    object,
    js.spread(arrayOf(cx, lowerItems(cx, args))),
  );
}

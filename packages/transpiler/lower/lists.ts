// Lists of expressions, each of which may give any number of values.
import { MANY, OTHER, single, UNKNOWN } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { flattenGroups, type Node, unwrap } from "../syntax/tree.js";
import type { Lowering, Operand, Want } from "./context.js";
import { adapt, inOrder, lower, lowerEffect, lowerOperand, noValues } from "./position.js";

export interface Item extends Operand {
  /** Whether it is meant to be several values, so that testing for one would be a waste. */
  readonly isList?: boolean;
  /** For `name: value`; the code is then the value alone. */
  readonly name?: string;
  readonly start?: number;
}

function looksLikeList(node: Node): boolean {
  if (node.kind === "Subscript") return flattenGroups(node.keys).length !== 1;
  return (node.kind === "Call" && node.name === "...") || (node.kind === "Unary" && node.operator === "@|");
}

export function lowerItem(cx: Lowering, node: Node): Item {
  return { ...lowerOperand(cx, node, "all"), isList: looksLikeList(node) };
}

export function lowerItems(cx: Lowering, nodes: readonly Node[]): Item[] {
  return inOrder(cx, flattenGroups(nodes), (node) => lowerItem(cx, node));
}

/** Like `lowerItem`, but keeps a named argument's name where the compiler can bind it. */
export function lowerArgument(cx: Lowering, node: Node): Item {
  if (node.kind !== "Named") return lowerItem(cx, node);
  return { ...lowerOperand(cx, node.value, "all"), name: node.name, start: node.start };
}

/** The item as a run-time value. */
export function reify(cx: Lowering, item: Item): Item {
  if (item.name === undefined) return item;
  const values = arrayOf(cx, [{ ...item, name: undefined }]);
  return { code: js.construct(cx.support("NamedParam"), [js.literal(item.name), values]), shape: OTHER };
}

/** Whether an argument may be a `name: value` that the call does not show. */
export function mayHideNames(cx: Lowering, items: readonly Item[]): boolean {
  return cx.facts.hasLooseNamedArguments && items.some(({ shape }) => shape & OTHER);
}

/** The test of whether one is. The items must be simple. */
export function hidesNames(cx: Lowering, items: readonly Item[]): js.Expression {
  const suspects = items.filter(({ shape }) => shape & OTHER);
  return js.any(suspects.map(({ code }) => js.binary(code, "instanceof", cx.support("NamedParam"))));
}

/** A new array of all the values. */
export function arrayOf(cx: Lowering, items: readonly Item[]): js.Expression {
  const elements = js.array(items.map((item) => reify(cx, item).code));
  return items.some(({ shape }) => shape & MANY) ? cx.call("flatten", elements) : elements;
}

export function isList(cx: Lowering, code: js.Expression): js.Expression {
  return js.binary(code, "instanceof", cx.support("List"));
}

/**
 * Builds code for a list in which some items might not be single values. They nearly always are, so
 * `counted` gets them one by one behind a cheap test, and `general` gets an array otherwise.
 */
export function withItems(
  cx: Lowering,
  items: readonly Item[],
  counted: (items: Item[]) => js.Expression,
  general: (values: js.Expression) => js.Expression,
): js.Expression {
  if (!items.some(({ shape }) => shape & MANY)) return counted([...items]);
  if (items.some((item) => item.isList) || !cx.facts.circumstances.optimize) return general(arrayOf(cx, items));
  const saved = cx.simplify(items);
  return js.choose(
    js.any(saved.filter(({ shape }) => shape & MANY).map(({ code }) => isList(cx, code))),
    () => general(arrayOf(cx, saved)),
    () => counted(saved.map((item) => ({ ...item, shape: single(item.shape) }))),
  );
}

/** Parentheses that hold no expression, or several. */
export function lowerGroup(cx: Lowering, nodes: readonly Node[], want: Want): js.Expression {
  if (want === "all" || want === "first") {
    const items = lowerItems(cx, nodes);
    if (items.length === 0) return noValues(cx, want);
    const values = arrayOf(cx, items);
    if (want === "first") return js.index(values, js.literal(0));
    const isCounted = items.length > 1 && values.type === "ArrayExpression";
    return adapt(
      cx,
      { code: isCounted ? js.construct(cx.support("List"), [values]) : cx.call("listOf", values), shape: UNKNOWN },
      want,
    );
  }
  for (const node of nodes.slice(0, -1)) lowerEffect(cx, node);
  const final = nodes.at(-1);
  return final ? lower(cx, unwrap(final), want) : noValues(cx, want);
}

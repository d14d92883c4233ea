// `array[index]` and `hash{key}`: reading, writing, slices and autovivification.
import { ANY, ARRAY, HASH, isOnly, MANY, NIL, NUM, single, SMALL, UNKNOWN } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { flattenGroups, type Node, type Of, unwrap } from "../syntax/tree.js";
import type { Lowering, Operand, Want } from "./context.js";
import { isArray, isAtLeast, isSmall } from "./intrinsics.js";
import { arrayOf, isList, lowerItem, lowerItems, withItems } from "./lists.js";
import { lowerPlace, type Place } from "./places.js";
import { adapt, inOrder, lowerOperand } from "./position.js";

type Subscript = Of<"Subscript">;

interface Container extends Operand {
  /** The same container for a store, made first if its variable is nil. */
  readonly forStore?: js.Expression;
  /** Whether it is the `self` of a method, whose attributes are plain properties. */
  readonly isSelf?: boolean;
}

function emptyContainer(cx: Lowering, { brackets }: Subscript): js.Expression {
  return brackets === "[]" ? js.array([]) : js.construct(cx.support("Hash"), []);
}

/** In `a[i][j]`, a missing `a[i]` springs into being, even when only read. */
function lowerContainer(cx: Lowering, node: Subscript): Container {
  const { target } = node;
  if (target.kind === "Subscript" && flattenGroups(target.keys).length === 1) {
    const place = lowerPlace(cx, target);
    const made = cx.names.temporary();
    const make = place.takesAnyCode
      ? place.set(emptyContainer(cx, node))
      : js.sequence([js.assign(made, emptyContainer(cx, node)), place.set(made)]);
    cx.emit(
      js.declare("let", [made, place.get()]),
      js.ifElse(js.isNil(made), [js.statement(place.takesAnyCode ? js.assign(made, make) : make)]),
    );
    return { code: made, shape: ANY & ~NIL };
  }
  const container = lowerOperand(cx, target, "last");
  const named = unwrap(target);
  if (named.kind !== "Variable" || named.variable.outerIndex !== undefined || !(container.shape & NIL))
    return container;
  return {
    ...container,
    forStore: js.assign(cx.variable(named.variable), emptyContainer(cx, node), "??="),
    isSelf: named.variable.isReceiver && !cx.facts.reassigned.has(named.variable) && cx.facts.circumstances.optimize,
  };
}

/** A literal negative index is counted from the end here; any other is left to the runtime. The operands must be simple. */
function positionIn(array: Operand, index: Operand): Operand {
  const value = js.constantOf(index.code);
  if (typeof value !== "number" || value >= 0) return index;
  return { ...index, code: js.binary(js.member(array.code, "length"), "-", js.literal(-value)) };
}

function attributeOf(container: Container, key: Operand): ReturnType<typeof js.member> | undefined {
  const name = js.constantOf(key.code);
  return container.isSelf && typeof name === "string" ? js.member(container.code, `$${name}`) : undefined;
}

function read(cx: Lowering, node: Subscript, container: Container, key: Operand, want: Want): js.Expression {
  if (node.brackets === "{}") {
    const entry =
      attributeOf(container, key) ??
      (isOnly(container.shape, HASH)
        ? js.callMember(container.code, "get", key.code)
        : cx.call("entryAt", container.code, key.code));
    return adapt(cx, { code: entry, shape: ANY }, want);
  }
  const [array, index] = cx.simplify([container, key]);
  const general = {
    code: cx.call("elementAt", array.code, index.code),
    shape: isOnly(index.shape, NUM) ? ANY : UNKNOWN,
  };
  const position = positionIn(array, index);
  const element = js.choose(
    cx.shortCut(isArray(array), isSmall(index), isAtLeast(position, 0)),
    () => js.index(array.code, position.code),
    () => adapt(cx, general, want === "truth" ? "last" : want),
  );
  return adapt(cx, { code: element, shape: ANY }, want);
}

/** The operands must be simple. */
function write(cx: Lowering, node: Subscript, container: Container, key: Operand, value: js.Expression): js.Expression {
  const { code, forStore = code } = container;
  if (node.brackets === "{}") {
    const attribute = attributeOf(container, key);
    return attribute ? js.assign(attribute, value) : cx.call("setEntry", forStore, key.code, value);
  }
  const position = positionIn(container, key);
  const isWithin = js.all([isAtLeast(position, 0), js.binary(position.code, "<=", js.member(code, "length"))]);
  // Only the runtime can note that `nil` now fills a gap.
  return js.choose(
    cx.shortCut(isArray(container), isSmall(key), isWithin, js.not(js.isNil(value))),
    () => js.assign(js.index(code, position.code), value),
    () => cx.call("setElement", forStore, key.code, value),
  );
}

/** A slice that is written out element by element, so that `a[i, j] = a[j, i]` costs no more than a swap. */
function isShortSlice(cx: Lowering, { brackets, keys }: Subscript): boolean {
  const { length } = flattenGroups(keys);
  return cx.facts.circumstances.optimize && brackets === "[]" && length >= 2 && length <= 4;
}

/** A subscript for each key of a slice. */
export function elementsOfSlice(slice: Subscript): Subscript[] {
  return flattenGroups(slice.keys).map((key) => ({ ...slice, keys: [key] }));
}

type Parts = [Container, ...Operand[]];

function lowerParts(cx: Lowering, node: Subscript, lowerKey: (key: Node) => Operand): Parts {
  const parts = inOrder(cx, [node, ...flattenGroups(node.keys)], (part, i) =>
    i === 0 ? lowerContainer(cx, node) : lowerKey(part),
  );
  return parts as Parts;
}

function lowerSimpleParts(cx: Lowering, node: Subscript, lowerKey: (key: Node) => Operand): Parts {
  return cx.simplify(lowerParts(cx, node, lowerKey)) as Parts;
}

export function lowerSubscript(cx: Lowering, node: Subscript, want: Want): js.Expression {
  const [unsaved, ...keys] = lowerParts(cx, node, (key) => lowerItem(cx, key));
  const [container] = keys.some(({ shape }) => shape & MANY) ? cx.simplify([unsaved]) : [unsaved];
  const isIndex = node.brackets === "[]";
  const several = (code: js.Expression): js.Expression => adapt(cx, { code, shape: UNKNOWN }, want);
  const slice = (values: js.Expression): js.Expression =>
    several(cx.call(isIndex ? "elementsAt" : "entriesAt", container.code, values));
  if (keys.length === 0) return several(cx.call(isIndex ? "allElements" : "allEntries", container.code));
  const counted = (each: Operand[]): js.Expression => {
    if (each.length === 1) return read(cx, node, container, each[0], want);
    if (!isShortSlice(cx, node)) return slice(js.array(each.map(({ code }) => code)));
    const [array, ...indices] = cx.simplify([container, ...each]);
    const all = js.array(indices.map(({ code }) => code));
    return js.choose(
      js.all([isArray(array), ...indices.flatMap((index) => [isSmall(index), isAtLeast(index, 0)])]),
      () =>
        several(js.construct(cx.support("List"), [js.array(indices.map(({ code }) => js.index(array.code, code)))])),
      () => several(cx.call("elementsAt", array.code, all)),
    );
  };
  return withItems(cx, keys, counted, slice);
}

export function subscriptPlace(cx: Lowering, node: Subscript): Place {
  const parts = lowerSimpleParts(cx, node, (key) => lowerOperand(cx, key, "last"));
  const [container, final] = [parts[0], parts[parts.length - 1]];
  const key = node.isPinned && final.code.type === "Identifier" ? { ...final, code: cx.save(final.code) } : final;
  return {
    shape: ANY,
    get: () => read(cx, node, container, key, "last"),
    set: (value) => write(cx, node, container, key, value),
    takesAnyCode: node.brackets === "{}",
  };
}

/** The expressions of a list. A slice of a variable gives the same values as its elements written one by one. */
function separate(cx: Lowering, list: Node): Node[] {
  return flattenGroups([list]).flatMap((node): Node | Node[] =>
    node.kind === "Subscript" && node.target.kind === "Variable" && isShortSlice(cx, node)
      ? elementsOfSlice(node)
      : node,
  );
}

function assignElements(cx: Lowering, node: Subscript, valueNodes: readonly Node[]): js.Expression {
  const values = cx.simplify(lowerItems(cx, valueNodes));
  const [container, ...keys] = lowerSimpleParts(cx, node, (key) => lowerItem(cx, key));
  const array = { code: container.code, shape: ARRAY };
  const areSingle = values.map(({ code, shape }) => (shape & MANY ? js.not(isList(cx, code)) : js.literal(true)));
  return js.choose(
    js.all([
      isArray(container),
      ...keys.map(({ code, shape }) => isSmall({ code, shape: single(shape) })),
      ...areSingle,
    ]),
    () => js.sequence(keys.map(({ code }, i) => write(cx, node, array, { code, shape: SMALL }, values[i].code))),
    () => cx.call("setElements", container.forStore ?? container.code, arrayOf(cx, keys), arrayOf(cx, values)),
  );
}

export function assignSubscript(cx: Lowering, node: Subscript, valueNode: Node): js.Expression {
  const separated = isShortSlice(cx, node) ? separate(cx, valueNode) : [];
  if (separated.length > 0 && separated.length === flattenGroups(node.keys).length)
    return assignElements(cx, node, separated);
  const [value] = cx.simplify([lowerItem(cx, valueNode)]);
  const [container, ...keys] = lowerSimpleParts(cx, node, (key) => lowerItem(cx, key));
  const { forStore = container.code } = container;
  const isIndex = node.brackets === "[]";
  const values = (): js.Expression => cx.call("spread", value.code);
  const slice = (all: js.Expression): js.Expression =>
    cx.call(isIndex ? "setElements" : "setEntries", forStore, all, values());
  if (keys.length === 0) return cx.call(isIndex ? "setAllElements" : "setAllEntries", forStore, values());
  const counted = (each: Operand[]): js.Expression => {
    const all = js.array(each.map(({ code }) => code));
    if (each.length > 1) return slice(all);
    return js.choose(
      value.shape & MANY ? isList(cx, value.code) : js.literal(false),
      () => slice(all),
      () => write(cx, node, container, each[0], value.code),
    );
  };
  return withItems(cx, keys, counted, slice);
}

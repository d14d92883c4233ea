// Lowers a node for the position that it stands in. A construct is written either as an expression or as
// statements that deliver to a sink, and these functions convert when its position needs the other.
import { BOOL, isOnly, MANY, NIL, type Shape, single, SMALL, UNKNOWN } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { type Node, unwrap } from "../syntax/tree.js";
import { lowerAsExpression, statementLowering } from "./constructs.js";
import type { Lowering, Operand, Sink, Want } from "./context.js";

/** Engines parse recursively, so a long chain is cut into pieces of at most this depth. */
const DEEPEST_EXPRESSION = 50;

export function lower(cx: Lowering, wrapped: Node, want: Want): js.Expression {
  const node = unwrap(wrapped);
  const outer = cx.at;
  cx.at = node.start;
  const asStatements = statementLowering(cx, node);
  cx.depth++;
  const code = asStatements ? throughTemporary(cx, want, asStatements) : lowerAsExpression(cx, node, want);
  cx.at = outer;
  return cx.depth-- % DEEPEST_EXPRESSION === 0 ? cx.simple(code) : code;
}

export function lowerInto(cx: Lowering, wrapped: Node, sink: Sink): void {
  const node = unwrap(wrapped);
  const outer = cx.at;
  cx.at = node.start;
  const asStatements = statementLowering(cx, node);
  if (asStatements) asStatements(sink);
  else sink.put(lowerAsExpression(cx, node, sink.want));
  cx.at = outer;
}

export function lowerOperand(cx: Lowering, node: Node, want: "first" | "last" | "all"): Operand {
  const shape = cx.shapes.of(node);
  return { code: lower(cx, node, want), shape: want === "all" ? shape : single(shape) };
}

export function lowerEffect(cx: Lowering, node: Node): void {
  lowerInto(cx, node, discard(cx));
}

/** Takes from a result what the position wants. */
export function adapt(cx: Lowering, { code, shape }: Operand, want: Want): js.Expression {
  if (want !== "truth") return shape & MANY && (want === "first" || want === "last") ? cx.call(want, code) : code;
  if (isOnly(shape, BOOL)) return code;
  if (isOnly(shape, BOOL | NIL)) return js.binary(code, "===", js.literal(true));
  return isOnly(shape, SMALL) ? js.binary(code, "!==", js.literal(0)) : cx.call("truthy", code);
}

export function deliver(cx: Lowering, sink: Sink, code: js.Expression, shape: Shape): void {
  sink.put(adapt(cx, { code, shape }, sink.want));
}

export function noValues(cx: Lowering, want: Want): js.Expression {
  return want === "all"
    ? adapt(cx, { code: cx.support("NOTHING"), shape: UNKNOWN }, want)
    : js.literal(want === "truth" ? false : undefined);
}

export function discard(cx: Lowering): Sink {
  return { want: "nothing", put: (value) => cx.perform(value) };
}

export function returning(cx: Lowering): Sink {
  return { want: "all", put: (value) => cx.emit(js.returns(value)) };
}

export function assigning(cx: Lowering, target: js.Identifier, want: Want): Sink {
  return { want, put: (value) => cx.emit(js.statement(js.assign(target, value))) };
}

/** Runs statements for their result. Where they turn out to be a plain choice of values, no temporary remains. */
export function throughTemporary(cx: Lowering, want: Want, build: (sink: Sink) => void): js.Expression {
  if (want === "nothing") {
    build(discard(cx));
    return js.literal(undefined);
  }
  const temporary = cx.names.temporary();
  let deliveries = 0;
  const sink = assigning(cx, temporary, want);
  const statements = cx.capture(() => build({ want, put: (value) => void (deliveries++, sink.put(value)) }));
  const code = asExpression(statements.slice(-1), temporary, () => deliveries--);
  const isPlain = code !== undefined && deliveries === 0;
  if (!isPlain) cx.emit(js.declare("let", [temporary]));
  cx.emitAll(isPlain ? statements.slice(0, -1) : statements);
  return isPlain ? code : temporary;
}

function asExpression(
  statements: readonly js.Statement[],
  target: js.Identifier,
  onDelivery: () => void,
): js.Expression | undefined {
  if (statements.length !== 1) return undefined;
  const [only] = statements;
  if (only.type === "BlockStatement") return asExpression(only.body, target, onDelivery);
  if (
    only.type === "ExpressionStatement" &&
    only.expression.type === "AssignmentExpression" &&
    only.expression.left === target
  ) {
    onDelivery();
    return only.expression.right;
  }
  if (only.type !== "IfStatement" || !only.alternate) return undefined;
  const [whenTrue, whenFalse] = [only.consequent, only.alternate].map((branch) =>
    asExpression([branch], target, onDelivery),
  );
  return (
    whenTrue &&
    whenFalse &&
    js.choose(
      only.test,
      () => whenTrue,
      () => whenFalse,
    )
  );
}

/**
 * Lowers several operands, left to right. When one needs statements, those before it are saved first.
 * A plain variable is not saved, and is read late, as it is in the reference.
 */
export function inOrder<Item, Result extends Operand>(
  cx: Lowering,
  items: readonly Item[],
  lowerItem: (item: Item, index: number) => Result,
): Result[] {
  const results: Result[] = [];
  let unsaved = 0;
  for (const [index, item] of items.entries()) {
    const mark = cx.out.length;
    const result = lowerItem(item, index);
    if (cx.out.length > mark && unsaved < results.length) {
      const later = cx.out.splice(mark);
      for (; unsaved < results.length; unsaved++)
        results[unsaved] = { ...results[unsaved], code: cx.simple(results[unsaved].code) };
      cx.emitAll(later);
    }
    results.push(result);
  }
  return results;
}

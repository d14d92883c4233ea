import * as js from "../emit/js.js";
import type { Scope, Variable } from "../syntax/scope.js";
import type { Body, Node } from "../syntax/tree.js";
import type { Lowering, Sink } from "./context.js";
import { lowerLabelled } from "./goto.js";
import { lowerEffect, lowerInto, noValues } from "./position.js";
import { store, variablePlace } from "./places.js";

/** A scope while it is being lowered. */
export interface Frame {
  /** The scope's own statement list. A declaration lowered straight into it can be written in place. */
  readonly body: js.Statement[];
  /** Where functions and classes are declared: the body, unless that will be wrapped in something. */
  readonly declarations: js.Statement[];
  readonly declared: Set<Variable>;
  /** Declarations to put before everything else, by the name that each declares. */
  readonly opening: Map<string, () => js.Statement>;
  /** What `local` has to undo. */
  readonly undoings?: js.Identifier;
}

export function frameOf(cx: Lowering, scope: Scope): Frame {
  return cx.frames.get(scope) ?? cx.fail({ message: "a declaration cannot stand here" });
}

/** The statements of the scopes, opened as one: those that `build` emits, after the declarations they need. */
export function inScopes(cx: Lowering, scopes: readonly Scope[], build: () => void): js.Statement[] {
  const variables = scopes.flatMap(({ stored }) => stored);
  const undoings = scopes.some(({ hasLocals }) => hasLocals) ? cx.names.temporary() : undefined;
  const body: js.Statement[] = [];
  const frame: Frame = { body, declarations: undoings ? [] : body, declared: new Set(), opening: new Map(), undoings };
  const outer = cx.out;
  cx.names.open(variables);
  for (const scope of scopes) cx.frames.set(scope, frame);
  cx.out = body;
  build();
  const statements: js.Statement[] = (cx.out = []);
  const hoisted = variables.filter((variable) => !frame.declared.has(variable) && !cx.facts.isFixedFunction(variable));
  if (hoisted.length > 0)
    cx.emit({
      ...js.declare("let"),
      declarations: hoisted.flatMap((variable) => js.declare("let", [cx.variable(variable)]).declarations),
    });
  for (const declare of frame.opening.values()) cx.emit(declare());
  if (undoings)
    cx.emitAll([
      js.declare("const", [undoings, js.array([])]),
      ...frame.declarations,
      js.tryFinally(body, [js.statement(cx.call("restore", undoings))]),
    ]);
  else cx.emitAll(body);
  cx.out = outer;
  for (const scope of scopes) cx.frames.delete(scope);
  cx.names.close(variables);
  return statements;
}

/** Gives a variable its first value, and declares it right there if nothing could see it sooner. */
export function initialize(cx: Lowering, variable: Variable, value: js.Expression | undefined): void {
  if (variable.outerIndex !== undefined) return value && cx.perform(store(cx, variablePlace(cx, variable), value));
  const frame = frameOf(cx, variable.home);
  if (
    frame.body === cx.out &&
    !frame.undoings &&
    !frame.declared.has(variable) &&
    !variable.isSelfReferring &&
    variable.kind !== "global"
  ) {
    frame.declared.add(variable);
    cx.emit(js.declare("let", [cx.variable(variable), value]));
  } else if (value) cx.perform(js.assign(cx.variable(variable), value));
}

/** The result is that of the last statement. */
export function lowerStatements(cx: Lowering, statements: readonly Node[], sink: Sink): void {
  if (statements.some(({ kind }) => kind === "Label")) return lowerLabelled(cx, statements, sink);
  for (const statement of statements.slice(0, -1)) lowerEffect(cx, statement);
  const final = statements.at(-1);
  if (final) lowerInto(cx, final, sink);
  else sink.put(noValues(cx, sink.want));
}

/** The statements of a body, to go inside braces. `values` are for its parameters. */
export function bodyStatements(
  cx: Lowering,
  body: Body,
  sink: Sink,
  values: readonly js.Expression[] = [],
): js.Statement[] {
  return inScopes(cx, [body.scope], () => {
    body.parameters.forEach(({ variable }, i) =>
      variable.mentions > 0 || cx.facts.hasEval
        ? initialize(cx, variable, values[i])
        : frameOf(cx, body.scope).declared.add(variable),
    );
    lowerStatements(cx, body.statements, sink);
  });
}

export function lowerBody(cx: Lowering, body: Body, sink: Sink, values?: readonly js.Expression[]): void {
  const statements = bodyStatements(cx, body, sink, values);
  if (body.scope.stored.length > 0) cx.emit(js.block(statements));
  else cx.emitAll(statements);
}

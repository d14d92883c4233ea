import * as js from "../emit/js.js";
import type { Body, Of, Parameter } from "../syntax/tree.js";
import type { Lowering } from "./context.js";
import { completeParameter } from "./declarations.js";
import { catching } from "./jumps.js";
import { returning } from "./position.js";
import { frameOf, inScopes, lowerStatements } from "./scopes.js";

export interface Closure {
  readonly parameters: js.Identifier[];
  readonly statements: js.Statement[];
}

/** Declares the parameters in the scope that has just been opened, and applies their defaults. */
export function openParameters(cx: Lowering, parameters: readonly Parameter[]): js.Identifier[] {
  for (const { variable } of parameters) frameOf(cx, variable.home).declared.add(variable);
  for (const parameter of parameters) completeParameter(cx, parameter);
  return parameters.map(({ variable }) => cx.variable(variable));
}

export function lowerClosure(cx: Lowering, body: Body): Closure {
  let parameters: js.Identifier[] = [];
  const statements = inScopes(cx, [body.scope], () => {
    parameters = openParameters(cx, body.parameters);
    lowerStatements(cx, body.statements, returning(cx));
  });
  return { parameters, statements };
}

/** A block is a bare JavaScript function: it takes whatever it is given, and checks nothing. */
export function lowerBlock(cx: Lowering, node: Of<"Block">): js.Expression {
  const { body } = node;
  const role = cx.blockRoles.get(node) ?? "stored";
  const { parameters, statements } = cx.within({ kind: "block", role }, () => lowerClosure(cx, body));
  const endsOnNext = role === "loop" && cx.facts.hasLooseJumps;
  const block = js.arrow(
    parameters.map((parameter, i) => (body.parameters[i].rest ? js.rest(parameter) : parameter)),
    endsOnNext ? [catching(cx, cx.support("NEXT"), statements, [js.returns(cx.support("NOTHING"))])] : statements,
  );
  const value = cx.facts.switchesBlocks ? cx.call("switchable", block, js.literal(false)) : block;
  return body.itself ? js.assign(cx.variable(body.itself), value) : value;
}

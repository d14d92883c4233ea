import * as ir from "../ir/build.js";
import { type Expr, Local } from "../ir/nodes.js";
import { Steps } from "../ir/steps.js";
import { BLOCK, PLAIN_ARRAY } from "../ir/types.js";
import type { Scope, Variable } from "../syntax/scope.js";
import type { Body, Node } from "../syntax/tree.js";
import type { Elaboration, Want } from "./context.js";
import { elaborate, noValues } from "./expression.js";
import { elaborateLabelled } from "./goto.js";
import { variablePlace } from "./places.js";

/** A scope while it is being elaborated. */
export class Frame {
  /** Declarations to put before everything else. */
  readonly opening: Expr[] = [];
  /** The locals that are declared already: as parameters, or in the opening. */
  readonly declared = new Set<Local>();
  /** The assignments that nothing before them can have looked at. Those that always run become declarations. */
  readonly initials = new Set<Expr>();
  /** The functions with an overload still to come. A call may reach it early, and it may read any variable. */
  readonly unfinished = new Set<Variable>();
  /** What `local` has to undo. */
  undoings?: Local;
  private readonly derivedLocals = new Map<object, Map<string, Local>>();

  /** `depth` is the number of controls around the scope. */
  constructor(readonly depth: number) {}

  /** A local such as the `cache` of `fib`: the same each time, for one owner and role. */
  derived(owner: object, name: string, role: string): Local {
    const roles = this.derivedLocals.get(owner) ?? new Map<string, Local>();
    const local = roles.get(role) ?? new Local(name, role || undefined);
    this.derivedLocals.set(owner, roles.set(role, local));
    return local;
  }

  /** Declares the local at the start of the scope. */
  open(local: Local, value: Expr): void {
    this.declared.add(local);
    local.type = value.type;
    this.opening.push(value.op === "closure" ? ir.define(local, value) : ir.declare(local, value));
  }
}

export function frameOf(cx: Elaboration, scope: Scope): Frame {
  return cx.frames.get(scope) ?? cx.fail({ message: "a declaration cannot stand here" });
}

function newLocal(cx: Elaboration, variable: Variable): Local {
  if (!cx.survey.isFixedFunction(variable)) return new Local(variable.name || "anonymous");
  return Object.assign(new Local(variable.name || "anonymous", "value"), { type: BLOCK });
}

/** Opens the scopes as one, around what `build` gives. */
export function inScopes(cx: Elaboration, scopes: readonly Scope[], build: (frame: Frame) => Expr): Expr {
  const variables = scopes.flatMap(({ stored }) => stored);
  const frame = new Frame(cx.controls.length);
  const locals = variables.map((variable) => newLocal(cx, variable));
  variables.forEach((variable, i) => cx.locals.set(variable, locals[i]));
  for (const scope of scopes) cx.frames.set(scope, frame);
  if (scopes.some(({ hasLocals }) => hasLocals)) frame.open((frame.undoings = new Local()), ir.tuple([]));
  const body = build(frame);
  for (const scope of scopes) cx.frames.delete(scope);
  for (const variable of variables) cx.locals.delete(variable);
  const items = frame.undoings
    ? [ir.ensure(body, ir.runtime("restore", ir.get(frame.undoings, PLAIN_ARRAY)))]
    : declaring(frame, body);
  const hoisted = locals.filter((local) => !frame.declared.has(local)).map((local) => ir.declare(local, ir.nil()));
  return ir.seq([...hoisted, ...frame.opening, ...items]);
}

function declaring(frame: Frame, body: Expr): Expr[] {
  return (body.op === "seq" ? body.args : [body]).map((item) => {
    if (item.op !== "set" || !frame.initials.has(item)) return ir.located(item, body.at);
    frame.declared.add(item.local);
    return ir.located(ir.located(ir.declare(item.local, item.args[0]), item.at), body.at);
  });
}

/** Gives a variable its first value. The result is not to be used. */
export function initialize(cx: Elaboration, variable: Variable, value: Expr | undefined): Expr {
  if (variable.outerIndex !== undefined) return value ? variablePlace(cx, variable).set(value) : ir.nil();
  const frame = frameOf(cx, variable.home);
  const known = cx.locals.get(variable);
  const isUnseen = known && !cx.mentioned.has(known) && !frame.declared.has(known) && frame.unfinished.size === 0;
  if (!value && (!isUnseen || variable.kind === "global" || frame.depth !== cx.controls.length)) return ir.nil();
  const assignment = ir.set(cx.localOf(variable), value ?? ir.nil());
  if (isUnseen && variable.kind !== "global") frame.initials.add(assignment);
  return assignment;
}

/** The result is that of the last statement. */
export function elaborateStatements(cx: Elaboration, statements: readonly Node[], want: Want): Expr {
  if (statements.length === 0) return noValues(want);
  if (statements.some(({ kind }) => kind === "Label")) return elaborateLabelled(cx, statements, want);
  return ir.seq(statements.map((node, i) => elaborate(cx, node, i === statements.length - 1 ? want : "nothing")));
}

/** `values` are for the body's parameters. */
export function elaborateBody(cx: Elaboration, body: Body, want: Want, values: readonly Expr[] = []): Expr {
  return inScopes(cx, [body.scope], () => {
    const steps = new Steps();
    body.parameters.forEach(({ variable }, i) => steps.add(initialize(cx, variable, values[i])));
    return steps.then(elaborateStatements(cx, body.statements, want));
  });
}

// Classes, structs and subsets.
import * as ir from "../ir/build.js";
import { type Expr, type Formal, Local, type Signature } from "../ir/nodes.js";
import { isRedefined } from "../ir/program.js";
import { BLOCK, INSTANCE } from "../ir/types.js";
import type { Scope, Variable } from "../syntax/scope.js";
import type { Of, Parameter } from "../syntax/tree.js";
import { openParameters } from "./blocks.js";
import type { Elaboration } from "./context.js";
import { completeParameter, declareNames } from "./declarations.js";
import { elaborate } from "./expression.js";
import { readVariable } from "./places.js";
import { elaborateStatements, type Frame, frameOf, initialize, inScopes } from "./scopes.js";
import { defineGuards, formalOf, signed } from "./signatures.js";

type Class = Of<"Class">;

/** The declarations that contribute attributes to a class, most remote first and itself last. */
function ancestryOf(node: Class): Class[] {
  return [...new Set([...node.bases.flatMap((base) => ancestryOf(base).slice(0, -1)), ...node.bases, node])];
}

const attributesOf = (node: Class): Parameter[] => node.attributes.flatMap(({ names }) => names);
const fieldsOf = (node: Class): Parameter[] => [...node.parameters, ...attributesOf(node)];

/** Inherited parameters come first, except those that the class declares again itself. */
function parametersOf(node: Class, ancestry: readonly Class[]): Parameter[] {
  const own = new Set(fieldsOf(node).map(({ variable }) => variable.name));
  const inherited = ancestry.slice(0, -1).flatMap(({ parameters }) => parameters);
  const isLatest = ({ variable }: Parameter, i: number): boolean =>
    inherited.findLastIndex((other) => other.variable.name === variable.name) === i;
  return [
    ...inherited.filter((parameter, i) => !own.has(parameter.variable.name) && isLatest(parameter, i)),
    ...node.parameters,
  ];
}

function scopeAround({ constructorScope }: Class): Scope {
  return (constructorScope.parent ?? constructorScope).host;
}

export function elaborateClass(cx: Elaboration, node: Class): Expr {
  const type = (): Expr => elaborate(cx, node.type, "last");
  const parents = (): Expr => ir.tuple(node.parents.map((parent) => readVariable(cx, parent)));
  const opening =
    node.type.kind === "Variable"
      ? openClass(cx, node, node.type.variable, parents)
      : node.parents.length > 0
        ? ir.callMember(type(), "inherit", [parents()])
        : ir.nil();
  return ir.seq([opening, elaborateStatements(cx, node.statements, "nothing"), type()]);
}

function openClass(cx: Elaboration, node: Class, variable: Variable, parents: () => Expr): Expr {
  const { name } = variable;
  const isNew = variable.openings[0] === node && variable.outerIndex === undefined;
  const type = ir.runtime("declareClass", ir.constant(variable.namespace), ir.constant(name));
  const declaration = isNew ? initialize(cx, variable, type) : ir.nil();
  const frame = frameOf(cx, scopeAround(node));
  const ancestry = ancestryOf(node);
  const parameters = parametersOf(node, ancestry);
  // In the REPL, an ancestor may come from an earlier line, whose scope is closed.
  const homeOf = (parameter: Parameter): Frame | undefined =>
    cx.frames.get(scopeAround(ancestry.find((ancestor) => ancestor.parameters.includes(parameter)) ?? node));
  const formalFor = (parameter: Parameter): Formal => formalOf(cx, homeOf(parameter) ?? frame, parameter);
  const [shape, body, value] = ["object", "new", "value"].map((role) => frame.derived(node, name, role));
  const signature: Signature = {
    name,
    kind: "class",
    overloads: [{ formals: parameters.map(formalFor), body }],
    value,
  };
  if (cx.survey.isFixedClass(variable)) cx.localOf(variable).signature = signature;
  const fields = [...new Set(ancestry.flatMap(fieldsOf).map((field) => field.variable.name))];
  frame.open(shape, ir.shape(fields));
  defineGuards(cx, frame, [...parameters.filter((parameter) => !homeOf(parameter)), ...node.parameters]);
  frame.open(body, ir.located(elaborateConstructor(cx, ancestry, parameters, shape, fields), node.start));
  frame.open(value, signed(signature));
  const readers = fields.map((field) => {
    const self = new Local("self");
    return ir.tuple([ir.constant(field), ir.closure([self], ir.member(ir.get(self), `$${field}`))]);
  });
  const parts = [readVariable(cx, variable), parents(), ir.get(shape), ir.get(value, BLOCK)] as const;
  return ir.seq([declaration, ir.openClass(signature, [...parts, ir.tuple(readers)])]);
}

/** The defaults of inherited attributes are elaborated again here, so that one function builds the whole object. */
function elaborateConstructor(
  cx: Elaboration,
  ancestry: readonly Class[],
  parameters: readonly Parameter[],
  shape: Local,
  fields: readonly string[],
): Expr {
  const declared = ancestry.flatMap(fieldsOf);
  // Of the declarations of one name, a parameter wins, and otherwise the latest.
  const winners = new Map([...declared, ...parameters].map(({ variable }) => [variable.name, variable]));
  const isWinner = ({ variable }: Parameter): boolean => winners.get(variable.name) === variable;
  let formals: Local[] = [];
  const build = (frame: Frame): Expr => {
    const winning = new Map(
      [...winners].map(([name, variable]) => [name, cx.locals.get(variable) ?? cx.localOf(variable)]),
    );
    const localOf = (name: string): Local => winning.get(name) ?? cx.fail({ message: `\`${name}\` is no attribute` });
    for (const { variable } of declared.filter((field) => !isWinner(field))) {
      frame.declared.add(cx.localOf(variable));
      cx.locals.set(variable, localOf(variable.name));
    }
    formals = openParameters(cx, frame, parameters);
    const defaults = parameters.map((parameter) => completeParameter(cx, parameter));
    const attributes = ancestry
      .flatMap((ancestor) => ancestor.attributes)
      .flatMap(({ names, value }) => (names.some(isWinner) ? declareNames(cx, names, value) : []));
    const object = ir.construct(fields, [ir.get(shape), ...fields.map((name) => ir.get(localOf(name)))]);
    const mayHaveInit = cx.facts.methods.has("init") || cx.facts.isOpen || isRedefined(cx.facts, "init");
    return ir.seq([
      ...defaults,
      ...attributes,
      mayHaveInit ? ir.typed(ir.runtime("initialize", object), INSTANCE) : object,
    ]);
  };
  const scopes = ancestry.map(({ constructorScope }) => constructorScope);
  const result = cx.within({ kind: "function" }, () => inScopes(cx, scopes, build));
  return ir.closure(formals, result);
}

export function elaborateSubset(cx: Elaboration, { variable, parents, test }: Of<"Subset">): Expr {
  const ancestors = ir.tuple(parents.map((parent) => elaborate(cx, parent, "last")));
  const subset = ir.runtime(
    "declareSubset",
    ir.constant(variable.name),
    ancestors,
    ...(test ? [elaborate(cx, test, "last")] : []),
  );
  return ir.seq([initialize(cx, variable, subset), readVariable(cx, variable)]);
}

// Classes, structs and subsets.
import * as ir from "../ir/build.js";
import { type Expr, type Formal, Local, type Signature } from "../ir/nodes.js";
import { BLOCK } from "../ir/types.js";
import { ancestryOf, fieldsOf, localAncestryOf } from "../syntax/classes.js";
import type { Scope, Variable } from "../syntax/scope.js";
import type { Of, Parameter } from "../syntax/tree.js";
import { elaborateConstructor, importedFormal } from "./constructors.js";
import type { Elaboration } from "./context.js";
import { elaborate } from "./expression.js";
import { readVariable } from "./places.js";
import { elaborateStatements, type Frame, frameOf, initialize } from "./scopes.js";
import { defineGuards, formalOf, signed } from "./signatures.js";

type Class = Of<"Class">;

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
  const local = new Set(localAncestryOf(node).flatMap((ancestor) => ancestor.parameters));
  const formalFor = (parameter: Parameter): Formal =>
    local.has(parameter)
      ? formalOf(cx, homeOf(parameter) ?? frame, parameter)
      : importedFormal(cx, frame, node, parameter);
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
  defineGuards(cx, frame, [
    ...parameters.filter((parameter) => local.has(parameter) && !homeOf(parameter)),
    ...node.parameters,
  ]);
  frame.open(body, ir.located(elaborateConstructor(cx, node, parameters, shape, fields), node.start));
  frame.open(value, signed(signature));
  const readers = fields.map((field) => {
    const self = new Local("self");
    return ir.tuple([ir.constant(field), ir.closure([self], ir.member(ir.get(self), `$${field}`))]);
  });
  const parts = [readVariable(cx, variable), parents(), ir.get(shape), ir.get(value, BLOCK)] as const;
  return ir.seq([declaration, ir.openClass(signature, [...parts, ir.tuple(readers)])]);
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

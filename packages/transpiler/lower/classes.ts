// Classes, structs and subsets.
import * as js from "../emit/js.js";
import type { Variable } from "../syntax/scope.js";
import type { Of, Parameter } from "../syntax/tree.js";
import { openParameters } from "./blocks.js";
import { type Callable, valueOf } from "./callables.js";
import type { Lowering } from "./context.js";
import { declareNames } from "./declarations.js";
import { guardDeclarations, typeNameOf } from "./parameter-tests.js";
import { discard, lower } from "./position.js";
import { frameOf, initialize, inScopes, lowerStatements } from "./scopes.js";
import { lowerVariable } from "./variables.js";

type Class = Of<"Class">;

/** The declarations that contribute attributes to a class, most remote first and itself last. */
function ancestryOf(node: Class): Class[] {
  return [...new Set([...node.bases.flatMap((base) => ancestryOf(base).slice(0, -1)), ...node.bases, node])];
}

const attributesOf = (node: Class): Parameter[] => node.attributes.flatMap(({ names }) => names);

/** Inherited parameters come first, except those that the class declares again itself. */
function parametersOf(node: Class): Parameter[] {
  const own = new Set([...node.parameters, ...attributesOf(node)].map(({ variable }) => variable.name));
  const inherited = ancestryOf(node)
    .slice(0, -1)
    .flatMap(({ parameters }) => parameters);
  const isLatest = ({ variable }: Parameter, i: number): boolean =>
    inherited.findLastIndex((other) => other.variable.name === variable.name) === i;
  return [
    ...inherited.filter((parameter, i) => !own.has(parameter.variable.name) && isLatest(parameter, i)),
    ...node.parameters,
  ];
}

export function constructorOf(cx: Lowering, node: Class): Callable {
  const name = typeNameOf(node.type);
  const overload = { parameters: parametersOf(node), body: cx.names.derived(node, name, "new") };
  return {
    name,
    kind: "class",
    overloads: [overload],
    owner: node,
    home: (node.constructorScope.parent ?? node.constructorScope).host,
  };
}

export function lowerClass(cx: Lowering, node: Class): js.Expression {
  const { type } = node;
  if (type.kind === "Variable") openClass(cx, node, type.variable);
  else if (node.parents.length > 0)
    cx.perform(
      js.callMember(
        lower(cx, type, "last"),
        "inherit",
        js.array(node.parents.map((parent) => lowerVariable(cx, parent))),
      ),
    );
  lowerStatements(cx, node.statements, discard(cx));
  return lower(cx, type, "last");
}

function openClass(cx: Lowering, node: Class, variable: Variable): void {
  const callable = constructorOf(cx, node);
  const shape = cx.names.derived(node, variable.name, "object");
  const fields = [
    ...new Set(
      ancestryOf(node).flatMap((ancestor) =>
        [...ancestor.parameters, ...attributesOf(ancestor)].map((field) => field.variable.name),
      ),
    ),
  ];
  const values = fields.map((_, i) => js.id(`$field${i}`));
  const declarations = [
    js.subclass(
      shape,
      cx.support("Instance"),
      values,
      fields.map((name, i) => js.statement(js.assign(js.member(js.self, `$${name}`), values[i]))),
    ),
    ...guardDeclarations(cx, node.parameters),
    constructorDeclaration(cx, node, callable, shape, fields),
  ];
  frameOf(cx, callable.home).declarations.push(...declarations);
  if (variable.openings[0] === node && variable.outerIndex === undefined)
    initialize(cx, variable, cx.call("declareClass", js.literal(variable.namespace), js.literal(variable.name)));
  const self = js.id("$self");
  const readers = fields.map((name) => js.array([js.literal(name), js.arrow([self], js.member(self, `$${name}`))]));
  const parents = js.array(node.parents.map((parent) => lowerVariable(cx, parent)));
  cx.perform(
    cx.call("openClass", lowerVariable(cx, variable), parents, shape, valueOf(cx, callable), js.array(readers)),
  );
}

/** The defaults of inherited attributes are lowered again here, so that one function builds the whole object. */
function constructorDeclaration(
  cx: Lowering,
  node: Class,
  { overloads: [{ parameters, body }] }: Callable,
  shape: js.Identifier,
  fields: readonly string[],
): js.Statement {
  const ancestry = ancestryOf(node);
  const declared = ancestry.flatMap((ancestor) => [...ancestor.parameters, ...attributesOf(ancestor)]);
  // Of the declarations of one name, a parameter wins, and otherwise the latest.
  const winners = new Map([...declared, ...parameters].map(({ variable }) => [variable.name, variable]));
  let formals: js.Identifier[] = [];
  const statements = cx.within({ kind: "function" }, () =>
    inScopes(
      cx,
      ancestry.map(({ constructorScope }) => constructorScope),
      () => {
        const frame = frameOf(cx, node.constructorScope);
        const isWinner = ({ variable }: Parameter): boolean => winners.get(variable.name) === variable;
        for (const { variable } of declared.filter((field) => !isWinner(field))) {
          cx.names.merge(variable, winners.get(variable.name) as Variable);
          frame.declared.add(variable);
        }
        formals = openParameters(cx, parameters);
        cx.emitAll(
          cx.capture(() => {
            for (const { names, value } of ancestry.flatMap(({ attributes }) => attributes))
              if (names.some(isWinner)) declareNames(cx, names, value);
          }),
        );
        const object = js.construct(
          shape,
          fields.map((name) => cx.variable(winners.get(name) as Variable)),
        );
        cx.emit(
          js.returns(
            cx.facts.methods.has("init") || cx.facts.circumstances.environment || cx.facts.isRedefined("init")
              ? cx.call("initialize", object)
              : object,
          ),
        );
      },
    ),
  );
  return js.func(body, formals, statements);
}

export function lowerSubset(cx: Lowering, { variable, parents, test }: Of<"Subset">): js.Expression {
  const ancestors = js.array(parents.map((parent) => lower(cx, parent, "last")));
  initialize(
    cx,
    variable,
    cx.call("declareSubset", js.literal(variable.name), ancestors, ...(test ? [lower(cx, test, "last")] : [])),
  );
  return cx.variable(variable);
}

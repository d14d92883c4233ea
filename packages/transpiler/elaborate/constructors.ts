// The function that builds an object. It evaluates the inherited defaults itself, except those of another module.
import * as ir from "../ir/build.js";
import { type Demand, type Expr, type Formal, Local } from "../ir/nodes.js";
import { isRedefined } from "../ir/program.js";
import { Steps } from "../ir/steps.js";
import { BOOL, INSTANCE } from "../ir/types.js";
import { ancestryOf, fieldsOf, localAncestryOf } from "../syntax/classes.js";
import type { Variable } from "../syntax/scope.js";
import type { Of, Parameter } from "../syntax/tree.js";
import { openParameters } from "./blocks.js";
import type { Elaboration } from "./context.js";
import { completeParameter, declareNames } from "./declarations.js";
import { readVariable } from "./places.js";
import { type Frame, inScopes } from "./scopes.js";

type Class = Of<"Class">;

/** The parents that are in other modules, each with the attributes that it has. */
function importedParentsOf(node: Class): [parent: Variable, fields: Parameter[]][] {
  const parents = new Set(localAncestryOf(node).flatMap((ancestor) => ancestor.parents));
  return [...parents].flatMap((parent): [Variable, Parameter[]][] =>
    parent.importedClass ? [[parent, ancestryOf(parent.importedClass).flatMap(fieldsOf)]] : [],
  );
}

/** For a parameter that the class has from another module. */
export function importedFormal(cx: Elaboration, frame: Frame, node: Class, parameter: Parameter): Formal {
  const { variable, rest, initial, type, subset, guard, expected } = parameter;
  const [parent] = importedParentsOf(node).find(([, fields]) => fields.includes(parameter)) ?? [];
  const demands: Demand[] = [];
  if (parent && (type ?? subset ?? guard ?? expected)) {
    const [test, value] = [new Local(variable.name, "guard"), new Local()];
    frame.open(
      test,
      ir.closure(
        [value],
        ir.runtime("parentAccepts", readVariable(cx, parent), ir.constant(variable.name), ir.get(value)),
      ),
    );
    demands.push({ kind: "guard", test });
  }
  return { name: variable.name, rest, isOptional: initial !== undefined, hasType: false, demands };
}

export function elaborateConstructor(
  cx: Elaboration,
  node: Class,
  parameters: readonly Parameter[],
  shape: Local,
  fields: readonly string[],
): Expr {
  const [ancestry, local] = [ancestryOf(node), localAncestryOf(node)];
  const declared = ancestry.flatMap(fieldsOf);
  const own = new Set(local.flatMap(fieldsOf));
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
    const steps = new Steps();
    const mayHaveInit = cx.facts.methods.has("init") || cx.facts.isOpen || isRedefined(cx.facts, "init");
    const isPart = cx.facts.isOpen ? steps.save(ir.typed(ir.runtime("buildsPart"), BOOL)) : () => ir.constant(false);
    const imported = importedParentsOf(node);
    const isPassedOn = ({ variable }: Parameter): boolean =>
      imported.some(([, theirs]) => theirs.some((field) => field.variable.name === variable.name));
    const complete = (which: readonly Parameter[]): void =>
      which.forEach((parameter) => own.has(parameter) && steps.add(completeParameter(cx, parameter)));
    complete(parameters.filter(isPassedOn));
    for (const [parent, theirs] of imported) {
      const given = parameters
        .filter(isPassedOn)
        .map(({ variable: { name } }) => ir.tuple([ir.constant(name), ir.get(localOf(name))]));
      const part = steps.save(
        ir.typed(ir.runtime("inheritedPart", readVariable(cx, parent), ir.tuple(given)), INSTANCE),
      );
      for (const { variable } of theirs.filter(isWinner))
        steps.add(ir.set(cx.localOf(variable), ir.member(part(), `$${variable.name}`)));
    }
    complete(parameters.filter((parameter) => !isPassedOn(parameter)));
    for (const { names, value } of local.flatMap((ancestor) => ancestor.attributes))
      if (names.some(isWinner)) steps.add(declareNames(cx, names, value));
    const object = steps.save(ir.construct(fields, [ir.get(shape), ...fields.map((name) => ir.get(localOf(name)))]));
    return steps.then(
      mayHaveInit ? ir.choose(isPart(), object(), ir.typed(ir.runtime("initialize", object()), INSTANCE)) : object(),
    );
  };
  const scopes = ancestry.map(({ constructorScope }) => constructorScope);
  const result = cx.within({ kind: "function" }, () => inScopes(cx, scopes, build));
  return ir.closure(formals, result);
}

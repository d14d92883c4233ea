// Functions, methods and constructors. Each overload is a plain JavaScript function that trusts its
// arguments. The Sidef value, which checks and binds them, is made only if something needs it.
import { ANY } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Scope, Variable } from "../syntax/scope.js";
import type { Of, Parameter } from "../syntax/tree.js";
import type { Lowering } from "./context.js";
import { NOWHERE } from "./dispatch.js";
import { hidesNames } from "./lists.js";
import { acceptanceTest, asPredicate, typeNameOf, typeTest } from "./parameter-tests.js";
import { frameOf } from "./scopes.js";

export interface Overload {
  readonly parameters: readonly Parameter[];
  readonly body: js.Identifier;
}

export interface Callable {
  readonly name: string;
  readonly kind: "func" | "method" | "class";
  readonly overloads: readonly Overload[];
  /** What its derived names hang on. */
  readonly owner: object;
  /** Where its functions are declared. */
  readonly home: Scope;
}

export function bodyName(cx: Lowering, definition: Of<"Function">): js.Identifier {
  const { variable } = definition;
  const isSole = variable.definitions.length === 1 && cx.facts.isFixedFunction(variable);
  return isSole ? cx.variable(variable) : cx.here(cx.names.derived(definition, variable.name, "case").name);
}

export function callableOf(
  cx: Lowering,
  variable: Variable,
  definitions: readonly Of<"Function">[] = variable.definitions,
): Callable {
  const overloads = definitions.map((definition) => ({
    parameters: definition.body.parameters,
    body: bodyName(cx, definition),
  }));
  return {
    name: variable.name || "this function",
    kind: variable.kind === "method" ? "method" : "func",
    overloads,
    owner: variable,
    home: variable.home,
  };
}

export function valueOf(cx: Lowering, callable: Callable): js.Identifier {
  const { name } = cx.names.derived(callable.owner, callable.name, "value");
  const { opening } = frameOf(cx, callable.home);
  if (!opening.has(name))
    opening.set(name, () => js.declare("const", [js.id(name), makeValue(cx, callable, ownEntry(cx, callable, name))]));
  return cx.here(name);
}

/**
 * Checks the usual call of a simple function in code of its own, which the engine can inline into a caller.
 * The runtime's checker is shared by all functions, so the engine learns nothing about any one of them.
 */
function ownEntry(cx: Lowering, { owner, overloads }: Callable, valueName: string): js.Expression | undefined {
  const [{ parameters, body }] = overloads;
  const isSimple = parameters.every(({ rest, subset, guard, expected }) => !(rest ?? subset ?? guard ?? expected));
  if (!cx.passedAround.has(owner) || overloads.length > 1 || !isSimple) return undefined;
  const outer = cx.at;
  cx.at = NOWHERE;
  const all = js.id("$args");
  const args = parameters.map((_, i) => ({ code: js.index(all, js.literal(i)), shape: ANY }));
  const tests = parameters.map(({ type }, i) => (type ? typeTest(cx, type, args[i]) : js.literal(true)));
  const call = js.choose(
    js.all([
      js.binary(js.member(all, "length"), "===", js.literal(args.length)),
      js.not(hidesNames(cx, args)),
      ...tests,
    ]),
    () =>
      js.call(
        cx.here(body.name),
        args.map(({ code }) => code),
      ),
    () => cx.call("bindAndCall", js.id(valueName), js.spread(all)),
  );
  cx.at = outer;
  return js.arrow([js.rest(all)], call);
}

export function makeValue(cx: Lowering, { name, kind, overloads }: Callable, entry?: js.Expression): js.Expression {
  const described = overloads.map(({ parameters, body }) =>
    js.object({ parameters: js.array(parameters.map((parameter) => describe(cx, parameter))), body }),
  );
  return cx.call("makeFunction", js.literal(name), js.literal(kind), js.array(described), ...(entry ? [entry] : []));
}

function describe(cx: Lowering, parameter: Parameter): js.Expression {
  const { variable, type, subset, initial, rest } = parameter;
  const demanded = type ?? subset;
  return js.object({
    name: js.literal(variable.name),
    type: demanded && js.literal(typeNameOf(demanded)),
    isOfType: type && asPredicate((value) => typeTest(cx, type, value)),
    accepts: asPredicate((value) => acceptanceTest(cx, parameter, value)),
    optional: initial && js.literal(true),
    rest: rest && js.literal(rest),
  });
}

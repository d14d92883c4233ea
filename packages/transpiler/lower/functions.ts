// Declaring functions and methods.
import { ANY } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Node, Of } from "../syntax/tree.js";
import { lowerClosure } from "./blocks.js";
import { bodyName, type Callable, callableOf, makeValue } from "./callables.js";
import type { Lowering, Want } from "./context.js";
import type { FunctionControl } from "./control.js";
import { callKnown } from "./invocation.js";
import { catchingReturn } from "./jumps.js";
import { isList } from "./lists.js";
import { asPredicate, guardDeclarations, hasTests, typeNameOf, typeTest } from "./parameter-tests.js";
import { lower } from "./position.js";
import { frameOf } from "./scopes.js";
import { lowerVariable } from "./variables.js";
import { store, variablePlace } from "./places.js";

export function lowerFunction(cx: Lowering, node: Of<"Function">, want: Want): js.Expression {
  const { variable, owner } = node;
  const isFixed = cx.facts.isFixedFunction(variable);
  const declarations = [...guardDeclarations(cx, node.body.parameters), ...overloadDeclarations(cx, node)];
  frameOf(cx, node.scope.host).declarations.push(...declarations);
  const isFirst = variable.definitions[0] === node && variable.outerIndex === undefined;
  if (!isFixed) assignOverload(cx, node, isFirst);
  if (owner && isFirst && variable.name !== "") {
    const entries = isFixed && owner.kind === "Variable" ? entriesOf(cx, callableOf(cx, variable)) : {};
    // A built-in method of the same name takes the calls that the new one refuses.
    if (owner.kind === "TypeName") cx.linker.useName(variable.name);
    cx.perform(
      cx.call(
        "defineMethod",
        lower(cx, owner, "last"),
        js.literal(variable.name),
        lowerVariable(cx, variable),
        js.object(entries),
      ),
    );
  }
  if (want === "nothing") return js.literal(undefined);
  cx.passedAround.add(variable);
  return lowerVariable(cx, variable);
}

/** For a function that is reassigned, or that gains overloads in other scopes, each definition takes effect as it runs. */
function assignOverload(cx: Lowering, node: Of<"Function">, isFirst: boolean): void {
  const { variable } = node;
  const place = variablePlace(cx, variable);
  const value = makeValue(cx, callableOf(cx, variable, [node]));
  const first = (): js.Expression =>
    cx.facts.isSwitchable(variable) ? cx.call("switchable", value, js.literal(node.cached)) : value;
  const replaces = cx.facts.circumstances.environment?.isPersistent ? [js.literal(true)] : [];
  cx.perform(store(cx, place, isFirst ? first() : cx.call("addOverload", place.get(), value, ...replaces)));
}

/** The body, inside whichever of a cache and a check of the result the definition asks for. */
function overloadDeclarations(cx: Lowering, node: Of<"Function">): js.Statement[] {
  const { variable, body, returns } = node;
  const control: FunctionControl = { kind: "function" };
  const { parameters, statements } = cx.within(control, () => lowerClosure(cx, body));
  const declarations: js.Statement[] = [];
  let code = catchingReturn(cx, control, statements);
  const wrap = (role: string, wrapper: (inner: js.Expression) => js.Statement[]): void => {
    const inner = cx.here(cx.names.derived(node, variable.name, role).name);
    declarations.push(js.func(inner, parameters, code));
    code = wrapper(js.call(inner, parameters));
  };
  if (returns) wrap("unchecked", (inner) => checkedCall(cx, variable.name, returns, inner));
  if (node.cached && !cx.facts.isSwitchable(variable))
    wrap("uncached", (inner) => cachedCall(cx, node, parameters, inner));
  return [...declarations, js.func(bodyName(cx, node), parameters, code)];
}

/** A result that fails the test here goes to the runtime, which explains why. */
function checkedCall(cx: Lowering, name: string, types: readonly Node[], compute: js.Expression): js.Statement[] {
  return cx.capture(() => {
    const result = cx.save(compute);
    const values = js.member(result, "values");
    const isSingle = types.length === 1;
    const suits = cx.shortCut(
      isSingle
        ? js.not(isList(cx, result))
        : js.all([isList(cx, result), js.binary(js.member(values, "length"), "===", js.literal(types.length))]),
      ...types.map((type, i) =>
        typeTest(cx, type, { code: isSingle ? result : js.index(values, js.literal(i)), shape: ANY }),
      ),
    );
    const expected = types.map((type) =>
      js.array([js.literal(typeNameOf(type)), asPredicate((value) => typeTest(cx, type, value)) as js.Expression]),
    );
    const checked = cx.call("checkResult", js.literal(name || "this function"), result, js.array(expected));
    cx.emit(js.ifElse(suits, [js.returns(result)]), js.returns(checked));
  });
}

function cachedCall(
  cx: Lowering,
  node: Of<"Function">,
  parameters: readonly js.Identifier[],
  compute: js.Expression,
): js.Statement[] {
  const cache = cx.names.derived(node, node.variable.name, "cache");
  frameOf(cx, node.scope.host).opening.set(cache.name, () =>
    js.declare("const", [cache, js.construct(js.id("Map"), [])]),
  );
  return cx.capture(() => {
    const row = cx.simple(
      parameters.slice(0, -1).reduce<js.Expression>((table, parameter) => cx.call("cacheRow", table, parameter), cache),
    );
    const key = cx.simple(parameters.length > 0 ? cx.call("keyOf", parameters[parameters.length - 1]) : js.literal(0));
    const result = cx.names.temporary();
    const isMissing = js.all([js.isNil(result), js.not(js.callMember(row, "has", key))]);
    cx.emit(
      js.declare("let", [result, js.callMember(row, "get", key)]),
      js.ifElse(isMissing, [js.statement(js.callMember(row, "set", key, js.assign(result, compute)))]),
      js.returns(result),
    );
  });
}

/** A call that gives a rest parameter more values than these allow goes to the general binder. */
const EXTRA_ENTRIES = 3;

/** For each number of arguments that a method takes, a function to call with the receiver and just those, none by name. */
function entriesOf(cx: Lowering, callable: Callable): Record<number, js.Expression> {
  const entries: Record<number, js.Expression> = {};
  for (const { parameters, body } of callable.overloads) {
    const least = parameters.findLastIndex(({ initial, rest }) => !initial && !rest) + 1;
    const most = parameters.length + (parameters.at(-1)?.rest ? EXTRA_ENTRIES : 0);
    for (let count = least; count <= most; count++) {
      const args = Array.from({ length: count }, (_, i) => js.id(`$arg${i}`));
      const isBare =
        callable.overloads.length === 1 && !parameters.some((parameter) => parameter.rest ?? hasTests(parameter));
      entries[count - 1] ??= isBare
        ? body
        : js.arrow(
            args,
            callKnown(
              cx,
              callable,
              args.map((code) => ({ code, shape: ANY })),
              true,
            ),
          );
    }
  }
  return entries;
}

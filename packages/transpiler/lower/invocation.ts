// `callee(args)`. For a known function the compiler binds the arguments and picks the overload itself.
import { bind } from "../analyze/binding.js";
import { BLOCK, isOnly } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { flattenGroups, type Node, type Of, unwrap } from "../syntax/tree.js";
import { type Callable, callableOf, valueOf } from "./callables.js";
import { constructorOf } from "./classes.js";
import type { Lowering } from "./context.js";
import { withBlockJumps } from "./jumps.js";
import { hidesNames, type Item, lowerArgument, mayHideNames, reify, withItems } from "./lists.js";
import { acceptanceTest, hasTests, typeTest } from "./parameter-tests.js";
import { inOrder, lowerOperand } from "./position.js";

function knownCallable(cx: Lowering, callee: Node): Callable | undefined {
  if (callee.kind !== "Variable") return undefined;
  const { variable } = callee;
  if (cx.facts.isFixedFunction(variable)) return callableOf(cx, variable);
  return cx.facts.isFixedClass(variable) ? constructorOf(cx, variable.openings[0]) : undefined;
}

export function lowerInvoke(cx: Lowering, node: Of<"Invoke">): js.Expression {
  const callee = unwrap(node.callee);
  const args = flattenGroups(node.args);
  return withBlockJumps(cx, node, "all", () => {
    const callable = knownCallable(cx, callee);
    if (callable) {
      const items = inOrder(cx, args, (arg) => lowerArgument(cx, arg));
      return withItems(
        cx,
        items,
        (counted) => callKnown(cx, callable, counted),
        (values) => js.call(valueOf(cx, callable), [js.spread(values)]),
      );
    }
    const [target, ...items] = inOrder(cx, [callee, ...args], (part, i): Item =>
      i === 0 ? lowerOperand(cx, part, "last") : lowerArgument(cx, part),
    );
    const code = items.every((item) => js.isSimple(item.code)) ? target.code : cx.simple(target.code);
    const block = (): js.Expression => (isOnly(target.shape, BLOCK) ? code : cx.call("toCallable", code));
    return withItems(
      cx,
      items,
      (counted) =>
        js.call(
          block(),
          counted.map((item) => reify(cx, item).code),
        ),
      (values) => js.call(block(), [js.spread(values)]),
    );
  });
}

/** Tries each overload that could suit, in order. A call that suits none goes to the value, which explains why. */
export function callKnown(
  cx: Lowering,
  callable: Callable,
  given: readonly Item[],
  isByPosition = false,
): js.Expression {
  const candidates = callable.overloads.flatMap((overload) => {
    const bound = bind(overload.parameters, given);
    return bound ? [{ ...overload, bound }] : [];
  });
  const isDirect =
    candidates.length > 0 && !candidates[0].parameters.some(hasTests) && given.every(({ name }) => name === undefined);
  const needsBinder = candidates.some(({ parameters }) =>
    parameters.some((parameter) => parameter.rest && hasTests(parameter)),
  );
  const checksNames = !isByPosition && mayHideNames(cx, given);
  const items = (isDirect || needsBinder) && !checksNames ? given : cx.simplify(given);
  // An error about a name that no parameter has should point at that name.
  const isStray = ({ name }: Item): boolean =>
    name !== undefined &&
    !callable.overloads.some(({ parameters }) => parameters.some(({ variable }) => variable.name === name));
  const attempt = (index: number): js.Expression => {
    if (needsBinder || index === candidates.length) {
      const callee = js.located(valueOf(cx, callable), items.find(isStray)?.start ?? cx.at);
      return js.call(
        callee,
        items.map((item) => reify(cx, item).code),
      );
    }
    const { parameters, body, bound } = candidates[index];
    const tests = parameters.flatMap((parameter, i) => {
      const item = items[bound[i][0]];
      return item && hasTests(parameter)
        ? [parameter.type ? typeTest(cx, parameter.type, item) : js.literal(true), acceptanceTest(cx, parameter, item)]
        : [];
    });
    const args = parameters.map(({ rest }, i) =>
      rest ? js.array(bound[i].map((at) => items[at].code)) : (items[bound[i][0]]?.code ?? js.literal(undefined)),
    );
    return js.choose(
      js.all(tests),
      () => js.call(cx.here(body.name), args),
      () => attempt(index + 1),
    );
  };
  return js.choose(
    checksNames ? hidesNames(cx, items) : js.literal(false),
    () => attempt(candidates.length),
    () => attempt(0),
  );
}

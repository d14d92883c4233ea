// `try`, `die`, `warn` and the assertions.
import * as js from "../emit/js.js";
import type { Variable } from "../syntax/scope.js";
import { flattenGroups, literalText, type Of } from "../syntax/tree.js";
import { equality } from "./comparison.js";
import type { Lowering, Sink } from "./context.js";
import { adapt, inOrder, lower, lowerOperand, noValues } from "./position.js";
import { bodyStatements } from "./scopes.js";
import { lowerInterpolation } from "./text.js";

/** For the first parameter of a `catch` block, the error itself, which `die message` passes on as the cause. */
const caughtErrors = new WeakMap<Variable, js.Identifier>();

export function lowerTry(cx: Lowering, { body, handler }: Of<"Try">, sink: Sink): void {
  const thrown = cx.names.temporary();
  const attempt = bodyStatements(cx, body, sink);
  const recovery = cx.capture(() => {
    const message = cx.save(cx.call("caught", thrown));
    if (!handler) return sink.put(noValues(cx, sink.want));
    const [text, value] = handler.parameters;
    if (text) caughtErrors.set(text.variable, thrown);
    const values = value?.variable.mentions ? [message, cx.save(cx.call("thrownValue", thrown))] : [message];
    cx.emitAll(bodyStatements(cx, handler, sink, values));
  });
  cx.emit(js.tryCatch(attempt, thrown, recovery));
}

function placeText(cx: Lowering): js.Expression {
  const { file, line } = cx.sources.locate(cx.at);
  return js.literal(` at ${file} line ${line}`);
}

export function lowerRaise(cx: Lowering, { keyword, args }: Of<"Raise">): js.Expression {
  const [only, ...others] = flattenGroups(args);
  if (
    keyword === "die" &&
    only &&
    others.length === 0 &&
    only.kind !== "Interpolation" &&
    literalText(only) === undefined
  ) {
    const original = only.kind === "Variable" ? caughtErrors.get(only.variable) : undefined;
    return cx.call("raise", lower(cx, only, "all"), placeText(cx), ...(original ? [original] : []));
  }
  const message = lowerInterpolation(cx, args);
  return cx.call(keyword, message, placeText(cx));
}

/** The message is evaluated only on failure. */
export function lowerAssert(cx: Lowering, { keyword, args }: Of<"Assert">): js.Expression {
  const count = keyword === "assert" ? 1 : 2;
  const operands = inOrder(cx, args.slice(0, count), (arg) => {
    const { code, shape } = lowerOperand(cx, arg, "last");
    return { code: js.constantOf(code) === undefined ? cx.save(code) : code, shape };
  });
  const test = count === 1 ? adapt(cx, operands[0], "truth") : equality(cx, operands[0], operands[1]);
  const failure = cx.capture(() => {
    const message = args[count] ? lower(cx, args[count], "last") : js.literal(undefined);
    cx.perform(
      cx.call(
        "assertionFailed",
        js.literal(keyword),
        js.array(operands.map(({ code }) => code)),
        message,
        placeText(cx),
      ),
    );
  });
  cx.emit(js.ifElse(keyword === "assert_ne" ? test : js.not(test), failure));
  return count === 1 ? operands[0].code : js.literal(true);
}

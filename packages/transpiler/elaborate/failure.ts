// `try`, `die`, `warn` and the assertions.
import * as ir from "../ir/build.js";
import { type Expr, Local } from "../ir/nodes.js";
import { Steps } from "../ir/steps.js";
import { flattenGroups, literalText, type Of } from "../syntax/tree.js";
import type { Elaboration, Want } from "./context.js";
import { elaborate, noValues } from "./expression.js";
import { elaborateText } from "./literals.js";
import { elaborateBody } from "./scopes.js";

export function elaborateTry(cx: Elaboration, { body, handler }: Of<"Try">, want: Want): Expr {
  const thrown = new Local();
  const attempt = elaborateBody(cx, body, want);
  const steps = new Steps();
  const message = steps.save(ir.runtime("caught", ir.get(thrown)));
  if (!handler) return ir.attempt(attempt, thrown, steps.then(noValues(want)));
  const [text, value] = handler.parameters;
  if (text) cx.caughtErrors.set(text.variable, thrown);
  const values = value?.variable.mentions
    ? [message(), steps.save(ir.runtime("thrownValue", ir.get(thrown)))()]
    : [message()];
  const recovery = elaborateBody(cx, handler, want, values);
  if (text) cx.caughtErrors.delete(text.variable);
  return ir.attempt(attempt, thrown, steps.then(recovery));
}

function placeText(cx: Elaboration): Expr {
  const { file, line } = cx.sources.locate(cx.at);
  return ir.constant(` at ${file} line ${line}`);
}

export function elaborateRaise(cx: Elaboration, { keyword, args }: Of<"Raise">): Expr {
  const [only, ...others] = flattenGroups(args);
  if (
    keyword === "die" &&
    only &&
    others.length === 0 &&
    only.kind !== "Interpolation" &&
    literalText(only) === undefined
  ) {
    const original = only.kind === "Variable" ? cx.caughtErrors.get(only.variable) : undefined;
    return ir.runtime("raise", elaborate(cx, only, "all"), placeText(cx), ...(original ? [ir.get(original)] : []));
  }
  return ir.runtime(keyword, elaborateText(cx, args), placeText(cx));
}

/** The message is evaluated only on failure. */
export function elaborateAssert(cx: Elaboration, { keyword, args }: Of<"Assert">): Expr {
  const count = keyword === "assert" ? 1 : 2;
  const steps = new Steps();
  const operands = args.slice(0, count).map((arg) => steps.save(elaborate(cx, arg, "last")));
  const values = (): Expr[] => operands.map((operand) => operand());
  const test = count === 1 ? ir.truth(operands[0]()) : ir.runtime("equals", ...values());
  const message = args[count] ? elaborate(cx, args[count], "last") : ir.nil();
  const failure = ir.runtime("assertionFailed", ir.constant(keyword), ir.array(values()), message, placeText(cx));
  steps.add(ir.choose(keyword === "assert_ne" ? test : ir.not(test), failure));
  return steps.then(count === 1 ? operands[0]() : ir.constant(true));
}

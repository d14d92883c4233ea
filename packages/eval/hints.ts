import { didYouMean, suggestMethod } from "../transpiler/index.js";
import type { Runtime } from "./evaluator.js";

/** Describes an uncaught error. Where the compiler is at hand, its table can suggest the method that was meant. */
export function describeWithHint(thrown: unknown, runtime: Runtime): { message: string; hint?: string } {
  const failure = runtime.describeFailure(thrown);
  if (thrown instanceof runtime.UnknownNameError)
    return { ...failure, hint: didYouMean(thrown.unknownName, thrown.candidates) ?? failure.hint };
  if (!(thrown instanceof runtime.UnknownMethodError)) return failure;
  const { lineage } = thrown.receiverType;
  const builtIn = lineage.find(({ fullName }) => !fullName.startsWith("Sidef::Runtime"))?.name ?? "Object";
  return {
    ...failure,
    hint: suggestMethod(
      thrown.methodName,
      builtIn,
      lineage.flatMap(({ methods }) => [...methods.keys()]),
    ),
  };
}

// The runtime's side of `eval`. The compiler is not here: a program that needs it installs it.
import { fail } from "../model/errors.js";
import type { Value, Values } from "../model/value.js";
import type { Ref } from "../values/ref.js";
import { specialVariable } from "../host/special-variables.js";
import { caught } from "../host/failure.js";

/** The place where code is evaluated. */
export interface Surroundings {
  readonly namespace: string;
  /** The `namespace::name`, the kind and a reference for each visible variable. */
  readonly variables: readonly (readonly [key: string, kind: string, reference: Ref])[];
  /** Inside `gather`, where `take` puts things. */
  readonly gathered?: Value[];
  /** Whether an error while the code runs goes to `$@`, as it does for the `eval` keyword. */
  readonly catchesErrors?: boolean;
}

export type Evaluator = (code: string, surroundings: Surroundings) => Values;

let evaluator: Evaluator | undefined;

export function installEvaluator(installed: Evaluator): void {
  evaluator = installed;
}

export function evaluate(code: string, surroundings: Surroundings = { namespace: "main", variables: [] }): Values {
  if (!evaluator)
    fail(
      "this program was built without the compiler, so it cannot evaluate code",
      "write `eval` or `Sys.eval` in the source, not through a computed method name",
    );
  return evaluator(code, surroundings);
}

/** An error gives `nil`, and leaves its message in `$@`. */
export function catchingIntoErrorVariable(run: () => Values): Values {
  const variable = specialVariable("$@");
  try {
    const result = run();
    variable.set("");
    return result;
  } catch (thrown) {
    variable.set(`${caught(thrown)}\n`);
    return undefined;
  }
}

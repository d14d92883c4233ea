// Compiles and runs Sidef while a program runs: for `eval`, and for the REPL.
import type { Values } from "../runtime/model/value.js";
import type { Ref } from "../runtime/values/ref.js";
import type { Evaluator, Surroundings } from "../runtime/support/eval.js";
import { compile, Environment } from "../transpiler/index.js";

export type Runtime = typeof import("../runtime/index.js");

/** What code compiled in the `function` format becomes. */
export type Fragment = (
  runtime: Runtime,
  load: (specifier: string) => unknown,
  outer: Ref[],
  gathered?: unknown,
) => Values;

const MOST_REMEMBERED = 1000;

export function createEvaluator(runtime: Runtime): Evaluator {
  const compiled = new Map<string, Fragment>();
  const load = (specifier: string): never =>
    runtime.fail(`\`${specifier}\` cannot be loaded inside \`eval\``, "require it outside, into a variable");

  function fragmentFor(code: string, { namespace, variables, gathered }: Surroundings): Fragment {
    const names = variables.map(([name, kind]) => [name, kind] as const);
    const key = JSON.stringify([code, namespace, names, gathered !== undefined]);
    let fragment = compiled.get(key);
    if (fragment) return fragment;
    const result = compile(code, {
      filename: "eval",
      format: "function",
      sourceMap: false,
      environment: new Environment(names, namespace, gathered !== undefined),
    });
    const error = result.diagnostics.find(({ severity }) => severity === "error");
    if (error)
      runtime.fail(`in the evaluated code, line ${error.line}, column ${error.column}: ${error.message}`, error.hint);
    if (compiled.size >= MOST_REMEMBERED) compiled.clear();
    compiled.set(
      key,
      (fragment = new Function("$runtime", "$load", "$outer", "$gathered", `"use strict";${result.code}`) as Fragment),
    );
    return fragment;
  }

  return (code, surroundings) => {
    const run = fragmentFor(code, surroundings);
    const go = (): Values =>
      run(
        runtime,
        load,
        surroundings.variables.map(([, , reference]) => reference),
        surroundings.gathered,
      );
    return surroundings.catchesErrors ? runtime.catchingIntoErrorVariable(go) : go();
  };
}

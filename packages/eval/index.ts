// What a program that uses `eval` imports. It brings in the compiler and the whole library.
import * as runtime from "../runtime/index.js";
import { createEvaluator } from "./evaluator.js";

export function install(): void {
  runtime.installEvaluator(createEvaluator(runtime));
}

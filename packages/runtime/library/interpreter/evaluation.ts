// Methods that evaluate Sidef source away from the program's variables.
import { SidefType } from "../../model/built-in-types.js";
import { Jump } from "../../model/jumps.js";
import type { Value, Values } from "../../model/value.js";
import { writeError } from "../../host/output.js";
import { evaluate } from "../../support/eval.js";
import { describeFailure } from "../../host/failure.js";

/**
 * Evaluates Sidef source and gives its result. An error is printed to standard error, and gives `nil`.
 * @method Sys eval
 * @static
 */
export function evaluateReporting(code: string): Values {
  try {
    return evaluate(code);
  } catch (thrown) {
    if (thrown instanceof Jump) throw thrown;
    writeError(`error: ${describeFailure(thrown).message}\n`);
    return undefined;
  }
}

/**
 * Evaluates Sidef source and gives its result.
 * @method Sidef execute_code
 * @static
 */
export function executeCode(code: string): Values {
  return evaluate(code);
}

/**
 * An interpreter, on which to call `execute_code`.
 * @method Sidef new call
 * @static
 */
export function interpreter(): Value {
  return SidefType;
}

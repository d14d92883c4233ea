// The functions that a running program may need of the compiler. Most need none, so in the bundle for the large thread
// the build replaces this module with one that loads the command's bundle at the first call.
export { createEvaluator } from "../eval/evaluator.js";
export { describeWithHint } from "../eval/hints.js";
export { formatFailure, framesOf } from "../launcher/report.js";
export { compileFile } from "../loader/files.js";
export { reportAll } from "./report.js";

import vm from "node:vm";
import { compileFile } from "../esbuild-plugin/files.js";
import { relaunchWithLargeStack } from "../runtime/host/stack.js";
import { type CompileResult, type Location, suggestMethod } from "../transpiler/index.js";
import { loadBundle } from "./load.js";
import { report, reportAll } from "./report.js";

type Runtime = typeof import("../runtime/support.js");

/** The name that the program's frames have in the engine's stack traces. */
const PROGRAM = "sidef-program";

export function run(filename: string, source: string, args: readonly string[]): void {
  const result = compileFile(filename, source, { format: "function", entry: true, sourceMap: false });
  // Standard input cannot be read a second time.
  if (result.mayRecurse && filename !== "-" && relaunchWithLargeStack()) return;
  if (!reportAll(result.diagnostics)) process.exit(1);
  const runtime = loadBundle("runtime") as Runtime;
  process.argv = [process.argv[0], filename, ...args];
  Error.stackTraceLimit = 30;
  try {
    vm.compileFunction(`"use strict";${result.code}`, ["$runtime"], { filename: PROGRAM })(runtime);
    runtime.flush();
  } catch (thrown) {
    runtime.flush();
    report({ ...describe(thrown, runtime), ...placesOf(thrown, result)[0] });
    process.exit(1);
  }
}

function describe(thrown: unknown, runtime: Runtime): { message: string; hint?: string } {
  const failure = runtime.describeFailure(thrown);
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

/** The Sidef calls that were running, innermost first. */
function placesOf(thrown: unknown, result: CompileResult): Location[] {
  const frames = (thrown instanceof Error ? (thrown.stack ?? "") : "").matchAll(
    new RegExp(`^ +at .*${PROGRAM}:(\\d+):(\\d+)\\)?$`, "gm"),
  );
  return [...frames].flatMap(([, line, column]) => result.locate(Number(line), Number(column) - 1) ?? []);
}

import { compileFile } from "../loader/files.js";
import { relaunchWithLargeStack } from "../runtime/host/stack.js";
import type { CompileOptions } from "../transpiler/index.js";
import { Host } from "./host.js";
import { reportAll } from "./report.js";
import { handleWarnings, type WarningMode } from "./warnings.js";

export interface RunOptions {
  readonly args: readonly string[];
  readonly numberSettings?: Readonly<Record<string, number>>;
  readonly compiling?: Pick<CompileOptions, "optimize" | "explainNames">;
  readonly warnings?: WarningMode;
}

export async function run(
  filename: string,
  source: string | Uint8Array,
  { args, numberSettings, compiling, warnings }: RunOptions,
): Promise<void> {
  const result = compileFile(filename, source, {
    format: "function",
    entry: true,
    sourceMap: false,
    numberSettings,
    ...compiling,
  });
  // Standard input cannot be read a second time, so a program from there is passed on.
  const input = filename === "-" ? source : undefined;
  const forks = result.stack === "forking";
  if (result.stack !== "ordinary" && relaunchWithLargeStack(input, forks)) return;
  if (!reportAll(result.diagnostics) || (warnings === "fatal" && result.diagnostics.length > 0)) process.exit(1);
  const host = new Host(result.isLight);
  if (warnings) handleWarnings(host, warnings);
  Error.stackTraceLimit = 40;
  process.argv = [process.argv[0], filename, ...args];
  const fail = (thrown: unknown): void => {
    host.reportFailure(thrown);
    process.exit(1);
  };
  // A block given to JavaScript as a callback may run, and fail, after the program's last line.
  process.on("uncaughtException", fail);
  await host
    .prepare(result, filename)
    .then((start) => start())
    .then(host.runtime.flush, fail);
}

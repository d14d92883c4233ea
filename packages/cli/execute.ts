import type { CompileResult } from "../transpiler/index.js";
import { Host, type Script } from "./host.js";
import { saveCodeCaches } from "./load.js";
import type { RunOptions } from "./run.js";
import { handleWarnings } from "./warnings.js";

export type Program = Pick<CompileResult, "code" | "imports" | "isLight">;

/** Runs a compiled program in this thread, and ends the process if it fails. */
export async function execute(
  program: Program & Script,
  filename: string,
  { args, warnings }: RunOptions,
): Promise<void> {
  const host = new Host(program.isLight);
  saveCodeCaches();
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
    .prepare(program, filename)
    .then((start) => start())
    .then(host.runtime.flush)
    .catch(fail);
}

import { compileFile } from "../loader/files.js";
import { moveToLargeStack, noteStartedThread, type Placement } from "../runtime/host/stack.js";
import type { CompileOptions } from "../transpiler/index.js";
import { execute, type Program } from "./execute.js";
import { type HeadStart, looksDeep } from "./head-start.js";
import { saveCodeCaches } from "./load.js";
import { reportAll } from "./report.js";
import type { WarningMode } from "./warnings.js";

export interface RunOptions {
  readonly args: readonly string[];
  readonly numberSettings?: Readonly<Record<string, number>>;
  readonly compiling?: Pick<CompileOptions, "optimize" | "explainNames">;
  readonly warnings?: WarningMode;
}

/** A run that has been moved to the large stack. It takes its source along, which may have come from a pipe. */
export interface MovedRun {
  readonly command: "run";
  readonly filename: string;
  readonly source: string | Uint8Array;
  readonly options: RunOptions;
  /** Whether its warnings have been shown. */
  readonly isReported: boolean;
  /** A thread need not compile it again, since the main one can still locate its errors. */
  readonly program?: Program;
}

/** The command's own file. */
export function commandScript(): string {
  return require.main?.filename ?? process.argv[1];
}

export async function run(
  filename: string,
  source: string | Uint8Array,
  options: RunOptions,
  headStart?: HeadStart,
): Promise<void> {
  return continueRun({ command: "run", filename, source, options, isReported: false }, headStart);
}

export async function continueRun(received: MovedRun, headStart?: HeadStart): Promise<void> {
  let job = received;
  const { filename, source, options } = job;
  const services = { job: () => job, locate: (line: number, column: number) => result.locate(line, column) };
  const move = (placement: Placement): boolean =>
    moveToLargeStack({ placement, script: commandScript(), cargo: { ...job, program: undefined }, services });
  if (headStart) {
    headStart.services = services;
    noteStartedThread();
  }
  // The thread starts up while this one compiles.
  const isThreadStarted = looksDeep(source) && move("large");
  const { numberSettings, compiling, warnings } = options;
  const result = compileFile(filename, source, {
    format: "function",
    entry: true,
    sourceMap: false,
    numberSettings,
    ...compiling,
  });
  const { code, imports, isLight, stack, diagnostics } = result;
  // Compiling it overflowed the stack, so what the program itself needs is not known yet.
  if (code === "" && stack !== "ordinary" && move("main-thread")) return;
  if ((!job.isReported || code === "") && !reportAll(diagnostics)) process.exit(1);
  if (warnings === "fatal" && diagnostics.length > 0) process.exit(1);
  job = { ...job, isReported: true, program: { code, imports, isLight } };
  saveCodeCaches();
  if (stack === "ordinary" ? isThreadStarted : move(stack)) return;
  return execute(result, filename, options);
}

import { arrive } from "../runtime/host/stack.js";
import { check } from "./check.js";
import { runCommand } from "./commands.js";
import { type HeadStart, plainRunIn } from "./head-start.js";
import { readInput } from "./input.js";
import { type MovedRepl, repl } from "./repl/index.js";
import { report, UsageError } from "./report.js";
import { continueRun, type MovedRun, run } from "./run.js";

export * as compiler from "./compiler.js";

/** What the command takes along to the large stack. */
export type Moved = MovedRun | MovedRepl;

async function reportingFailure(action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    report(
      error instanceof UsageError
        ? error
        : {
            message: `sfc itself failed: ${String(error)}`,
            hint: "this is a fault in sidef-js, not in your program; please report it",
          },
    );
    process.exitCode = 2;
  }
}

export function resume(job: Moved): Promise<void> {
  return reportingFailure(() => (job.command === "run" ? continueRun(job) : repl(job.file, job.options)));
}

export function main(argv: readonly string[], headStart?: HeadStart): Promise<void> {
  const [command, file, ...rest] = argv;
  const isPlain = file !== undefined && !file.startsWith("-");
  return reportingFailure(() => {
    const moved = arrive()?.cargo as Moved | undefined;
    if (moved) return resume(moved);
    // The commonest uses have no options, and skip loading their parser.
    const [program, ...args] = plainRunIn(argv) ?? [];
    if (program !== undefined) return run(program, headStart?.source ?? readInput(program), { args }, headStart);
    if (command === "check" && isPlain && rest.length === 0) return check([file]);
    return runCommand(argv);
  });
}

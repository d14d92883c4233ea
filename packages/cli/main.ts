import { check } from "./check.js";
import { runCommand } from "./commands.js";
import { readInput } from "./input.js";
import { report, UsageError } from "./report.js";
import { run } from "./run.js";

export async function main(argv: readonly string[]): Promise<void> {
  const [command, file, ...rest] = argv;
  const isPlain = file !== undefined && !file.startsWith("-");
  try {
    // The commonest uses have no options, and skip loading their parser.
    if (command === "run" && isPlain) await run(file, readInput(file), { args: rest });
    else if (command === "check" && isPlain && rest.length === 0) await check([file]);
    else await runCommand(argv);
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

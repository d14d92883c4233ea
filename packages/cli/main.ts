import { runCommand } from "./commands.js";
import { readInput } from "./input.js";
import { report, UsageError } from "./report.js";
import { run } from "./run.js";

export async function main(argv: readonly string[]): Promise<void> {
  const [command, file, ...args] = argv;
  try {
    // The commonest use has no options, and skips loading their parser.
    if (command === "run" && file && !file.startsWith("-")) run(file, readInput(file), args);
    else await runCommand(argv);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    report(error);
    process.exitCode = 2;
  }
}

import { build } from "./build.js";
import { check } from "./check.js";
import { readInput } from "./input.js";
import { run } from "./run.js";

export async function runCommand(argv: readonly string[]): Promise<void> {
  const { Command } = require("commander") as typeof import("commander");
  const program = new Command("sfc")
    .description("Compiles and runs Sidef programs.")
    .enablePositionalOptions()
    .passThroughOptions();
  program
    .option("-e <code>", "run this code")
    .argument("[args...]")
    .action((args: string[], { e: code }: { e?: string }) =>
      code === undefined ? program.help() : run("-e", code, args),
    );
  program
    .command("run <file> [args...]")
    .description("run a program")
    .passThroughOptions()
    .action((file: string, args: string[]) => run(file, readInput(file), args));
  program
    .command("build <file>")
    .description("write a program as JavaScript")
    .option("-o, --output <file>", "where to write it")
    .option("--no-bundle", "import the runtime instead of including it")
    .action(build);
  program.command("check <files...>").description("report mistakes without running anything").action(check);
  await program.parseAsync(argv, { from: "user" });
}

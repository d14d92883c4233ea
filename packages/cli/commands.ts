import fs from "node:fs";
import type { Command } from "commander";
import { distFile } from "../loader/modules.js";
import { build } from "./build/build.js";
import { check } from "./check.js";
import { readInput } from "./input.js";
import { repl } from "./repl.js";
import { UsageError } from "./report.js";
import { run } from "./run.js";
import { type NumberFlags, numberSettingsOf, ROUNDING_MODES } from "./settings.js";

interface Flags extends NumberFlags {
  readonly e?: string;
  readonly E?: string;
  readonly C?: boolean;
  readonly i?: boolean;
}

async function start(words: string[], flags: Flags): Promise<void> {
  const code = flags.e ?? flags.E;
  const numberSettings = numberSettingsOf(flags);
  const [file, ...args] = words;
  if (flags.C && code === undefined && file === undefined) throw new UsageError("-C needs a file, or code after -e");
  if (flags.C) return check([code === undefined ? file : "-e"], { source: code });
  if (code !== undefined) return run("-e", code, { args: words, numberSettings });
  return flags.i || file === undefined
    ? repl(file, { args, numberSettings })
    : run(file, readInput(file), { args, numberSettings });
}

export async function runCommand(argv: readonly string[]): Promise<void> {
  const commander = require("commander") as typeof import("commander");
  const { version } = JSON.parse(fs.readFileSync(distFile("../package.json"), "utf8")) as { version: string };
  const choice = (flags: string, description: string, choices: string[]): InstanceType<typeof commander.Option> =>
    new commander.Option(flags, description).choices(choices);
  const withNumberFlags = (command: Command): Command =>
    command
      .option("-P <digits>", "the precision of floats, in decimal digits")
      .addOption(choice("-M <mode>", "how floats are rounded", Object.keys(ROUNDING_MODES)))
      .option("-N <settings>", "Number's class variables, as in 'PREC=256; ROUND=1'");

  const program = new commander.Command("sfc")
    .description("Compiles and runs Sidef programs. With no arguments, starts the REPL.")
    .version(`sidef-js ${version} (Sidef 26.08)`, "-v, --version")
    .enablePositionalOptions()
    .passThroughOptions()
    .argument("[file-and-args...]", "a program to run, or - for standard input, and its arguments")
    .option("-e <code>", "run this code")
    .option("-E <code>", "the same as -e")
    .option("-C", "check the program without running it")
    .option("-i", "start the REPL, after running the file if one is given");
  withNumberFlags(program).action(start);
  withNumberFlags(program.command("run <file> [args...]").description("run a program").passThroughOptions()).action(
    (file: string, args: string[], flags: Flags) => start([file, ...args], { ...program.opts(), ...flags }),
  );
  program
    .command("build <sources...>")
    .description("write files, or the files in a folder, as JavaScript")
    .option("-o, --output <file>", "the file to write; standard output by default")
    .option("--outdir <folder>", "the folder to write into")
    .addOption(choice("--format <format>", "the kind of module", ["esm", "cjs", "iife"]).default("esm"))
    .addOption(choice("--platform <platform>", "where it will run", ["node", "browser"]).default("node"))
    .option("--no-bundle", "import sidef-js/runtime instead of including it")
    .option("--minify", "make it small")
    .option("--sourcemap", "write a source map beside it")
    .option("--declaration", "write TypeScript declarations beside it")
    .option("--watch", "build again whenever a source changes")
    .action(build);
  program
    .command("check <sources...>")
    .description("report mistakes without running anything")
    .option("--json", "print them as JSON")
    .action(check);
  await program.parseAsync(argv, { from: "user" });
}

import fs from "node:fs";
import type { Command } from "commander";
import { distFile } from "../loader/modules.js";
import { build } from "./build/build.js";
import { check } from "./check.js";
import { formatFiles } from "./format.js";
import { readInput } from "./input.js";
import { repl } from "./repl/index.js";
import { UsageError } from "./report.js";
import { runEach } from "./run-each.js";
import { run, type RunOptions } from "./run.js";
import { type NumberFlags, numberSettingsOf, ROUNDING_MODES } from "./settings.js";
import { loadTools } from "./load-tools.js";
import { print, printError } from "./streams.js";
import { writeTypes } from "./types.js";

interface Flags extends NumberFlags {
  readonly e?: string;
  readonly E?: string;
  readonly C?: boolean;
  readonly i?: boolean;
  readonly O?: string;
  readonly k?: boolean;
  readonly w?: boolean;
  readonly W?: boolean;
  readonly t?: boolean;
}

/** The flags as words of a command again. */
function spelled(flags: Flags): string[] {
  return Object.entries(flags).flatMap(([name, value]) =>
    typeof value === "string" ? [`-${name}`, value] : value ? [`-${name}`] : [],
  );
}

async function start(words: string[], flags: Flags): Promise<void> {
  const code = flags.e ?? flags.E;
  const numberSettings = numberSettingsOf(flags);
  const [file, ...args] = words;
  if (flags.C && code === undefined && file === undefined) throw new UsageError("-C needs a file, or code after -e");
  if (flags.t && file === undefined) throw new UsageError("-t needs the files to run");
  if (flags.t) return runEach(words, spelled({ ...flags, t: false }));
  if (flags.C) return check([code === undefined ? file : "-e"], { source: code });
  const options: Omit<RunOptions, "args"> = {
    numberSettings,
    compiling: { optimize: flags.O !== "0", explainNames: flags.k },
    warnings: flags.W ? "fatal" : flags.w ? "traced" : undefined,
  };
  if (code !== undefined) return run("-e", code, { args: words, ...options });
  return flags.i || file === undefined
    ? repl(file, { args, numberSettings })
    : run(file, readInput(file), { args, ...options });
}

export async function runCommand(argv: readonly string[]): Promise<void> {
  const commander = require("commander") as typeof import("commander");
  const { version } = JSON.parse(fs.readFileSync(distFile("../package.json"), "utf8")) as { version: string };
  const choice = (flags: string, description: string, choices: string[]): InstanceType<typeof commander.Option> =>
    new commander.Option(flags, description).choices(choices);
  const withRunFlags = (command: Command): Command =>
    command
      .option("-P <digits>", "the precision of floats, in decimal digits")
      .addOption(choice("-M <mode>", "how floats are rounded", Object.keys(ROUNDING_MODES)))
      .option("-N <settings>", "Number's class variables, as in 'PREC=256; ROUND=1'")
      .addOption(choice("-O <level>", "0 turns the optimiser off", ["0", "1", "2"]))
      .option("-k", "point out each bare name that is read as an attribute or a method")
      .option("-w", "show the calls that led to each `warn`")
      .option("-W", "make warnings fatal")
      .option("-s", "accepted, and ignored: compiling is too quick to need a cache");

  const program = new commander.Command("sfc")
    .description("Compiles and runs Sidef programs. With no arguments, starts the REPL.")
    .version(`sidef-js ${version} (Sidef 26.08)`, "-v, --version")
    .configureOutput({
      writeOut: print,
      writeErr: printError,
    })
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .enablePositionalOptions()
    .passThroughOptions()
    .argument("[file-and-args...]", "a program to run, or - for standard input, and its arguments")
    .option("-e <code>", "run this code")
    .option("-E <code>", "the same as -e")
    .option("-C", "check the program without running it")
    .option("-t", "run each argument as a program, and list those that fail")
    .option("-i", "start the REPL, after running the file if one is given");
  withRunFlags(program).action(start);
  withRunFlags(program.command("run <file> [args...]").description("run a program").passThroughOptions()).action(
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
    .option("--print-ir", "print the compiler's intermediate form, and build nothing")
    .option("--watch", "build again whenever a source changes")
    .action(build);
  program
    .command("check <sources...>")
    .description("report mistakes without running anything")
    .option("--json", "print them as JSON")
    .action(check);
  program
    .command("format <sources...>")
    .description("indent and tidy files in place; - formats standard input to standard output")
    .option("--check", "only list the files that are not formatted, and fail if there are any")
    .action(formatFiles);
  program
    .command("lsp")
    .description("serve an editor with the Language Server Protocol, over standard input and output")
    .option("--stdio", "accepted, since some editors always pass it")
    .option("--clientProcessId <pid>", "end when this process does")
    .action(() => loadTools().serve(version));
  program
    .command("types <sources...>")
    .description("write NAME.d.sf.ts beside each file, for TypeScript")
    .action(writeTypes);
  await program.parseAsync(argv, { from: "user" });
}

import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { compileFile } from "../loader/files.js";
import type { Values } from "../runtime/model/value.js";
import type { Ref } from "../runtime/values/ref.js";
import { moveToLargeStack } from "../runtime/host/stack.js";
import { allMethodNames, Environment } from "../transpiler/index.js";
import { Host } from "./host.js";
import { readInput } from "./input.js";
import { reportAll } from "./report.js";
import { commandScript, type RunOptions } from "./run.js";

const HISTORY_SIZE = 1000;

/** The entries so far: their declarations persist, and an error in one does not end the rest. */
class Session {
  private readonly host = new Host();
  private readonly environment = Object.assign(new Environment(), { isPersistent: true });
  private readonly references: Ref[] = [];

  constructor() {
    this.host.runtime.linkEverything();
  }

  /** Gives false, having done nothing, if more lines could complete the source and `mayContinue` allows it. */
  async enter(
    source: string | Uint8Array,
    filename: string,
    mayContinue: boolean,
    numberSettings?: RunOptions["numberSettings"],
  ): Promise<boolean> {
    const { host, environment, references } = this;
    const result = compileFile(filename, source, { format: "function", sourceMap: false, environment, numberSettings });
    if (mayContinue && result.diagnostics.some(({ isIncomplete }) => isIncomplete)) return false;
    if (!reportAll(result.diagnostics.filter(({ severity }) => severity === "error"))) return true;
    try {
      const run = await host.prepare(result, filename);
      const values = host.runtime.spread(interruptibly(() => run(references)) as Values);
      if (filename === "repl" && values.length > 0)
        host.runtime.write(`=> ${values.map(host.runtime.dump).join(", ")}\n`);
    } catch (thrown) {
      host.reportFailure(thrown);
    }
    while (references.length < environment.variables.length) references.push(host.runtime.cell());
    host.runtime.flush();
    return true;
  }

  /** Methods after a dot; elsewhere variables too, since a method can be called as a function. */
  complete(line: string): [string[], string] {
    const [, dot, prefix] = /(\.|->\s*)?([\p{L}\p{N}_]*)$/u.exec(line) as RegExpExecArray;
    const variables = dot ? [] : [...this.environment.scope.names.values()].map(({ name }) => name);
    const names = prefix === "" && !dot ? [] : [...new Set([...variables, ...allMethodNames()])];
    return [names.filter((name) => /^\w/.test(name) && name.startsWith(prefix)).sort(), prefix];
  }
}

/** Ctrl-C stops the entry that is running, not the REPL. */
function interruptibly(run: () => unknown): unknown {
  const wasRaw = process.stdin.isTTY && process.stdin.isRaw;
  if (wasRaw) process.stdin.setRawMode(false);
  try {
    return vm.runInNewContext("run()", { run }, { breakOnSigint: true, displayErrors: false });
  } finally {
    if (wasRaw) process.stdin.setRawMode(true);
  }
}

function historyFile(): string {
  return process.env.SFC_HISTORY ?? path.join(process.getBuiltinModule("os").homedir(), ".sfc_history");
}

function readHistory(): string[] {
  return fs.existsSync(historyFile())
    ? fs.readFileSync(historyFile(), "utf8").split("\n").filter(Boolean).reverse()
    : [];
}

function saveHistory(history: readonly string[]): void {
  try {
    fs.writeFileSync(historyFile(), `${history.toReversed().join("\n")}\n`, { mode: 0o600 });
  } catch {
    // A home folder that cannot be written costs the history and nothing else.
  }
}

/** A REPL that has been moved to the large stack. */
export interface MovedRepl {
  readonly command: "repl";
  readonly file: string | undefined;
  readonly options: RunOptions;
}

/** `file` is run first, and its declarations stay. */
export async function repl(file: string | undefined, options: RunOptions): Promise<void> {
  const cargo: MovedRepl = { command: "repl", file, options };
  if (moveToLargeStack({ placement: "main-thread", script: commandScript(), cargo, services: { job: () => cargo } }))
    return;
  const { args, numberSettings } = options;
  process.argv = [process.argv[0], file ?? "repl", ...args];
  Error.stackTraceLimit = 40;
  process.on("SIGINT", () => undefined);
  const session = new Session();
  await session.enter(file ? readInput(file) : "", file ?? "settings", false, numberSettings);
  const terminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  const lines = process.getBuiltinModule("readline").createInterface({
    input: process.stdin,
    output: terminal ? process.stdout : undefined,
    terminal,
    completer: (line: string) => session.complete(line),
    history: terminal ? readHistory() : [],
    historySize: HISTORY_SIZE,
  });
  let pending = "";
  let isClosed = false;
  const prompt = (): void => {
    lines.setPrompt(pending === "" ? "sidef> " : "  ...> ");
    if (terminal && !isClosed) lines.prompt();
  };
  lines.on("close", () => (isClosed = true)).on("history", saveHistory);
  lines.on("SIGINT", () => {
    pending = "";
    lines.write("", { ctrl: true, name: "e" });
    lines.write("", { ctrl: true, name: "u" });
    process.stdout.write("\n");
    prompt();
  });
  prompt();
  for await (const line of lines) {
    pending += `${line}\n`;
    if (!line.endsWith("\\") && (await session.enter(pending, "repl", true))) pending = "";
    prompt();
  }
  if (pending !== "") await session.enter(pending, "repl", false);
  if (terminal) process.stdout.write("\n");
}

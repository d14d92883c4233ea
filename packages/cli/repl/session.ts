// The entries so far: their declarations persist, and an error in one does not end the rest.
import vm from "node:vm";
import { compileFile } from "../../loader/files.js";
import type { Value, Values } from "../../runtime/model/value.js";
import type { Ref } from "../../runtime/values/ref.js";
import { allMethodNames, Environment } from "../../transpiler/index.js";
import { Variable } from "../../transpiler/syntax/scope.js";
import { Host } from "../host.js";
import { reportAll } from "../report.js";
import type { RunOptions } from "../run.js";
import { replaceRecalls } from "./recall.js";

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

export class Session {
  /** The entries that ran to their end, as a program. */
  readonly transcript: string[] = [];
  /** How long the last entry ran. */
  seconds: number | undefined;
  private readonly host: Host;
  private readonly environment = Object.assign(new Environment(), { isPersistent: true });
  private readonly references: Ref[] = [];
  private readonly results: Value[] = [];

  /** After a reset, the runtime has to be fresh too, since entries may have changed its types and settings. */
  constructor(
    private readonly showsResults: boolean,
    isFresh: boolean,
  ) {
    this.host = new Host(false, isFresh);
    this.host.runtime.linkEverything();
  }

  print(text: string): void {
    this.host.runtime.write(text);
    this.host.runtime.flush();
  }

  declares(name: string): boolean {
    return (this.environment.scope.names.get(`main::${name}`)?.kind ?? "deleted") !== "deleted";
  }

  /** A variable that holds the result with this number, from 1. */
  private variableFor(number: number): string {
    const name = `__${number}`;
    if (!this.declares(name)) {
      this.environment.adopt(`main::${name}`, new Variable(name, "var", this.environment.scope));
      this.references.push(this.host.runtime.cell(this.results[number - 1]));
    }
    return name;
  }

  /** Gives false, having done nothing, if more lines could complete the entry and `mayContinue` allows it. */
  async enter(entry: string, mayContinue: boolean): Promise<boolean> {
    const { results, host } = this;
    const source = replaceRecalls(entry, results.length, (number) => this.variableFor(number));
    const values = await this.run(source, "repl", mayContinue);
    if (typeof values === "string") return values !== "incomplete";
    this.transcript.push(
      replaceRecalls(entry, results.length, (number) => `(${host.runtime.dump(results[number - 1])})`),
    );
    if (values.length === 0) return true;
    results.push(values.length === 1 ? values[0] : values);
    try {
      if (this.showsResults) this.print(`#${results.length} => ${values.map(host.runtime.dump).join(", ")}\n`);
    } catch (thrown) {
      host.reportFailure(thrown);
    }
    return true;
  }

  /** Runs a file as one entry. */
  async execute(source: string, file: string, numberSettings?: RunOptions["numberSettings"]): Promise<void> {
    const values = await this.run(source, file, false, numberSettings);
    if (typeof values !== "string" && source !== "") this.transcript.push(source.replace(/\n?$/, "\n"));
  }

  private async run(
    source: string,
    filename: string,
    mayContinue: boolean,
    numberSettings?: RunOptions["numberSettings"],
  ): Promise<Value[] | "incomplete" | "failed"> {
    const { host, environment, references } = this;
    const result = compileFile(filename, source, { format: "function", sourceMap: false, environment, numberSettings });
    if (mayContinue && result.diagnostics.some(({ isIncomplete }) => isIncomplete)) return "incomplete";
    if (!reportAll(result.diagnostics.filter(({ severity }) => severity === "error"))) return "failed";
    const start = performance.now();
    try {
      const run = await host.prepare(result, filename);
      return [...host.runtime.spread(interruptibly(() => run(references)) as Values)];
    } catch (thrown) {
      host.reportFailure(thrown);
      return "failed";
    } finally {
      if (filename !== "settings") this.seconds = (performance.now() - start) / 1000;
      while (references.length < environment.variables.length) references.push(host.runtime.cell());
      host.runtime.flush();
    }
  }

  /** Methods after a dot; elsewhere variables too, since a method can be called as a function. */
  complete(line: string): [string[], string] {
    const [, dot, prefix] = /(\.|->\s*)?([\p{L}\p{N}_]*)$/u.exec(line) as RegExpExecArray;
    const variables = dot ? [] : [...this.environment.scope.names.values()].map(({ name }) => name);
    const names = prefix === "" && !dot ? [] : [...new Set([...variables, ...allMethodNames()])];
    return [names.filter((name) => /^\w/.test(name) && name.startsWith(prefix)).sort(), prefix];
  }
}

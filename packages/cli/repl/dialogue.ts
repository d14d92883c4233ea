// Gathers lines into entries, and carries out the REPL's own commands.
import fs from "node:fs";
import path from "node:path";
import { decodeSource } from "../../transpiler/diagnostics/decoding.js";
import { readInput } from "../input.js";
import { loadTools } from "../load-tools.js";
import { report, UsageError } from "../report.js";
import type { RunOptions } from "../run.js";
import { Session } from "./session.js";

const HELP = `help NAME       describes a method, such as sum or String.split, or lists those of a type
#1, #-1         the first result, the last
##              how long the last entry ran
# load FILE     enters the file's lines
# exec FILE     runs the file as one entry
# save FILE     writes the entries that succeeded
reset           forgets everything
quit, exit, q   leaves
`;

function readSource(file: string): string {
  const { text, invalidAt } = decodeSource(readInput(file));
  if (invalidAt !== undefined) throw new UsageError(`cannot read ${file}: it is not valid UTF-8 or UTF-16`);
  return text;
}

export class Dialogue {
  session: Session;
  /** The lines of an entry that is not complete yet. */
  pending = "";
  hasEnded = false;
  private readonly loading = new Set<string>();
  private readonly saved = new Set<string>();

  /** `isTyped` if a person is at the keyboard. Otherwise the lines are a program's. */
  constructor(
    private readonly isTyped: boolean,
    private readonly numberSettings: RunOptions["numberSettings"],
  ) {
    this.session = new Session(isTyped, false);
  }

  begin(file?: string): Promise<void> {
    return this.session.execute(file ? readSource(file) : "", file ?? "settings", this.numberSettings);
  }

  async take(line: string): Promise<void> {
    try {
      if (this.pending === "" && (await this.command(line.trim()))) return;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return report(error);
    }
    this.pending += `${line}\n`;
    if (!line.endsWith("\\") && (await this.session.enter(this.pending, true))) this.pending = "";
  }

  /** At the end of the lines, an entry that is still incomplete is an error. */
  async finish(): Promise<void> {
    if (this.pending !== "") await this.session.enter(this.pending, false);
    this.pending = "";
  }

  /** Tells whether the line is one. A variable hides the command of its name. */
  private async command(line: string): Promise<boolean> {
    const { session } = this;
    const [, verb, file] = /^#\s*(load|exec|save)\s+(.+)$/.exec(line) ?? [];
    const [, word, topic] = /^(\w+)(?:\s+(\S+))?$/.exec(line) ?? [];
    // In a program, `# save the total` is a comment.
    const isTyped = this.isTyped && this.loading.size === 0;
    if (verb && (isTyped || /^\S+\.s[fm]$/.test(file))) {
      if (verb === "save") this.save(file);
      else await (verb === "load" ? this.load(file) : session.execute(readSource(file), file));
    } else if (line === "##") {
      // It may be a program's ornament, so it stays out of the program's output.
      if (session.seconds !== undefined)
        fs.writeSync(2, `the last entry ran for ${session.seconds.toFixed(6)} seconds\n`);
    } else if (!word || session.declares(word)) return false;
    else if (word === "help") session.print(topic ? loadTools().helpOn(topic) : HELP);
    else if (topic) return false;
    else if (word === "reset") await this.reset();
    else if (word === "quit" || word === "exit" || word === "q") this.hasEnded = true;
    else return false;
    return true;
  }

  private async reset(): Promise<void> {
    // Each runtime listens for the end of the process.
    process.setMaxListeners(0);
    this.session = new Session(this.isTyped, true);
    await this.begin();
  }

  private async load(file: string): Promise<void> {
    const [lines, identity] = [readSource(file).split("\n"), path.resolve(file)];
    if (this.loading.has(identity)) throw new UsageError(`${file} loads itself, directly or through other files`);
    this.loading.add(identity);
    for (const line of lines) if (!this.hasEnded) await this.take(line);
    await this.finish();
    this.loading.delete(identity);
  }

  /** It writes over no file but its own. */
  private save(file: string): void {
    const target = path.resolve(file);
    try {
      fs.writeFileSync(target, this.session.transcript.join(""), { flag: this.saved.has(target) ? "w" : "wx" });
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw new UsageError(`cannot write ${file}: ${code === "EEXIST" ? "it exists already" : message}`);
    }
    this.saved.add(target);
    if (this.isTyped) this.session.print(`saved ${file}\n`);
  }
}

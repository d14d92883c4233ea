// The REPL's prompt.
import { moveToLargeStack } from "../../runtime/host/stack.js";
import { commandScript, type RunOptions } from "../run.js";
import { Dialogue } from "./dialogue.js";
import { HISTORY_SIZE, readHistory, saveHistory } from "./history.js";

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
  const dialogue = new Dialogue(Boolean(process.stdin.isTTY), numberSettings);
  await dialogue.begin(file);
  const terminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  const lines = process.getBuiltinModule("readline").createInterface({
    input: process.stdin,
    output: terminal ? process.stdout : undefined,
    terminal,
    completer: (line: string) => dialogue.session.complete(line),
    history: terminal ? readHistory() : [],
    historySize: HISTORY_SIZE,
  });
  let isClosed = false;
  const prompt = (): void => {
    lines.setPrompt(dialogue.pending === "" ? "sidef> " : "  ...> ");
    if (terminal && !isClosed) lines.prompt();
  };
  lines.on("close", () => (isClosed = true)).on("history", saveHistory);
  lines.on("SIGINT", () => {
    dialogue.pending = "";
    lines.write("", { ctrl: true, name: "e" });
    lines.write("", { ctrl: true, name: "u" });
    process.stdout.write("\n");
    prompt();
  });
  prompt();
  for await (const line of lines) {
    await dialogue.take(line);
    if (dialogue.hasEnded) break;
    prompt();
  }
  if (dialogue.hasEnded) process.stdin.destroy();
  else await dialogue.finish();
  lines.close();
  if (terminal && !dialogue.hasEnded) process.stdout.write("\n");
}

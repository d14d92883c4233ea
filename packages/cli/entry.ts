// The first code that the command runs. It is compiled afresh each time, so it only chooses a bundle.
import fs from "node:fs";
import { type HeadStart, looksDeep, plainRunIn } from "./head-start.js";
import { loadBundle } from "./load.js";
import type * as Main from "./main.js";
import type * as Thread from "./thread.js";

export { loadBundle, saveCodeCaches } from "./load.js";

const loadThread = (): typeof Thread => loadBundle("thread") as typeof Thread;

function headStartFor(file: string): HeadStart | undefined {
  let source: Uint8Array;
  try {
    // A pipe can be read only once, and a Node with flags may be one that the command has started again.
    if (process.execArgv.length > 0 || !fs.statSync(file).isFile()) return undefined;
    source = fs.readFileSync(file);
  } catch {
    // The command will try again, and explain.
    return undefined;
  }
  return looksDeep(source) ? loadThread().startEarly(source) : undefined;
}

export function start(words: readonly string[]): Promise<void> {
  // The large thread is started on the same file, with an argument that no command line can hold.
  if (words[0] === "\0") return loadThread().main();
  const [file] = plainRunIn(words) ?? [];
  const headStart = file === undefined ? undefined : headStartFor(file);
  return (loadBundle("cli") as typeof Main).main(words, headStart);
}

// What the command does in the large thread: it runs the program that the main thread has compiled.
import { arriveInThread, askMainThread } from "../runtime/host/large-thread.js";
import { moveToLargeStack } from "../runtime/host/stack.js";
import { execute } from "./execute.js";
import type { HeadStart } from "./head-start.js";
import type { Script } from "./host.js";
import { loadBundle } from "./load.js";
import type { Moved, resume } from "./main.js";

/** In the main thread, before the compiler is loaded: starts the large thread, if there can be one. */
export function startEarly(source: Uint8Array): HeadStart | undefined {
  const headStart: HeadStart = { source };
  const services = {
    job: () => headStart.services?.job(),
    locate: (line: number, column: number) => headStart.services?.locate(line, column),
  };
  const script = require.main?.filename ?? process.argv[1];
  return moveToLargeStack({ placement: "large", script, services }) ? headStart : undefined;
}

export async function main(): Promise<void> {
  arriveInThread();
  const job = askMainThread("job") as Moved;
  if (job.command !== "run" || !job.program) return (loadBundle("cli") as { resume: typeof resume }).resume(job);
  const locate = (...place: number[]): unknown => askMainThread("locate", ...place);
  return execute({ ...job.program, locate: locate as Script["locate"] }, job.filename, job.options);
}

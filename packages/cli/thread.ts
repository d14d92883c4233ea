// What the command does in the large thread: it runs the program that the main thread has compiled.
import { arriveInThread, askMainThread } from "../runtime/host/large-thread.js";
import { execute } from "./execute.js";
import type { Script } from "./host.js";
import { loadBundle } from "./load.js";
import type { Moved, resume } from "./main.js";

export async function main(): Promise<void> {
  arriveInThread();
  const job = askMainThread("job") as Moved;
  if (job.command !== "run" || !job.program) return (loadBundle("cli") as { resume: typeof resume }).resume(job);
  const locate = (...place: number[]): unknown => askMainThread("locate", ...place);
  return execute({ ...job.program, locate: locate as Script["locate"] }, job.filename, job.options);
}

// `-t`: runs several programs in turn, each in a process of its own, and lists those that fail.
import { print } from "./streams.js";

/** `flags` are passed on to each run. */
export function runEach(files: readonly string[], flags: readonly string[]): void {
  const { spawnSync } = process.getBuiltinModule("child_process");
  const failed: string[] = [];
  for (const file of files) {
    print(`\n** Executing: ${file}\n${"-".repeat(80)}\n`);
    const { status } = spawnSync(process.execPath, [process.argv[1], ...flags, "--", file], { stdio: "inherit" });
    if (status !== 0) failed.push(file);
  }
  if (failed.length === 0) return;
  print(`\n** Failed:\n${failed.join("\n")}\n`);
  process.exitCode = 1;
}

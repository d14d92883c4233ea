// Runs one case under bubblewrap: it can write only in its own folder, and has no network.
import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const MOST_OUTPUT = 20_000_000;
const CONFINED = "--ro-bind / / --dev /dev --proc /proc --tmpfs /var/tmp --unshare-all --die-with-parent".split(" ");

export function requireSandbox() {
  if (spawnSync("bwrap", [...CONFINED, "true"]).status !== 0)
    throw new Error("the cases run under bubblewrap, which is missing or not permitted here");
}

/** A program of a repository may read the files beside it, so it gets a copy of its folder. */
function place({ file, source }, folder) {
  if (file) fs.cpSync(path.dirname(file), folder, { recursive: true });
  else fs.writeFileSync(path.join(folder, "main.sf"), source);
  return file ? path.basename(file) : "main.sf";
}

/** Gives the case's `stdout` and `stderr`, and an `error` unless it ended well. */
export async function runCase(testCase, { command, seconds, scratch }) {
  const folder = fs.mkdtempSync(path.join(scratch, "case-"));
  const args = [...CONFINED, "--bind", folder, "/mnt", "--chdir", "/mnt", ...command, place(testCase, folder)];
  const settings = {
    env: {
      PATH: process.env.PATH,
      HOME: process.env.HOME,
      LANG: "C.UTF-8",
      TMPDIR: "/var/tmp",
      TZ: "UTC",
      NO_COLOR: "1",
    },
    encoding: "buffer",
    maxBuffer: MOST_OUTPUT,
    timeout: 1000 * seconds,
    killSignal: "SIGKILL",
  };
  const result = await new Promise((resolve) =>
    execFile("bwrap", args, settings, (error, stdout, stderr) => resolve({ error, stdout, stderr })).stdin.end(),
  );
  fs.rmSync(folder, { recursive: true, force: true });
  return result;
}

// Sidef programs recurse far deeper than Node's default stack allows, and a running process cannot
// enlarge its stack. So a program that may need it starts Node again with more.
import { forwardSignals } from "./forwarding.js";
import { nodeModule, requireProcess, SINGLE_THREADED } from "./node.js";

const STACK_KILOBYTES = 512 * 1024;

/** Takes as much as the system grants, and leaves a margin for native code. Node and its arguments follow as `$0` and `$@`. */
const LAUNCHER = `ulimit -s ${STACK_KILOBYTES} 2>/dev/null || ulimit -s "$(ulimit -Hs)"; exec "$0" --stack-size=$(($(ulimit -s) - 512)) "$@"`;

export { SINGLE_THREADED };

/**
 * Runs this process's command again with a large stack, and ends as it ends. Gives false, having done
 * nothing, if the stack has been set already or there is no POSIX shell to set it. `input` replaces
 * standard input, for a process that has read it already. A program that `forks` also needs V8 to have one thread.
 */
export function relaunchWithLargeStack(input?: string | Uint8Array, forks = false): boolean {
  const process = requireProcess();
  const flags = forks && !process.execArgv.includes(SINGLE_THREADED) ? [SINGLE_THREADED] : [];
  const hasStack = process.execArgv.some((flag) => /^--stack[-_]size/.test(flag));
  if (process.platform === "win32" || (hasStack && flags.length === 0)) return false;
  const child = nodeModule("child_process").spawn(
    "/bin/sh",
    ["-c", LAUNCHER, process.execPath, ...flags, ...process.execArgv, ...process.argv.slice(1)],
    { stdio: [input === undefined ? "inherit" : "pipe", "inherit", "inherit"] },
  );
  child.stdin?.end(input);
  forwardSignals(child);
  child.on("exit", (status, signal) => {
    if (!signal) return process.exit(status);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
    process.exit(128 + nodeModule("os").constants.signals[signal]);
  });
  return true;
}

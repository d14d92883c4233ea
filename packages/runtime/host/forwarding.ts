// Passing signals on to a child that stands in for this process.
//
// A signal to the process group, such as Ctrl-C, has reached the child already, and a second one would run its handler
// twice. Node does not tell who was addressed, so an idle shell in the group bears witness.
import type { ChildProcess } from "node:child_process";
import { nodeModule, requireProcess } from "./node.js";

const FORWARDED_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM"] as const;

/** Succeeds at the end of its input, unless a signal came first. Shells differ on the two that are trapped. */
const WITNESS = 'trap "exit 1" INT QUIT; read line; exit 0';

/** Gives a function that ends the watch, and tells whether the group was signalled during it. */
function watchGroup(): () => Promise<boolean> {
  const witness = nodeModule("child_process").spawn("/bin/sh", ["-c", WITNESS], {
    stdio: ["pipe", "ignore", "ignore"],
  });
  const wasSignalled = new Promise<boolean>((resolve) => {
    witness.on("exit", (status) => resolve(status !== 0)).on("error", () => resolve(false));
  });
  return () => {
    witness.stdin.destroy();
    return wasSignalled;
  };
}

export function forwardSignals(child: ChildProcess): void {
  let endWatch = watchGroup();
  for (const signal of FORWARDED_SIGNALS)
    requireProcess().on(signal, () => {
      void endWatch().then((reachedChild) => reachedChild || child.kill(signal));
      endWatch = watchGroup();
    });
}

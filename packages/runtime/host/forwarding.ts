// Passing signals on to a child that stands in for this process.
//
// A signal to the process group, such as Ctrl-C, has reached the child already, and a second one would run its handler
// twice. Node does not tell who was addressed, so an idle shell in the group bears witness.
import type { ChildProcess } from "node:child_process";
import { nodeModule, requireProcess } from "./node.js";

const FORWARDED_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM"] as const;

/** Ends with its input, or of the first signal. Shells differ on dying of two signals, so those are told by status. */
const WITNESS = 'trap "exit 130" INT; trap "exit 131" QUIT; read line; exit 0';
const SIGNAL_BY_STATUS: Partial<Record<number, NodeJS.Signals>> = { 130: "SIGINT", 131: "SIGQUIT" };

/** Gives a function that ends the watch, and tells which signal the group got during it. */
function watchGroup(): () => Promise<NodeJS.Signals | undefined> {
  const witness = nodeModule("child_process").spawn("/bin/sh", ["-c", WITNESS], {
    stdio: ["pipe", "ignore", "ignore"],
  });
  const witnessed = new Promise<NodeJS.Signals | undefined>((resolve) => {
    witness.on("exit", (status, signal) => resolve(signal ?? SIGNAL_BY_STATUS[status ?? 0]));
    witness.on("error", () => resolve(undefined));
  });
  return () => {
    witness.stdin.destroy();
    return witnessed;
  };
}

export function forwardSignals(child: ChildProcess): void {
  // Signals that are pending together come in any order, so what a witness saw is kept until its turn.
  const sentToGroup = new Set<NodeJS.Signals | undefined>();
  let endWatch = watchGroup();
  let settled = Promise.resolve();
  for (const signal of FORWARDED_SIGNALS)
    requireProcess().on(signal, () => {
      const witnessed = endWatch();
      endWatch = watchGroup();
      settled = settled.then(async () => {
        sentToGroup.add(await witnessed);
        if (!sentToGroup.delete(signal)) child.kill(signal);
      });
    });
}

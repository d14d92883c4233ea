// Sidef programs recurse far deeper than Node's stack allows, and a running thread cannot enlarge its stack. So before
// a program that may need it starts, it is moved: to another thread, or to a new Node in the same process.
import { spareMegabytes, THREAD_MEGABYTES } from "./address-space.js";
import { arriveInThread, type Services, startThread } from "./large-thread.js";
import { isNodeItself, nodeModule, requireProcess, SINGLE_THREADED } from "./node.js";
import { arriveAfterRestart, restart } from "./restart.js";

export { SINGLE_THREADED };

/**
 * Where a program needs its large stack. `large` is on any thread. Signal handlers and JavaScript packages work best on
 * the `main-thread`, and `forking` needs the engine to have no other. Without the native helper, all get a thread.
 */
export type Placement = "large" | "main-thread" | "forking";

const STACK_MEGABYTES = 512;
/** After a restart each of Node's dozen threads reserves a stack of the same size, and the heap needs most of the room. */
const SHARE_AFTER_RESTART = 1 / 32;
const SHARE_OF_THREAD = 1 / 8;
const AMPLE_MEGABYTES = 8192;

let arrival: { cargo?: unknown } | undefined;
let hasStartedThread = false;

/** The first thing for a script to call. It gives something if the program has been moved here. */
export function arrive(): { cargo?: unknown } | undefined {
  return isNodeItself() ? (arrival ??= arriveInThread() ? {} : arriveAfterRestart()) : undefined;
}

/** For the command, whose other bundle, with a copy of this module, may have started the thread. */
export function noteStartedThread(): void {
  hasStartedThread = true;
}

export interface Move {
  readonly placement: Placement;
  /** The file that Node was started on. */
  readonly script: string;
  /** For `arrive` to give after a restart. */
  readonly cargo?: unknown;
  /** What a thread can ask for instead. It is answered once the caller has returned to the event loop. */
  readonly services?: Services;
}

/**
 * Gives true if the program goes on elsewhere, so that the caller must do no more. It stays if it has been moved
 * already, if the user has set the stack's size or put it in a Worker, or if the host has nothing larger to give.
 * A second call may still ask for more than a thread.
 */
export function moveToLargeStack({ placement, script, cargo, services }: Move): boolean {
  if (!isNodeItself()) return false;
  if (hasStartedThread && placement === "large") return true;
  const { execArgv } = requireProcess();
  const isSetByUser = execArgv.some((flag) => /^--stack[-_]size/.test(flag));
  const flags = placement === "forking" && !execArgv.includes(SINGLE_THREADED) ? [SINGLE_THREADED] : [];
  const hasStack = arrive() !== undefined || isSetByUser;
  if ((hasStack && flags.length === 0) || !nodeModule("worker_threads").isMainThread) return false;
  const spare = spareMegabytes();
  if (placement !== "large")
    restart(isSetByUser ? 0 : Math.min(STACK_MEGABYTES, spare * SHARE_AFTER_RESTART), flags, cargo);
  if (hasStartedThread || hasStack || spare < THREAD_MEGABYTES) return hasStartedThread;
  const stackMegabytes = Math.min(STACK_MEGABYTES, Math.floor(spare * SHARE_OF_THREAD));
  return (hasStartedThread = startThread(script, { stackMegabytes, isFrugal: spare < AMPLE_MEGABYTES, services }));
}

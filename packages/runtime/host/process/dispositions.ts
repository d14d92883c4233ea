// What the system does when a signal comes, through sigaction(2). Unlike `signal`, it means the same in every C library.
import { native } from "../native.js";
import { nodeModule, requireProcess } from "../node.js";

export const [DEFAULT, IGNORE] = [0, 1];

/** Room for a `struct sigaction` on any system. It starts with the handler, and the flags follow a set of signals. */
const ACTION_SIZE = 160;
export const SIGNAL_SET_SIZE = 128;

/** Linux's real-time signals, as the GNU library numbers them. */
export const [FIRST_REAL_TIME, LAST_REAL_TIME] = [34, 64];

/** The names are Perl's: those of C without `SIG`, `NUM40` and the like for real-time signals, and `ZERO`. */
export function signalNumber(name: string): number | undefined {
  const numbers: Record<string, number | undefined> = nodeModule("os").constants.signals;
  const bare = name.replace(/^SIG/, "");
  const realTime =
    bare === "RTMIN" ? FIRST_REAL_TIME : bare === "RTMAX" ? LAST_REAL_TIME : Number(/^NUM(\d\d)$/.exec(bare)?.[1]);
  if (realTime >= FIRST_REAL_TIME && realTime <= LAST_REAL_TIME && requireProcess().platform === "linux")
    return realTime;
  return name === "ZERO" ? 0 : numbers[`SIG${bare}`];
}

/** A `struct sigaction`. Its handler interrupts system calls, and with `once` gives way to the default after it runs. */
export function actionOf(handler: number | bigint, once = false): Buffer {
  const { platform, arch } = requireProcess();
  const action = Buffer.alloc(ACTION_SIZE);
  const pointerSize = arch === "ia32" || arch === "arm" ? 4 : 8;
  action.writeBigUInt64LE(BigInt.asUintN(8 * pointerSize, BigInt(handler)));
  const [flagsAt, SA_RESETHAND] =
    platform === "linux" ? [pointerSize + SIGNAL_SET_SIZE, 0x80000000] : [pointerSize + 4, 4];
  if (once) action.writeUInt32LE(SA_RESETHAND, flagsAt);
  return action;
}

/** Installs the action, and gives the previous one. As in Perl, trying to catch KILL or STOP has no effect. */
export function swapAction(signal: number, action: Buffer, previous: Buffer = Buffer.alloc(ACTION_SIZE)): Buffer {
  native("int sigaction(int, void *, void *)")(signal, action, previous);
  return previous;
}

export function isAction(action: Buffer, handler: typeof DEFAULT): boolean {
  return action.readUInt32LE(0) === handler;
}

/** Runs `work` with the signals ignored, or with their default actions. */
export function withSignalsSet<T>(signals: readonly number[], handler: number, work: () => T): T {
  const previous = signals.map((signal) => swapAction(signal, actionOf(handler)));
  try {
    return work();
  } finally {
    signals.forEach((signal, i) => swapAction(signal, previous[i]));
  }
}

// Signal handlers for a program that never returns to Node's event loop.
//
// JavaScript cannot run inside a C signal handler, so the C handler is `sigignore` itself: all it does is set the
// signal to be ignored. Installing it again then reveals, in one atomic step, whether the signal has come.
// The program's own handler runs at the next check: in loops, calls and whatever waits.
import { SigType } from "../../model/built-in-types.js";
import { fail } from "../../model/errors.js";
import type { Block, Value } from "../../model/value.js";
import { toIndex } from "../../values/coercions.js";
import { UnknownMethodError } from "../../values/dispatch.js";
import { toStr } from "../../values/text.js";
import { failureHooks } from "../failure.js";
import { hasNativeHelper, native, systemCall } from "../native.js";
import { requireProcess } from "../node.js";
import { succeeds } from "../status.js";
import { flushEverything } from "../streams/stream.js";
import { signals } from "../waiting.js";
import { actionOf, DEFAULT, IGNORE, isAction, signalNumber, swapAction } from "./dispositions.js";

const CHECKS_SKIPPED = 1000;
const MILLISECONDS_BETWEEN_CHECKS = 5;

const settings = /* @__PURE__ */ new Map<string, Value>();
/** For each signal with a block, what installs its C handler again and tells whether the signal had come. */
const watches = /* @__PURE__ */ new Map<string, () => boolean>();

function addressOf(symbol: string): number {
  return native("intptr_t dlsym(intptr_t, str)")(requireProcess().platform === "linux" ? 0 : -2, symbol);
}

function watch(name: string, number: number): () => boolean {
  // To ignore SIGCHLD is to lose the child's status, so there a harmless handler that resets itself serves.
  const once = name === "CHLD";
  const action = actionOf(addressOf(once ? "getpid" : "sigignore"), once);
  const previous = actionOf(addressOf("getpid"));
  return () => isAction(swapAction(number, action, previous), once ? DEFAULT : IGNORE);
}

let suspended: readonly string[] = [];

/** Runs `work`, which ignores these signals, without taking that for a sign that they have come. */
export function withoutHandlers(names: readonly string[], work: () => void): void {
  const outer = suspended;
  suspended = names;
  try {
    work();
  } finally {
    suspended = outer;
  }
}

function deliver(): boolean {
  let delivered = false;
  for (const [name, hasCome] of watches) {
    if (suspended.includes(name) || !hasCome()) continue;
    (settings.get(name) as Block)(name);
    delivered = true;
  }
  return delivered;
}

let skipped = 1;
let countdown = 0;
let lastCheck = 0;

/** Compiled code calls this in each loop and function of a program that mentions `Sig`. */
export function pollSignals(): void {
  if (!signals.deliver || --countdown > 0) return;
  const elapsed = performance.now() - lastCheck;
  // The clock is read less often in a tight loop than in a slow one.
  skipped = elapsed < MILLISECONDS_BETWEEN_CHECKS ? Math.min(2 * skipped, CHECKS_SKIPPED) : 1;
  countdown = skipped;
  lastCheck += elapsed;
  signals.deliver();
}

function install(name: string, action: Value): void {
  const block = typeof action === "function" ? action : undefined;
  if (!block && action !== "IGNORE" && action !== "DEFAULT" && action !== "")
    fail('a signal takes a block, "IGNORE" or "DEFAULT"');
  if (name === "__WARN__" || name === "__DIE__") failureHooks[name === "__DIE__" ? "die" : "warn"] = block;
  else if (!block) {
    watches.delete(name);
    swapAction(signalNumber(name) as number, actionOf(action === "IGNORE" ? IGNORE : DEFAULT));
  } else if (!watches.has(name)) {
    const hasCome = watch(name, signalNumber(name) as number);
    hasCome();
    watches.set(name, hasCome);
    signals.deliver = deliver;
  }
  settings.set(name, action);
}

/**
 * The signals that may be ignored here without the program having asked for it, and that a command must not find so:
 * those that Node ignores, those ignored during `Sys.run`, and any that has a block and has just come.
 */
export function signalsToReset(): number[] {
  const names = ["PIPE", "XFSZ", "INT", "QUIT", ...watches.keys()];
  return names
    .filter((name) => settings.get(name) !== "IGNORE" && name !== "KILL" && name !== "STOP")
    .map((name) => signalNumber(name) as number);
}

/**
 * `Sig.INT(action)`, and the same for each signal: sets a block that is given the signal's name, or "IGNORE" or
 * "DEFAULT". `__WARN__` and `__DIE__` take a block for the messages of `warn` and `die`. It gives the action now set.
 * @method Sig AUTOLOAD
 * @static
 */
export function signalAction(_type: Value, name: string, action: Value): Value {
  if (name !== "__WARN__" && name !== "__DIE__" && (name.startsWith("SIG") || !signalNumber(name)))
    throw new UnknownMethodError(SigType, name);
  if (action !== undefined) install(name, action);
  return settings.get(name);
}

/**
 * The action for SIGIO, as for any other signal.
 * @method Sig IO
 * @static
 */
export function inputSignalAction(action: Value): Value {
  return signalAction(undefined, "IO", action);
}

/**
 * `Sig` itself, as there is only one.
 * @method Sig new
 * @static
 */
export function signalTable(): Value {
  return SigType;
}

/**
 * Sends a signal, by name or number, to each process, and gives the number reached. A negative signal or process means
 * a process group.
 * @method Sys kill
 * @static
 */
export function sendSignal(signal: Value, ...processes: number[]): number {
  const [, toGroup, name] = /^(-?)(.*)$/s.exec(toStr(signal)) as RegExpExecArray;
  const number = /^\d+$/.test(name) ? toIndex(name) : (signalNumber(name) ?? fail(`there is no signal \`${name}\``));
  flushEverything();
  // Node takes a signal to itself, for which it has no listener, as the end of the process.
  const send = (pid: number): unknown =>
    settings.size > 0 && hasNativeHelper()
      ? systemCall("int kill(int, int)", pid, number)
      : requireProcess().kill(pid, number);
  const reached = processes.filter((pid) => succeeds(() => send(toGroup ? -pid : pid)));
  signals.deliver?.();
  return reached.length;
}

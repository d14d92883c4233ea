// Running other programs. Only a command given as one string, with a shell's syntax in it, goes to a shell.
import { BacktickType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import { SidefObject } from "../../model/value.js";
import { quote } from "../../values/text.js";
import { readFully } from "../descriptors.js";
import { hasNativeHelper } from "../native.js";
import { nodeModule, requireProcess } from "../node.js";
import { attempt, status, succeeds, systemError } from "../status.js";
import { flushEverything } from "../streams/stream.js";
import { waitFor } from "./children.js";
import { FIRST_REAL_TIME, IGNORE, signalNumber, withSignalsSet } from "./dispositions.js";
import { become, launch, launchWithPipe } from "./launching.js";
import { withoutHandlers } from "./signals.js";

/** The program and its arguments. */
export function wordsOf(command: readonly string[]): readonly string[] {
  const [line = ""] = command;
  if (command.some((word) => word.includes("\0"))) throw systemError("EINVAL");
  if (command.length > 1) return command;
  const needsShell = /[$&*(){}[\]'";\\|?<>~`\n#]|^\s*(\w+=|(\.|exec|exit|cd|ulimit|umask|type|command)(\s|$))/.test(
    line,
  );
  return needsShell ? ["/bin/sh", "-c", line] : line.trim().split(/\s+/);
}

/**
 * Runs a command to its end without the native helper, and sets `$?`. Gives its output if that is captured; `undefined`
 * if it cannot start.
 */
export function runThroughNode(command: readonly string[], captures: boolean, input?: Uint8Array): Buffer | undefined {
  flushEverything();
  status.child = -1;
  return attempt(() => {
    // Node knows how to quote a line for `cmd.exe`.
    const shell = requireProcess().platform === "win32" && command.length === 1;
    const [program, ...args] = shell ? command : wordsOf(command);
    const result = nodeModule("child_process").spawnSync(program, args, {
      stdio: [input ? "pipe" : "inherit", captures ? "pipe" : "inherit", "inherit"],
      input,
      shell,
      maxBuffer: Infinity,
    });
    if (result.error && result.status === null && !result.signal) throw result.error;
    // Node has no names for real-time signals, and does not tell which it was.
    status.child =
      result.status === null ? (signalNumber(result.signal ?? "") ?? FIRST_REAL_TIME) : result.status * 256;
    return result.stdout ?? Buffer.alloc(0);
  });
}

/** As with system(3), the keyboard's signals are for the command alone while it runs. */
function shieldedFromKeyboard(run: () => unknown): void {
  const { SIGINT, SIGQUIT } = nodeModule("os").constants.signals;
  if (hasNativeHelper()) return void withSignalsSet([SIGINT, SIGQUIT], IGNORE, run);
  const [process, ignore] = [requireProcess(), (): void => {}];
  process.on("SIGINT", ignore).on("SIGQUIT", ignore);
  try {
    run();
  } finally {
    process.off("SIGINT", ignore).off("SIGQUIT", ignore);
  }
}

function captureOutput(command: string): Uint8Array | undefined {
  status.child = -1;
  return attempt(() => {
    const [descriptor, pid] = launchWithPipe(wordsOf([command]), 1);
    let output: Uint8Array;
    try {
      output = readFully(descriptor);
    } finally {
      nodeModule("fs").closeSync(descriptor);
    }
    waitFor(pid);
    return output;
  });
}

export class Backtick extends SidefObject {
  constructor(readonly command: string) {
    super();
  }

  get type(): Type {
    return BacktickType;
  }

  dump(): string {
    return `Backtick(${quote(this.command)})`;
  }
}

/**
 * Runs a command, given as one string or as a program and its arguments, and tells whether it succeeded. Its wait
 * status is in `$?`.
 * @method Sys system run s
 * @static
 */
export function runCommand(...command: string[]): boolean {
  status.child = -1;
  withoutHandlers(["INT", "QUIT"], () =>
    shieldedFromKeyboard(() =>
      hasNativeHelper() ? attempt(() => waitFor(launch(wordsOf(command)))) : runThroughNode(command, false),
    ),
  );
  return status.child === 0;
}

/**
 * Replaces this program with a command. It gives false if the command cannot start.
 * @method Sys exec
 * @static
 */
export function replaceProcess(...command: string[]): boolean {
  if (hasNativeHelper()) return succeeds(() => become(wordsOf(command)));
  // Without the helper the command is a child, and this process ends as it does.
  runCommand(...command);
  if (status.child === -1) return false;
  const outcome = status.child as number;
  return requireProcess().exit(outcome & 127 ? 128 + outcome : outcome >> 8);
}

/**
 * A command whose output is wanted, as between backticks.
 * @method Backtick new call
 * @static
 */
export function newBacktick(command: string): Backtick {
  return new Backtick(command);
}

/**
 * The string as a command whose output is wanted.
 * @method String backtick
 */
export function backtickOf(command: string): Backtick {
  return new Backtick(command);
}

/**
 * Runs the command, and gives its standard output as bytes. Its wait status is in `$?`.
 * @method Backtick run exec execute
 */
export function outputOf(backtick: Backtick): string {
  const output = hasNativeHelper() ? captureOutput(backtick.command) : runThroughNode([backtick.command], true);
  return output ? Buffer.from(output.buffer, output.byteOffset, output.length).toString("latin1") : "";
}

/**
 * The expression that makes this value.
 * @method Backtick dump to_s to_str
 */
export function backtickExpression(backtick: Backtick): string {
  return backtick.dump();
}

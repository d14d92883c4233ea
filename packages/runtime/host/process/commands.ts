// Running other programs. Only a command given as one string, with a shell's syntax in it, goes to a shell.
import { BacktickType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import { SidefObject } from "../../model/value.js";
import { quote } from "../../values/text.js";
import { hasNativeHelper, setInherited, systemCall } from "../native.js";
import { nodeModule, requireProcess } from "../node.js";
import { attempt, status, succeeds, systemError } from "../status.js";
import { flushEverything } from "../streams/stream.js";
import { signals } from "../waiting.js";
import { withUsualSignals } from "./signals.js";

/** The program and its arguments. */
export function wordsOf(command: readonly string[]): readonly string[] {
  const [line = ""] = command;
  if (command.some((word) => word.includes("\0"))) throw systemError("EINVAL");
  if (command.length > 1) return command;
  if (requireProcess().platform === "win32") return ["cmd.exe", "/d", "/s", "/c", line];
  const needsShell = /[$&*(){}[\]'";\\|?<>~`\n#]|^\s*(\w+=|(\.|exec|exit|cd|ulimit|umask|type|command)(\s|$))/.test(
    line,
  );
  return needsShell ? ["/bin/sh", "-c", line] : line.trim().split(/\s+/);
}

/** Runs a command to its end and sets `$?`. Gives its output if that is captured; `undefined` if it cannot start. */
export function runToEnd(command: readonly string[], captures: boolean, input?: Uint8Array): Buffer | undefined {
  flushEverything();
  status.child = -1;
  const output = attempt(() => {
    const [program, ...args] = wordsOf(command);
    const result = nodeModule("child_process").spawnSync(program, args, {
      stdio: [input ? "pipe" : "inherit", captures ? "pipe" : "inherit", "inherit"],
      input,
      maxBuffer: Infinity,
    });
    if (result.error && result.status === null) throw result.error;
    status.child = result.signal ? nodeModule("os").constants.signals[result.signal] : (result.status ?? 0) << 8;
    return result.stdout ?? Buffer.alloc(0);
  });
  signals.deliver?.();
  return output;
}

/** Node closes the standard descriptors, and ignores SIGPIPE, in whatever the C library starts. */
export function launchNatively<T>(launch: () => T): T {
  flushEverything();
  for (const descriptor of [0, 1, 2]) setInherited(descriptor, true);
  return withUsualSignals(launch);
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
  return runToEnd(command, false) !== undefined && status.child === 0;
}

/**
 * Replaces this program with a command. It gives false if the command cannot start.
 * @method Sys exec
 * @static
 */
export function replaceProcess(...command: string[]): boolean {
  if (hasNativeHelper())
    return succeeds(() => {
      const words = wordsOf(command);
      launchNatively(() => systemCall("int execvp(str, str *)", words[0], [...words, null]));
    });
  // Without the helper the command is a child, and this process ends as it does.
  if (!runToEnd(command, false)) return false;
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
  return runToEnd([backtick.command], true)?.toString("latin1") ?? "";
}

/**
 * The expression that makes this value.
 * @method Backtick dump to_s to_str
 */
export function backtickExpression(backtick: Backtick): string {
  return backtick.dump();
}

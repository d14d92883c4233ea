// This process and its place in the system.
import { SysType } from "../../model/built-in-types.js";
import type { Value } from "../../model/value.js";
import { interpreterPath } from "../environment.js";
import { hasNativeHelper, native, systemCall } from "../native.js";
import { nodeModule, requireProcess } from "../node.js";
import { page } from "../page.js";
import { systemName } from "../special-variables.js";
import { attempt, succeeds } from "../status.js";
import { flushEverything } from "../streams/stream.js";

const PRIO_PROCESS = 0;

/**
 * `Sys` itself, as there is only one.
 * @method Sys new
 * @static
 */
export function system(): Value {
  return SysType;
}

/**
 * Ends the program with a status, once all its output is written.
 * @method Sys exit
 * @static
 */
export function exit(code: number = 0): undefined {
  flushEverything();
  return page.exit ? page.exit(code & 255) : requireProcess().exit(code & 255);
}

/**
 * The name of the operating system, such as `linux` or `darwin`.
 * @method Sys osname os
 * @static
 */
export function operatingSystem(): string {
  return systemName();
}

/**
 * The absolute name of the `sfc` command, or of the built program.
 * @method Sys sidef
 * @static
 */
export function interpreter(): string {
  return interpreterPath();
}

/**
 * The name of the user.
 * @method Sys user getlogin
 * @static
 */
export function userName(): string {
  return attempt(() => nodeModule("os").userInfo().username) ?? requireProcess().env.USER ?? "";
}

/**
 * The permission bits that new files do not get. Given a mask, it sets that and gives the old one.
 * @method Sys umask
 * @static
 */
export function creationMask(mask?: number): number {
  const previous = requireProcess().umask((mask ?? 0o077) & 0o777);
  if (mask === undefined) requireProcess().umask(previous);
  return previous;
}

/**
 * The number of the parent process.
 * @method Sys getppid
 * @static
 */
export function parentProcess(): number {
  return requireProcess().ppid;
}

/**
 * The group of a process, by default of this one; -1 on failure.
 * @method Sys getpgrp
 * @static
 */
export function processGroup(pid: number = 0): number {
  return attempt(() => systemCall("int getpgid(int)", pid)) ?? -1;
}

/**
 * Moves a process into a group, where 0 stands for this process. Gives 1, or 0 on failure.
 * @method Sys setpgrp
 * @static
 */
export function setProcessGroup(pid: number = 0, group: number = 0): number {
  return Number(succeeds(() => systemCall("int setpgid(int, int)", pid, group)));
}

/**
 * The niceness of a process (`kind` 0), a group (1) or a user (2), where `id` 0 is the present one; -1 on failure.
 * @method Sys getpriority
 * @static
 */
export function priorityOf(kind: number, id: number): number {
  if (kind === PRIO_PROCESS) return attempt(() => nodeModule("os").getPriority(id)) ?? -1;
  return native("int getpriority(int, int)")(kind, id);
}

/**
 * Sets the niceness of what `getpriority` names. Gives 1, or 0 on failure.
 * @method Sys setpriority
 * @static
 */
export function setPriority(kind: number, id: number, niceness: number): number {
  if (kind === PRIO_PROCESS && !hasNativeHelper())
    return Number(succeeds(() => nodeModule("os").setPriority(id, niceness)));
  return Number(succeeds(() => systemCall("int setpriority(int, int, int)", kind, id, niceness)));
}

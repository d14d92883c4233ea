import { FileType } from "../../model/built-in-types.js";
import type { Value } from "../../model/value.js";
import { UnknownMethodError } from "../../values/dispatch.js";
import { typeOf } from "../../values/type-of.js";
import { nodeModule, nodeProcess } from "../node.js";
import { LOCKS } from "../streams/control.js";

/** Those that Node does not list. They are the same on every POSIX system. */
const PORTABLE = {
  SEEK_SET: 0,
  SEEK_CUR: 1,
  SEEK_END: 2,
  F_DUPFD: 0,
  F_GETFD: 1,
  F_SETFD: 2,
  F_GETFL: 3,
  F_SETFL: 4,
  FD_CLOEXEC: 1,
  O_ACCMODE: 3,
  S_ISUID: 0o4000,
  S_ISGID: 0o2000,
  S_ISVTX: 0o1000,
};

/**
 * The constants of fcntl.h and stat.h, such as `File.O_CREAT`, `File.LOCK_EX`, `File.SEEK_END` and `File.S_IRUSR`.
 * @method File AUTOLOAD
 */
export function fileConstant(receiver: Value, _type: Value, name: string): number {
  const constants: Record<string, unknown> = {
    ...PORTABLE,
    ...LOCKS,
    ...(nodeProcess() && nodeModule("fs").constants),
  };
  const value = constants[name];
  if (typeof value === "number") return value;
  throw new UnknownMethodError(typeOf(receiver ?? FileType), name);
}

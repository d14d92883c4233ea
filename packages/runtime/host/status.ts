// What the last system call, child process and read left behind, and the settings that shape reading and printing.
import type { Value } from "../model/value.js";
import { nodeModule, nodeProcess } from "./node.js";

export const status = {
  /** `$!` */
  error: "" as Value,
  /** `$?` */
  child: 0 as Value,
  /** `$/` */
  lineEnding: "\n" as Value,
  /** `$,` */
  fieldSeparator: undefined as Value,
  /** `$\` */
  printEnding: undefined as Value,
  /** The handle last read by line, whose count is `$.`. */
  reader: { lineNumber: 0 },
};

/** Where the C library's usual wording differs from Node's. */
const MESSAGES: Readonly<Record<string, string | undefined>> = {
  EBADF: "Bad file descriptor",
  ECHILD: "No child processes",
  EEXIST: "File exists",
  EINVAL: "Invalid argument",
  EISDIR: "Is a directory",
  ELOOP: "Too many levels of symbolic links",
  ESPIPE: "Illegal seek",
  ESTALE: "Stale file handle",
  EXDEV: "Invalid cross-device link",
  ERR_INVALID_ARG_VALUE: "Invalid argument",
  ERR_OUT_OF_RANGE: "Invalid argument",
  ERR_FS_FILE_TOO_LARGE: "File too large",
};

/** An error like those that Node throws, for a code such as `EBADF` or the C library's number. */
export function systemError(code: string | number): NodeJS.ErrnoException {
  const name =
    typeof code === "string" ? code : Object.entries(nodeModule("os").constants.errno).find(([, n]) => n === code)?.[0];
  return Object.assign(new Error(name), { code: name ?? `error ${code}` });
}

/** The C library's words for an error of the system's; `undefined` for anything else thrown. */
export function describeError(error: unknown): string | undefined {
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (typeof code !== "string") return undefined;
  const known = nodeProcess() ? [...nodeModule("util").getSystemErrorMap().values()] : [];
  const message = MESSAGES[code] ?? known.find(([name]) => name === code)?.[1] ?? code;
  return message[0].toUpperCase() + message.slice(1);
}

/** The result of a system call; if the system refuses, `undefined`, with the reason in `$!`. */
export function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    const reason = describeError(error);
    if (reason === undefined) throw error;
    status.error = reason;
    return undefined;
  }
}

export function succeeds(call: () => unknown): boolean {
  return attempt(() => (call(), true)) ?? false;
}

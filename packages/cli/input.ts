import { readSource } from "../esbuild-plugin/files.js";
import { UsageError } from "./report.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** The text of a file, or of standard input for `-`. */
export function readInput(file: string): string {
  try {
    return readSource(file === "-" ? 0 : file);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot read ${file}: ${REASONS[code] ?? message}`);
  }
}

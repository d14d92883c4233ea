import fs from "node:fs";
import path from "node:path";
import { SIDEF_FILE } from "../loader/files.js";
import { UsageError } from "./report.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** The contents of a file, or of standard input for `-`. */
export function readInput(file: string): Uint8Array {
  try {
    return fs.readFileSync(file === "-" ? 0 : file);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot read ${file}: ${REASONS[code] ?? message}`);
  }
}

export function isFolder(name: string): boolean {
  return fs.statSync(name, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** The Sidef files at any depth in a folder, relative to it. */
export function sourcesIn(folder: string): string[] {
  const entries = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules");
  return entries
    .flatMap((entry) =>
      entry.isDirectory()
        ? sourcesIn(path.join(folder, entry.name)).map((file) => path.join(entry.name, file))
        : SIDEF_FILE.test(entry.name)
          ? entry.name
          : [],
    )
    .sort();
}

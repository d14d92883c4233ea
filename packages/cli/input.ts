import fs from "node:fs";
import path from "node:path";
import { SIDEF_FILE } from "../loader/files.js";
import { readFully } from "../runtime/host/descriptors.js";
import { UsageError } from "./report.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** The contents of a file, or of standard input for `-`. */
export function readInput(file: string): Uint8Array {
  try {
    // A socket, which is what Node gives its children for a pipe, cannot be opened by name.
    return file === "-" || file === "/dev/stdin" ? readFully(0) : fs.readFileSync(file);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot read ${file}: ${REASONS[code] ?? message}`);
  }
}

export function isFolder(name: string): boolean {
  return fs.existsSync(name) && fs.statSync(name).isDirectory();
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

/** The names, with each folder replaced by its Sidef files. */
export function filesAmong(names: readonly string[]): string[] {
  return names.flatMap((name) => (isFolder(name) ? sourcesIn(name).map((inner) => path.join(name, inner)) : name));
}

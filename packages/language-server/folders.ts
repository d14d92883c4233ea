// Finds the Sidef files in the folders that the editor has open.
import fs from "node:fs";
import path from "node:path";
import { SIDEF_FILE } from "../loader/files.js";

/** An editor may have been started in a home folder. */
const MOST_ENTRIES = 50_000;

export interface Listing {
  readonly files: readonly string[];
  /** False if the folders were too large to search to the end. */
  readonly isComplete: boolean;
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that cannot be read holds nothing that the user could edit.
    return [];
  }
}

/** The nearest files first. */
export function listFiles(roots: Iterable<string>): Listing {
  const [folders, files] = [new Set(roots), new Array<string>()];
  let seen = 0;
  for (const folder of folders) {
    if (seen > MOST_ENTRIES) return { files, isComplete: false };
    for (const entry of entriesOf(folder)) {
      seen++;
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      if (entry.isDirectory()) folders.add(path.join(folder, entry.name));
      else if (entry.isFile() && SIDEF_FILE.test(entry.name)) files.push(path.join(folder, entry.name));
    }
  }
  return { files, isComplete: true };
}

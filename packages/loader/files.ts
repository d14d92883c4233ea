// Compiling a file on disk: decoding it, and finding what it includes.
import fs from "node:fs";
import path from "node:path";
import { compile, type CompileOptions, type CompileResult, type FormatOptions } from "../transpiler/index.js";

export const SIDEF_FILE = /\.s[fm]$/;

type Reader = (file: string) => string | Uint8Array;

const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort();
  } catch {
    // Nothing can be included from what is missing, forbidden or no folder.
    return [];
  }
}

/** The folder that a file is named in and, if the name is a link, the one that really holds it. */
function foldersOf(file: string): string[] {
  const isLink = isFile(file) && fs.lstatSync(file).isSymbolicLink();
  return [path.dirname(file), ...(isLink ? [path.dirname(fs.realpathSync(file))] : [])];
}

/** The files in `folder` that a name matches. Its last part may hold `*` and `?`. */
export function matches(folder: string, pattern: string): string[] {
  const full = path.isAbsolute(pattern) ? pattern : path.join(folder, pattern);
  const [parent, name] = [path.dirname(full), path.basename(full)];
  if (!/[*?]/.test(name)) return isFile(full) ? [full] : [];
  const wildcard = new RegExp(
    `^(?!\\.)${name
      .replace(/[^\w*?]/g, "\\$&")
      .replaceAll("*", ".*")
      .replaceAll("?", ".")}$`,
  );
  return namesIn(parent)
    .filter((entry) => wildcard.test(entry))
    .map((entry) => path.join(parent, entry))
    .filter(isFile);
}

/** One look for an included file, and its outcome. */
export interface IncludeSearch {
  readonly folder: string;
  readonly pattern: string;
  readonly found: readonly string[];
}

/** `searches` is told of each look. */
export function findIncludes(pattern: string, from: string, main: string, searches?: IncludeSearch[]): string[] {
  const folders = [
    ...foldersOf(from),
    ...(process.env.SIDEF_INC?.split(path.delimiter) ?? []),
    ...foldersOf(main),
    ".",
  ];
  for (const folder of folders) {
    const files = matches(folder, pattern);
    searches?.push({ folder, pattern, found: files });
    if (files.length > 0) return files;
  }
  return [];
}

/** How the parser finds what `filename` includes. An editor gives `read`, to show its unsaved files. */
export function fileOptions(filename: string, read: Reader = (file) => fs.readFileSync(file)): FormatOptions {
  return {
    filename,
    readIncludes: (pattern, from) => findIncludes(pattern, from, filename).map((file) => ({ file, text: read(file) })),
    absolutePath: (file) => path.resolve(file),
  };
}

/** Compiles a source that stands, or might stand, in `filename`. */
export function compileFile(filename: string, source: string | Uint8Array, options: CompileOptions): CompileResult {
  return compile(source, { ...fileOptions(filename), ...options });
}

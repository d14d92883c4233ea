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

/** The Sidef file that `require` names, if it is one. */
export function findModule(specifier: string, from: string): string | undefined {
  if (specifier.startsWith("node:")) return undefined;
  try {
    const file = process.getBuiltinModule("module").createRequire(path.resolve(from)).resolve(specifier);
    const isOutsideProject = path.isAbsolute(from) || path.relative(".", file).startsWith("..");
    return !SIDEF_FILE.test(file) ? undefined : isOutsideProject ? file : path.relative(".", file);
  } catch {
    // The compiler reports a missing Sidef file, and whatever loads the program reports any other.
    return undefined;
  }
}

/** By a module's real path, what the modules that require it define on built-in types. They are compiled before it. */
const redefinedAbove = new Map<string, NonNullable<CompileOptions["redefined"]>>();

/** Compiles a module as its importers need it, and notes what it needs of those that it requires. */
export function amongModules<Result extends Pick<CompileResult, "required" | "redefined">>(
  file: string,
  run: (options: Pick<CompileOptions, "redefined">) => Result,
): Result {
  const result = run({
    redefined: redefinedAbove.size > 0 && isFile(file) ? redefinedAbove.get(fs.realpathSync(file)) : undefined,
  });
  const { required, redefined } = result;
  for (const module of redefined === true || redefined.length > 0
    ? required.map((name) => fs.realpathSync(name))
    : []) {
    const known = redefinedAbove.get(module) ?? [];
    redefinedAbove.set(module, known === true || redefined === true || [...new Set([...known, ...redefined])]);
  }
  return result;
}

/** How the parser finds what `filename` includes. An editor gives `read`, to show its unsaved files. */
export function fileOptions(filename: string, read: Reader = (file) => fs.readFileSync(file)): FormatOptions {
  return {
    filename,
    readIncludes: (pattern, from) => findIncludes(pattern, from, filename).map((file) => ({ file, text: read(file) })),
    readModule(specifier, from) {
      const file = findModule(specifier, from);
      return file === undefined ? undefined : { file, text: read(file) };
    },
    absolutePath: (file) => path.resolve(file),
  };
}

/** Compiles a source that stands, or might stand, in `filename`. */
export function compileFile(filename: string, source: string | Uint8Array, options: CompileOptions): CompileResult {
  return amongModules(filename, (shared) => compile(source, { ...fileOptions(filename), ...shared, ...options }));
}

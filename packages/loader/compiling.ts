// Compiling a file for a bundler or a loader: with a record of what to watch, and without this machine's paths.
import fs from "node:fs";
import path from "node:path";
import { compile, type CompileOptions, type CompileResult } from "../transpiler/index.js";
import { amongModules, findIncludes, findModule, type IncludeSearch } from "./files.js";

export interface ModuleOptions extends CompileOptions {
  /** If given, the code names files relative to this folder: in `__FILE__`, and in the place that `die` adds. */
  readonly root?: string;
}

export interface CompiledModule extends Omit<CompileResult, "locate"> {
  readonly searches: readonly IncludeSearch[];
}

/** `root`, unless the file is outside it, when the way from there would spell out where the file is. */
export function rootFor(file: string, root: string): string {
  const relative = path.relative(root, file);
  return relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative) ? path.dirname(path.resolve(file)) : root;
}

/** Whatever the code calls them, the diagnostics, the map and the dependencies name files as the caller did. */
export function compileHere(file: string, source: string | Uint8Array, options: ModuleOptions): CompiledModule {
  return amongModules(file, (shared) => compileUnderRoot(file, source, { ...shared, ...options }));
}

function compileUnderRoot(file: string, source: string | Uint8Array, options: ModuleOptions): CompiledModule {
  const root = options.root === undefined ? undefined : rootFor(file, options.root);
  const originals = new Map<string, string>();
  const shown = (original: string): string => {
    const name = root === undefined ? original : path.relative(root, original).split(path.sep).join("/");
    if (!originals.has(name)) originals.set(name, original);
    return name;
  };
  const original = (name: string): string => originals.get(name) ?? name;
  const searches: IncludeSearch[] = [];
  const result = compile(source, {
    filename: shown(file),
    readIncludes: (pattern, from) =>
      findIncludes(pattern, original(from), file, searches).map((found) => ({
        file: shown(found),
        text: fs.readFileSync(found),
      })),
    readModule(specifier, from) {
      const found = findModule(specifier, original(from));
      return found === undefined ? undefined : { file: shown(found), text: fs.readFileSync(found) };
    },
    absolutePath: (name) => (root === undefined ? path.resolve(name) : name),
    ...options,
  });
  const { map, declarationMap, diagnostics, dependencies } = result;
  // A function could not be sent from a thread.
  const data: Omit<CompileResult, "locate"> = Object.assign({ ...result }, { locate: undefined });
  return {
    ...data,
    map: map && { ...map, sources: map.sources.map(original) },
    declarationMap: declarationMap && { ...declarationMap, sources: declarationMap.sources.map(original) },
    diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, file: original(diagnostic.file) })),
    // What it is compiled to depends on the modules that it requires, too.
    dependencies: [...dependencies, ...result.required].map(original),
    required: result.required.map(original),
    searches,
  };
}

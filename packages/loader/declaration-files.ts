// The files that hold a module's TypeScript declarations.
import path from "node:path";
import type { CompiledModule } from "./compiling.js";

/** Where TypeScript looks for a Sidef file's declarations. */
export function declarationFileOf(file: string): string {
  return file.replace(/\.(s[fm])$/, ".d.$1.ts");
}

/** The text of `target` and of its map, by file name. There are none if no declarations were built. */
export function declarationFiles(module: CompiledModule, target: string): Map<string, string> {
  const { declarations, declarationMap } = module;
  if (declarations === undefined || declarationMap === undefined) return new Map();
  const file = path.basename(target);
  // TypeScript reads these as paths, not as URLs, so nothing is escaped.
  const sources = declarationMap.sources.map((source) =>
    path.relative(path.dirname(target), source).split(path.sep).join("/"),
  );
  return new Map([
    [target, `${declarations}//# sourceMappingURL=${encodeURIComponent(file)}.map\n`],
    [`${target}.map`, JSON.stringify({ ...declarationMap, file, sources })],
  ]);
}

// Node's module hooks, which run on a thread of their own.
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { formatDiagnostic } from "../transpiler/index.js";
import { SIDEF_FILE } from "../loader/files.js";
import { loadModule, ofSeverity, OWN_MODULE, resolveOwnModule, withInlineMap } from "../loader/modules.js";

export const resolve: ResolveHook = (specifier, context, next) =>
  next(OWN_MODULE.test(specifier) ? pathToFileURL(resolveOwnModule(specifier)).href : specifier, context);

export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith("file:") || !SIDEF_FILE.test(new URL(url).pathname)) return next(url, context);
  const { code, map, diagnostics } = await loadModule(fileURLToPath(url), {});
  if (!map) {
    const error = new SyntaxError(
      ofSeverity(diagnostics, "error")
        .map((diagnostic) => formatDiagnostic(diagnostic).replace(/^error: /, ""))
        .join(""),
    );
    error.stack = `${error.name}: ${error.message}`;
    throw error;
  }
  return {
    format: "module",
    shortCircuit: true,
    source: withInlineMap(code, { ...map, sources: map.sources.map((file) => pathToFileURL(file).href) }),
  };
};

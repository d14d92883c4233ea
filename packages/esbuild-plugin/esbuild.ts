import path from "node:path";
import type { OnLoadResult, PartialMessage, Plugin } from "esbuild";
import type { Diagnostic } from "../transpiler/index.js";
import { SIDEF_FILE } from "../loader/files.js";
import {
  type CompiledModule,
  loadModule,
  ofSeverity,
  OWN_MODULE,
  type PluginOptions,
  resolveOwnModule,
  withInlineMap,
} from "../loader/modules.js";

export type { PluginOptions };

/** esbuild counts columns in UTF-8 bytes, from 0. */
function toMessage(diagnostic: Diagnostic): PartialMessage {
  const { message, hint, file, line, column, lineText } = diagnostic;
  const location = { file, line, lineText, column: Buffer.byteLength(lineText.slice(0, column - 1)) };
  return { text: message, location, notes: hint ? [{ text: hint }] : [], detail: diagnostic };
}

export function toLoadResult({ code, map, diagnostics, dependencies }: CompiledModule, file: string): OnLoadResult {
  const relative = (source: string): string =>
    path.relative(path.dirname(file), source).split(path.sep).map(encodeURIComponent).join("/");
  return {
    contents: map ? withInlineMap(code, { ...map, sources: map.sources.map(relative) }) : code,
    loader: "js",
    errors: ofSeverity(diagnostics, "error").map(toMessage),
    warnings: ofSeverity(diagnostics, "warning").map(toMessage),
    watchFiles: [file, ...dependencies].map((watched) => path.resolve(watched)),
    // An include that is missing now may appear.
    watchDirs: code === "" ? [path.resolve(path.dirname(file))] : [],
  };
}

/** Lets a build import `.sf` and `.sm` files. */
export default function sidef(options: PluginOptions = {}): Plugin {
  return {
    name: "sidef",
    setup(build) {
      const { bundle, external } = build.initialOptions;
      if (bundle && !external?.some((name) => name.startsWith("sidef-js"))) {
        build.onResolve({ filter: OWN_MODULE }, ({ path: specifier }) => ({
          path: resolveOwnModule(specifier),
          sideEffects: false,
        }));
      }
      build.onLoad({ filter: SIDEF_FILE, namespace: "file" }, async ({ path: file }) =>
        toLoadResult(await loadModule(file, options), file),
      );
    },
  };
}

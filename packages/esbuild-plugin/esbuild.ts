import fs from "node:fs";
import path from "node:path";
import type { OnLoadResult, PartialMessage, Plugin } from "esbuild";
import type { Diagnostic } from "../transpiler/index.js";
import type { CompiledModule } from "../loader/compiling.js";
import { SIDEF_FILE } from "../loader/files.js";
import {
  loadModule,
  ofSeverity,
  OWN_MODULE,
  type PluginOptions,
  resolveOwnModule,
  withInlineMap,
} from "../loader/modules.js";
import { placesOf } from "../loader/watching.js";

export type { PluginOptions };

/** esbuild counts columns in UTF-8 bytes, from 0. */
function toMessage(diagnostic: Diagnostic): PartialMessage {
  const { message, hint, file, line, column, lineText } = diagnostic;
  const location = { file, line, lineText, column: Buffer.byteLength(lineText.slice(0, column - 1)) };
  return { text: message, location, notes: hint ? [{ text: hint }] : [], detail: diagnostic };
}

export function toLoadResult(module: CompiledModule, file: string): OnLoadResult {
  const { code, map, diagnostics, dependencies, searches } = module;
  const { missing, folders } = placesOf(searches);
  const relative = (source: string): string =>
    path.relative(path.dirname(file), source).split(path.sep).map(encodeURIComponent).join("/");
  return {
    contents: map ? withInlineMap(code, { ...map, sources: map.sources.map(relative) }) : code,
    loader: "js",
    errors: ofSeverity(diagnostics, "error").map(toMessage),
    warnings: ofSeverity(diagnostics, "warning").map(toMessage),
    watchFiles: [file, ...dependencies, ...missing].map((watched) => path.resolve(watched)),
    watchDirs: folders,
  };
}

/** `observe` is shown each module that is compiled. */
export function pluginWith(options: PluginOptions, observe?: (module: CompiledModule) => void): Plugin {
  return {
    name: "sidef",
    setup(build) {
      const { bundle, external, absWorkingDir = "." } = build.initialOptions;
      if (bundle && !external?.some((name) => name.startsWith("sidef-js"))) {
        build.onResolve({ filter: OWN_MODULE }, ({ path: specifier }) => ({
          path: resolveOwnModule(specifier),
          sideEffects: false,
        }));
      }
      build.onLoad({ filter: SIDEF_FILE, namespace: "file" }, async ({ path: file, suffix, with: attributes }) => {
        // These ask for the file itself.
        if (attributes?.type !== undefined) return undefined;
        if (suffix === "?raw") return { contents: fs.readFileSync(file), loader: "text" };
        const module = await loadModule(file, options, absWorkingDir);
        observe?.(module);
        return toLoadResult(module, file);
      });
    },
  };
}

/** Lets a build import `.sf` and `.sm` files. */
export default function sidef(options: PluginOptions = {}): Plugin {
  return pluginWith(options);
}

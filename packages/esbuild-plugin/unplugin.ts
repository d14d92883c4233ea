// The plugin for Vite, Rollup and webpack.
import path from "node:path";
import { createUnplugin, type UnpluginInstance } from "unplugin";
import { type Diagnostic, formatDiagnostic } from "../transpiler/index.js";
import { loadModule, ofSeverity, OWN_MODULE, type PluginOptions, resolveOwnModule } from "../loader/modules.js";

/** Vite adds queries such as `?import` and `?t=...`; `?raw` and `?url` ask for the file itself. */
const SIDEF_MODULE = /\.s[fm](?:\?(?!(?:.*&)?(?:raw|url)\b).*)?$/;

function toMessage(diagnostic: Diagnostic): {
  message: string;
  id: string;
  loc: { file: string; line: number; column: number };
} {
  const { file, line, column } = diagnostic;
  return {
    message: formatDiagnostic(diagnostic)
      .replace(/^\w+: /, "")
      .trimEnd(),
    id: file,
    loc: { file, line, column: column - 1 },
  };
}

export const unplugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (options: PluginOptions | undefined = {}) => {
    /** Vite's development server has to pre-bundle the runtime, or a page would fetch its modules one by one. */
    let prebundles = false;
    return {
      name: "sidef",
      enforce: "pre",
      resolveId: {
        filter: { id: OWN_MODULE },
        handler: (specifier) => (prebundles ? undefined : resolveOwnModule(specifier)),
      },
      load: {
        filter: { id: SIDEF_MODULE },
        async handler(id) {
          const file = id.replace(/\?.*/, "");
          const { code, map, diagnostics, dependencies } = await loadModule(file, options);
          for (const watched of [file, ...dependencies]) this.addWatchFile(path.resolve(watched));
          for (const warning of ofSeverity(diagnostics, "warning")) this.warn(toMessage(warning));
          for (const error of ofSeverity(diagnostics, "error")) this.error(toMessage(error));
          return { code, map };
        },
      },
      vite: {
        config(_config, { command }) {
          prebundles = command === "serve";
          if (!prebundles) return undefined;
          const specifiers = ["sidef-js/runtime", "sidef-js/eval"];
          return {
            resolve: { alias: specifiers.map((find) => ({ find, replacement: resolveOwnModule(find) })) },
            optimizeDeps: { include: specifiers },
          };
        },
      },
    };
  },
);

// What the plugins for Vite, Rollup and webpack have in common.
import fs from "node:fs";
import path from "node:path";
import type { UnpluginOptions } from "unplugin";
import { type Diagnostic, formatDiagnostic } from "../transpiler/index.js";
import type { CompiledModule } from "../loader/compiling.js";
import { SIDEF_FILE } from "../loader/files.js";
import { loadModule, ofSeverity, OWN_MODULE, type PluginOptions, resolveOwnModule } from "../loader/modules.js";
import type { SearchWatcher } from "../loader/watching.js";

/** The tools add queries such as `?import` and `?t=...`. */
export const SIDEF_MODULE = /\.s[fm](?:\?.*)?$/;

/** These ask for the file itself, or for a Worker that runs it. */
const OTHER_QUERY = /[?&](?:raw|url|worker|sharedworker)(?:[&=]|$)/;

/** The Sidef file that a module's id asks to have compiled. A `?` may be part of a folder's name. */
export function sidefFileOf(id: string): string | undefined {
  if (SIDEF_FILE.test(id) && fs.existsSync(id)) return id;
  const [, file, query] = /^(.*\.s[fm])(\?.*)$/.exec(id) ?? [];
  return file !== undefined && !OTHER_QUERY.test(query) && fs.existsSync(file) ? file : undefined;
}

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

type LoadHandler = Extract<UnpluginOptions["load"], (...args: never[]) => unknown>;
export type LoadContext = ThisParameterType<LoadHandler>;

/** What differs between the tools. */
export interface Tool {
  /** The folder that the code names files from, or none where the code stays on this machine. */
  root(context: LoadContext): string | undefined;
  /** Has the module built again when one of its includes would find other files. */
  watchSearches(context: LoadContext, file: string, module: CompiledModule): void;
  wantsFileItself?(context: LoadContext): boolean;
  resolvesOwnModules?(): boolean;
}

/** `watchSearches` for the tools that have Rollup's interface. */
export function watchWith(watcher: SearchWatcher): Tool["watchSearches"] {
  return (context, file, { searches }) => {
    if (!(context as { meta?: { watchMode?: boolean } }).meta?.watchMode) return;
    watcher.watch(file, searches);
    if (searches.length > 0 && !watcher.onChange) context.addWatchFile(watcher.signal);
  };
}

export function commonHooks(options: PluginOptions, tool: Tool): UnpluginOptions {
  return {
    name: "sidef",
    enforce: "pre",
    resolveId: {
      filter: { id: OWN_MODULE },
      handler: (specifier) => (tool.resolvesOwnModules?.() ? undefined : resolveOwnModule(specifier)),
    },
    load: {
      filter: { id: SIDEF_MODULE },
      async handler(id) {
        const file = sidefFileOf(id);
        if (file === undefined || tool.wantsFileItself?.(this)) return undefined;
        const module = await loadModule(file, options, tool.root(this));
        const { code, map, diagnostics, dependencies } = module;
        for (const watched of [file, ...dependencies]) this.addWatchFile(path.resolve(watched));
        tool.watchSearches(this, file, module);
        for (const warning of ofSeverity(diagnostics, "warning")) this.warn(toMessage(warning));
        for (const error of ofSeverity(diagnostics, "error")) this.error(toMessage(error));
        return { code, map };
      },
    },
  };
}

import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { createRolldownPlugin, createVitePlugin, type VitePlugin } from "unplugin";
import { SIDEF_FILE } from "../loader/files.js";
import { type PluginOptions, resolveOwnModule } from "../loader/modules.js";
import { SearchWatcher } from "../loader/watching.js";
import esbuildPlugin from "./esbuild.js";
import { commonHooks, watchWith } from "./unplugin.js";

const OWN_MODULES = ["sidef-js/runtime", "sidef-js/eval"];

/** Where a package is likely to keep its sources. To search the whole of each dependency would slow every start. */
const SOURCE_FOLDERS = [".", "src", "lib", "dist"];

/** The project's dependencies that ship Sidef. On a server Vite leaves packages to Node, which cannot load these. */
function packagesWithSidef(root: string): string[] {
  const manifest = path.resolve(root, "package.json");
  if (!fs.existsSync(manifest)) return [];
  const { dependencies, devDependencies } = JSON.parse(fs.readFileSync(manifest, "utf8")) as Record<string, object>;
  const libraries = createRequire(manifest).resolve.paths("package") ?? [];
  const holdsSidef = (folder: string): boolean =>
    fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() === true &&
    fs.readdirSync(folder).some((name) => SIDEF_FILE.test(name));
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
    const folder = libraries.map((library) => path.join(library, name)).find(fs.existsSync);
    return folder !== undefined && SOURCE_FOLDERS.some((inner) => holdsSidef(path.join(folder, inner)));
  });
}

/** The settings that let the pre-bundling of dependencies read Sidef: Rolldown's from Vite 8, and esbuild's before. */
function prebundling(usesRolldown: boolean): object {
  if (!usesRolldown) return { esbuildOptions: { plugins: [esbuildPlugin()] } };
  const hooks = commonHooks({}, { root: () => undefined, watchSearches: () => undefined });
  return { rolldownOptions: { plugins: [createRolldownPlugin<undefined, false>(() => hooks)()] } };
}

/** Lets a Vite build import `.sf` and `.sm` files. */
export default function sidef(options: PluginOptions = {}): VitePlugin {
  const watcher = new SearchWatcher();
  let isServing = false;
  let root = process.cwd();
  const common = commonHooks(options, {
    root: () => (isServing ? undefined : root),
    watchSearches: watchWith(watcher),
    // The development server has to pre-bundle the runtime, or a page would fetch its modules one by one.
    resolvesOwnModules: () => isServing,
  });
  const vite: Partial<VitePlugin> = {
    config(config, { command }) {
      isServing = command === "serve";
      const always = {
        // A worker is bundled apart, with plugins of its own.
        worker: { plugins: () => [sidef(options)] },
        ssr: { noExternal: packagesWithSidef(config.root ?? ".") },
      };
      if (!isServing) return always;
      const usesRolldown =
        (this as { meta?: object } | undefined)?.meta !== undefined && "rolldownVersion" in this.meta;
      return {
        ...always,
        resolve: { alias: OWN_MODULES.map((find) => ({ find, replacement: resolveOwnModule(find) })) },
        optimizeDeps: { include: OWN_MODULES, ...prebundling(usesRolldown) },
      };
    },
    configResolved: (config) => void (root = config.root),
    configureServer(server) {
      watcher.onChange = (file) => server.watcher.emit("change", file);
      // Vite would take a worker's file, which no `import` asked for, to be static.
      server.middlewares.use((request, _response, next) => {
        request.url = request.url?.replace(/(\.s[fm]\?)(?=worker_file\b)/, "$1import&");
        next();
      });
    },
    closeWatcher: watcher.close,
    closeBundle: () => void (isServing && watcher.close()),
  };
  return createVitePlugin<undefined, false>(() => ({ ...common, vite }))() as VitePlugin;
}

import fs from "node:fs";
import { createRollupPlugin, type RollupPlugin } from "unplugin";
import { isRelative, requiredFile } from "../loader/editing.js";
import { OWN_MODULE, type PluginOptions, resolveOwnModule } from "../loader/modules.js";
import { SearchWatcher } from "../loader/watching.js";
import { commonHooks, sidefFileOf, watchWith } from "./unplugin.js";

/** The id of a JSON file that Sidef requires. It ends otherwise, so that a plugin for JSON leaves it alone. */
const JSON_MODULE = /\.json\.sidef-data$/;

/** Lets a Rollup build import `.sf` and `.sm` files. */
export default function sidef(options: PluginOptions = {}): RollupPlugin {
  const watcher = new SearchWatcher();
  const common = commonHooks(options, { root: () => process.cwd(), watchSearches: watchWith(watcher) });
  const plugin = createRollupPlugin<undefined, false>(() => ({
    ...common,
    rollup: { closeWatcher: watcher.close },
  }))() as RollupPlugin;
  const { handler: load } = plugin.load as Extract<RollupPlugin["load"], { handler: unknown }>;
  return {
    ...plugin,
    // By itself Rollup reads no JSON.
    resolveId(specifier, importer) {
      if (OWN_MODULE.test(specifier)) return resolveOwnModule(specifier);
      const from = importer === undefined ? undefined : sidefFileOf(importer);
      const file = from && (isRelative(specifier) || specifier.endsWith(".json")) && requiredFile(specifier, from);
      return file && file.endsWith(".json") ? `${file}.sidef-data` : undefined;
    },
    load(id) {
      if (!JSON_MODULE.test(id)) return load.call(this, id);
      const file = id.replace(JSON_MODULE, ".json");
      this.addWatchFile(file);
      return `export default JSON.parse(${JSON.stringify(fs.readFileSync(file, "utf8").replace(/^\ufeff/, ""))});`;
    },
  };
}

import fs from "node:fs";
import { createWebpackPlugin, type WebpackPluginInstance } from "unplugin";
import type { PluginOptions } from "../loader/modules.js";
import { placesOf } from "../loader/watching.js";
import { commonHooks, type LoadContext } from "./unplugin.js";

interface LoaderContext {
  readonly rootContext: string;
  readonly _module?: { readonly type: string };
  addMissingDependency(file: string): void;
  addContextDependency(folder: string): void;
}

function loaderOf(context: LoadContext): LoaderContext {
  return (context.getNativeBuildContext?.() as { loaderContext?: unknown }).loaderContext as LoaderContext;
}

/** Lets a webpack build import `.sf` and `.sm` files. */
export default function sidef(options: PluginOptions = {}): WebpackPluginInstance {
  const hooks = commonHooks(options, {
    root: (context) => loaderOf(context).rootContext,
    // A rule of the project's own has made it an asset, such as `asset/source`.
    wantsFileItself: (context) => loaderOf(context)._module?.type.startsWith("asset") ?? false,
    watchSearches(context, _file, { searches }) {
      const { missing, folders } = placesOf(searches);
      const loader = loaderOf(context);
      for (const place of [...missing, ...folders])
        if (folders.includes(place) && fs.existsSync(place)) loader.addContextDependency(place);
        else loader.addMissingDependency(place);
    },
  });
  return createWebpackPlugin<undefined, false>(() => hooks)();
}

import type { PluginOptions } from "../loader/modules.js";
import { unplugin } from "./unplugin.js";

/** Lets a Vite build import `.sf` and `.sm` files. */
export default function sidef(options?: PluginOptions): ReturnType<typeof unplugin.vite> {
  return unplugin.vite(options);
}

import type { PluginOptions } from "../loader/modules.js";
import { unplugin } from "./unplugin.js";

/** Lets a Rollup build import `.sf` and `.sm` files. */
export default function sidef(options?: PluginOptions): ReturnType<typeof unplugin.rollup> {
  return unplugin.rollup(options);
}

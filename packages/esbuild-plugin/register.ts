// `node --import sidef-js/register app.mjs`
import nodeModule from "node:module";
import type * as Hooks from "./node-hooks.js";

/** `register` is deprecated within this version, in favour of `registerHooks`. */
const FIRST_TO_DEPRECATE_REGISTER = 25;

// So that a stack names the lines of the Sidef source.
process.setSourceMapsEnabled(true);

const require = nodeModule.createRequire(import.meta.url);
const hooks = (): typeof Hooks => require("./node-hooks.js");

const { registerHooks } = nodeModule as { registerHooks?: (hooks: unknown) => void };
if (registerHooks && parseInt(process.versions.node) >= FIRST_TO_DEPRECATE_REGISTER) registerHooks(hooks());
else {
  nodeModule.register("./node-hooks.js", import.meta.url);
  // Not enumerable, or `require("./name")` would try these endings too.
  for (const ending of [".sf", ".sm"])
    Object.defineProperty(require.extensions, ending, {
      value: (...args: Parameters<typeof Hooks.loadRequired>) => hooks().loadRequired(...args),
      writable: true,
      configurable: true,
    });
}

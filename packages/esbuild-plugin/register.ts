// `node --import sidef-js/register app.mjs`
import nodeModule from "node:module";

/** `register` is deprecated within this version, in favour of `registerHooks`. */
const FIRST_TO_DEPRECATE_REGISTER = 25;

// So that a stack names the lines of the Sidef source.
process.setSourceMapsEnabled(true);

const { registerHooks } = nodeModule as { registerHooks?: (hooks: unknown) => void };
if (registerHooks && parseInt(process.versions.node) >= FIRST_TO_DEPRECATE_REGISTER)
  registerHooks(nodeModule.createRequire(import.meta.url)("./node-hooks.js"));
else nodeModule.register("./node-hooks.js", import.meta.url);

import { fail } from "../model/errors.js";
import { nodeModule, requireProcess } from "./node.js";

/** Loads a JavaScript module whose name was not known when the program was compiled. */
export function loadModule(name: string): unknown {
  const script = nodeModule("path").resolve(requireProcess().argv[1] ?? "program");
  try {
    return nodeModule("module").createRequire(script)(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    return fail(`cannot find the module \`${name}\``, "install it with npm, or give a path that starts with ./");
  }
}

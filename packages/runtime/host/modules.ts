import { fail } from "../model/errors.js";
import { nodeModule, requireProcess } from "./node.js";

/** Loads a JavaScript module whose name was not known when the program was compiled. */
export function loadModule(name: string): unknown {
  const script = nodeModule("path").resolve(requireProcess().argv[1] ?? "program");
  try {
    return nodeModule("module").createRequire(script)(name);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "MODULE_NOT_FOUND") throw error;
    // What is missing may be something that the module itself requires.
    const missing = /^Cannot find module '(.*)'$/m.exec(message)?.[1] ?? name;
    return fail(`cannot find the module \`${missing}\``, "install it with npm, or give a path that starts with ./");
  }
}

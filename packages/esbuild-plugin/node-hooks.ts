// Node's module hooks. Older Nodes run them on a thread of their own, and newer ones call them synchronously.
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { SIDEF_FILE } from "../loader/files.js";
import { OWN_MODULE } from "../loader/modules.js";
import { nodeModuleFor, ownUrl } from "./node-module.js";

/** The module that Node was started on, which is the one that nothing imports. */
let entryUrl: string | undefined;

export const resolve: ResolveHook = (specifier, context, next) => {
  const isImport = context.conditions.includes("import");
  const resolved = next(isImport && OWN_MODULE.test(specifier) ? ownUrl(specifier) : specifier, context);
  if (context.parentURL !== undefined) return resolved;
  const note = <T extends { url: string }>(found: T): T => ((entryUrl = found.url), found);
  return resolved instanceof Promise ? resolved.then(note) : note(resolved);
};

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:") || !SIDEF_FILE.test(new URL(url).pathname)) return next(url, context);
  const { source } = nodeModuleFor(fileURLToPath(url), url === entryUrl ? url : undefined);
  return { format: "module", shortCircuit: true, source };
};

interface CommonJsModule {
  require(specifier: string): unknown;
  _compile(source: string, file: string, format: "module"): void;
}

/**
 * For `require` on the Nodes where it passes by the hooks. The result is the very module that `import` gives. What it
 * imports passes by the hooks too, so the Sidef among that is loaded first.
 */
export function loadRequired(module: CommonJsModule, file: string): void {
  const { source, imports } = nodeModuleFor(file);
  for (const specifier of imports) if (SIDEF_FILE.test(specifier)) module.require(specifier);
  module._compile(source, file, "module");
}

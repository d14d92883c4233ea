// Node's module hooks. Older Nodes run them on a thread of their own, and newer ones call them synchronously.
import fs from "node:fs";
import type { LoadFnOutput, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { formatDiagnostic, type CompileResult } from "../transpiler/index.js";
import { SIDEF_FILE } from "../loader/files.js";
import { compileModuleSync, ofSeverity, OWN_MODULE, resolveOwnModule, withInlineMap } from "../loader/modules.js";

const ownUrl = (specifier: string): string => pathToFileURL(resolveOwnModule(specifier)).href;

/** The module that Node was started on, which is the one that nothing imports. */
let entryUrl: string | undefined;

export const resolve: ResolveHook = (specifier, context, next) => {
  const resolved = next(OWN_MODULE.test(specifier) ? ownUrl(specifier) : specifier, context);
  if (context.parentURL !== undefined) return resolved;
  const note = <T extends { url: string }>(found: T): T => ((entryUrl = found.url), found);
  return resolved instanceof Promise ? resolved.then(note) : note(resolved);
};

/** A program's first import, so that the modules which it requires run only once it is on its final stack. */
function startImport(url: string, plan: CompileResult["stack"]): string {
  if (plan === "ordinary") return "";
  const [runtime, ...args] = [ownUrl("sidef-js/runtime"), url, plan].map((text) => JSON.stringify(text));
  const code = `import { enlargeStack } from ${runtime}; enlargeStack(${args.join(", ")});`;
  return `import "data:text/javascript,${encodeURIComponent(code)}";`;
}

function loadSidef(url: string): LoadFnOutput {
  const file = fileURLToPath(url);
  const isProgram = url === entryUrl;
  const options = isProgram ? ({ entry: "detect", exports: true } as const) : {};
  const { code, map, diagnostics, stack } = compileModuleSync(file, fs.readFileSync(file), options);
  if (!map) {
    const error = new SyntaxError(
      ofSeverity(diagnostics, "error")
        .map((diagnostic) => formatDiagnostic(diagnostic).replace(/^error: /, ""))
        .join(""),
    );
    error.stack = `${error.name}: ${error.message}`;
    throw error;
  }
  const sources = map.sources.map((source) => pathToFileURL(source).href);
  const source = withInlineMap((isProgram ? startImport(url, stack) : "") + code, { ...map, sources });
  return { format: "module", shortCircuit: true, source };
}

export const load: LoadHook = (url, context, next) =>
  url.startsWith("file:") && SIDEF_FILE.test(new URL(url).pathname) ? loadSidef(url) : next(url, context);

// A Sidef file as the text of an ES module that Node can run as it stands.
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { type CompileResult, formatDiagnostic } from "../transpiler/index.js";
import type { CompiledModule } from "../loader/compiling.js";
import { completed, editModule } from "../loader/editing.js";
import { compileModuleSync, ofSeverity, OWN_MODULE, resolveOwnModule, withInlineMap } from "../loader/modules.js";

export const ownUrl = (specifier: string): string => pathToFileURL(resolveOwnModule(specifier)).href;

/** A program's first import, so that the modules which it requires run only once it is on its final stack. */
function startImport(url: string, plan: CompileResult["stack"]): string {
  if (plan === "ordinary") return "";
  const [runtime, ...args] = [ownUrl("sidef-js/runtime"), url, plan].map((text) => JSON.stringify(text));
  const code = `import { enlargeStack } from ${runtime}; enlargeStack(${args.join(", ")});`;
  return `import "data:text/javascript,${encodeURIComponent(code)}";\n`;
}

/** Gives the module back if it has compiled, and otherwise throws its mistakes. */
export function checked(module: CompiledModule): CompiledModule {
  if (module.map) return module;
  const error = new SyntaxError(
    ofSeverity(module.diagnostics, "error")
      .map((diagnostic) => formatDiagnostic(diagnostic).replace(/^error: /, ""))
      .join(""),
  );
  error.stack = `${error.name}: ${error.message}`;
  throw error;
}

/** `programUrl` is given for the module that Node was started on. */
export function nodeModuleFor(file: string, programUrl?: string): { source: string; imports: readonly string[] } {
  const options = programUrl ? ({ entry: "detect", exports: true } as const) : {};
  const compiled = checked(compileModuleSync(file, fs.readFileSync(file), options));
  const { code, map, imports } = editModule(compiled, {
    banner: programUrl && startImport(programUrl, compiled.stack),
    specifier: (name) => (OWN_MODULE.test(name) ? ownUrl(name) : completed(name, file)),
    marksJson: true,
  });
  const sources = compiled.map?.sources.map((source) => pathToFileURL(source).href) ?? [];
  return { source: map ? withInlineMap(code, { ...map, sources }) : code, imports };
}

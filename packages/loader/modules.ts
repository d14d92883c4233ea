// What every bundler's plugin and Node's loader have in common.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import type { Diagnostic, SourceMap } from "../transpiler/index.js";
import { type CompiledModule, compileHere, type ModuleOptions } from "./compiling.js";
import { declarationFileOf, declarationFiles } from "./declaration-files.js";
import { packageFolderOf } from "./notices.js";

export interface PluginOptions {
  /** Write `NAME.d.sf.ts` and its map beside each `NAME.sf`. TypeScript reads these when `allowArbitraryExtensions` is on. */
  readonly declaration?: boolean;
}

/** A file of the package. This code runs from `dist/`. */
export function distFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

export const OWN_MODULE = /^sidef-js\/(?:runtime|eval)$/;

/** The package's own copy of what compiled code imports, so that a project need not be able to resolve it. */
export function resolveOwnModule(specifier: string): string {
  return distFile(specifier === "sidef-js/runtime" ? "runtime/index.js" : "eval.js");
}

const WORKER_STACK_MEGABYTES = 500;

function hasOverflowed({ code, stack }: CompiledModule): boolean {
  return code === "" && stack === "large";
}

/** A source whose expressions are too long for this thread's stack is compiled again on a thread with more. */
export async function compileModule(
  file: string,
  source: string | Uint8Array,
  options: ModuleOptions,
): Promise<CompiledModule> {
  const result = compileHere(file, source, options);
  if (!hasOverflowed(result)) return result;
  const { Worker } = process.getBuiltinModule("worker_threads");
  const worker = new Worker(distFile("compile-worker.js"), {
    workerData: [file, source, options],
    execArgv: [],
    resourceLimits: { stackSizeMb: WORKER_STACK_MEGABYTES },
  });
  return new Promise((resolve) => worker.once("message", resolve).once("error", () => resolve(result)));
}

/** The same for a caller that cannot wait for an event. It could not learn of a thread's death, so it uses a process. */
export function compileModuleSync(file: string, source: string | Uint8Array, options: ModuleOptions): CompiledModule {
  const result = compileHere(file, source, options);
  if (!hasOverflowed(result)) return result;
  const { serialize, deserialize } = process.getBuiltinModule("v8");
  const { status, stdout } = process
    .getBuiltinModule("child_process")
    .spawnSync(process.execPath, [distFile("compile-worker.js")], {
      input: serialize([file, source, options]),
      env: { ...process.env, NODE_OPTIONS: undefined },
      maxBuffer: Infinity,
    });
  return status === 0 ? (deserialize(stdout) as CompiledModule) : result;
}

/** Compiles a file that JavaScript imports. */
export async function loadModule(file: string, options: PluginOptions, root?: string): Promise<CompiledModule> {
  // An installed package is not the project's to write in.
  const declaration = options.declaration && packageFolderOf(file) === undefined;
  const result = await compileModule(file, fs.readFileSync(file), {
    declaration,
    root,
    explainLinking: root !== undefined,
  });
  // An unchanged file is left alone, so that a watcher does not go round in circles.
  for (const [target, text] of declarationFiles(result, declarationFileOf(file)))
    if (!fs.existsSync(target) || fs.readFileSync(target, "utf8") !== text) fs.writeFileSync(target, text);
  return result;
}

export function withInlineMap(code: string, map: SourceMap): string {
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}\n`;
}

export function ofSeverity(diagnostics: readonly Diagnostic[], severity: Diagnostic["severity"]): Diagnostic[] {
  return diagnostics.filter((diagnostic) => diagnostic.severity === severity);
}

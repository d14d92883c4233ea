// Runs compiled Sidef inside the command's own process.
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import type { Runtime } from "../eval/evaluator.js";
import { SIDEF_FILE } from "../loader/files.js";
import type { Offer } from "../runtime/interop/sidef-modules.js";
import type { CompileResult, Location } from "../transpiler/index.js";
import { compileFile, createEvaluator, describeWithHint, formatFailure, framesOf, reportAll } from "./compiler.js";
import { loadBundle } from "./load.js";

/** Why `require` refuses a module that `import` can load. */
const NEEDS_IMPORT = new Set(["ERR_REQUIRE_ESM", "ERR_REQUIRE_ASYNC_MODULE", "ERR_PACKAGE_PATH_NOT_EXPORTED"]);

export type Script = Pick<CompileResult, "code" | "imports" | "locate">;

interface SidefNamespace {
  $sidef(asker: unknown): Offer;
}

export class Host {
  readonly runtime: Runtime;
  /** Each compiled piece, by the name that its frames have in stack traces. */
  private readonly scripts = new Map<string, Script>();
  private readonly sidefModules = new Map<string, SidefNamespace>();

  constructor(isLight = false, isFresh = false) {
    this.runtime = loadBundle(isLight ? "light-runtime" : "runtime", isFresh) as Runtime;
    this.runtime.offerSystemLibraries();
  }

  /** Loads the modules that the code requires, and gives a function that runs it. */
  async prepare(result: Script, filename: string): Promise<(outer?: unknown) => unknown> {
    const modules = new Map<string, unknown>();
    const file =
      result.imports.length > 0 && fs.existsSync(filename) ? fs.realpathSync(filename) : path.resolve(filename);
    this.moduleAt(file);
    for (const specifier of result.imports) modules.set(specifier, await this.load(specifier, path.resolve(filename)));
    const script = `sidef-program-${this.scripts.size}`;
    this.scripts.set(script, result);
    const run = vm.compileFunction(`"use strict";${result.code}`, ["$runtime", "$load", "$outer"], {
      filename: script,
    });
    const offer = (ask: SidefNamespace["$sidef"]): void => this.fill(file, ask);
    const load = Object.assign((specifier: string): unknown => modules.get(specifier), { offer });
    return (outer) => run(this.runtime, load, outer);
  }

  private async load(specifier: string, from: string): Promise<unknown> {
    const { runtime } = this;
    if (specifier === "sidef-js/eval") return { install: () => runtime.installEvaluator(createEvaluator(runtime)) };
    const requireFrom = process.getBuiltinModule("module").createRequire(from);
    try {
      const file = requireFrom.resolve(specifier);
      return SIDEF_FILE.test(file) ? await this.loadSidef(file) : requireFrom(specifier);
    } catch (error) {
      const { code = "", message, requireStack } = error as NodeJS.ErrnoException & { requireStack?: string[] };
      // What is missing may be something that the module itself requires.
      const missing = /^Cannot find module '(.*)'$/m.exec(message)?.[1] ?? specifier;
      if (code === "MODULE_NOT_FOUND" || code === "ERR_UNKNOWN_BUILTIN_MODULE")
        runtime.fail(
          `cannot find the module \`${missing}\`, which ${path.basename(requireStack?.[0] ?? from)} requires`,
          "install it with npm, or give a path that starts with ./",
        );
      if (!NEEDS_IMPORT.has(code)) throw error;
      const importFrom = vm.compileFunction("return import(specifier)", ["specifier"], {
        filename: from,
        importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
      });
      // Node calls this way of importing experimental, which the user can do nothing about.
      process.removeAllListeners("warning");
      return importFrom(specifier);
    }
  }

  /** In a cycle, a module is required before it has run, so what it offers is filled in later. */
  private moduleAt(file: string): SidefNamespace {
    const offer: Offer = { redefined: true, readers: new Map() };
    const module = this.sidefModules.get(file) ?? { $sidef: () => offer };
    this.sidefModules.set(file, module);
    return module;
  }

  private fill(file: string, ask: SidefNamespace["$sidef"] | undefined): void {
    Object.assign(this.moduleAt(file).$sidef(undefined), ask?.(this.runtime.ObjectType));
  }

  private async loadSidef(file: string): Promise<unknown> {
    if (this.sidefModules.has(file)) return this.moduleAt(file);
    const result = compileFile(file, fs.readFileSync(file), { format: "function", sourceMap: false });
    if (!reportAll(result.diagnostics)) process.exit(1);
    const exports = (await (await this.prepare(result, file))()) as Partial<SidefNamespace> | undefined;
    this.fill(file, exports?.$sidef);
    return this.moduleAt(file);
  }

  /** The Sidef calls that were running when the error was made, innermost first. */
  placesOf(thrown: unknown): Location[] {
    return framesOf(thrown).flatMap(
      ({ script, line, column }) => this.scripts.get(script)?.locate(line, column - 1) ?? [],
    );
  }

  reportFailure(thrown: unknown): void {
    this.runtime.writeError(formatFailure(describeWithHint(thrown, this.runtime), this.placesOf(thrown)));
  }
}

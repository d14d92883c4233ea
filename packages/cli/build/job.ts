import fs from "node:fs";
import path from "node:path";
import type * as ESBuild from "esbuild";
import { pluginWith, toLoadResult } from "../../esbuild-plugin/esbuild.js";
import { planNote } from "../../launcher/plan-note.js";
import { type CompiledModule, rootFor } from "../../loader/compiling.js";
import { declarationFiles } from "../../loader/declaration-files.js";
import { compileModule, distFile } from "../../loader/modules.js";
import { asLegalComment, noticesOf } from "../../loader/notices.js";
import type { Placement } from "../../runtime/host/stack.js";
import type { Diagnostic } from "../../transpiler/index.js";
import { readInput } from "../input.js";
import { report, UsageError } from "../report.js";
import { printError } from "../streams.js";
import { DEFINE_REQUIRE, packagesIn, withoutOutsidePaths, withoutUnusedRequire } from "./finishing.js";
import { builtSpecifier, loadEditing } from "./imports.js";
import { helperWarning } from "./native-helper.js";
import { fillPlaces, PLACEHOLDER } from "./places.js";
import { type BuildOptions, EXTENSIONS, refuseToOverwrite, type Target, writeWhole } from "./targets.js";

const START = "sidef-js/start";

/** Inside another bundle `__filename` is that bundle's, but `module` is still this module's own. See `isEntry`. */
const DEFINE_URL =
  '"use strict"; var $moduleUrl = require("node:url").pathToFileURL(__filename).href + (require.main && require.main !== module ? "#imported" : "");';

/** The building of one source. esbuild bundles, converts and watches; the files are written here. */
export class Job {
  private readonly entry: string;
  private readonly outfile: string;
  /** Whether the result is a Node program that carries the launcher. */
  private readonly launches: boolean;
  private compiled: CompiledModule | undefined;
  /** The Sidef modules in the result, as the compiler gave them. */
  private modules: CompiledModule[] = [];
  private readonly firstRead: Uint8Array;
  /** The result, if it is for standard output. */
  printed: string | undefined;

  constructor(
    private readonly target: Target,
    private readonly targets: readonly Target[],
    private readonly options: BuildOptions,
  ) {
    this.firstRead = readInput(target.source);
    this.entry = path.resolve(target.source === "-" ? "stdin.sf" : target.source);
    this.outfile = path.resolve(target.output ?? `stdout${EXTENSIONS[options.format]}`);
    this.launches = options.bundle && options.platform === "node" && options.format !== "iife";
  }

  configuration(): ESBuild.BuildOptions {
    const { bundle, format, platform, minify, sourcemap } = this.options;
    const isCommonJs = format === "cjs" && platform === "node";
    const banner = [
      ...(isCommonJs ? [DEFINE_URL] : []),
      ...(bundle && format === "esm" && platform === "node" ? [DEFINE_REQUIRE] : []),
      ...(this.launches ? [PLACEHOLDER] : []),
    ];
    return {
      entryPoints: [this.entry],
      outfile: this.outfile,
      write: false,
      metafile: true,
      logLevel: "silent",
      bundle,
      format,
      platform,
      minify,
      sourcemap: sourcemap || this.launches ? "external" : false,
      define: isCommonJs ? { "import.meta.url": "$moduleUrl" } : {},
      banner: { js: banner.join("\n") },
      plugins: [
        { name: "sfc", setup: (bundler) => this.setUp(bundler) },
        pluginWith({}, (module) => this.modules.push(module)),
      ],
    };
  }

  private setUp(bundler: ESBuild.PluginBuild): void {
    bundler.onStart(() => void (this.modules = []));
    bundler.onResolve({ filter: /^sidef-js\/launcher$/ }, () => ({ path: distFile("launcher.js") }));
    if (this.launches)
      bundler.onResolve({ filter: new RegExp(`^${START}$`) }, () => ({ path: "start", namespace: "sidef-js" }));
    bundler.onLoad({ filter: /^start$/, namespace: "sidef-js" }, () => ({ contents: this.startModule() }));
    bundler.onResolve({ filter: /^/ }, ({ kind }) => (kind === "entry-point" ? { path: this.entry } : undefined));
    bundler.onLoad({ filter: /^/, namespace: "file" }, ({ path: file }) =>
      file === this.entry ? this.compile() : undefined,
    );
    bundler.onEnd((result) => {
      const problems = [
        ...result.errors.map((error) => toDiagnostic(error, "error")),
        ...result.warnings.filter(({ detail }) => detail).map((warning) => toDiagnostic(warning, "warning")),
      ];
      try {
        if (result.errors.length === 0) this.write(result);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        problems.push({ severity: "error", message: error.message });
      }
      // Without bundling, the helper comes with the package that the output imports.
      const warning = this.options.bundle && result.errors.length === 0 ? helperWarning(this.modules) : undefined;
      if (warning) problems.push({ severity: "warning", ...warning });
      problems.forEach(report);
      const failed = problems.some(({ severity }) => severity === "error");
      if (failed) process.exitCode = 1;
      else if (this.options.watch) printError(`built ${this.target.output}\n`);
    });
  }

  private async compile(): Promise<ESBuild.OnLoadResult> {
    const { bundle, format, platform, declaration, watch } = this.options;
    const source = watch ? fs.readFileSync(this.entry) : this.firstRead;
    const entry = platform === "node" && format !== "iife" ? "detect" : true;
    const file = this.target.source === "-" ? "stdin.sf" : this.target.source;
    this.compiled = await compileModule(file, source, {
      entry,
      exports: format !== "iife",
      declaration,
      root: ".",
      explainLinking: bundle,
    });
    this.modules.push(this.compiled);
    const start = this.launches || this.earlyPlan() ? `import "${START}";\n` : "";
    const edits = bundle
      ? { banner: start }
      : {
          banner: start + this.entryCheck(),
          specifier: (name: string) => builtSpecifier(name, this.target, this.targets),
          marksJson: format === "esm",
        };
    return toLoadResult(loadEditing().editModule(this.compiled, edits), file);
  }

  /** The code by which a module that has exports learns whether its user has bundled it into something else. */
  private entryCheck(): string {
    const { platform, format } = this.options;
    if (platform !== "node" || format !== "esm") return "";
    const names = loadEditing()
      .exportNames(this.compiled?.code ?? "")
      .filter((name) => /^\w+$/.test(name));
    if (names.length === 0) return "";
    const sample = JSON.stringify(names.includes("MAIN") ? ["MAIN"] : names.slice(0, 3));
    return `import { checkEntry as $checkEntry } from "sidef-js/runtime"; $checkEntry(import.meta.url, ${sample});\n`;
  }

  /** The stack that a program which is not bundled must reach before the modules that it requires are loaded. */
  private earlyPlan(): Placement | undefined {
    const { bundle, platform, format } = this.options;
    if (bundle || platform !== "node" || format === "iife" || !this.compiled?.imports.length) return undefined;
    return this.compiled.stack === "ordinary" ? undefined : this.compiled.stack;
  }

  /** The program's first import, so that the modules which it requires run only once it is on its final stack. */
  private startModule(): string {
    const plan = this.compiled?.stack ?? "ordinary";
    return `import { enlargeStack } from "sidef-js/runtime";
      import { reportFailures } from "sidef-js/launcher";
      ${this.entryCheck()}
      ${plan === "ordinary" ? "" : `enlargeStack(import.meta.url, "${plan}");`}
      reportFailures(import.meta.url);`;
  }

  private write({ outputFiles = [], metafile = { inputs: {}, outputs: {} } }: ESBuild.BuildResult): void {
    const { output } = this.target;
    const map = outputFiles.find((file) => file.path.endsWith(".map"))?.text ?? "";
    let code = withoutUnusedRequire(
      (outputFiles.find((file) => file.path === this.outfile) as ESBuild.OutputFile).text,
    );
    const root = rootFor(this.entry, ".");
    code = withoutOutsidePaths(code, metafile, root);
    if (this.launches) code = fillPlaces(code, map, path.dirname(this.outfile), this.entry, root);
    code += asLegalComment(noticesOf(packagesIn(metafile)));
    const plan = this.earlyPlan();
    if (plan) code += planNote(plan);
    const mapUrl = output
      ? `${encodeURIComponent(path.basename(output))}.map`
      : `data:application/json;base64,${Buffer.from(map).toString("base64")}`;
    if (this.options.sourcemap) code += `//# sourceMappingURL=${mapUrl}\n`;
    if (!output) return void (this.printed = code);
    const files = new Map([[output, code]]);
    if (this.options.sourcemap) files.set(`${output}.map`, map);
    const declarationFile = output.replace(/(?:\.([mc]?)js)?$/, (_, kind = "") => `.d.${kind}ts`);
    if (this.compiled)
      for (const [file, text] of declarationFiles(this.compiled, declarationFile)) files.set(file, text);
    const sources = [...Object.keys(metafile.inputs), ...(this.compiled?.dependencies ?? [])];
    for (const file of files.keys()) refuseToOverwrite(file, sources);
    for (const [file, text] of files) writeWhole(file, text);
  }
}

function toDiagnostic(
  { text, location, detail }: ESBuild.Message,
  severity: Diagnostic["severity"],
): Pick<Diagnostic, "severity" | "message"> & Partial<Diagnostic> {
  if ((detail as Diagnostic | undefined)?.severity) return detail as Diagnostic;
  return { severity, message: location ? `${text}, in ${location.file}` : text };
}
